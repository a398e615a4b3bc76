"""How far panels stray from their drawing, and how many then meet a specification."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from bench.model.arrays import FloatArray, to_db
from bench.model.progress import Progress, no_progress
from bench.model.site import Polarisation
from bench.model.specification import Specification
from bench.model.stack import THICKEST_LAYER_M, Dimension, Stack
from bench.physics.layers import reflection

# A tolerance of ± x is taken as three standard deviations of a normal scatter.
DEVIATIONS_PER_TOLERANCE = 3
USUAL_TOLERANCES_M = {
    Dimension.PITCH: 1.5e-3,
    Dimension.FIN_WIDTH: 0.3e-3,
    Dimension.FIN_DEPTH: 0.3e-3,
    Dimension.FACE: 1.5e-3,
    Dimension.CORE: 3e-3,
    Dimension.AIR_GAP: 1.5e-3,
}
USUAL_SHARE_OF_SATURATION = 0.05
YIELD_PANELS = 1000
_POINTS_PER_LIMIT = 48


def deviations(stack: Stack, tolerances: Mapping[Dimension, float]) -> dict[Dimension, float]:
    """The standard deviation of each dimension that scatters.

    Unless it is given a tolerance, a core or a gap that the drawing lacks stays absent.
    """
    usual = dict(USUAL_TOLERANCES_M)
    if moisture := stack.layers[-1].material.moisture:
        usual[Dimension.MOISTURE] = USUAL_SHARE_OF_SATURATION * moisture.saturation_percent
    chosen = {each: usual[each] for each in stack.dimensions if stack.value(each)} | {**tolerances}
    return {each: size / DEVIATIONS_PER_TOLERANCE for each, size in chosen.items() if size}


def as_built(stack: Stack, values: Mapping[Dimension, float]) -> Stack:
    """The stack with these values, each held to what can exist: no fill above 1, none below 0."""
    held = {
        each: min(max(value, 0.0), highest_value(stack, each)) for each, value in values.items()
    }
    if Dimension.PITCH in held or Dimension.FIN_WIDTH in held:
        width_m, pitch_m = (
            max(held[each], 1e-5) if each in held else stack.value(each)
            for each in (Dimension.FIN_WIDTH, Dimension.PITCH)
        )
        held |= {Dimension.FIN_WIDTH: width_m, Dimension.PITCH: max(pitch_m, width_m)}
    return stack.with_values(held)


def highest_value(stack: Stack, dimension: Dimension) -> float:
    moisture = stack.layers[-1].material.moisture
    if dimension is Dimension.MOISTURE and moisture:
        return max(moisture.saturation_percent, moisture.percent)
    return THICKEST_LAYER_M


@dataclass(frozen=True, eq=False)
class Yield:
    specification: str
    margins_db: FloatArray  # of each panel made; below 0 it fails

    @property
    def share(self) -> float:
        return float(np.mean(self.margins_db >= 0))

    @property
    def interval(self) -> tuple[float, float]:
        """Wilson's 95 % interval, which covers the finite number of panels alone."""
        count, spread = self.margins_db.size, 1.96**2 / self.margins_db.size
        half = math.sqrt(spread * self.share * (1 - self.share) + spread * 1.96**2 / (4 * count))
        centre = self.share + spread / 2
        return max((centre - half) / (1 + spread), 0.0), min((centre + half) / (1 + spread), 1.0)


def expected_yield(
    stack: Stack,
    specification: Specification,
    angles_deg: tuple[float, ...],
    polarisation: Polarisation,
    tolerances: Mapping[Dimension, float],
    progress: Progress = no_progress,
) -> Yield:
    """Makes panels with independent normal scatter, and judges their true reflection."""
    scatter = deviations(stack, tolerances)
    nominal = np.array([stack.value(each) for each in scatter])
    generator = np.random.default_rng(0)
    draws = generator.normal(nominal, list(scatter.values()), (YIELD_PANELS, len(scatter)))
    frequency_hz, limit_db = _limit_points(specification)
    angles = np.array(angles_deg)[:, np.newaxis]
    margins_db = np.empty(YIELD_PANELS)
    for index, draw in enumerate(draws.tolist()):
        progress(index / YIELD_PANELS)
        panel = as_built(stack, dict(zip(scatter, draw, strict=True)))
        level_db = to_db(reflection(panel, frequency_hz, angles, polarisation))
        margins_db[index] = np.min(limit_db - level_db)
    return Yield(specification.name, margins_db)


def _limit_points(specification: Specification) -> tuple[FloatArray, FloatArray]:
    points = [
        (frequency_hz, limit.max_db)
        for limit in specification.panel_limits
        for frequency_hz in np.unique(np.linspace(limit.start_hz, limit.stop_hz, _POINTS_PER_LIMIT))
    ]
    frequency_hz, limit_db = np.array(points).T
    return frequency_hz, limit_db
