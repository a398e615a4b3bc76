"""The search for the dimensions that give the widest band under a limit."""

import itertools
import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass

import numpy as np

from bench.model.arrays import FloatArray, to_db
from bench.model.errors import InputError, InvalidValueError, require_positive, require_within
from bench.model.progress import Progress
from bench.model.site import Polarisation
from bench.model.stack import Dimension, Stack
from bench.physics.layers import reflection, weight_kg_m2
from bench.physics.materials import known_band_hz
from bench.planning.panel import bands
from bench.planning.panel.dimensions import Range

STEP_M = 1e-4  # drawings go no finer
_LINE_POINTS = 200
_GENERATIONS = 60
_UNBUILDABLE = -1e3  # below any merit that a reflection can give


@dataclass(frozen=True)
class Goal:
    """The widest band under `limit_db`, at every angle, that covers `start_hz` to `stop_hz`."""

    angles_deg: tuple[float, ...]
    polarisation: Polarisation = "TM"
    limit_db: float = -18.0
    start_hz: float = 90e6
    stop_hz: float = 560e6

    def __post_init__(self) -> None:
        if not 1 <= len(self.angles_deg) <= 8:
            raise InvalidValueError("angle_deg", "give from 1 to 8 angles")
        for angle_deg in self.angles_deg:
            require_within("angle_deg", angle_deg, 0, 89)
        bands.require_limit("limit_db", self.limit_db)
        bands.require_band(self.start_hz, self.stop_hz)

    def levels_db(self, stack: Stack, frequency_hz: FloatArray) -> FloatArray:
        """A row for each angle."""
        angles_deg = np.array(self.angles_deg)[:, np.newaxis]
        return to_db(reflection(stack, frequency_hz, angles_deg, self.polarisation))


@dataclass(frozen=True)
class Constraints:
    max_thickness_m: float | None = None
    max_weight_kg_m2: float | None = None
    min_core_m: float = 0.015  # a thinner one cannot be cast; having none is allowed

    def __post_init__(self) -> None:
        require_positive("max_thickness_mm", self.max_thickness_m and self.max_thickness_m * 1e3)
        require_positive("max_weight_kg_m2", self.max_weight_kg_m2)
        require_within("min_core_mm", self.min_core_m * 1e3, 0, 1000)

    def excess(self, stack: Stack) -> float:
        """The share by which the stack is too thick or too heavy; 0 if it is neither."""
        ratios = [1.0]
        if self.max_thickness_m:
            ratios.append(stack.thickness_m / self.max_thickness_m)
        if self.max_weight_kg_m2:
            weight = weight_kg_m2(stack)
            if weight is None:
                raise InputError(
                    f"The weight of {stack.name} is not known. Give each material a density."
                )
            ratios.append(weight / self.max_weight_kg_m2)
        return round(max(ratios) - 1, 9)


@dataclass(frozen=True)
class Rating:
    worst_db: float  # within the band to cover
    band: bands.Band | None  # None if it is not covered

    @property
    def merit(self) -> float:
        """Any covering band beats any miss, and a near miss beats a far one."""
        return self.band.width_hz / 1e6 if self.band else -self.worst_db - 200


def rating_grid(stack: Stack, goal: Goal) -> FloatArray:
    """Frequencies from far below the band to cover to far above it, its two ends among them."""
    lowest_hz, highest_hz = known_band_hz(stack.materials)
    below_hz = min(max(goal.start_hz / 30, lowest_hz), goal.start_hz)
    above_hz = max(min(goal.stop_hz * 6, highest_hz), goal.stop_hz)
    stops = (below_hz, goal.start_hz, goal.stop_hz, above_hz)
    return np.unique([np.geomspace(low, high, 64) for low, high in itertools.pairwise(stops)])


def rate(stack: Stack, goal: Goal, frequency_hz: FloatArray) -> Rating:
    level_db = goal.levels_db(stack, frequency_hz).max(axis=0)
    to_cover = (frequency_hz >= goal.start_hz) & (frequency_hz <= goal.stop_hz)
    covering = (
        band
        for band in bands.bands_under(frequency_hz, level_db, goal.limit_db)
        if band.start_hz <= goal.start_hz and goal.stop_hz <= band.stop_hz
    )
    return Rating(float(level_db[to_cover].max()), next(covering, None))


def usual_range(stack: Stack, dimension: Dimension) -> Range:
    value_m = stack.value(dimension)
    if dimension is Dimension.PITCH:
        width_m = stack.value(Dimension.FIN_WIDTH)
        return width_m, max(12 * width_m, 2 * value_m)
    if dimension in (Dimension.CORE, Dimension.AIR_GAP):
        return 0.0, max(0.05, 2 * value_m)
    return value_m / 2, max(2 * value_m, STEP_M)


def best_stack(
    stack: Stack,
    free: Mapping[Dimension, Range],
    goal: Goal,
    constraints: Constraints,
    progress: Progress,
) -> Stack:
    """If no stack covers the band, the one that comes nearest."""
    frequency_hz = rating_grid(stack, goal)

    def build(point: FloatArray) -> Stack | None:
        return _build(stack, free, point, constraints)

    def cost(point: FloatArray) -> float:
        candidate = build(point)
        if candidate is None:
            return math.inf
        if excess := constraints.excess(candidate):
            return excess - _UNBUILDABLE
        return -rate(candidate, goal, frequency_hz).merit

    ranges = list(free.values())
    search = _search_line if len(free) == 1 else _search_space
    best = build(search(cost, ranges, progress))
    if best is None or constraints.excess(best):
        raise InputError(
            "No stack in these ranges can be built: each is too thick or too heavy, has too thin "
            "a core, or has a fill above 1. Widen a range or ease a constraint."
        )
    return best


def _build(
    stack: Stack, free: Mapping[Dimension, Range], point: FloatArray, constraints: Constraints
) -> Stack | None:
    values = dict(zip(free, (np.round(point / STEP_M) * STEP_M).tolist(), strict=True))
    if 0 < values.get(Dimension.CORE, 0) < constraints.min_core_m - STEP_M / 2:
        if free[Dimension.CORE][0] > 0:
            return None
        values[Dimension.CORE] = 0.0
    try:
        return stack.with_values(values)
    except InvalidValueError:
        return None


def _search_line(
    cost: Callable[[FloatArray], float], ranges: list[Range], progress: Progress
) -> FloatArray:
    """Ever finer grids. The widest band often lies at a cliff, where a slope is no guide."""
    low, high = ranges[0]
    while True:
        points = np.linspace(low, high, _LINE_POINTS)
        costs = []
        for index, point in enumerate(points):
            progress(index / _LINE_POINTS)
            costs.append(cost(np.array([point])))
        best = int(np.argmin(costs))
        if points[1] - points[0] < STEP_M:
            return points[[best]]
        low, high = points[max(best - 2, 0)], points[min(best + 2, _LINE_POINTS - 1)]


def _search_space(
    cost: Callable[[FloatArray], float], ranges: list[Range], progress: Progress
) -> FloatArray:
    from scipy.optimize import differential_evolution

    generation = itertools.count(1)
    found = differential_evolution(
        cost,
        ranges,
        maxiter=_GENERATIONS,
        tol=1e-5,
        polish=False,
        seed=0,
        callback=lambda *_, **__: progress(next(generation) / _GENERATIONS),
    )
    return found.x
