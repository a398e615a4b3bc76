"""A run on its worker thread, and the operator's hold on it. It outlives the widgets."""

from pathlib import Path
from queue import SimpleQueue

from PyQt6.QtCore import QObject, QTimer

from bench.gui.common.signals import signal
from bench.gui.common.tasks import Task
from bench.gui.logic.jobs import Job
from bench.gui.logic.run_state import RunState, flagged
from bench.gui.logic.starting import Demonstration, Start
from bench.model.message import Message
from bench.model.verdict import Verdict
from bench.sequencer.prompts import Answer, Prompt, PromptKind, Unattended

# How long the demonstration leaves an instruction, and a verdict, on the screen.
DEMO_PAUSES_MS = (1200, 2500)
# A state that asks nothing is often gone by then, and drawing it would only slow the analysis.
_PASSING_STATE_MS = 200


class RunSession(QObject):
    changed = signal()
    judged = signal(Verdict)
    refused = signal(str)  # the run could not start
    stopped = signal()  # the thread has let go of the analyser

    def __init__(self, parent: QObject, data: Path | None) -> None:
        super().__init__(parent)  # type: ignore[arg-type]
        self.state: RunState | None = None
        self.paused = False
        self.automatic = False
        self._data = data
        self._task: Task | None = None
        self._answers: SimpleQueue[Answer] = SimpleQueue()
        self._prompts_answered = 0
        # States may come faster than they can be drawn; only the latest is.
        self._redraw = QTimer(self)
        self._redraw.setSingleShot(True)
        self._redraw.timeout.connect(self.changed)
        self._autopilot = QTimer(self)
        self._autopilot.setSingleShot(True)
        self._autopilot.timeout.connect(self._answer_unattended)

    @property
    def running(self) -> bool:
        return self._task is not None

    @property
    def stopping(self) -> bool:
        return self._task is not None and self._task.job.stop.is_set()

    @property
    def prompt(self) -> Prompt | None:
        """The one that can be answered now. A second key press must not answer the next."""
        state = self.state
        if state is None or not self.running or self.paused or self.stopping:
            return None
        return state.prompt if state.prompts_so_far > self._prompts_answered else None

    def start(self, start: Start) -> None:
        if self.running:
            return
        answers: SimpleQueue[Answer] = SimpleQueue()
        data = self._data

        def work(job: Job) -> None:
            from bench.gui.logic.running import conduct

            conduct(start, data, answers, job)

        self.state = RunState(activity=Message("Connecting to the analyser…"))
        self.paused, self.automatic = False, isinstance(start, Demonstration)
        self._answers, self._prompts_answered = answers, 0
        self._task = Task(self, work, lambda _: self._finish(), self._fail, self._hear)
        self.changed.emit()

    def answer(self, answer: Answer) -> None:
        if self.prompt is not None and self.state is not None:
            self._prompts_answered = self.state.prompts_so_far
            self._autopilot.stop()
            self._answers.put(answer)
            self.changed.emit()

    def toggle_pause(self) -> None:
        """A sweep under way is finished and saved; nothing more is answered."""
        if self.running:
            self.paused = not self.paused
            self._arm_autopilot()
            self.changed.emit()

    def abort(self) -> None:
        if self._task is not None:
            self._task.job.stop.set()
            self.changed.emit()

    def dismiss(self) -> None:
        """Put an ended run away."""
        if not self.running:
            self.state = None
            self.changed.emit()

    def _hear(self, state: RunState) -> None:
        before, self.state = self.state or RunState(), state
        if state.prompts_so_far != before.prompts_so_far:
            self._arm_autopilot()
            self._redraw.start(0)
        elif not self._redraw.isActive():
            self._redraw.start(_PASSING_STATE_MS)
        if state.entry is not None and state.entry is not before.entry and not state.restored:
            self.judged.emit(flagged(state.entry, state.flags))

    def _arm_autopilot(self) -> None:
        if self.automatic and self.state is not None:
            self._autopilot.start(DEMO_PAUSES_MS[self.state.entry is not None])

    def _answer_unattended(self) -> None:
        if self.prompt is not None and self.prompt.kind is not PromptKind.RECOVER:
            self.answer(Unattended().ask(self.prompt))

    def _finish(self) -> None:
        self._task, self.paused = None, False
        self._autopilot.stop()
        self._redraw.stop()
        self.changed.emit()
        self.stopped.emit()

    def _fail(self, problem: str) -> None:
        self.state = None
        self._finish()
        self.refused.emit(problem)
