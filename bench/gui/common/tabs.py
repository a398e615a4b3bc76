"""A row of tabs that leaves the keyboard's focus where it is when clicked."""

from collections.abc import Iterable

from PyQt6.QtCore import Qt
from PyQt6.QtWidgets import QTabBar


def tab_bar(names: Iterable[str] = ()) -> QTabBar:
    bar = QTabBar()
    bar.setExpanding(False)
    bar.setDrawBase(False)
    bar.setElideMode(Qt.TextElideMode.ElideRight)
    bar.setFocusPolicy(Qt.FocusPolicy.TabFocus)
    for name in names:
        bar.addTab(name)
    return bar
