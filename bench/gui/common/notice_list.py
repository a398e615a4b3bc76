"""Warnings in plain words. Those that forbid a pass come first."""

from collections.abc import Iterable

from PyQt6.QtWidgets import QWidget

from bench.gui.common.parts import column, empty_layout, label
from bench.gui.look.language import words
from bench.model.message import Notice


class NoticeList(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.notices: tuple[Notice, ...] = ()
        self._rows = column(gap=6)
        self.setLayout(self._rows)
        self.hide()

    def set_notices(self, notices: Iterable[Notice]) -> None:
        ordered = tuple(sorted(notices, key=lambda notice: not notice.blocks_pass))
        if ordered == self.notices:
            return
        self.notices = ordered
        empty_layout(self._rows)
        for notice in ordered:
            role = "blocking" if notice.blocks_pass else "notice"
            self._rows.addWidget(label(words(notice.message), role, wrap=True))
        self.setVisible(bool(ordered))
