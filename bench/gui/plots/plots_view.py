"""The plots of one measurement: a choice of four on the left, and the time response beside it."""

from PyQt6.QtWidgets import QWidget

from bench.gui.charts.chart_view import ChartView
from bench.gui.common.parts import STRETCH, button, card, column, holder, label, row
from bench.gui.common.signals import signal
from bench.gui.common.tabs import tab_bar
from bench.gui.logic.plots import Plots, gate_preview
from bench.gui.look.language import tr, words
from bench.gui.plots.time_view import TimeView
from bench.model.result import Gate

_REFLECTION, _RAW, _PLANE, _CORRECTION = range(4)


class PlotsView(QWidget):
    gate_chosen = signal(Gate)

    def __init__(self) -> None:
        super().__init__()
        self.plots = Plots()
        self._dragged: Gate | None = None
        self.tabs = tab_bar(
            [tr("Reflection"), tr("Raw sweep"), tr("Complex plane"), tr("Correction")]
        )
        self.tabs.currentChanged.connect(self._draw)
        self.main = ChartView(titled=False)
        self._method_note = label(role="muted", wrap=True)
        self.time = TimeView()
        self.time.gate_dragged.connect(self._preview)
        self._gate_note = label(role="muted")
        self.use_gate = button(tr("Use this gate"), self._choose, "primary")
        self._gate_buttons = holder(row(self.use_gate, button(tr("Undo"), self._undo), gap=6))
        self._time_title = label(tr("Time response"), "strong")
        heading = holder(row(self._time_title, STRETCH, self._gate_note, self._gate_buttons))
        heading.setFixedHeight(44)
        self.tabs.setFixedHeight(44)
        left = card(column(self.tabs, (self.main, 1), self._method_note, gap=0), margin=6)
        right = card(column(heading, (self.time, 1), gap=0), margin=6)
        self.setLayout(row((left, 6), (right, 5)))
        self.allow_regate(False)
        self._undo()

    def set_plots(self, plots: Plots) -> None:
        if plots is self.plots:
            return
        self.plots, self._dragged = plots, None
        self.main.simulated = plots.simulated
        self.time.set_plots(plots)
        if self.tabs.currentIndex() in (_REFLECTION, _RAW):
            self.tabs.setCurrentIndex(_RAW if plots.raw_first else _REFLECTION)
        self._draw()

    def allow_regate(self, allowed: bool) -> None:
        """The gate can always be dragged for a look; this lets the dragged one be judged."""
        self.use_gate.setVisible(allowed)

    def _draw(self) -> None:
        plots, dragged = self.plots, self._dragged
        charts = [plots.reflection, plots.raw, plots.plane, plots.correction]
        if dragged is not None:
            charts[_REFLECTION] = gate_preview(plots, dragged)
        self.main.set_chart(charts[self.tabs.currentIndex()])
        self._method_note.setText(words(plots.method_note))
        self._method_note.setVisible(self.tabs.currentIndex() == _CORRECTION)
        self._gate_buttons.setVisible(dragged is not None)
        self._time_title.setVisible(dragged is None)
        self._gate_note.setText(_describe(dragged or plots.gate, brief=dragged is not None))

    def _preview(self, gate: Gate) -> None:
        if self.plots.gated is not None:
            self._dragged = gate
            self.tabs.setCurrentIndex(_REFLECTION)
            self._draw()

    def _undo(self) -> None:
        self._dragged = None
        self.time.set_gate(self.plots.gate)
        self._draw()

    def _choose(self) -> None:
        if self._dragged is not None:
            self.gate_chosen.emit(self._dragged)


def _describe(gate: Gate | None, *, brief: bool) -> str:
    if gate is None:
        return ""
    times = f"{gate.start_s * 1e9:.1f} – {gate.stop_s * 1e9:.1f} ns"
    if brief:
        return times
    return (
        tr("Gate set by hand: {times}", times=times)
        if gate.by_hand
        else tr("Gate: {times}", times=times)
    )
