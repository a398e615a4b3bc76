"""The buttons for the chosen panels: cause, retest, moisture, scrap and explanation."""

from collections.abc import Callable, Sequence

from PyQt6.QtWidgets import QWidget

from bench.gui.common.dialogs import TextDialog, confirm, tell
from bench.gui.common.parts import STRETCH, button, row
from bench.gui.common.signals import signal
from bench.gui.common.tasks import Task
from bench.gui.desk import Desk
from bench.gui.logic.browsing import LotRecord, order_for
from bench.gui.logic.numbers import FormError
from bench.gui.look.language import tr
from bench.model.lot import PanelStatus, parse_moisture_percent
from bench.model.message import Message
from bench.model.records import Entry
from bench.model.verdict import Verdict
from bench.records import lots
from bench.records.store import Store, open_store


class PanelActions(QWidget):
    wrote = signal()

    def __init__(self, desk: Desk) -> None:
        super().__init__()
        self._desk = desk
        self._record: LotRecord
        self._panels: Sequence[PanelStatus] = ()
        self._failure: Entry | None = None
        self.cause = button(tr("Enter cause…"), self._enter_cause, "primary")
        self.explain = button(tr("Why did it fail?"), self._explain)
        self.test = button("", self._test)
        self.moisture = button(tr("Moisture…"), self._enter_moisture)
        self.remove = button("", self._remove, "danger")
        self.setLayout(
            row(self.cause, self.explain, self.test, self.moisture, STRETCH, self.remove)
        )

    def set_panels(self, record: LotRecord, panels: Sequence[PanelStatus]) -> None:
        self._record, self._panels = record, panels
        one = panels[0] if len(panels) == 1 else None
        failed = (
            [entry for entry in one.deciding if entry.judgement.verdict is Verdict.FAIL]
            if one
            else []
        )
        self._failure = failed[0] if failed else None
        self.cause.setEnabled(bool(one and one.unexplained))
        self.explain.setEnabled(bool(failed))
        self.test.setText(tr("Retest…") if self._tested() else tr("Measure"))
        self.test.setEnabled(bool(panels) and not any(panel.scrapped for panel in panels))
        self.moisture.setEnabled(one is not None)
        self.remove.setText(tr("Scrap…") if self._has_records() else tr("Withdraw…"))
        self.remove.setEnabled(bool(one and not one.scrapped))

    def _tested(self) -> bool:
        return any(panel.history for panel in self._panels)

    def _has_records(self) -> bool:
        return self._tested() or any(panel.notes for panel in self._panels)

    def _ask(
        self, question: str, action: str, write: Callable[[Store, str, str, str, str], None]
    ) -> None:
        """`write` takes the store, the lot, the panel, the answer and its author."""
        lot_id, panel_id = self._record.status.lot.id, self._panels[0].id
        data, author = self._desk.data, self._desk.order.operator

        def use(text: str) -> None:
            with open_store(data) as store:
                write(store, lot_id, panel_id, text, author)

        title = tr("Panel {panel}", panel=panel_id)
        TextDialog(self, title, question, action, use).accepted.connect(self.wrote)

    def _enter_cause(self) -> None:
        self._ask(tr("Why did it fail? This goes on the report."), tr("Save"), lots.enter_cause)

    def _enter_moisture(self) -> None:
        def write(store: Store, lot_id: str, panel_id: str, text: str, author: str) -> None:
            lots.record_moisture(store, lot_id, panel_id, parse_moisture_percent(text), author)

        self._ask(tr("Moisture (%)"), tr("Save"), write)

    def _remove(self) -> None:
        if self._has_records():
            question = tr("Why is it scrapped? This cannot be undone.")
            self._ask(question, tr("Scrap"), lots.scrap_panel)
        else:
            title = tr("Panel {panel}", panel=self._panels[0].id)
            text = tr("It was never measured. Take it off the lot's list?")
            confirm(self, title, text, tr("Withdraw"), self._withdraw)

    def _withdraw(self) -> None:
        data, lot_id, panel_id = self._desk.data, self._record.status.lot.id, self._panels[0].id

        def write() -> None:
            with open_store(data) as store:
                lots.withdraw_panel(store, lot_id, panel_id)

        Task(
            self,
            lambda _: write(),
            lambda _: self.wrote.emit(),
            lambda problem: tell(self, tr("Not saved"), problem),
        )

    def _test(self) -> None:
        def order(reason: str) -> None:
            wanted = order_for(self._record, self._panels, self._desk.order, reason)
            self._desk.order_wanted.emit(wanted)

        if not self._tested():
            order("")
            return
        question = tr("Why is it tested again? The first result is kept.")
        dialog = TextDialog(self, tr("Retest"), question, tr("Go on"), _require_reason)
        dialog.accepted.connect(lambda: order(dialog.field.text().strip()))

    def _explain(self) -> None:
        self._desk.explanation_wanted.emit(self._failure)


def _require_reason(text: str) -> None:
    if not text.strip():
        raise FormError(Message("Type the reason first."))
