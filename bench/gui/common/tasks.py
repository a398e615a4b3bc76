"""Runs slow work on a thread of its own, and answers on the GUI thread."""

import threading
import time
from collections.abc import Callable
from typing import Any, TypeVar

from PyQt6 import sip
from PyQt6.QtCore import QObject, pyqtSlot

from bench.gui.common.signals import signal
from bench.gui.logic.jobs import Job, describe_error
from bench.gui.look.language import words

T = TypeVar("T")

_running: set["Task"] = set()


class Task(QObject):
    """Nothing is called back once it is cancelled or its owner is deleted."""

    _called_back = signal(object, object)
    _ended = signal()

    def __init__(
        self,
        owner: QObject,
        work: Callable[[Job], T],
        done: Callable[[T], object],
        failed: Callable[[str], object],
        heard: Callable[[Any], object] | None = None,
    ) -> None:
        """Starts at once. `heard` gets what the work gives to `job.send` and `job.progress`."""
        super().__init__()
        self._owner = owner
        self._cancelled = False
        self.job = Job(lambda value: self._called_back.emit(heard, value))
        self._called_back.connect(self._call)
        self._ended.connect(self._forget)
        owner.destroyed.connect(self.cancel)
        self._thread = threading.Thread(
            target=self._run, args=(work, done, failed), name="window task", daemon=True
        )
        _running.add(self)
        self._thread.start()

    @pyqtSlot()
    def cancel(self) -> None:
        self._cancelled = True
        self.job.stop.set()

    def wait(self, timeout_s: float) -> None:
        self._thread.join(timeout_s)

    def _run(
        self, work: Callable[[Job], T], done: Callable[[T], object], failed: Callable[[str], object]
    ) -> None:
        try:
            self._called_back.emit(done, work(self.job))
        except Exception as error:
            if not self._cancelled:
                self._called_back.emit(failed, describe_error(error, words))
        self._ended.emit()

    @pyqtSlot(object, object)
    def _call(self, callback: Callable[[object], object] | None, value: object) -> None:
        if callback and not self._cancelled and not sip.isdeleted(self._owner):
            callback(value)

    @pyqtSlot()
    def _forget(self) -> None:
        self._thread.join()
        _running.discard(self)
        self.deleteLater()


def tasks_running() -> bool:
    return bool(_running)


def stop_tasks(timeout_s: float = 10.0) -> None:
    """Cancel all work and wait for it, so that no file is cut short by the program's end."""
    deadline = time.monotonic() + timeout_s
    for task in _running:
        task.cancel()
    for task in _running:
        task.wait(max(0.0, deadline - time.monotonic()))
