"""Shows one piece of slow work: its progress, a way to cancel it, and what came of it."""

from collections.abc import Callable
from typing import TypeVar

from PyQt6.QtCore import QTimer
from PyQt6.QtWidgets import QProgressBar, QWidget

from bench.gui.common.parts import button, column, holder, label, row, set_role
from bench.gui.common.signals import signal
from bench.gui.common.tasks import Task
from bench.gui.logic.jobs import Job
from bench.gui.look.language import tr

T = TypeVar("T")

# Quicker work shows nothing, so that the layout does not flicker.
_SHOW_AFTER_MS = 300


class TaskBar(QWidget):
    """Takes no room while it has nothing to say."""

    busy_changed = signal(bool)

    def __init__(self) -> None:
        super().__init__()
        self._task: Task | None = None
        self._caption = label()
        self._bar = QProgressBar()
        self._bar.setTextVisible(False)
        cancel = button(tr("Cancel"), self.cancel, "quiet")
        self._progress = holder(row(self._caption, (self._bar, 1), cancel))
        self.message = label(wrap=True)
        self._delay = QTimer(self)
        self._delay.setSingleShot(True)
        self._delay.timeout.connect(self._show_progress)
        self.setLayout(column(self._progress, self.message))
        self.say("")

    @property
    def busy(self) -> bool:
        return self._task is not None

    def start(
        self, work: Callable[[Job], T], done: Callable[[T], object], caption: str = ""
    ) -> None:
        """Cancels the work before it. `work` runs on another thread and must touch no widget."""

        def finish(outcome: T) -> None:
            self._settle()
            done(outcome)

        self.cancel()
        self._caption.setText(caption)
        self._bar.setRange(0, 0)
        self._task = Task(self, work, finish, self._fail, self._advance)
        self._delay.start(_SHOW_AFTER_MS)
        self.busy_changed.emit(True)

    def cancel(self) -> None:
        if self._task is not None:
            self._task.cancel()
        self._settle()

    def say(self, text: str, role: str = "error") -> None:
        self.message.setText(text)
        set_role(self.message, role)
        self.message.show()
        self._progress.hide()
        self.setVisible(bool(text))

    def _show_progress(self) -> None:
        self.message.hide()
        self._progress.show()
        self.show()

    def _advance(self, share_done: float) -> None:
        self._bar.setRange(0, 1000)
        self._bar.setValue(round(1000 * share_done))

    def _fail(self, problem: str) -> None:
        self._settle()
        self.say(problem)

    def _settle(self) -> None:
        was_busy, self._task = self.busy, None
        self._delay.stop()
        self.say("")
        if was_busy:
            self.busy_changed.emit(False)
