import threading

import pytest
from PyQt6.QtCore import QEvent, QTimer
from PyQt6.QtWidgets import QApplication

from bench.gui.common.tasks import tasks_running
from bench.gui.logic import sounds
from bench.gui.logic.settings import Settings, save_settings
from bench.gui.look.language import set_language
from bench.gui.window import MainWindow
from tests.bench.gui.helpers import Technician


@pytest.fixture
def heard(monkeypatch):
    """The verdicts whose tunes were played."""
    played = []
    monkeypatch.setattr(sounds, "play", lambda verdict: played.append(verdict) or True)
    return played


@pytest.fixture
def open_window(qtbot, data_dir, heard):
    """Opens the real window. Afterwards, no thread and no timer may be left running."""
    threads = set(threading.enumerate())
    save_settings(data_dir, Settings(language="en", method="gate"))
    windows = []

    def open_one():
        windows.append(MainWindow(data_dir))
        return Technician(qtbot, windows[-1])

    yield open_one
    for window in windows:
        window.desk.session.abort()
        qtbot.waitUntil(lambda window=window: not window.desk.session.running, timeout=30_000)
        window.close()
    qtbot.waitUntil(lambda: not tasks_running(), timeout=30_000)
    qtbot.waitUntil(lambda: set(threading.enumerate()) <= threads)
    for window in windows:
        assert not [timer for timer in window.desk.findChildren(QTimer) if timer.isActive()]
        window.deleteLater()
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    assert not [widget for widget in QApplication.topLevelWidgets() if widget.isVisible()]
    set_language("en")


@pytest.fixture
def user(open_window):
    return open_window()
