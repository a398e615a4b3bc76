"""Starts the application."""

import gc
import signal
import sys
from pathlib import Path
from types import TracebackType

from PyQt6.QtCore import QCoreApplication, QTimer
from PyQt6.QtWidgets import QApplication

from bench.gui.common.dialogs import tell
from bench.gui.common.tasks import stop_tasks
from bench.gui.logic.jobs import describe_error
from bench.gui.logic.starting import Demonstration
from bench.gui.look.language import tr, words
from bench.gui.window import USUAL_SIZE, MainWindow

# Every call into Qt gives up the interpreter's lock, and by default waits 5 ms to get it back
# from a busy worker. A redraw makes hundreds of such calls.
_SWITCH_INTERVAL_S = 0.0002
_SIGNAL_POLL_MS = 250
_ABORTED = 3  # the exit status


def open_window(data: Path | None, *, demo: bool = False) -> int:
    """Returns the exit status once the window is closed."""
    application: QCoreApplication = QApplication.instance() or QApplication(["panelbench"])
    window = show_window(data)
    if demo:
        window.desk.session.start(Demonstration())
    _survive_errors(window)
    for number in (signal.SIGINT, signal.SIGTERM):
        signal.signal(number, lambda *_: application.exit(_ABORTED))
    # Python sees a signal only while it runs, and Qt's loop might never let it.
    poll = QTimer(window)
    poll.timeout.connect(lambda: None)
    poll.start(_SIGNAL_POLL_MS)
    status = application.exec()
    stop_tasks()
    return status


def show_window(data: Path | None) -> MainWindow:
    sys.setswitchinterval(_SWITCH_INTERVAL_S)
    window = MainWindow(data)
    _freeze_at_first_run(window)
    screen = window.screen()
    if screen is not None and screen.availableSize().height() <= USUAL_SIZE[1]:
        window.showMaximized()
    else:
        window.show()
    return window


def _freeze_at_first_run(window: MainWindow) -> None:
    """A full garbage collection over NumPy's and SciPy's objects would stall the window."""

    def freeze() -> None:
        if window.desk.session.prompt is not None:  # by now they are all imported
            window.desk.session.changed.disconnect(freeze)
            gc.freeze()

    window.desk.session.changed.connect(freeze)


def _survive_errors(window: MainWindow) -> None:
    """PyQt would end the program at an error in a slot, and with it the run."""

    def report(
        kind: type[BaseException], error: BaseException, trace: TracebackType | None
    ) -> None:
        problem = describe_error(error, words)
        if QApplication.activeModalWidget() is None:
            tell(window, tr("Unexpected error"), problem)

    sys.excepthook = report
