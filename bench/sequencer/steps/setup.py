"""Steps that take no sweep."""

from typing import Literal

from bench.model.chart import Text
from bench.model.message import Message
from bench.sequencer.bench import Bench
from bench.sequencer.prompts import Prompt, PromptKind
from bench.sequencer.sections import AnalyserSection, beside
from bench.sequencer.steps.base import PromptText, Step, instruction


class Instruct(Step):
    step: Literal["prompt"]
    prompt: PromptText

    def describe(self) -> Text:
        return Message(self.prompt, {"panel": ""})

    def run(self, bench: Bench) -> None:
        text = instruction(self.prompt, bench)
        bench.journal.ask(Prompt(PromptKind.ACT, text, panel_id=bench.panel_id))
        bench.mark_passed()


class ChangeSite(Step):
    step: Literal["site"]
    site: str
    design: str | None = None

    def describe(self) -> Text:
        return Message("Site {site}", {"site": self.site})

    def run(self, bench: Bench) -> None:
        bench.design = beside(bench.folder, self.design) if self.design else bench.design
        bench.change_setup(site=self.site)


class ChangeSettings(Step):
    step: Literal["settings"]
    analyser: AnalyserSection

    def describe(self) -> Text:
        return Message("Analyser settings")

    def run(self, bench: Bench) -> None:
        bench.change_setup(settings=self.analyser.settings())
