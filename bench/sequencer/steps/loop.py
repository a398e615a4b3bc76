"""The loop over a run's panels, and the moisture reading that may be part of it."""

from collections.abc import Iterator
from functools import partial
from typing import Literal

from bench.model.chart import Text
from bench.model.errors import InputError
from bench.model.lot import clean_identifier, parse_moisture_percent
from bench.model.message import Message, translatable
from bench.records.lots import enlist, record_moisture, require_testable
from bench.records.panel_status import moisture_flags
from bench.sequencer.bench import Bench
from bench.sequencer.prompts import Choice, Prompt, PromptKind
from bench.sequencer.steps.base import PromptText, Step, instruction, refusal

_CONFIRM_OR_SKIP = (Choice.CONFIRM, Choice.SKIP)


class EachPanel(Step):
    step: Literal["each_panel"]
    steps: tuple[Step, ...]

    def describe(self) -> Text:
        return Message("Panels")

    def run(self, bench: Bench) -> None:
        for panel_id in _panel_ids(bench):
            bench.run_steps(self.steps, panel_id)


class AskMoisture(Step):
    step: Literal["moisture"]
    prompt: PromptText = translatable("Enter the moisture of panel {panel}, in percent.")

    def describe(self) -> Text:
        return Message("Moisture")

    def run(self, bench: Bench) -> None:
        journal, panel_id = bench.journal, bench.panel_id or ""
        run, text = journal.run, instruction(self.prompt, bench)
        prompt = Prompt(PromptKind.MOISTURE, text, _CONFIRM_OR_SKIP, panel_id=panel_id)
        while run.moisture_percent is None and (typed := _typed(bench, prompt)):
            try:
                percent = parse_moisture_percent(typed)
            except InputError as error:
                bench.advise(refusal(error))
                continue
            lot_id = run.lot_id or ""
            journal.save(
                partial(record_moisture, journal.store, lot_id, panel_id, percent, run.operator)
            )
            for flag in moisture_flags(percent, journal.store.lot(lot_id).specification):
                bench.advise(flag)
            break
        bench.mark_passed()


def _panel_ids(bench: Bench) -> Iterator[str]:
    journal = bench.journal
    for panel_id in journal.run.panel_ids:
        # One that was withdrawn as mistyped while the run lay interrupted is passed over.
        if journal.store.has_panel(journal.run.lot_id or "", panel_id):
            yield panel_id
    # A second loop, at another angle, goes over the panels that the first one gathered.
    while journal.run.scan_panels:
        text = Message("Scan or type the next panel. Leave it empty when there are no more.")
        typed = _typed(bench, Prompt(PromptKind.PANEL, text, _CONFIRM_OR_SKIP, "panel"))
        if not typed:
            journal.update(scan_panels=False)
            return
        try:
            panel_id = _admit(bench, typed)
        except InputError as error:
            bench.advise(refusal(error))
            continue
        yield panel_id


def _admit(bench: Bench, typed: str) -> str:
    journal, run = bench.journal, bench.journal.run
    store, lot_id = journal.store, run.lot_id or ""
    panel_id = clean_identifier(typed, "panel")
    if panel_id in run.panel_ids:
        raise InputError(f"Panel {panel_id} has had its turn in this run.")
    require_testable(store, lot_id, panel_id, run.plan.angles_deg, run.retest_reason)
    journal.save(lambda: enlist(store, run, [panel_id]))
    journal.update(panel_ids=(*run.panel_ids, panel_id))
    return panel_id


def _typed(bench: Bench, prompt: Prompt) -> str:
    answer = bench.journal.ask(prompt)
    return answer.text.strip() if answer.choice is Choice.CONFIRM else ""
