"""Warnings in a place of bounded height, which scrolls when there are many."""

from collections.abc import Iterable

from PyQt6.QtCore import Qt
from PyQt6.QtGui import QResizeEvent
from PyQt6.QtWidgets import QScrollArea

from bench.gui.common.notice_list import NoticeList
from bench.model.message import Notice

_SCROLL_BAR_PX = 16


class NoticePane(QScrollArea):
    def __init__(self, most_px: int = 110) -> None:
        super().__init__()
        self._most_px = most_px
        self._list = NoticeList()
        self._list.setProperty("role", "scrolled")
        self.setWidget(self._list)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.hide()

    @property
    def notices(self) -> tuple[Notice, ...]:
        return self._list.notices

    def set_notices(self, notices: Iterable[Notice]) -> None:
        before = self.notices
        self._list.set_notices(notices)
        if self.notices is not before:
            self.setVisible(bool(self.notices))
            self._fit()

    def resizeEvent(self, event: QResizeEvent | None) -> None:
        super().resizeEvent(event)
        self._fit()

    def _fit(self) -> None:
        """Sized by hand: a scroll area guesses the height of wrapped text far too high."""
        width = self.width()
        if self._list.heightForWidth(width) > self._most_px:
            width -= _SCROLL_BAR_PX
        height = max(0, self._list.heightForWidth(width))
        self._list.setFixedSize(max(width, 0), height)
        self.setFixedHeight(min(height, self._most_px))
