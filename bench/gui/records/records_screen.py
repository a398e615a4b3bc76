"""Finds lots, and shows the chosen one."""

from pathlib import Path

from PyQt6.QtCore import Qt
from PyQt6.QtGui import QShowEvent
from PyQt6.QtWidgets import QLineEdit, QListWidget, QStackedWidget, QWidget

from bench.gui.common.dialogs import ask_open_path
from bench.gui.common.parts import button, card, column, label, row
from bench.gui.common.simulated_strip import simulated_strip
from bench.gui.common.task_bar import TaskBar
from bench.gui.desk import Desk
from bench.gui.logic import browsing
from bench.gui.logic.browsing import LotRecord
from bench.gui.look.language import tr
from bench.gui.records.checks_view import ChecksView
from bench.gui.records.lot_view import LotView
from bench.model.lot import Lot
from bench.model.wording import local_time

_SIDE_PX = 250


class RecordsScreen(QWidget):
    def __init__(self, desk: Desk) -> None:
        super().__init__()
        self._data = desk.data
        self._lots: list[Lot] = []
        self._wanted = ""  # the lot to choose when the list is next filled
        self._strip = simulated_strip()
        self.search = QLineEdit()
        self.search.setPlaceholderText(tr("Search lots and panels"))
        self.search.textChanged.connect(self._find)
        self.lots = QListWidget()
        self.lots.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.lots.currentRowChanged.connect(self._read_lot)
        self._finding, self._reading, self.importing = TaskBar(), TaskBar(), TaskBar()
        self._nothing = label(tr("No lot is found."), "muted")
        self._nothing.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.lot_view, self.checks = LotView(desk), ChecksView(desk)
        self.lot_view.panels.actions_bar.wrote.connect(self._read_lot)
        self._pages = QStackedWidget()
        for page in (self._nothing, self.lot_view, self.checks):
            self._pages.addWidget(page)
        checks = button(tr("Site checks"), self.show_checks)
        load = button(tr("Import…"), lambda: ask_open_path(self, "", self.import_archive))
        side = card(column(self.search, (self.lots, 1), checks, load, gap=6), 8)
        side.setFixedWidth(_SIDE_PX)
        main = card(column(self.importing, self._finding, self._reading, (self._pages, 1)), 10)
        self.setLayout(column(self._strip, (row(side, (main, 1), margin=8, gap=8), 1), gap=0))

    def showEvent(self, event: QShowEvent | None) -> None:
        if self._pages.currentWidget() is not self.checks:
            self._find()
        self.search.setFocus()

    def open_lot(self, lot_id: str) -> None:
        self._wanted = lot_id
        self.search.clear()
        self._find()

    def show_checks(self) -> None:
        self._reading.cancel()
        self.lots.setCurrentRow(-1)
        self._strip.hide()
        self._pages.setCurrentWidget(self.checks)

    def import_archive(self, path: Path) -> None:
        def done(lot_ids: tuple[str, ...]) -> None:
            self.importing.say(tr("Imported {path}", path=path.name), "good")
            self.open_lot(lot_ids[0] if lot_ids else "")

        self.importing.start(
            lambda _: browsing.import_lots(self._data, path), done, tr("Importing…")
        )

    def _find(self) -> None:
        search = self.search.text()
        self._finding.start(lambda _: browsing.find_lots(self._data, search), self._show_lots)

    def _show_lots(self, lots: list[Lot]) -> None:
        self._lots = lots
        self.lots.blockSignals(True)
        self.lots.clear()
        for lot in lots:
            remark = tr("SIMULATED") if lot.simulated else lot.customer
            self.lots.addItem(f"{lot.id}\n{local_time(lot.created_at).split()[0]}  {remark}")
        names = [lot.id for lot in lots]
        self.lots.setCurrentRow(names.index(self._wanted) if self._wanted in names else 0)
        self.lots.blockSignals(False)
        if not lots:
            self._reading.cancel()
            self._strip.hide()
            self._pages.setCurrentWidget(self._nothing)
        self._read_lot()

    def _read_lot(self) -> None:
        if self.lots.currentRow() >= 0:
            self._wanted = lot_id = self._lots[self.lots.currentRow()].id
            self._reading.start(lambda _: browsing.read_lot(self._data, lot_id), self._show_lot)

    def _show_lot(self, record: LotRecord) -> None:
        self._strip.setVisible(record.status.lot.simulated)
        self._pages.setCurrentWidget(self.lot_view)
        self.lot_view.set_record(record, self.search.text().strip())
