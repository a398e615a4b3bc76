"""The step that sweeps a panel, judges it, and lets the operator look again."""

from dataclasses import replace
from typing import Literal

from bench.model.chart import Text
from bench.model.errors import InputError
from bench.model.lot import clean_text
from bench.model.message import Message, translatable
from bench.model.records import Capture, Detail, Entry, Sources
from bench.model.result import Gate, Result
from bench.model.verdict import Verdict
from bench.records.lots import earlier_attempts, require_testable
from bench.records.standard import standard_due
from bench.sequencer import references
from bench.sequencer.assess import add_attempt, analyse_sweeps, judged_entry, load_sweeps, sweeps_of
from bench.sequencer.bench import Bench, Shot, SkippedError
from bench.sequencer.events import Analysed, ModelProgress, Sweeps
from bench.sequencer.prompts import Choice, Prompt, PromptKind
from bench.sequencer.steps.base import PromptText, Step, instruction, refusal


class MeasurePanel(Step):
    step: Literal["panel"]
    prompt: PromptText = translatable("Lay panel {panel} on the stand, with no plate on it.")

    def describe(self) -> Text:
        return Message("Panel")

    def run(self, bench: Bench) -> None:
        scene = bench.scenery.of_panel(bench.panel_id or "", bench.design, bench.site)
        shot = Shot("panel", instruction(self.prompt, bench), scene, optional=True)
        if (capture := bench.restore(shot)) is None:
            _skip_if_measured(bench)
            capture = _sweep(bench, shot)
            entry = _judge(bench, capture)
        elif (entry := _restored_entry(bench, capture)) is None:
            _skip_if_measured(bench, capture)
            entry = _judge(bench, capture)
        while bench.is_newest(capture):
            answer = bench.journal.ask(_review(capture, entry))
            if answer.choice is Choice.CONFIRM:
                return
            if answer.choice is Choice.REGATE and answer.gate:
                entry = _judge(bench, capture, replace(answer.gate, by_hand=True)) or entry
            elif answer.choice is Choice.REPEAT and (reason := _reason_to_repeat(bench, entry)):
                capture = _sweep(bench, replace(shot, optional=False), reason)
                entry = _judge(bench, capture) or entry


def analyse_capture(
    bench: Bench, capture: Capture, gate: Gate | None = None
) -> tuple[Sources, Sweeps, Result]:
    journal = bench.journal
    sources = references.sources_for(bench, capture)
    sweeps = sweeps_of(journal.store, sources)
    result = analyse_sweeps(
        sweeps,
        capture.site,
        journal.run.plan.method,
        gate or bench.sections.analysis.gate,
        lambda share_done: journal.publish(ModelProgress(share_done)),
        journal.stop.is_set,
    )
    return sources, sweeps, result


def _skip_if_measured(bench: Bench, saved: Capture | None = None) -> None:
    """Another run may have dealt with the panel while this one lay interrupted."""
    store, run = bench.journal.store, bench.journal.run
    lot_id, panel_id = run.lot_id or "", bench.panel_id or ""
    angle_deg = bench.site.angle_deg if bench.site else None
    reason = str((saved and saved.repeat_reason) or run.retest_reason)
    earlier = earlier_attempts(store, lot_id, panel_id, angle_deg)
    try:
        if saved and any(entry.made_at > saved.taken_at for entry in earlier):
            raise InputError(f"Panel {panel_id} has a result newer than this run's sweep of it.")
        require_testable(store, lot_id, panel_id, [] if angle_deg is None else [angle_deg], reason)
    except InputError as error:
        bench.advise(refusal(error))
        raise SkippedError from error


def _sweep(bench: Bench, shot: Shot, reason: Text = "") -> Capture:
    references.renew_references(bench)
    return bench.take(shot, reason)


def _restored_entry(bench: Bench, capture: Capture) -> Entry | None:
    store = bench.journal.store
    for entry in reversed(store.entries(run_id=capture.run_id, panel_id=capture.panel_id)):
        if entry.sources.panel == capture.id and entry.replay_of is None:
            event = Analysed(entry, store.detail(entry.id), load_sweeps(store, entry), True)
            bench.journal.publish(event)
            return entry
    return None


def _judge(bench: Bench, capture: Capture, hand_gate: Gate | None = None) -> Entry | None:
    """None if the sweep cannot be analysed. That must not end the run: it can be repeated."""
    journal, run = bench.journal, bench.journal.run
    try:
        sources, sweeps, result = analyse_capture(bench, capture, hand_gate)
    except InputError as error:
        bench.advise(references.unusable(error))
        return None
    specification = journal.store.lot(run.lot_id or "").specification
    detail = Detail(result, specification, capture.site, run.plan.method, bench.design or "")
    due = standard_due(journal.store, bench.simulated)
    remarks = (*references.age_notices(bench, sources), *([due] if due else ()))
    judged = judged_entry(run, capture.panel_id or "", sources, detail, remarks)
    reason = Message("Gate set by hand") if hand_gate else capture.repeat_reason
    reason = reason or run.retest_reason
    entry = journal.save(lambda: add_attempt(journal.store, run, judged, detail, reason))
    journal.publish(Analysed(entry, detail, sweeps))
    return entry


def _review(capture: Capture, entry: Entry | None) -> Prompt:
    text = Message(
        "Panel {panel} is measured. Go on, or repeat the sweep while it is on the stand.",
        {"panel": capture.panel_id or ""},
    )
    is_clean = entry is not None and entry.judgement.verdict is Verdict.PASS and not entry.notices
    choices = (Choice.CONFIRM, Choice.REPEAT, Choice.REGATE)
    return Prompt(PromptKind.REVIEW, text, choices, "panel", capture.panel_id, not is_clean)


def _reason_to_repeat(bench: Bench, entry: Entry | None) -> Text:
    """Empty if the operator thinks better of it. A verdict is never tested away in silence."""
    if entry is None or not entry.trusted:
        return Message("The sweep before it could not be trusted")
    text = Message("Why is panel {panel} tested again?", {"panel": entry.panel_id})
    choices = (Choice.CONFIRM, Choice.SKIP)
    answer = bench.journal.ask(Prompt(PromptKind.REASON, text, choices, panel_id=entry.panel_id))
    return clean_text(answer.text, "reason") if answer.choice is Choice.CONFIRM else ""
