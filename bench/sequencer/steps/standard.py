"""The step that compares the standard panel with its laboratory curve."""

from collections.abc import Iterator
from pathlib import Path
from typing import Literal

import numpy as np
from pydantic import Field

from bench.analysis.comparison import largest_difference
from bench.files.curves import read_curve
from bench.model.arrays import to_db
from bench.model.chart import Chart, Finding, Series, Text
from bench.model.errors import InputError
from bench.model.message import Message, Notice, translatable
from bench.model.records import Capture
from bench.model.result import Result
from bench.model.sweep import Curve
from bench.model.verdict import Verdict
from bench.physics.layers import reflection
from bench.physics.simulated import Panel
from bench.records.standard import TOPIC
from bench.sequencer import references
from bench.sequencer.bench import Bench, Shot
from bench.sequencer.steps.base import PromptText, Step, instruction
from bench.sequencer.steps.panel import analyse_capture


class MeasureStandard(Step):
    step: Literal["standard_panel"]
    prompt: PromptText = translatable("Lay the standard panel on the stand, with no plate on it.")
    curve: str | None = None
    tolerance_db: float = Field(1.0, gt=0)
    floor_db: float = Field(-20.0, lt=0)

    def describe(self) -> Text:
        return Message("Standard panel")

    def check(self, folder: Path, data: Path | None) -> None:
        if self.curve:
            read_curve(folder / self.curve)

    def run(self, bench: Bench) -> None:
        target = Panel(bench.scenery.nominal(bench.design, bench.site))
        scene = bench.scenery.of(target, bench.site)
        shot = Shot("standard", instruction(self.prompt, bench), scene)
        if (capture := bench.restore(shot)) is None:
            references.renew_references(bench)
            capture = bench.take(shot)
        bench.review(shot, capture, lambda capture: self._compare(bench, capture))

    def _compare(self, bench: Bench, capture: Capture) -> Iterator[Notice]:
        title = Message("Standard panel")
        try:
            result = analyse_capture(bench, capture)[2]
            laboratory = bench.journal.run.plan.laboratory_curve or _computed_curve(bench, result)
            difference = largest_difference(result, laboratory, self.floor_db)
        except InputError as error:
            notices = (references.unusable(error),)
            bench.record(Finding(title, verdict=Verdict.UNDECIDED, notices=notices), topic=TOPIC)
            yield from notices
            return
        verdict = Verdict.PASS if abs(difference.level_db) <= self.tolerance_db else Verdict.FAIL
        if any(notice.blocks_pass for notice in result.notices):
            verdict = Verdict.UNDECIDED
        where = f"{difference.level_db:+.2f} dB, {difference.frequency_hz / 1e6:.0f} MHz"
        facts = (
            (Message("Laboratory curve"), laboratory.source),
            (Message("Largest difference"), where),
            (Message("Tolerance"), f"±{self.tolerance_db:g} dB"),
            (Message("Compared down to"), f"{self.floor_db:g} dB"),
        )
        finding = Finding(title, facts, (_chart(result, laboratory),), verdict, result.notices)
        bench.record(finding, topic=TOPIC, figure=abs(difference.level_db))
        if verdict is not Verdict.PASS:
            message = Message(
                "The standard panel does not match its laboratory curve. Check the aim, the "
                "cables and how the panel lies, then repeat the sweep."
            )
            yield Notice("standard-mismatch", message)


def _computed_curve(bench: Bench, result: Result) -> Curve:
    """The simulator's standard panel has no laboratory, so the layer model stands in."""
    stack, site = bench.scenery.nominal(bench.design, bench.site), bench.site
    if site is None:
        raise InputError("The simulated standard panel needs a site or a laboratory curve.")
    frequency_hz = np.linspace(result.frequency_hz[0], result.frequency_hz[-1], 21)[1:-4]
    levels_db = to_db(reflection(stack, frequency_hz, site.angle_deg, site.polarisation))
    return Curve(frequency_hz, levels_db, f"{stack.name} (computed)")


def _chart(result: Result, laboratory: Curve) -> Chart:
    series = (
        Series(
            Message("This site"),
            result.frequency_hz / 1e6,
            result.reflection_db,
            low=result.low_db,
            high=result.high_db,
        ),
        Series(Message("Laboratory"), laboratory.frequency_hz / 1e6, laboratory.level_db, "points"),
    )
    title = Message("Standard panel against its laboratory curve")
    axes = Message("Frequency (MHz)"), Message("Reflection (dB)")
    return Chart(title, *axes, series, y_range=(-40.0, 0.0))
