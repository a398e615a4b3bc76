"""Keys that act while a screen is shown, wherever its focus is."""

from collections.abc import Callable

from PyQt6.QtGui import QKeySequence, QShortcut
from PyQt6.QtWidgets import QWidget

ENTER = ("Return", "Enter")


def bind(screen: QWidget, action: Callable[[], object], *keys: str, repeats: bool = False) -> None:
    """A key that is held down acts once, unless it `repeats`."""
    shortcut = QShortcut(screen)
    shortcut.setKeys([QKeySequence(key) for key in keys])
    shortcut.setAutoRepeat(repeats)
    shortcut.activated.connect(action)
