"""Which dimension explains a panel's measured curve."""

import itertools
from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from bench.model.arrays import FloatArray, to_db
from bench.model.chart import Chart, Finding, Series
from bench.model.errors import InputError
from bench.model.message import Message, Notice
from bench.model.site import Polarisation
from bench.model.stack import Dimension, Stack
from bench.physics.layers import reflection
from bench.planning.answer import Progress, no_progress
from bench.planning.panel import bands, dimensions, facts
from bench.planning.panel.causes import CAUSES, Hypothesis, Observation, observe, weigh
from bench.planning.panel.measured import Measured
from bench.planning.panel.tolerances import deviations

FEWEST_POINTS = 6
POOR_MISFIT = 2.0
# A cause is ruled out when the leading one is this many times as probable.
DECISIVE_ODDS = 20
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
        least = self.causes[0].probability / DECISIVE_ODDS
        return tuple(cause for cause in self.causes[1:] if cause.probability > least)

    @property
    def is_explained(self) -> bool:
        return self.causes[0].hypothesis.misfit <= POOR_MISFIT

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
                *map(self._fact, self.causes),
                *self._pair_facts(),
                (Message("Incidence"), f"{self.angle_deg:g}° {self.polarisation}"),
            ),
            charts=(self._chart(),),
            notices=(*self.measured.doubts, *self._notices()),
            simulated=self.measured.simulated,
        )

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
        values = self._row(cause) | {"percent": 100 * cause.probability}
        if cause.dimension is None:
            return cause.name, Message("{percent:.0f} % likely, misfit {misfit:.1f}", {**values})
        return cause.name, Message(
            "{percent:.0f} % likely, misfit {misfit:.1f}: {fitted:.1f} {unit} "
            "({low:.1f}–{high:.1f}), drawn {nominal:.1f}",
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


def diagnose(
    measured: Measured,
    nominal: Stack,
    *,
    angle_deg: float | None = None,
    polarisation: Polarisation | None = None,
    start_hz: float | None = None,
    stop_hz: float | None = None,
    tolerances: Mapping[Dimension, float] | None = None,
    progress: Progress = no_progress,
) -> Diagnosis:
    """An angle that is not given is the measurement's, else the stack's."""
    angle_deg = facts.incidence_deg(nominal, measured.angle_deg if angle_deg is None else angle_deg)
    polarisation = polarisation or measured.polarisation or "TM"
    measured = _within(measured, start_hz, stop_hz)
    observation = observe(measured, angle_deg, polarisation)
    scatter = deviations(nominal, tolerances or {})
    singles = [(each,) for each in CAUSES if each in nominal.dimensions]
    hypotheses = _weigh_all(observation, nominal, [(), *singles], scatter, progress)
    misfit = min(each.misfit for each in hypotheses)
    pair = None
    if misfit > POOR_MISFIT:
        pairs = [(*first, *second) for first, second in itertools.combinations(singles, 2)]
        found = _weigh_all(observation, nominal, pairs, scatter, progress)
        good = [each for each in found if each.misfit <= POOR_MISFIT / 2]
        pair = max(good, key=lambda each: each.log_evidence, default=None)
    return Diagnosis(measured, nominal, angle_deg, polarisation, _rank(hypotheses, misfit), pair)


def _weigh_all(
    observation: Observation,
    nominal: Stack,
    choices: list[tuple[Dimension, ...]],
    scatter: Mapping[Dimension, float],
    progress: Progress,
) -> list[Hypothesis]:
    hypotheses = []
    for index, causes in enumerate(choices):
        progress(index / len(choices))
        hypotheses.append(weigh(observation, nominal, causes, scatter))
    return hypotheses


def _rank(hypotheses: list[Hypothesis], misfit: float) -> tuple[Cause, ...]:
    # Where even the best fit is poor the errors are larger than stated, and the odds are shorter.
    evidence = np.array([each.log_evidence for each in hypotheses]) / max(misfit, 1) ** 2
    weights = np.exp(evidence - evidence.max())
    return tuple(
        Cause(
            next(iter(hypotheses[index].causes), None),
            float(weights[index] / weights.sum()),
            hypotheses[index],
        )
        for index in np.argsort(-evidence).tolist()
    )


def _within(measured: Measured, start_hz: float | None, stop_hz: float | None) -> Measured:
    frequency_hz = measured.frequency_hz
    keep = frequency_hz > 0
    if start_hz is not None:
        keep &= frequency_hz >= start_hz
    if stop_hz is not None:
        keep &= frequency_hz <= stop_hz
    name = measured.name or "The curve"
    if np.unique(frequency_hz[keep]).size < FEWEST_POINTS:
        raise InputError(f"{name} needs at least {FEWEST_POINTS} frequencies in the band to fit.")
    levels = (measured.level_db, measured.low_db, measured.high_db)
    level_db, low_db, high_db = (None if each is None else each[keep] for each in levels)
    assert level_db is not None
    if not np.all(level_db < 40) or (high_db is not None and not np.all(high_db < 200)):
        raise InputError(f"{name} holds values that are no reflection in dB. Check its columns.")
    return replace(
        measured, frequency_hz=frequency_hz[keep], level_db=level_db, low_db=low_db, high_db=high_db
    )
