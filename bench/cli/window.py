"""Opens the window, after making sure that it can: Qt ends the process where it cannot."""

import os
import subprocess
import sys
from pathlib import Path

from bench.model.errors import InputError

_WINDOWLESS_PLATFORMS = ("offscreen", "minimal")
_PROBE = "from PyQt6.QtGui import QGuiApplication; QGuiApplication([])"
_LIBRARIES = (
    "Qt cannot open a window here. Check the display, and on Linux install the system libraries "
    "that the installation page lists. Every other command works without them."
)


def why_no_window() -> str | None:
    """None if a window can be opened."""
    if not sys.platform.startswith("linux"):
        return None
    if not any(map(os.environ.get, ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"))):
        return "There is no display to open the window on. `panelbench --help` lists the commands."
    probe = subprocess.run([sys.executable, "-c", _PROBE], capture_output=True, check=False)
    return _LIBRARIES if probe.returncode else None


def has_screen() -> bool:
    """Whether a person could see the window."""
    platform = os.environ.get("QT_QPA_PLATFORM", "").partition(":")[0]
    return platform not in _WINDOWLESS_PLATFORMS and why_no_window() is None


def open_window(data: Path | None, *, demo: bool = False) -> int:
    if problem := why_no_window():
        raise InputError(problem)
    from bench.gui import launch

    return launch.open_window(data, demo=demo)
