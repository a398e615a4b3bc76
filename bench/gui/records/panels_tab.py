"""A lot's panels, with the curves of the chosen ones laid over one another."""

from PyQt6.QtWidgets import QWidget

from bench.gui.charts.chart_view import ChartView
from bench.gui.common.notice_pane import NoticePane
from bench.gui.common.parts import button, column, row
from bench.gui.common.table import Table
from bench.gui.common.task_bar import TaskBar
from bench.gui.desk import Desk
from bench.gui.logic.browsing import MOST_OVERLAID, LotRecord, overlay, panel_notices, panel_row
from bench.gui.look.language import tr
from bench.gui.records.panel_actions import PanelActions
from bench.model.chart import Chart
from bench.model.lot import PanelStatus


class PanelsTab(QWidget):
    def __init__(self, desk: Desk) -> None:
        super().__init__()
        self._data = desk.data
        self._record: LotRecord | None = None
        headings = (tr("Panel"), tr("Verdict"), tr("Margin"), tr("Worst at"), tr("Remark"))
        self.table = Table(headings, several=True)
        self.table.chosen_changed.connect(self._show_chosen)
        self.chart = ChartView(titled=False)
        self.chart.tools.insertWidget(1, button(tr("Overlay all"), self.table.selectAll, "quiet"))
        self._notices = NoticePane(90)
        self._status = TaskBar()
        self.actions_bar = PanelActions(desk)
        left = column((self.table, 1), self._notices, gap=6)
        right = column((self.chart, 1), self._status)
        self.setLayout(column((row((left, 1), (right, 1)), 1), self.actions_bar, gap=6))

    def set_record(self, record: LotRecord, search: str) -> None:
        """Keeps the chosen panel; or else takes the one searched for, or one that needs a cause."""
        same_lot = self._record is not None and self._record.status.lot.id == record.status.lot.id
        kept = [panel.id for panel in self._chosen()] if same_lot else []
        self._record = record
        panels = record.status.panels
        ranks = [
            (
                panel.id in kept,
                bool(search) and search.lower() in panel.id.lower(),
                bool(panel.unexplained),
            )
            for panel in panels
        ]
        self.chart.simulated = record.status.lot.simulated
        self.table.set_rows(
            [panel_row(panel) for panel in panels], ranks.index(max(ranks)) if ranks else 0
        )

    def _chosen(self) -> list[PanelStatus]:
        return [self._record.status.panels[n] for n in self.table.chosen()] if self._record else []

    def _show_chosen(self) -> None:
        if self._record is None:
            return
        panels, specification = self._chosen(), self._record.status.lot.specification
        self.actions_bar.set_panels(self._record, panels)
        self._notices.set_notices(panel_notices(panels[0]) if len(panels) == 1 else ())

        def show(chart: Chart) -> None:
            self.chart.set_chart(chart)
            if sum(len(panel.deciding) for panel in panels) > MOST_OVERLAID:
                note = tr("Only the first {count} curves are drawn.", count=MOST_OVERLAID)
                self._status.say(note, "muted")

        self._status.start(lambda _: overlay(self._data, panels, specification), show)
