"""Marks the point nearest the mouse, and writes its numbers in a corner of the plot."""

from typing import Any

import numpy as np
import pyqtgraph as pg
from PyQt6.QtCore import QEvent, QObject, QPointF, Qt

from bench.gui.common.parts import label
from bench.gui.logic.readout import nearest_point, unit_of
from bench.gui.look.language import words
from bench.gui.look.theme import theme
from bench.model.chart import Chart


class Cursor(QObject):
    def __init__(self, canvas: Any, chart: Chart) -> None:
        super().__init__(canvas)
        self._canvas, self._chart = canvas, chart
        self._view = canvas.getPlotItem().getViewBox()
        self._ring = pg.ScatterPlotItem(size=14, pen=pg.mkPen(theme().text, width=2), brush=None)
        self._ring.setZValue(20)
        self._view.addItem(self._ring, ignoreBounds=True)
        self.readout = label(role="cursor")
        self.readout.setParent(canvas)
        self.readout.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        canvas.scene().sigMouseMoved.connect(self._follow)
        canvas.installEventFilter(self)
        self._hide()

    def set_chart(self, chart: Chart) -> None:
        self._chart = chart
        self._hide()

    def eventFilter(self, watched: QObject | None, event: QEvent | None) -> bool:
        if event is not None and event.type() == QEvent.Type.Leave:
            self._hide()
        return False

    def _hide(self) -> None:
        self._ring.hide()
        self.readout.hide()

    def _follow(self, position: QPointF) -> None:
        chart, place = self._chart, self._view.mapSceneToView(position)
        found = nearest_point(chart, place.x(), place.y(), *self._view.viewPixelSize())
        if found is None:
            return
        series, index = found
        x, y = series.x[index], series.y[index]
        text = f"{x:.5g} {unit_of(words(chart.x_label))},  {y:.3g} {unit_of(words(chart.y_label))}"
        if series.low is not None and series.high is not None:
            text += f"  ({series.low[index]:.3g} … {series.high[index]:.3g})"
        self.readout.setText(f"{text}   {words(series.label)}")
        self.readout.adjustSize()
        self.readout.move(0, self._canvas.height() - self.readout.height())
        self.readout.show()
        self._ring.setData([np.log10(x) if chart.axes == "log-x" else x], [y])
        self._ring.show()
