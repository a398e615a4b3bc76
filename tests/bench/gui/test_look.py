import os
import subprocess
import sys

import numpy as np
import pytest
from PyQt6.QtWidgets import QLabel, QPushButton

from bench.gui.look.theme import THEMES

SMALL_SCREEN = (1366, 700)


def luminance(colour):
    """As WCAG 2 defines it."""
    parts = np.array(list(bytes.fromhex(colour[1:]))) / 255
    linear = np.where(parts <= 0.04045, parts / 12.92, ((parts + 0.055) / 1.055) ** 2.4)
    return linear @ [0.2126, 0.7152, 0.0722]


@pytest.mark.parametrize("theme", THEMES.values(), ids=THEMES)
def test_text_and_verdicts_have_the_contrast_of_wcag_level_aaa(theme):
    filled = (theme.accent, theme.good, theme.bad, theme.doubt, theme.simulated, theme.muted)
    pairs = [(theme.on_colour, fill) for fill in filled]
    pairs += [(theme.text, paper) for paper in (theme.card, theme.tint, theme.doubt_tint)]

    for pair in pairs:
        darker, lighter = sorted(map(luminance, pair))
        assert (lighter + 0.05) / (darker + 0.05) >= 7, pair


def clipped(window):
    widgets = window.findChildren(QPushButton) + window.findChildren(QLabel)
    return [
        widget.text()
        for widget in widgets
        if widget.isVisible()
        and not (isinstance(widget, QLabel) and widget.wordWrap())
        and widget.width() < widget.fontMetrics().horizontalAdvance(widget.text())
    ]


@pytest.mark.parametrize("language", ["en", "ja"])
def test_no_button_or_label_is_clipped_on_a_small_laptop(user, language):
    user.window.resize(*SMALL_SCREEN)
    user.begin(panels=("FAULTY",))
    user.measure("FAULTY")
    if language == "ja":
        user.window.top_bar.language.click()

    for tab in ("inspect", "aiming", "records", "files"):
        user.window.go_to(tab)
        user.qtbot.wait(150)
        user.window.grab()
        assert clipped(user.window) == []


def test_the_program_opens_its_window_and_ends_cleanly_when_it_is_closed():
    program = """
from PyQt6.QtCore import QTimer
from PyQt6.QtWidgets import QApplication
from bench.gui.launch import open_window
application = QApplication([])
QTimer.singleShot(0, lambda: print(*(w.windowTitle() for w in application.topLevelWidgets())))
QTimer.singleShot(0, application.closeAllWindows)
raise SystemExit(open_window(None))
"""
    environment = os.environ | {"QT_QPA_PLATFORM": "offscreen"}
    ended = subprocess.run([sys.executable, "-c", program], env=environment, capture_output=True)

    assert (ended.returncode, ended.stdout.split()) == (0, [b"panelbench"])
    assert b"Traceback" not in ended.stderr
