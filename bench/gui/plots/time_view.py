"""The time response, with the arrivals named and a gate whose edges can be dragged."""

from typing import Any

import pyqtgraph as pg
from PyQt6.QtCore import Qt
from PyQt6.QtGui import QColor

from bench.gui.charts.chart_view import ChartView
from bench.gui.common.signals import signal
from bench.gui.logic.plots import Arrival, Plots
from bench.gui.look.language import words
from bench.gui.look.theme import theme
from bench.model.result import Gate

_NARROWEST_NS = 0.1
_GATE_OPACITY = 0.13


class TimeView(ChartView):
    gate_dragged = signal(Gate)

    def __init__(self) -> None:
        super().__init__(titled=False)
        self._arrivals: tuple[Arrival, ...] = ()
        self._markers: list[Any] = []
        shade = QColor(theme().good)
        shade.setAlphaF(_GATE_OPACITY)
        self.region = pg.LinearRegionItem(
            brush=shade,
            hoverBrush=shade,
            pen=pg.mkPen(theme().good, width=3),
            hoverPen=pg.mkPen(theme().good, width=8),
            swapMode="block",
        )
        for edge in self.region.lines:
            edge.addMarker("<|>", position=0.08, size=11)
            edge.setCursor(Qt.CursorShape.SizeHorCursor)
        self.region.setZValue(8)
        self.region.hide()
        self.region.sigRegionChanged.connect(self._announce_gate)
        self.plot.getViewBox().addItem(self.region, ignoreBounds=True)

    def set_plots(self, plots: Plots) -> None:
        self.simulated = plots.simulated
        self.x_range = plots.time_range_ns
        self.set_chart(plots.time)
        self.set_gate(plots.gate)
        if plots.arrivals != self._arrivals:
            self._arrivals = plots.arrivals
            self._mark_arrivals()

    def set_gate(self, gate: Gate | None) -> None:
        self.region.setVisible(gate is not None)
        if gate is not None:
            self.blockSignals(True)
            self.region.setRegion((gate.start_s * 1e9, gate.stop_s * 1e9))
            self.blockSignals(False)

    def _mark_arrivals(self) -> None:
        while len(self._markers) < len(self._arrivals):
            pen = pg.mkPen(theme().text, style=Qt.PenStyle.DotLine)
            options = {"position": 1.0, "color": theme().text}
            self._markers.append(pg.InfiniteLine(pen=pen, label="", labelOpts=options))
            self._markers[-1].setZValue(7)
            self._markers[-1].label.textItem.document().setDocumentMargin(0)
            self.plot.getViewBox().addItem(self._markers[-1], ignoreBounds=True)
        for number, marker in enumerate(self._markers):
            marker.setVisible(number < len(self._arrivals))
        for marker, arrival in zip(self._markers, self._arrivals, strict=False):
            anchor = (1.0 if arrival.to_the_left else 0.0, -0.9 * arrival.row)
            marker.label.anchors = [anchor, anchor]
            # The spaces keep the name clear of the gate's edges, which lie close to the echo.
            marker.label.setFormat(f"     {words(arrival.name)}     ")
            marker.setValue(arrival.time_ns)

    def _announce_gate(self) -> None:
        start_ns, stop_ns = self.region.getRegion()
        stop_ns = max(stop_ns, start_ns + _NARROWEST_NS)
        self.gate_dragged.emit(Gate(start_ns * 1e-9, stop_ns * 1e-9, by_hand=True))
