"""The best dimensions for a stack, the fins that would also serve, and the expected yield."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from bench.model.arrays import FloatArray
from bench.model.chart import Chart, Finding, Series, Surface
from bench.model.errors import InputError
from bench.model.message import Message, Notice
from bench.model.progress import Progress, no_progress
from bench.model.specification import Specification
from bench.model.stack import Dimension, Stack
from bench.planning.panel import bands, dimensions, facts, search
from bench.planning.panel.dimensions import Range
from bench.planning.panel.feasible import feasible_chart, feasible_region
from bench.planning.panel.search import Constraints, Goal, Rating
from bench.planning.panel.tolerances import Yield, expected_yield


@dataclass(frozen=True, eq=False)
class Optimum:
    original: Stack
    stack: Stack
    free: Mapping[Dimension, Range]
    goal: Goal
    rating: Rating
    region: Surface | None  # None for a stack without fins
    production: Yield

    def columns(self) -> dict[str, FloatArray]:
        """The best stack's reflection, at the worst of the angles."""
        frequency_hz = self._shown_hz()
        level_db = self.goal.levels_db(self.stack, frequency_hz).max(axis=0)
        return {"frequency_mhz": frequency_hz / 1e6, "reflection_db": level_db}

    def summary(self) -> dict[str, object]:
        return {
            **facts.build_keys(self.stack),
            **{
                dimensions.json_key(each): dimensions.in_unit(each, self.stack.value(each))
                for each in self.stack.dimensions
            },
            "angles_deg": self.goal.angles_deg,
            "limit_db": self.goal.limit_db,
            "feasible": self.rating.band is not None,
            **bands.band_keys(self.rating.band),
            "worst_db": self.rating.worst_db,
            "yield_percent": 100 * self.production.share,
        }

    def finding(self) -> Finding:
        region = (feasible_chart(self.region, self.stack),) if self.region else ()
        return Finding(
            Message("Best dimensions for {stack}", {"stack": self.stack.name}),
            facts=(*map(self._change, self.free), *self._facts(), *facts.build_facts(self.stack)),
            charts=(self._level_chart(), *region, self._yield_chart()),
            notices=(*self._notices(), *facts.model_notices(self.stack, self.goal.stop_hz)),
        )

    def _change(self, dimension: Dimension) -> facts.Fact:
        new, old = (
            dimensions.with_unit(dimension, stack.value(dimension))
            for stack in (self.stack, self.original)
        )
        return dimensions.NAMES[dimension], Message("{new} (was {old})", {"new": new, "old": old})

    def _facts(self) -> list[facts.Fact]:
        goal, band = self.goal, self.rating.band
        angles = ", ".join(f"{angle_deg:g}°" for angle_deg in goal.angles_deg)
        low, high = self.production.interval
        return [
            (Message("Incidence"), f"{angles} {goal.polarisation}"),
            (
                Message("Band under {limit:g} dB", {"limit": goal.limit_db}),
                band.describe() if band else Message("does not cover the band asked for"),
            ),
            (
                Message(
                    "Worst over {start:g}–{stop:g} MHz",
                    {"start": goal.start_hz / 1e6, "stop": goal.stop_hz / 1e6},
                ),
                f"{self.rating.worst_db:.1f} dB",
            ),
            (
                Message("Expected yield under {spec}", {"spec": self.production.specification}),
                f"{100 * self.production.share:.1f} % ({100 * low:.1f}–{100 * high:.1f} %)",
            ),
        ]

    def _notices(self) -> list[Notice]:
        notices = []
        if self.rating.band is None:
            message = Message(
                "No stack in these ranges stays under {limit:g} dB over the whole band. This is "
                "the nearest, at {worst:.1f} dB. Free more dimensions, or ease the limit.",
                {"limit": self.goal.limit_db, "worst": self.rating.worst_db},
            )
            notices.append(Notice("infeasible", message))
        for dimension, ends in self.free.items():
            value = self.stack.value(dimension)
            if value and min(abs(value - end) for end in ends) < 1.5 * search.STEP_M:
                message = Message(
                    "The best '{name}' lies at an end of its range. A wider range may do better.",
                    {"name": str(dimension)},
                )
                notices.append(Notice("range-end", message))
        return notices

    def _shown_hz(self) -> FloatArray:
        rated_hz = search.rating_grid(self.stack, self.goal)
        reach_hz = self.rating.band.stop_hz if self.rating.band else self.goal.stop_hz
        return bands.frequency_grid(rated_hz[0], min(1.5 * reach_hz, rated_hz[-1]), None)

    def _level_chart(self) -> Chart:
        goal, frequency_hz = self.goal, self._shown_hz()
        before_db = goal.levels_db(self.original, frequency_hz).max(axis=0)
        after = zip(goal.angles_deg, goal.levels_db(self.stack, frequency_hz), strict=True)
        series = (
            *(Series(f"{angle:g}°", frequency_hz / 1e6, level_db) for angle, level_db in after),
            Series(Message("Before, at the worst angle"), frequency_hz / 1e6, before_db, "faint"),
            bands.limit_series(goal.start_hz, goal.stop_hz, goal.limit_db),
        )
        return Chart(Message("Reflection"), bands.FREQUENCY_LABEL, bands.REFLECTION_LABEL, series)

    def _yield_chart(self) -> Chart:
        margins_db = np.sort(self.production.margins_db)
        percent = np.linspace(100, 0, margins_db.size, endpoint=False)
        limit = Series(self.production.specification, np.zeros(2), np.array([0.0, 100.0]), "limit")
        return Chart(
            Message("Yield"),
            Message("Margin to the specification (dB)"),
            Message("Panels with at least this margin (%)"),
            (Series(Message("Simulated production"), margins_db, percent), limit),
        )


def optimise(
    stack: Stack,
    goal: Goal,
    specification: Specification,
    *,
    free: Mapping[Dimension, Range | None] | None = None,
    constraints: Constraints | None = None,
    tolerances: Mapping[Dimension, float] | None = None,
    progress: Progress = no_progress,
) -> Optimum:
    """Only the pitch is free unless `free` says otherwise. The specification is for the yield."""
    free = free or {Dimension.PITCH: None}
    if Dimension.MOISTURE in free:
        raise InputError("Moisture is not a matter of design. Give it a tolerance instead.")
    usual = {each: search.usual_range(stack, each) for each in free}
    ranges = {each: given or usual[each] for each, given in free.items()}
    constraints = constraints or Constraints()

    def stage(start: float, stop: float) -> Progress:
        return lambda fraction: progress(start + fraction * (stop - start))

    best = search.best_stack(stack, ranges, goal, constraints, stage(0, 0.5))
    has_fins = Dimension.PITCH in best.dimensions
    region = feasible_region(best, goal, constraints, stage(0.5, 0.75)) if has_fins else None
    production = expected_yield(
        best, specification, goal.angles_deg, goal.polarisation, tolerances or {}, stage(0.75, 1)
    )
    rating = search.rate(best, goal, search.rating_grid(best, goal))
    return Optimum(stack, best, ranges, goal, rating, region, production)
