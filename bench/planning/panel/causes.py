"""Weighs each possible fault of a panel against its measured reflection.

A cause sets one dimension free while the others stay near the drawing, within their tolerances.
Its evidence is the likelihood integrated over all of them, by Laplace's approximation, so a
cause gains nothing by being able to fit any curve.
"""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass

import numpy as np
from scipy.optimize import least_squares

from bench.model.arrays import BoolArray, FloatArray
from bench.model.stack import Dimension, Stack
from bench.planning.panel.dimensions import Range
from bench.planning.panel.observation import Z_95, Observation
from bench.planning.panel.tolerances import as_built, highest_value

# How likely each is before the curve is seen. Fins are bought to size, so their depth is seldom
# wrong. Their width is not listed: only the fill counts, and the pitch stands for that.
CAUSES = {
    Dimension.PITCH: 1.0,
    Dimension.FACE: 1.0,
    Dimension.CORE: 1.0,
    Dimension.AIR_GAP: 1.0,
    Dimension.MOISTURE: 1.0,
    Dimension.FIN_DEPTH: 0.2,
}
_REACH_M = {
    Dimension.FACE: 0.05,
    Dimension.CORE: 0.08,
    Dimension.AIR_GAP: 0.15,
    Dimension.FIN_DEPTH: 0.03,
}
_SCAN_POINTS = 32
# Of a fitted value. Errors that the whole curve shares do not average out, however well it fits.
_MODEL_DEVIATION_SHARE = 0.015
_MOST_MISFIT = 1.5
_MOST_STRAY = 4.0


@dataclass(frozen=True, eq=False)
class Hypothesis:
    causes: tuple[Dimension, ...]  # none: the panel is as drawn
    stack: Stack  # that fits best
    intervals: Mapping[Dimension, Range]  # 95 %
    chi_squared: float
    freedom: int
    log_evidence: float
    stray: float  # the most standard deviations by which another dimension had to move

    @property
    def misfit(self) -> float:
        """About 1 if the curve is explained to within its uncertainty."""
        return math.sqrt(self.chi_squared / self.freedom)

    @property
    def is_adequate(self) -> bool:
        return self.misfit <= _MOST_MISFIT and self.stray <= _MOST_STRAY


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
    unknowns = _Unknowns(nominal, causes, deviations)
    count = len(causes)

    def residual(point: FloatArray) -> FloatArray:
        return np.concatenate([observation.residual(unknowns.build(point)), point[count:]])

    point, curvature = _minimise(residual, unknowns.is_cause)
    chi_squared = float(np.sum(residual(point) ** 2))
    freedom = len(observation.whitening) - count
    log_volume = (count * math.log(2 * np.pi) - np.linalg.slogdet(curvature)[1]) / 2
    log_prior = sum(math.log(CAUSES[cause]) for cause in causes)
    deviation = np.sqrt(max(chi_squared / freedom, 1) * np.diag(np.linalg.inv(curvature)))
    return Hypothesis(
        causes,
        unknowns.build(point),
        {cause: unknowns.interval(cause, point, deviation) for cause in causes},
        chi_squared,
        freedom,
        log_evidence=float(log_prior + log_volume - chi_squared / 2),
        stray=float(np.abs(point[count:]).max(initial=0)),
    )


class _Unknowns:
    """Causes run from 0 to 1 over their range; the dimensions after them, in deviations."""

    def __init__(
        self, nominal: Stack, causes: tuple[Dimension, ...], deviations: Mapping[Dimension, float]
    ) -> None:
        self._nominal = nominal
        self._ranges = {cause: fault_range(nominal, cause) for cause in causes}
        for other, deviation in deviations.items():
            drawn = nominal.value(other)
            self._ranges.setdefault(other, (drawn, drawn + deviation))
        self.is_cause = np.arange(len(self._ranges)) < len(causes)

    def values(self, point: FloatArray) -> dict[Dimension, float]:
        steps = zip(self._ranges.items(), point.tolist(), strict=True)
        return {each: zero + step * (one - zero) for (each, (zero, one)), step in steps}

    def interval(self, cause: Dimension, point: FloatArray, deviation: FloatArray) -> Range:
        value, moved = self.values(point)[cause], self.values(point + deviation)[cause]
        half_width = Z_95 * math.hypot(moved - value, _MODEL_DEVIATION_SHARE * value)
        lowest, highest = self._ranges[cause]
        return max(value - half_width, lowest), min(value + half_width, highest)

    def build(self, point: FloatArray) -> Stack:
        return as_built(self._nominal, self.values(point))


def _minimise(
    residual: Callable[[FloatArray], FloatArray], is_cause: BoolArray
) -> tuple[FloatArray, FloatArray]:
    """The best point, and the curvature of half the sum of squares there."""
    if not is_cause.size:
        return np.empty(0), np.empty((0, 0))
    starts = _starts(int(is_cause.sum()), is_cause.size)
    start = min(starts, key=lambda point: float(np.sum(residual(point) ** 2)))
    bounds = (np.where(is_cause, 0, -np.inf), np.where(is_cause, 1, np.inf))
    fitted = least_squares(residual, start, bounds=bounds, x_scale="jac", ftol=1e-4, max_nfev=30)
    # A cause that the curve does not feel is still held by its range, as 2π would hold it.
    return fitted.x, fitted.jac.T @ fitted.jac + np.diag(2 * np.pi * is_cause)


def _starts(causes: int, unknowns: int) -> FloatArray:
    """A grid over the causes' ranges, since |R| folds and a fit may have several minima."""
    side = _SCAN_POINTS if causes < 2 else _SCAN_POINTS // 3
    grid = (np.array(list(np.ndindex((side,) * causes))) + 0.5) / side
    return np.pad(grid, ((0, 0), (0, unknowns - causes)))
