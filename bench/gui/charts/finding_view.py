"""A finding: its verdict, facts and warnings beside its charts."""

from PyQt6.QtCore import Qt
from PyQt6.QtWidgets import QWidget

from bench.gui.charts.chart_view import ChartView
from bench.gui.common.notice_list import NoticeList
from bench.gui.common.parts import STRETCH, column, empty_layout, holder, label, row, scrolled
from bench.gui.common.tabs import tab_bar
from bench.gui.common.verdict_banner import VerdictBanner
from bench.gui.look.language import tr, words
from bench.model.chart import Finding


class FindingView(QWidget):
    def __init__(self, *, stacked: bool = False) -> None:
        """`stacked` puts the facts under the charts, for a narrow place."""
        super().__init__()
        self.finding: Finding | None = None
        self._title = label(role="heading", wrap=True)
        self._simulated = label(tr("SIMULATED"), "simulated")
        self._verdict = VerdictBanner(48)
        self._notices = NoticeList()
        self._facts = column(gap=4)
        self._tabs = tab_bar()
        self._tabs.currentChanged.connect(self._show_chart)
        self.chart_view = ChartView()
        self._charts = holder(column(self._tabs, (self.chart_view, 1), gap=4))
        heading = row((self._title, 1), self._simulated)
        text = scrolled(column(heading, self._verdict, self._notices, self._facts, STRETCH))
        self.setLayout((column if stacked else row)((self._charts, 7), (text, 4), gap=14))
        self.set_finding(None)

    def set_finding(self, finding: Finding | None) -> None:
        self.finding = finding
        shown = finding or Finding("")
        self._title.setText(words(shown.title))
        self._simulated.setVisible(shown.simulated)
        self._verdict.set_verdict(shown.verdict)
        self._notices.set_notices(shown.notices)
        empty_layout(self._facts)
        for name, value in shown.facts:
            caption, figure = label(words(name), "muted", wrap=True), label(words(value), wrap=True)
            figure.setProperty("role", "strong")
            figure.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
            self._facts.addLayout(row((caption, 4), (figure, 5)))
        self._fill_tabs(shown)
        self._charts.setVisible(bool(shown.charts))
        self._show_chart()

    def _fill_tabs(self, finding: Finding) -> None:
        chosen = self._tabs.currentIndex()
        self._tabs.blockSignals(True)
        while self._tabs.count():
            self._tabs.removeTab(0)
        for chart in finding.charts:
            self._tabs.addTab(words(chart.title).replace("&", "&&"))
        self._tabs.setCurrentIndex(chosen)
        self._tabs.blockSignals(False)
        self._tabs.setVisible(len(finding.charts) > 1)

    def _show_chart(self) -> None:
        if self.finding and self.finding.charts:
            self.chart_view.set_chart(self.finding.charts[self._tabs.currentIndex()])
            self.chart_view.simulated = self.finding.simulated
