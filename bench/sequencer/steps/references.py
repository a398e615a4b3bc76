"""Steps that take the sweeps against which panels are read."""

from typing import Literal

from bench.model.chart import Text
from bench.model.message import Message
from bench.sequencer import references
from bench.sequencer.bench import Bench
from bench.sequencer.steps.base import PromptText, Step, instruction


class MeasureThrough(Step):
    step: Literal["through"]
    prompt: PromptText = references.THROUGH_PROMPT
    calibration: Literal["pc", "analyser"] = "pc"

    def describe(self) -> Text:
        return Message("Through calibration")

    def run(self, bench: Bench) -> None:
        shot = references.through_shot(bench, instruction(self.prompt, bench))
        saved_before = bench.journal.sequence
        through = bench.obtain(shot, references.through_notices)
        # The raw through is kept either way, so a resumed run goes on by dividing on the PC.
        if self.calibration == "analyser" and through.sequence > saved_before:
            bench.instrument.calibrate_response()


class MeasureEmpty(Step):
    step: Literal["empty"]
    prompt: PromptText = references.EMPTY_PROMPT
    optional: bool = False

    def describe(self) -> Text:
        return Message("Empty stand")

    def run(self, bench: Bench) -> None:
        bench.obtain(references.empty_shot(bench, instruction(self.prompt, bench), self.optional))


class MeasurePlate(Step):
    step: Literal["plate"]
    prompt: PromptText = references.PLATE_PROMPT
    optional: bool = False

    def describe(self) -> Text:
        return Message("Metal plate")

    def run(self, bench: Bench) -> None:
        shot = references.plate_shot(bench, instruction(self.prompt, bench), self.optional)
        references.settle_plate(bench, shot, bench.restore(shot) or bench.take(shot))
