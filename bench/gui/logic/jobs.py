"""What slow work sees of the window that waits for it."""

import logging
from collections.abc import Callable
from threading import Event

from bench.gui.logic.numbers import FormError
from bench.model.chart import Text
from bench.model.errors import AbortedError, BenchError
from bench.model.message import Message
from drivers.errors import AnalyserError

_log = logging.getLogger(__name__)

# Finer steps than this would only flood the event loop.
_PROGRESS_STEP = 0.005


class Job:
    def __init__(self, send: Callable[[object], None]) -> None:
        self.stop = Event()
        self.send = send  # hands a value to the window while the work goes on
        self._share_sent = -1.0

    def check(self) -> None:
        """Cancelled work ends here."""
        if self.stop.is_set():
            raise AbortedError("Cancelled.")

    def progress(self, share_done: float) -> None:
        """Report 0 to 1, and end here if cancelled."""
        self.check()
        if abs(share_done - self._share_sent) >= _PROGRESS_STEP:
            self._share_sent = share_done
            self.send(share_done)


def describe_error(error: BaseException, words: Callable[[Text], str] = str) -> str:
    """Words for the user. An error that nobody foresaw is also logged, with its traceback."""
    if isinstance(error, FormError):
        return ": ".join(filter(None, (words(error.field), words(error.message))))
    if isinstance(error, BenchError | AnalyserError):
        return words(Message(str(error)))
    _log.error("Unexpected error", exc_info=error)
    apology = Message(
        "Something unexpected went wrong. Saved sweeps are safe. Details: {details}",
        {"details": f"{type(error).__name__}: {error}"},
    )
    return words(apology)
