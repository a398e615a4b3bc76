"""A read-only table of text with rows high enough for a gloved finger."""

from collections.abc import Sequence

from PyQt6.QtCore import QAbstractTableModel, QItemSelectionModel, QModelIndex, Qt
from PyQt6.QtGui import QResizeEvent
from PyQt6.QtWidgets import QHeaderView, QTableView

from bench.gui.common.signals import signal
from bench.gui.common.verdict_sign import verdict_icons
from bench.gui.logic.browsing import Cell
from bench.gui.look.language import words
from bench.model.verdict import Verdict
from bench.model.wording import VERDICT_WORDS

_ROW_PX = 38
_WIDEST_PX = 240
_ROWS_MEASURED = 30
_ROOT = QModelIndex()


class _Rows(QAbstractTableModel):
    def __init__(self, table: QTableView, headings: Sequence[str]) -> None:
        super().__init__(table)
        self.rows: Sequence[Sequence[Cell]] = ()
        self._headings = headings
        self._icons = verdict_icons()

    def rowCount(self, parent: QModelIndex = _ROOT) -> int:
        return len(self.rows)

    def columnCount(self, parent: QModelIndex = _ROOT) -> int:
        return len(self._headings)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = 0) -> object:
        is_heading = orientation is Qt.Orientation.Horizontal
        return (
            self._headings[section] if is_heading and role == Qt.ItemDataRole.DisplayRole else None
        )

    def data(self, index: QModelIndex, role: int = 0) -> object:
        cell = self.rows[index.row()][index.column()]
        if role == Qt.ItemDataRole.DisplayRole:
            return words(VERDICT_WORDS[cell] if isinstance(cell, Verdict) else cell)
        if role == Qt.ItemDataRole.DecorationRole and isinstance(cell, Verdict):
            return self._icons[cell]
        return None


class Table(QTableView):
    chosen_changed = signal()

    def __init__(self, headings: Sequence[str], *, several: bool = False) -> None:
        super().__init__()
        self._rows = _Rows(self, headings)
        self.setModel(self._rows)
        self.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        modes = QTableView.SelectionMode
        self.setSelectionMode(modes.ExtendedSelection if several else modes.SingleSelection)
        self.setShowGrid(False)
        self.setWordWrap(False)
        self.setTabKeyNavigation(False)
        top, side, selection = self.horizontalHeader(), self.verticalHeader(), self.selectionModel()
        assert top is not None and side is not None and selection is not None
        top.setStretchLastSection(True)
        top.setHighlightSections(False)
        top.setDefaultAlignment(Qt.AlignmentFlag.AlignLeft)
        top.setResizeContentsPrecision(_ROWS_MEASURED)
        side.hide()
        side.setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        side.setDefaultSectionSize(_ROW_PX)
        self._selection: QItemSelectionModel = selection
        selection.selectionChanged.connect(self.chosen_changed)

    @property
    def rows(self) -> Sequence[Sequence[Cell]]:
        return self._rows.rows

    def set_rows(self, rows: Sequence[Sequence[Cell]], chosen: int = 0) -> None:
        self._rows.beginResetModel()
        self._rows.rows = rows
        self._rows.endResetModel()
        for number in range(self._rows.columnCount() - 1):
            self.resizeColumnToContents(number)
            self.setColumnWidth(number, min(self.columnWidth(number) + 10, _WIDEST_PX))
        if rows:
            self.selectRow(chosen)
        else:
            self.chosen_changed.emit()

    def resizeEvent(self, event: QResizeEvent | None) -> None:
        super().resizeEvent(event)
        self.scrollTo(self.currentIndex())

    def chosen(self) -> list[int]:
        return sorted(index.row() for index in self._selection.selectedRows())
