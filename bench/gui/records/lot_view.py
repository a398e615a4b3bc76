"""One lot: its verdict, and tabs for its panels, its trend and its runs."""

from pathlib import Path

from PyQt6.QtWidgets import QStackedWidget, QWidget

from bench.gui.common.dialogs import ask_save_path
from bench.gui.common.notice_pane import NoticePane
from bench.gui.common.parts import button, column, label, row
from bench.gui.common.tabs import tab_bar
from bench.gui.common.task_bar import TaskBar
from bench.gui.common.verdict_banner import VerdictBanner
from bench.gui.desk import Desk
from bench.gui.logic.browsing import LotRecord, export_lot, lot_summary
from bench.gui.logic.file_choice import ARCHIVE_SUFFIX
from bench.gui.look.language import tr, words
from bench.gui.records.panels_tab import PanelsTab
from bench.gui.records.report_dialog import ReportDialog
from bench.gui.records.runs_tab import RunsTab
from bench.gui.records.trend_tab import TrendTab


class LotView(QWidget):
    def __init__(self, desk: Desk) -> None:
        super().__init__()
        self._desk = desk
        self.lot_id = ""
        self._title = label(role="title", wrap=True)
        self._summary = label(role="muted", wrap=True)
        self.banner = VerdictBanner(56)
        self.banner.setFixedWidth(230)
        self.notices = NoticePane(70)
        self.status = TaskBar()
        self.panels, self.trend, self.runs = PanelsTab(desk), TrendTab(desk), RunsTab(desk)
        self.tabs = tab_bar([tr("Panels"), tr("Trend"), tr("Runs")])
        pages = QStackedWidget()
        for page in (self.panels, self.trend, self.runs):
            pages.addWidget(page)
        self.tabs.currentChanged.connect(pages.setCurrentIndex)
        self.report_button = button(
            tr("Report…"), lambda: ReportDialog(self, desk, lot_id=self.lot_id)
        )
        export = button(tr("Export…"), self._ask_export)
        heading = row(
            self.banner, (column(self._title, self._summary, gap=0), 1), self.report_button, export
        )
        self.setLayout(column(heading, self.status, self.notices, self.tabs, (pages, 1), gap=6))

    def set_record(self, record: LotRecord, search: str) -> None:
        status = record.status
        self.lot_id = status.lot.id
        self._title.setText(tr("Lot {lot}", lot=self.lot_id))
        self._summary.setText("  ·  ".join(map(words, lot_summary(status))))
        self.banner.set_verdict(status.verdict)
        self.notices.set_notices(status.notices)
        self.status.say("")
        self.panels.set_record(record, search)
        self.trend.set_lot(status)
        self.runs.set_runs(record.runs)

    def export(self, path: Path) -> None:
        data, lot_id = self._desk.data, self.lot_id
        self.status.start(
            lambda _: export_lot(data, lot_id, path),
            lambda _: self.status.say(tr("Saved as {path}", path=str(path)), "good"),
            tr("Exporting…"),
        )

    def _ask_export(self) -> None:
        ask_save_path(self, self.lot_id + ARCHIVE_SUFFIX, f"ZIP (*{ARCHIVE_SUFFIX})", self.export)
