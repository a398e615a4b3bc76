"""The control chart of a lot, or of all the lots of its product."""

from PyQt6.QtGui import QShowEvent
from PyQt6.QtWidgets import QWidget

from bench.gui.charts.finding_view import FindingView
from bench.gui.common.parts import STRETCH, choice, column, fill_choice, row
from bench.gui.common.task_bar import TaskBar
from bench.gui.desk import Desk
from bench.gui.look.language import tr
from bench.model.chart import Finding
from bench.model.lot import LotStatus
from bench.model.wording import megahertz
from bench.records.store import open_store
from bench.records.trends import trend


class TrendTab(QWidget):
    def __init__(self, desk: Desk) -> None:
        super().__init__()
        self._data = desk.data
        self._lot: LotStatus | None = None
        self.scope = choice([(tr("All lots of this product"), True), (tr("This lot"), False)], True)
        self.figure = choice()
        for box in (self.scope, self.figure):
            box.setMinimumWidth(240)
            box.currentIndexChanged.connect(self._read)
        self._status = TaskBar()
        self.view = FindingView()
        self.setLayout(column(row(self.scope, self.figure, STRETCH), self._status, (self.view, 1)))

    def set_lot(self, status: LotStatus) -> None:
        self._lot = status
        spots = [(megahertz(frequency_hz), frequency_hz) for frequency_hz in status.mean_db]
        fill_choice(self.figure, [(tr("Margin"), None), *spots], self.figure.currentData())
        self._read()

    def showEvent(self, event: QShowEvent | None) -> None:
        self._read()

    def _read(self) -> None:
        if self._lot is None or not self.isVisible():
            return
        lot, all_lots, frequency_hz = (
            self._lot.lot,
            self.scope.currentData(),
            self.figure.currentData(),
        )

        def read() -> Finding:
            with open_store(self._data) as store:
                return trend(
                    store,
                    lot_id=None if all_lots else lot.id,
                    product=lot.product,
                    frequency_hz=frequency_hz,
                    simulated=lot.simulated,
                ).finding

        self.view.set_finding(None)
        self._status.start(lambda _: read(), self.view.set_finding)
