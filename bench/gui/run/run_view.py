"""Shows a state of a run. Whoever owns it adds the controls: the live ones, or a replay's."""

from PyQt6.QtWidgets import QLayout, QSizePolicy, QStackedWidget, QWidget

from bench.gui.charts.finding_view import FindingView
from bench.gui.common.notice_pane import NoticePane
from bench.gui.common.parts import card, column, holder, row
from bench.gui.common.simulated_strip import simulated_strip
from bench.gui.common.verdict_banner import VerdictBanner
from bench.gui.logic.run_state import Headline, RunState, headline
from bench.gui.look.language import words
from bench.gui.plots.plots_view import PlotsView
from bench.gui.run.instruction import Instruction
from bench.gui.run.outline import Outline
from bench.gui.run.step_picture import StepPicture
from bench.model.chart import Finding

_SIDE_PX = 250
_HEADLINE_PX = 120


class RunView(QWidget):
    def __init__(self, controls: QWidget, side_controls: QLayout) -> None:
        super().__init__()
        self.strip = simulated_strip()
        self.outline = Outline()
        self.picture = StepPicture()
        self.instruction = Instruction()
        self.banner = VerdictBanner(_HEADLINE_PX)
        self.notices = NoticePane()
        self.plots = PlotsView()
        self.finding: FindingView | None = None  # few runs have one, so it is built when needed
        self._asking = holder(row(self.picture, (self.instruction, 1), gap=18))
        self._asking.setFixedHeight(_HEADLINE_PX)
        self._lower = QStackedWidget()
        self._lower.addWidget(self.plots)
        # On a small screen the plots give way, and never the instruction.
        self._lower.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Ignored)
        side = card(column((self.outline, 1), side_controls, gap=8), margin=8)
        side.setFixedWidth(_SIDE_PX)
        upper = card(column(self._asking, self.banner, controls, gap=8), margin=8)
        main = column(upper, self.notices, (self._lower, 1), gap=8)
        self.setLayout(column(self.strip, (row(side, (main, 1), margin=8, gap=8), 1), gap=0))

    def show_state(self, state: RunState, instead: Headline | None = None) -> None:
        shown = instead or headline(state)
        self.strip.setVisible(state.simulated)
        self.outline.show_state(state)
        self.picture.set_name("" if state.ended else state.picture)
        self.instruction.set_text(words(shown.text))
        self._asking.setVisible(shown.verdict is None)
        self.banner.set_verdict(shown.verdict, *map(words, shown.details))
        self.notices.set_notices(state.notices)
        self.plots.set_plots(state.plots)
        self._show_finding(state.finding)

    def _show_finding(self, finding: Finding | None) -> None:
        if finding is not None and self.finding is None:
            self.finding = FindingView()
            self._lower.addWidget(card(row(self.finding)))
        if self.finding is not None and finding is not self.finding.finding:
            self.finding.set_finding(finding)
            self._lower.setCurrentIndex(finding is not None)
