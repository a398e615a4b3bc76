"""The ranked causes of a panel's measured curve, and how they are shown."""

from dataclasses import dataclass

import numpy as np

from bench.model.arrays import FloatArray, to_db
from bench.model.chart import Chart, Finding, Series
from bench.model.message import Message, Notice
from bench.model.site import Polarisation
from bench.model.stack import Dimension, Stack
from bench.physics.layers import reflection
from bench.planning.panel import bands, dimensions, facts
from bench.planning.panel.causes import Hypothesis
from bench.planning.panel.measured import Measured

# A cause is ruled out when the first is this many times as probable, and fits this much better.
DECISIVE_ODDS = 20
DECISIVE_CHI_SQUARED = 4
AS_DRAWN = Message("None: within tolerance")


@dataclass(frozen=True, eq=False)
class Cause:
    dimension: Dimension | None  # None: the panel is as drawn
    probability: float  # given that one of the causes is the true one
    hypothesis: Hypothesis

    @property
    def key(self) -> str:
        return self.dimension or "none"

    @property
    def name(self) -> Message:
        return dimensions.NAMES[self.dimension] if self.dimension else AS_DRAWN


@dataclass(frozen=True, eq=False)
class Diagnosis:
    measured: Measured
    nominal: Stack
    angle_deg: float
    polarisation: Polarisation
    causes: tuple[Cause, ...]  # the most probable first
    pair: Hypothesis | None  # two faults that explain the curve, where no single one does

    @property
    def rivals(self) -> tuple[Cause, ...]:
        """Those that the data cannot tell from the first."""
        first, *others = self.causes
        likely = [each for each in others if each.probability * DECISIVE_ODDS > first.probability]
        if first.dimension is None:
            # Any fault fits a sound panel by shrinking to nothing, and is then no rival.
            return tuple(each for each in likely if self._departs(each.hypothesis))
        as_good = first.hypothesis.chi_squared + DECISIVE_CHI_SQUARED
        return tuple(
            each for each in others if each in likely or each.hypothesis.chi_squared < as_good
        )

    @property
    def is_explained(self) -> bool:
        return self.causes[0].hypothesis.is_adequate

    def columns(self) -> dict[str, list[str | float]]:
        rows = [self._row(cause) for cause in self.causes]
        return {key: [row[key] for row in rows] for key in rows[0]}

    def summary(self) -> dict[str, object]:
        return {
            "stack": self.nominal.name,
            "angle_deg": self.angle_deg,
            "cause": self.causes[0].key,
            "explained": self.is_explained,
            "cannot_tell_from": [cause.key for cause in self.rivals],
            "causes": [self._row(cause) for cause in self.causes],
            "simulated": self.measured.simulated,
        }

    def finding(self) -> Finding:
        heading = Message("Most likely cause") if self.is_explained else Message("Nearest cause")
        return Finding(
            Message("Departure from {stack}", {"stack": self.nominal.name}),
            facts=(
                (heading, self.causes[0].name),
                *((Message("Cannot be told from"), cause.name) for cause in self.rivals),
                *self._pair_facts(),
                *map(self._fact, self.causes),
                (Message("Misfit (1 is usual)"), f"{self.causes[0].hypothesis.misfit:.1f}"),
                (Message("Incidence"), f"{self.angle_deg:g}° {self.polarisation}"),
            ),
            charts=(self._chart(),),
            notices=(*self.measured.doubts, *self._notices()),
            simulated=self.measured.simulated,
        )

    def _departs(self, hypothesis: Hypothesis) -> bool:
        intervals = hypothesis.intervals.items()
        return any(not low <= self.nominal.value(each) <= high for each, (low, high) in intervals)

    def _row(self, cause: Cause) -> dict[str, str | float]:
        dimension, hypothesis = cause.dimension, cause.hypothesis
        figures = [np.nan] * 4
        if dimension:
            values = (self.nominal.value(dimension), hypothesis.stack.value(dimension))
            values_si = (*values, *hypothesis.intervals[dimension])
            figures = [dimensions.in_unit(dimension, value) for value in values_si]
        return {
            "cause": cause.key,
            "probability": round(cause.probability, 4),
            "unit": dimensions.unit(dimension) if dimension else "",
            **dict(zip(("nominal", "fitted", "low", "high"), figures, strict=True)),
            "misfit": hypothesis.misfit,
        }

    def _fact(self, cause: Cause) -> facts.Fact:
        if cause not in (self.causes[0], *self.rivals):
            return cause.name, Message("unlikely")
        # A model this plain can never be certain.
        values = self._row(cause) | {"percent": min(100 * cause.probability, 99)}
        if cause.dimension is None:
            return cause.name, Message("{percent:.0f} % likely", {**values})
        if not self.is_explained:
            return cause.name, Message("{fitted:.1f} {unit}, drawn as {nominal:.1f}", {**values})
        return cause.name, Message(
            "{fitted:.1f} {unit} ({low:.1f}–{high:.1f}), drawn as {nominal:.1f}; "
            "{percent:.0f} % likely",
            {**values},
        )

    def _pair_facts(self) -> list[facts.Fact]:
        if self.pair is None:
            return []
        return [
            (
                dimensions.NAMES[each],
                Message(
                    "as one of two faults: {value}",
                    {"value": dimensions.with_unit(each, self.pair.stack.value(each))},
                ),
            )
            for each in self.pair.causes
        ]

    def _notices(self) -> list[Notice]:
        notices = facts.model_notices(self.nominal, self.measured.frequency_hz[-1])
        if self.rivals:
            message = Message(
                "The data cannot tell the leading causes apart. Inspect the panel for each of "
                "them, or measure it at another angle."
            )
            notices.append(Notice("ambiguous-cause", message))
        if self.pair:
            message = Message(
                "No single cause explains this curve, but two together do. Other pairs may too, "
                "so inspect the panel."
            )
            notices.append(Notice("two-causes", message))
        elif not self.is_explained:
            message = Message(
                "No cause explains this curve to within its uncertainty, so the ranking is only "
                "a hint. Check the stack, the angle and the polarisation."
            )
            notices.append(Notice("unexplained", message))
        return notices

    def _chart(self) -> Chart:
        measured = self.measured
        frequency_hz = np.linspace(measured.frequency_hz[0], measured.frequency_hz[-1], 401)

        def level_db(stack: Stack) -> FloatArray:
            return to_db(reflection(stack, frequency_hz, self.angle_deg, self.polarisation))

        fits = [
            (cause.name, cause.hypothesis.stack)
            for cause in (self.causes[0], *(self.rivals or self.causes[1:2]))
        ]
        if self.pair:
            fits.append((Message("Two faults"), self.pair.stack))
        series = (
            Series(
                measured.name or Message("Measured"),
                measured.frequency_hz / 1e6,
                measured.level_db,
                low=measured.low_db,
                high=measured.high_db,
            ),
            *(Series(name, frequency_hz / 1e6, level_db(stack), "dashed") for name, stack in fits),
            Series(Message("As drawn"), frequency_hz / 1e6, level_db(self.nominal), "faint"),
        )
        lowest_db = max(min(each.y.min() for each in series) - 2, -50)
        return Chart(
            Message("Measured reflection, and the fit of each cause"),
            bands.FREQUENCY_LABEL,
            bands.REFLECTION_LABEL,
            series,
            y_range=(lowest_db, max(0.0, measured.level_db.max())),
        )
