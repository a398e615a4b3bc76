"""What a step works with. It saves before it tells anyone, and never measures twice on resume."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Protocol

from bench.model.chart import Finding, Text
from bench.model.lot import clean_text
from bench.model.message import Message, Notice
from bench.model.records import Capture, RunFinding
from bench.model.site import Site
from bench.sequencer.assess import calibrated_view
from bench.sequencer.events import Advised, Captured, Found, StepStarted
from bench.sequencer.instrument import Instrument, as_record
from bench.sequencer.journal import Journal
from bench.sequencer.preparation import Preparation
from bench.sequencer.prompts import Choice, Prompt, PromptKind
from bench.sequencer.scenery import Scenery
from bench.sequencer.sections import Sections, beside
from bench.sequencer.station import Scene
from drivers.analyser import SweepSettings

Check = Callable[[Capture], Iterable[Notice]]

# These serve many panels, so they belong to none, even when they are renewed in a panel's turn.
_REFERENCES = ("through", "empty", "plate")


class Runnable(Protocol):
    def run(self, bench: "Bench") -> None: ...


class SkippedError(Exception):
    """The operator passed over the step."""


@dataclass(frozen=True)
class Shot:
    """A sweep that a step wants."""

    role: str
    instruction: Text
    scene: Scene
    label: str = ""  # tells the sweeps of one step apart
    optional: bool = False


class Bench:
    def __init__(
        self,
        sections: Sections,
        journal: Journal,
        instrument: Instrument,
        preparation: Preparation,
    ) -> None:
        self.sections = sections
        self.journal = journal
        self.instrument = instrument
        self.data: Path = journal.store.folder
        self.folder = Path(journal.run.plan.folder)
        self.simulated = journal.run.origin.simulated
        self.scenery = Scenery(journal.run, self.data)
        self.site: Site | None = None
        self.design = sections.design and beside(self.folder, sections.design)
        self.panel_id: str | None = None
        self.setup = 0
        self.key = ""
        self._index = 0
        self._preparation = preparation

    def run_steps(self, steps: Sequence[Runnable], panel_id: str | None = None) -> None:
        """Run the procedure's steps, or with `panel_id` those of one turn of a loop."""
        outer_key, self.panel_id = self.key, panel_id
        for index, step in enumerate(steps):
            if panel_id is None:
                self._index, self.key = index, str(index)
            else:
                self.key = f"{outer_key}.{index}[{panel_id}]"
            self.journal.check_stop()
            self.journal.publish(StepStarted(self._index, panel_id))
            try:
                if self.key not in self.journal.run.passed:
                    step.run(self)
            except SkippedError:
                self.mark_passed()
        self.key, self.panel_id = outer_key, None

    def mark_passed(self) -> None:
        """Note that this step is over, where no saved sweep shows it."""
        self.journal.update(passed=(*self.journal.run.passed, self.key))

    def change_setup(
        self, *, site: str | None = None, settings: SweepSettings | None = None
    ) -> None:
        """Move to another of the plan's sites or to other settings. That ends the references."""
        plan = self.journal.run.plan
        self.setup += 1
        if settings is not None:
            self.instrument.configure(settings)
        if site is not None:
            self.site = plan.sites[site]
        if self.site is not None:
            self._preparation.start(self.site, self.instrument.settings, plan.method)

    def advise(self, notice: Notice) -> None:
        self.journal.publish(Advised(notice))

    def capture(self, label: str, *, role: str, instruction: Text, scene: Scene) -> Capture:
        """Prompt, sweep, save and review. After a resume, the sweep that was saved."""
        return self.obtain(Shot(role, instruction, scene, label))

    def obtain(self, shot: Shot, check: Check = lambda capture: ()) -> Capture:
        return self.review(shot, self.restore(shot) or self.take(shot), check)

    def review(self, shot: Shot, capture: Capture, check: Check) -> Capture:
        """Warn while the sweep can still be repeated. Returns the one that is kept."""
        while self.is_newest(capture):
            notices = (*capture.sweep.notices, *check(capture))
            for notice in notices:
                self.advise(notice)
            text = Message("The sweep is saved. Keep it, or repeat it.")
            choices = (Choice.CONFIRM, Choice.REPEAT)
            prompt = Prompt(PromptKind.REVIEW, text, choices, shot.role, None, bool(notices))
            if self.journal.ask(prompt).choice is Choice.CONFIRM:
                break
            capture = self.take(replace(shot, optional=False))
        return capture

    def is_newest(self, capture: Capture) -> bool:
        """Nothing was swept after it, so what it measured may still be on the stand."""
        return capture.sequence == self.journal.sequence

    def restore(self, shot: Shot) -> Capture | None:
        store = self.journal.store
        capture = store.last_capture(self.journal.run.id, key=f"{self.key}/{shot.label}")
        if capture is not None:
            self.journal.publish(Captured(capture, calibrated_view(store, capture), restored=True))
        return capture

    def take(self, shot: Shot, repeat_reason: Text = "") -> Capture:
        panel_id = None if shot.role in _REFERENCES else self.panel_id
        self._instruct(shot, panel_id)
        sweep, trace = self.instrument.measure(shot.scene, shot.role)
        capture = Capture(
            run_id=self.journal.run.id,
            sequence=self.journal.sequence + 1,
            key=f"{self.key}/{shot.label}",
            role=shot.role,
            sweep=sweep,
            panel_id=panel_id,
            site=self.site,
            setup=self.setup,
            step_index=self._index,
            instruction=shot.instruction,
            settings=as_record(trace.settings),
            corrected=trace.corrected,
            equipment=self.instrument.equipment,
            repeat_reason=repeat_reason,
        )
        self.journal.add_capture(capture)
        self.journal.publish(Captured(capture, calibrated_view(self.journal.store, capture)))
        return capture

    def record(self, finding: Finding, *, topic: str, figure: float | None = None) -> None:
        """Keep a step's outcome. Its verdict counts for the run."""
        store, run_id = self.journal.store, self.journal.run.id
        finding = replace(finding, simulated=self.simulated)
        record = RunFinding(run_id, self.key, topic, finding, self.journal.sequence, figure)
        saved = [one for one in store.findings(run_id, topic) if one.key == self.key]
        newest = store.last_capture(run_id)
        # After a resume the step runs again. Only a repeat of its own sweep makes a new finding.
        is_repeat = newest is not None and newest.key.startswith(f"{self.key}/")
        if not saved or (is_repeat and saved[-1].sequence < record.sequence):
            self.journal.save(lambda: store.add(record))
        self.journal.publish(Found(finding))

    def _instruct(self, shot: Shot, panel_id: str | None) -> None:
        choices = (Choice.CONFIRM, Choice.SKIP) if shot.optional else (Choice.CONFIRM,)
        prompt = Prompt(PromptKind.ACT, shot.instruction, choices, shot.role, panel_id)
        while True:
            answer = self.journal.ask(prompt)
            if answer.choice is Choice.SKIP:
                raise SkippedError
            # A scanner ends with Enter, so a wrong label would otherwise confirm the prompt.
            scanned = clean_text(answer.text, "label")
            if panel_id is None or scanned in ("", panel_id):
                return
            message = Message(
                "The label reads {scanned}, but this step is for panel {panel}. "
                "Lay the right panel, or skip this one.",
                {"scanned": scanned, "panel": panel_id},
            )
            self.advise(Notice("wrong-panel", message))
