"""Weighs each possible fault of a panel against its measured |R|.

A cause sets one dimension free while the others stay near the drawing, within their tolerances.
Its evidence is the likelihood integrated over all of them, by Laplace's approximation, so a
cause gains nothing by being able to fit any curve.
"""

import math
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import least_squares

from bench.model.arrays import FloatArray, from_db
from bench.model.site import Polarisation
from bench.model.stack import Dimension, Stack
from bench.physics.layers import reflection
from bench.planning.panel.dimensions import Range
from bench.planning.panel.measured import Measured
from bench.planning.panel.tolerances import as_built, highest_value

# How likely each is before the curve is seen. Fins are bought to size, so their depth is seldom
# wrong. Their width is not listed: only the fill counts, and the pitch stands for that.
CAUSES = {
    Dimension.PITCH: 1.0,
    Dimension.FACE: 1.0,
    Dimension.CORE: 1.0,
    Dimension.AIR_GAP: 1.0,
    Dimension.MOISTURE: 1.0,
    Dimension.FIN_DEPTH: 0.1,
}
Z_95 = 1.96

_BINS = 40
_MODEL_POINTS_PER_BIN = 3  # averaged as the curve is, or a bend in it would bias the fit
_LEAST_DEVIATION = 0.002  # of |R|; the layer model itself is no better
_ASSUMED_DEVIATION = (0.004, 0.02)  # for a curve with no interval: a floor, and a share of |R|
# A gated measurement's error ripples slowly, so neighbouring points do not count as independent.
_CORRELATION_SHARE_OF_BAND = 0.1
_UNCORRELATED_SHARE = 0.1
_REACH_M = {
    Dimension.FACE: 0.05,
    Dimension.CORE: 0.08,
    Dimension.AIR_GAP: 0.15,
    Dimension.FIN_DEPTH: 0.03,
}
_SCAN_POINTS = 32


@dataclass(frozen=True, eq=False)
class Observation:
    """|R|, and the matrix that turns its errors into a few independent ones of size 1."""

    frequency_hz: FloatArray
    magnitude: FloatArray
    whitening: FloatArray
    angle_deg: float
    polarisation: Polarisation

    def error(self, stack: Stack) -> FloatArray:
        model = reflection(stack, self.frequency_hz, self.angle_deg, self.polarisation)
        return np.abs(model) - self.magnitude


@dataclass(frozen=True, eq=False)
class Hypothesis:
    causes: tuple[Dimension, ...]  # none: the panel is as drawn
    stack: Stack  # that fits best
    intervals: Mapping[Dimension, Range]  # 95 %
    misfit: float  # about 1 if the curve is explained to within its uncertainty
    log_evidence: float


def observe(measured: Measured, angle_deg: float, polarisation: Polarisation) -> Observation:
    """Averages the curve in bins, in which points with a wide interval count for little."""
    magnitude = from_db(measured.level_db)
    if measured.low_db is None or measured.high_db is None:
        deviation = _ASSUMED_DEVIATION[0] + _ASSUMED_DEVIATION[1] * magnitude
    else:
        # The upper half, because the lower is cut off at zero.
        deviation = (from_db(measured.high_db) - magnitude) / Z_95
    weight = 1 / (deviation**2 + _LEAST_DEVIATION**2)
    fine = _bin_numbers(weight.size, _BINS * _MODEL_POINTS_PER_BIN)
    fine_weight = np.bincount(fine, weight)
    frequency_hz, magnitude = (
        np.bincount(fine, weight * each) / fine_weight
        for each in (measured.frequency_hz, magnitude)
    )
    bins = _bin_numbers(fine_weight.size, _BINS)
    bin_weight = np.bincount(bins, fine_weight)
    averaging = (bins == np.unique(bins)[:, np.newaxis]) * fine_weight / bin_weight[:, np.newaxis]
    spread = np.sqrt(np.bincount(bins[fine]) / bin_weight)
    whitening = (_decorrelation(averaging @ frequency_hz) / spread) @ averaging
    return Observation(frequency_hz, magnitude, whitening, angle_deg, polarisation)


def _bin_numbers(points: int, most_bins: int) -> NDArray[np.intp]:
    return np.arange(points) * min(most_bins, points) // points


def _decorrelation(frequency_hz: FloatArray) -> FloatArray:
    apart = np.abs(frequency_hz - frequency_hz[:, np.newaxis]) / np.ptp(frequency_hz)
    correlation = (1 - _UNCORRELATED_SHARE) * np.exp(-apart / _CORRELATION_SHARE_OF_BAND)
    np.fill_diagonal(correlation, 1)
    return np.linalg.inv(np.linalg.cholesky(correlation))


def fault_range(nominal: Stack, dimension: Dimension) -> Range:
    """Every value that a faulty panel might have; before measuring, all are equally likely."""
    value = nominal.value(dimension)
    if dimension is Dimension.PITCH:
        return nominal.value(Dimension.FIN_WIDTH), 4 * value
    if dimension is Dimension.MOISTURE:
        return 0.0, highest_value(nominal, dimension)
    return 0.0, value + max(value, _REACH_M[dimension])


def weigh(
    observation: Observation,
    nominal: Stack,
    causes: tuple[Dimension, ...],
    deviations: Mapping[Dimension, float],
) -> Hypothesis:
    """Fits the causes, and with them the other dimensions, which scatter by `deviations`."""
    # Each unknown is scaled to be about 1: a cause by its range, any other by its deviation.
    ranges = {cause: fault_range(nominal, cause) for cause in causes}
    others = [each for each in deviations if each not in causes]
    origin = np.array([low for low, _ in ranges.values()] + [nominal.value(o) for o in others])
    scale = np.array(
        [high - low for low, high in ranges.values()] + [deviations[o] for o in others]
    )
    count = len(causes)

    def build(point: FloatArray) -> Stack:
        values = (origin + scale * point).tolist()
        return as_built(nominal, dict(zip((*causes, *others), values, strict=True)))

    def residual(point: FloatArray) -> FloatArray:
        return np.concatenate(
            [observation.whitening @ observation.error(build(point)), point[count:]]
        )

    if not origin.size:
        cost = float(np.sum(residual(origin) ** 2))
        return Hypothesis((), nominal, {}, math.sqrt(cost / len(observation.whitening)), -cost / 2)
    starts = _starts(count, origin.size)
    start = min(starts, key=lambda point: float(np.sum(residual(point) ** 2)))
    is_cause = np.arange(origin.size) < count
    bounds = (np.where(is_cause, 0, -np.inf), np.where(is_cause, 1, np.inf))
    fitted = least_squares(residual, start, bounds=bounds, x_scale="jac", ftol=1e-4, max_nfev=30)

    # A cause that the curve does not feel is still held by its range: 2π is a flat prior's share.
    curvature = fitted.jac.T @ fitted.jac + np.diag(2 * np.pi * is_cause)
    log_evidence = (
        -fitted.cost + (count * math.log(2 * np.pi) - np.linalg.slogdet(curvature)[1]) / 2
    )
    log_evidence += sum(math.log(CAUSES[cause]) for cause in causes)
    misfit = math.sqrt(2 * fitted.cost / max(len(observation.whitening) - count, 1))
    half_width = Z_95 * max(misfit, 1) * np.sqrt(np.diag(np.linalg.inv(curvature)))
    low, high = (origin + scale * np.clip(fitted.x + side * half_width, 0, 1) for side in (-1, 1))
    intervals = {cause: (float(low[i]), float(high[i])) for i, cause in enumerate(causes)}
    return Hypothesis(causes, build(fitted.x), intervals, misfit, float(log_evidence))


def _starts(causes: int, unknowns: int) -> FloatArray:
    """A grid over the causes' ranges, since |R| folds and a fit may have several minima."""
    side = _SCAN_POINTS if causes < 2 else _SCAN_POINTS // 3
    grid = (np.array(list(np.ndindex((side,) * causes))) + 0.5) / side
    return np.pad(grid, ((0, 0), (0, unknowns - causes)))
