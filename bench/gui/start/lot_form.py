"""The half of the start form that says what is measured, and by whom."""

from dataclasses import replace
from pathlib import Path

from PyQt6.QtWidgets import QLineEdit, QPlainTextEdit, QWidget

from bench.gui.common.dialogs import ask_open_path
from bench.gui.common.file_field import FileField
from bench.gui.common.parts import STRETCH, button, column, form, holder, row
from bench.gui.common.task_bar import TaskBar
from bench.gui.logic.starting import Order, ProcedureCard, panel_names
from bench.gui.look.language import tr


class LotForm(QWidget):
    def __init__(self, status: TaskBar) -> None:
        super().__init__()
        self._status = status
        self.lot, self.customer, self.product = QLineEdit(), QLineEdit(), QLineEdit()
        self.operator, self.weather, self.retest_reason = QLineEdit(), QLineEdit(), QLineEdit()
        self.retest_reason.setPlaceholderText(tr("only for panels tested before"))
        self.laboratory_curve = FileField()
        self.panels = QPlainTextEdit()
        self.panels.setTabChangesFocus(True)
        self.panels.setAccessibleName(tr("Panels"))
        self.panels.setPlaceholderText(
            tr("One on each line. Leave empty to scan each at the stand.")
        )
        self.panels.setMinimumHeight(70)
        load = button(tr("Load a list…"), lambda: ask_open_path(self, "", self.load_list), "quiet")
        self._panel_box = holder(column((self.panels, 1), row(STRETCH, load), gap=0))
        self._form = form(
            (tr("Lot"), self.lot),
            (tr("Panels"), self._panel_box),
            (tr("Customer"), self.customer),
            (tr("Product"), self.product),
            (tr("Retest reason"), self.retest_reason),
            (tr("Laboratory curve"), self.laboratory_curve),
            (tr("Operator"), self.operator),
            (tr("Weather"), self.weather),
        )
        self.setLayout(self._form)
        for field in self.findChildren(QWidget):
            field.setAcceptDrops(False)  # so that a dropped file reaches the window

    def fit(self, card: ProcedureCard | None) -> None:
        """Show only the fields that this procedure reads."""
        measures_panels = card is None or card.measures_panels
        for field in (self.lot, self._panel_box, self.customer, self.product, self.retest_reason):
            self._form.setRowVisible(field, measures_panels)
        self._form.setRowVisible(self.laboratory_curve, bool(card and card.measures_standard))

    def set_order(self, order: Order) -> None:
        for name in ("lot", "customer", "product", "operator", "weather", "retest_reason"):
            getattr(self, name).setText(getattr(order, name))
        self.panels.setPlainText("\n".join(order.panels))
        self.laboratory_curve.set_path(order.laboratory_curve)

    def filled(self, order: Order) -> Order:
        panels = panel_names(self.panels.toPlainText())
        return replace(
            order,
            lot=self.lot.text().strip(),
            panels=panels,
            scan_panels=not panels,
            customer=self.customer.text(),
            product=self.product.text(),
            retest_reason=self.retest_reason.text().strip(),
            operator=self.operator.text(),
            weather=self.weather.text(),
            laboratory_curve=self.laboratory_curve.path(),
        )

    def load_list(self, path: Path) -> None:
        def read() -> tuple[str, ...]:
            from bench.files.panel_lists import read_panel_list

            return read_panel_list(path)

        self._status.start(
            lambda _: read(), lambda names: self.panels.setPlainText("\n".join(names))
        )
