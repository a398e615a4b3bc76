"""Puts a result from files into a lot."""

from PyQt6.QtWidgets import QLineEdit, QWidget

from bench.gui.common.dialogs import Dialog
from bench.gui.common.parts import form
from bench.gui.desk import Desk
from bench.gui.logic.file_analysis import FileAnalysis, store_in_lot
from bench.gui.look.language import tr
from bench.model.records import Entry


class StoreDialog(Dialog):
    def __init__(self, parent: QWidget, desk: Desk, analysis: FileAnalysis) -> None:
        super().__init__(parent, tr("Store in a lot"), tr("Save"))
        self._desk, self._analysis = desk, analysis
        self.lot, self.panel, self._reason = QLineEdit(), QLineEdit(analysis.name), QLineEdit()
        self._reason.setPlaceholderText(tr("only for panels tested before"))
        self.present(
            form(
                (tr("Lot"), self.lot),
                (tr("Panel"), self.panel),
                (tr("Retest reason"), self._reason),
            )
        )

    def submit(self) -> None:
        typed = {
            "lot_id": self.lot.text(),
            "panel_id": self.panel.text(),
            "retest_reason": self._reason.text().strip(),
            "operator": self._desk.order.operator,
        }
        if not self.status.busy:
            self.status.start(
                lambda _: store_in_lot(self._analysis, self._desk.data, **typed), self._stored
            )

    def _stored(self, entry: Entry) -> None:
        self.accept()
        self._desk.lot_wanted.emit(entry.lot_id)
