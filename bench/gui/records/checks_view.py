"""The runs that belong to no lot, and the history of the standard panel."""

from PyQt6.QtGui import QShowEvent
from PyQt6.QtWidgets import QStackedWidget, QWidget

from bench.gui.charts.finding_view import FindingView
from bench.gui.common.parts import column, label
from bench.gui.common.tabs import tab_bar
from bench.gui.common.task_bar import TaskBar
from bench.gui.desk import Desk
from bench.gui.logic.browsing import Checks, read_checks
from bench.gui.look.language import tr
from bench.gui.records.runs_tab import RunsTab


class ChecksView(QWidget):
    def __init__(self, desk: Desk) -> None:
        super().__init__()
        self._data = desk.data
        self.runs, self.standard = RunsTab(desk), FindingView()
        self._status = TaskBar()
        tabs, pages = tab_bar([tr("Runs"), tr("Standard panel")]), QStackedWidget()
        pages.addWidget(self.runs)
        pages.addWidget(self.standard)
        tabs.currentChanged.connect(pages.setCurrentIndex)
        title = label(tr("Site checks"), "title")
        self.setLayout(column(title, self._status, tabs, (pages, 1), gap=6))

    def showEvent(self, event: QShowEvent | None) -> None:
        self._status.start(lambda _: read_checks(self._data), self._show)

    def _show(self, checks: Checks) -> None:
        self.runs.set_runs(checks.runs)
        self.standard.set_finding(checks.standard)
