"""Turns the runner's events into states of the screen. It works on the runner's thread."""

from collections import deque
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from threading import Lock

from bench.gui.logic.plots import design_series, reflection_plot, result_plots, sweep_plots
from bench.gui.logic.run_state import RunState, flagged
from bench.model.chart import Series, Text
from bench.model.message import Message, Notice
from bench.model.records import Capture, Entry, Run, RunStatus
from bench.model.result import Result
from bench.model.specification import Specification
from bench.model.verdict import Verdict, worst_verdict
from bench.records.panel_status import panel_status
from bench.records.run_status import has_failed_check
from bench.records.store import open_store
from bench.sequencer import events
from bench.sequencer.prompts import Prompt, PromptKind

# More would hide the panel on the stand, and slow the plot.
EARLIER_CURVES = 6

_ROLES = {
    "through": Message("Through"),
    "empty": Message("Empty stand"),
    "plate": Message("Plate"),
}


class Follower:
    def __init__(self, data: Path | None, show: Callable[[RunState], object]) -> None:
        self.state = RunState(activity=Message("Connecting to the analyser…"))
        self._data = data
        self._show = show
        self._lock = Lock()  # the site model reports from a thread of its own
        self._earlier: deque[tuple[Entry, Series]] = deque(maxlen=EARLIER_CURVES)
        self._by_angle: dict[str, dict[float | None, Verdict]] = {}

    def __call__(self, event: events.Event) -> None:
        with self._lock:
            self.state = self._after(event, self.state)
            self._show(self.state)

    def answered(self) -> None:
        """The warnings were on the screen with that prompt, and have had their answer too."""
        with self._lock:
            self.state = replace(self.state, prompt=None, advice=(), activity=Message("Working…"))
            self._show(self.state)

    def recall(self, run: Run) -> None:
        """Take up what the lot already holds, before the run's first event."""
        if run.lot_id is None:
            return
        with open_store(self._data) as store:
            entries = [each for each in store.entries(lot_id=run.lot_id) if not each.replay_of]
            for entry in entries:
                if entry.run_id == run.id:
                    self._note_verdict(entry)
            for entry in entries[-EARLIER_CURVES:]:
                self._note_curve(entry, store.detail(entry.id).result)

    def _after(self, event: events.Event, state: RunState) -> RunState:
        match event:
            case events.RunStarted(run):
                return self._started(run, state)
            case events.StepStarted(index, panel_id):
                return replace(state, step_index=index, panel_id=panel_id)
            case events.Prompted(prompt):
                return _prompted(prompt, state)
            case events.SweepProgress():
                return replace(state, prompt=None, sweep=event, activity=Message("Sweeping…"))
            case events.ModelProgress(share_done):
                return replace(state, model_share=share_done if share_done < 1 else None)
            case events.Captured():
                return self._captured(event, state)
            case events.Analysed():
                return self._analysed(event, state)
            case events.Found(finding):
                return replace(state, finding=finding)
            case events.Advised(notice):
                return replace(state, advice=(*state.advice, notice))
            case events.RunEnded():
                return _ended(event, state)

    def _started(self, run: Run, state: RunState) -> RunState:
        listed = dict.fromkeys(run.panel_ids, Verdict.INCOMPLETE)
        return replace(
            state,
            run=run,
            site=next(iter(run.plan.sites.values()), None),
            plots=replace(state.plots, reflection=reflection_plot([], run.plan.specification)),
            verdicts=listed | {name: self._verdict(name, run) for name in self._by_angle},
            passed_angles_deg={name: self._passed_angles_deg(name) for name in self._by_angle},
        )

    def _captured(self, event: events.Captured, state: RunState) -> RunState:
        capture = event.capture
        site = None if capture.role == "through" else capture.site
        plots = sweep_plots(_name(capture), capture.sweep, event.calibrated, site)
        specification = state.run.plan.specification if state.run else None
        earlier = self._earlier_curves(capture.panel_id, site.angle_deg if site else None)
        return replace(
            state,
            prompt=None,
            sweep=None,
            entry=None,
            finding=None,
            site=capture.site or state.site,
            activity=Message("The sweep is saved."),
            plots=replace(
                plots,
                reflection=reflection_plot(earlier, specification),
                # A panel's result follows at once, and a flick to the raw sweep would undo a zoom.
                raw_first=capture.panel_id is None,
            ),
        )

    def _analysed(self, event: events.Analysed, state: RunState) -> RunState:
        entry, detail = event.entry, event.detail
        beside = [
            *design_series(detail.design, detail.site, detail.result, self._data),
            *self._earlier_curves(entry.panel_id, entry.angle_deg),
        ]
        plots = result_plots(
            entry.panel_id, detail.result, event.sweeps, detail.specification, detail.site, beside
        )
        self._note_curve(entry, detail.result)
        flags = self._flags(entry, detail.specification)
        self._note_verdict(entry, flags)
        return replace(
            state,
            entry=entry,
            flags=flags,
            plots=plots,
            restored=event.restored,
            verdicts=state.verdicts | {entry.panel_id: self._verdict(entry.panel_id, state.run)},
            passed_angles_deg=state.passed_angles_deg
            | {entry.panel_id: self._passed_angles_deg(entry.panel_id)},
        )

    def _note_curve(self, entry: Entry, result: Result) -> None:
        name = Message("Earlier panels")
        curve = Series(name, result.frequency_hz / 1e6, result.reflection_db, "faint")
        self._earlier.append((entry, curve))

    def _earlier_curves(self, panel_id: str | None, angle_deg: float | None) -> list[Series]:
        latest = {e.panel_id: curve for e, curve in self._earlier if e.angle_deg == angle_deg}
        return [curve for name, curve in latest.items() if name != panel_id]

    def _flags(self, entry: Entry, specification: Specification) -> tuple[Notice, ...]:
        """What keeps this panel from passing, whatever its sweep says."""
        with open_store(self._data) as store:
            notes = store.notes(entry.lot_id, entry.panel_id)
            is_doubted = has_failed_check(store, store.run(entry.run_id))
        doubted_runs = [entry.run_id] if is_doubted else []
        flags = panel_status(entry.panel_id, [entry], notes, specification, doubted_runs).flags
        return tuple(flag for flag in flags if flag.blocks_pass)

    def _note_verdict(self, entry: Entry, flags: tuple[Notice, ...] = ()) -> None:
        self._by_angle.setdefault(entry.panel_id, {})[entry.angle_deg] = flagged(entry, flags)

    def _passed_angles_deg(self, panel_id: str) -> tuple[float, ...]:
        known = self._by_angle[panel_id].items()
        return tuple(a for a, verdict in known if a is not None and verdict is Verdict.PASS)

    def _verdict(self, panel_id: str, run: Run | None) -> Verdict:
        """A panel has not passed until it has done so at every angle of the procedure."""
        known = self._by_angle[panel_id]
        missing = [
            Verdict.INCOMPLETE for a in (run.plan.angles_deg if run else ()) if a not in known
        ]
        return worst_verdict([*known.values(), *missing])


def _prompted(prompt: Prompt, state: RunState) -> RunState:
    asked = replace(state, prompt=prompt, prompts_so_far=state.prompts_so_far + 1, sweep=None)
    if prompt.kind is PromptKind.REVIEW:
        return asked
    if prompt.kind is PromptKind.RECOVER and isinstance(prompt.text, Message):
        asked = replace(asked, advice=(*state.advice, Notice("fault", prompt.text, True)))
    pictures = {PromptKind.ACT: prompt.picture, PromptKind.PANEL: "scan"}
    # The operator may think better of a repeat, and then the verdict stands.
    entry = state.entry if prompt.kind is PromptKind.REASON else None
    return replace(asked, picture=pictures.get(prompt.kind, prompt.kind.value), entry=entry)


def _ended(event: events.RunEnded, state: RunState) -> RunState:
    run = event.run
    is_fault = run.status is RunStatus.FAULT
    return replace(
        state,
        run=run,
        ended=event,
        prompt=None,
        sweep=None,
        model_share=None,
        entry=None,
        plots=replace(state.plots, raw_first=state.plots.raw_first and not event.panels),
        advice=(Notice("fault", Message(run.problem), True),) if is_fault else state.advice,
        verdicts=state.verdicts | {panel.id: panel.verdict for panel in event.panels},
    )


def _name(capture: Capture) -> Text:
    return _ROLES.get(capture.role) or capture.panel_id or capture.role
