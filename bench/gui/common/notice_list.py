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
        distinct = {str(notice): notice for notice in notices}.values()
        ordered = tuple(sorted(distinct, key=lambda notice: not notice.blocks_pass))
        if ordered == self.notices:
            return
        self.notices = ordered
        empty_layout(self._rows)
        for notice in ordered:
            role = "blocking" if notice.blocks_pass else "notice"
            line = label(words(notice.message), role, wrap=True)
            self._rows.addWidget(line)
            line.show()  # at once, so that its height can be asked for
        self.setVisible(bool(ordered))
