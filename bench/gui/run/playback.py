"""A stored run as a list of states, and a place in it that can be played, paused and moved."""

from pathlib import Path

from PyQt6.QtCore import QObject, QTimer

from bench.gui.common.signals import signal
from bench.gui.common.tasks import Task
from bench.gui.logic.jobs import Job
from bench.gui.logic.run_state import RunState
from bench.model.message import Message

FRAME_MS = 1200


class Playback(QObject):
    changed = signal()

    def __init__(self, parent: QObject, data: Path | None) -> None:
        super().__init__(parent)  # type: ignore[arg-type]
        self.is_open = False
        self.frames: list[RunState] = []
        self.position = 0
        self.problem = ""
        self._data = data
        self._task: Task | None = None
        self._timer = QTimer(self)
        self._timer.timeout.connect(self._tick)

    @property
    def playing(self) -> bool:
        return self._timer.isActive()

    @property
    def state(self) -> RunState:
        if self.frames:
            return self.frames[self.position]
        return RunState(activity=self.problem or Message("Reading the run…"))

    def open(self, run_id: str) -> None:
        """Plays at once; later frames arrive while the first are shown."""
        data = self._data

        def work(job: Job) -> None:
            from bench.gui.logic.running import replay

            replay(run_id, data, job)

        self.close()
        self.is_open = True
        self._task = Task(self, work, lambda _: self._loaded(""), self._loaded, self._add)
        self.toggle()

    def close(self) -> None:
        if self._task is not None:
            self._task.cancel()
        self._timer.stop()
        self.is_open, self.frames, self.position, self.problem = False, [], 0, ""
        self._task = None
        self.changed.emit()

    def toggle(self) -> None:
        if self.playing:
            self._timer.stop()
        else:
            self.position = 0 if self._at_the_end() else self.position
            self._timer.start(FRAME_MS)
        self.changed.emit()

    def seek(self, position: int) -> None:
        self._timer.stop()
        self._move(position)

    def _move(self, position: int) -> None:
        self.position = max(0, min(position, len(self.frames) - 1))
        self.changed.emit()

    def _at_the_end(self) -> bool:
        return self._task is None and self.position >= len(self.frames) - 1

    def _tick(self) -> None:
        if self._at_the_end():
            self._timer.stop()
        self._move(self.position + 1)

    def _add(self, state: RunState) -> None:
        self.frames.append(state)
        self.changed.emit()

    def _loaded(self, problem: str) -> None:
        self._task, self.problem = None, problem
        self.changed.emit()
