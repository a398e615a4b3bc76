from dataclasses import replace

from PyQt6.QtCore import QMimeData, QPointF, Qt, QUrl
from PyQt6.QtGui import QDropEvent, QKeySequence
from PyQt6.QtTest import QTest
from PyQt6.QtWidgets import QApplication

from bench.gui.common.tasks import tasks_running
from bench.records.status import lot_status
from bench.records.store import open_store
from bench.sequencer.request import RunRequest
from bench.sequencer.runner import start_run

PATIENCE_MS = 60_000


def inspect_unattended(lot="L1", panels=("P1", "P2-FAULTY"), **more):
    request = RunRequest("inspect-30", lot_id=lot, panel_ids=panels, method="gate", **more)
    return start_run(request)


def stored_lot(lot="L1"):
    with open_store() as store:
        return lot_status(store, lot)


def stored_run():
    """The latest run, and the roles of its sweeps."""
    with open_store() as store:
        run = store.runs()[0]
        return run, [capture.role for capture in store.captures(run.id)]


class Technician:
    """Presses keys wherever the focus is, and reads what the window shows."""

    def __init__(self, qtbot, window):
        self.qtbot, self.window = qtbot, window
        self.session = window.desk.session
        window.show()
        self.look_at(window)
        self.settle()

    @property
    def screens(self):
        return self.window.screens

    @property
    def view(self):
        return self.screens.run.view

    @property
    def instruction(self):
        return self.view.instruction.text if self.view.instruction.isVisible() else None

    @property
    def verdict(self):
        return self.view.banner.verdict if self.view.banner.isVisible() else None

    def wait(self, condition):
        self.qtbot.waitUntil(lambda: bool(condition()), timeout=PATIENCE_MS)

    def settle(self):
        self.wait(lambda: not tasks_running())

    def look_at(self, window):
        """Without a window manager nothing else makes a window active."""
        window.activateWindow()
        self.wait(lambda: QApplication.activeWindow() is window)

    def dialog(self):
        self.wait(QApplication.activeModalWidget)
        dialog = QApplication.activeModalWidget()
        self.look_at(dialog)
        return dialog

    def back_from_dialog(self):
        self.wait(lambda: QApplication.activeModalWidget() is None)
        self.look_at(self.window)

    def press(self, *keys):
        for key in keys:
            QTest.keySequence(self._focus(), QKeySequence(key))

    def type(self, text):
        QTest.keyClicks(self._focus(), text)

    def drop(self, *paths):
        files = QMimeData()
        files.setUrls([QUrl.fromLocalFile(str(path)) for path in paths])
        keys = Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier
        self.window.dropEvent(QDropEvent(QPointF(), Qt.DropAction.CopyAction, files, *keys))
        self.settle()

    def answer(self, key="Return", text=""):
        """Then waits for the next prompt, or for the end of the run."""
        self.type(text)
        self.press(key)
        self.wait_for_prompt()

    def wait_for_prompt(self):
        self.wait(
            lambda: self.screens.run.answers.confirm_button.isVisible() or not self.session.running
        )

    def begin(self, lot="L1", panels=("P1",), **choices):
        start = self.screens.start
        start.set_order(replace(start.order(), lot=lot, panels=panels, **choices))
        self.answer("F9")

    def go_on_until(self, words):
        while words not in (self.instruction or ""):
            assert self.session.running, f"The run ended before {words!r}"
            self.answer()

    def measure(self, panel):
        self.go_on_until(f"Lay panel {panel}")
        self.answer()

    def finish(self):
        self.go_on_until("To check for drift")
        self.answer("F6")

    def abort(self):
        self.press("Esc")
        self.dialog()
        self.press("Return")
        self.back_from_dialog()
        self.wait(lambda: not self.session.running)

    def _focus(self):
        return QApplication.focusWidget() or QApplication.activeWindow()
