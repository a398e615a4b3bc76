"""Declares Qt signals. PyQt's type stubs wrongly demand `arguments` of every `pyqtSignal`."""

from typing import Any

from PyQt6.QtCore import pyqtSignal


def signal(*carried: type) -> pyqtSignal:
    declare: Any = pyqtSignal
    return declare(*carried)
