"""One series on a plot: its line or points, and its band."""

from typing import Any

import numpy as np
import pyqtgraph as pg
from PyQt6.QtCore import Qt
from PyQt6.QtGui import QColor, QGuiApplication, QPen
from PyQt6.QtWidgets import QGraphicsPathItem

from bench.gui.look.theme import theme
from bench.model.arrays import BoolArray, FloatArray
from bench.model.chart import Series

_WIDTHS_PX = {"line": 2.5, "dashed": 2.0, "faint": 1.0, "limit": 3.0, "points": 8.0}
_DEPTHS = {"faint": 1, "dashed": 2, "limit": 3, "line": 4, "points": 5}
_BAND_OPACITY = 0.22


def series_pen(style: str, colour: str) -> QPen:
    dashes = Qt.PenStyle.DashLine if style == "dashed" else Qt.PenStyle.SolidLine
    # A plot's pens are measured in the screen's own pixels, which are smaller at high DPI.
    screen = QGuiApplication.primaryScreen()
    scale = screen.devicePixelRatio() if screen else 1.0
    return pg.mkPen(colour, width=scale * _WIDTHS_PX[style], style=dashes)


class SeriesItem:
    def __init__(self, view: Any, style: str, colour: str) -> None:
        self.style, self.colour = style, colour
        self._view = view
        self._series: Series | None = None
        self._curve = pg.PlotCurveItem(pen=series_pen(style, colour), antialias=True)
        if style in ("line", "limit"):
            # Qt strokes a long, thick path very slowly, and separate segments quickly.
            self._curve.setSegmentedLineMode("on")
        self._points = pg.ScatterPlotItem(
            pen=pg.mkPen(theme().card),
            brush=colour,
            size=14 if style == "limit" else 11,
            symbol="t" if style == "limit" else "o",
        )
        self._band = QGraphicsPathItem()
        self._band.setPen(QPen(Qt.PenStyle.NoPen))
        self._band.setBrush(QColor(colour))
        self._band.setOpacity(_BAND_OPACITY)
        for item in (self._curve, self._points):
            item.setZValue(_DEPTHS[style])
            view.addItem(item)
        view.addItem(self._band)

    def show(self, series: Series, log_x: bool) -> None:
        if series is self._series:
            return
        self._series = series
        x, y = np.asarray(series.x, float), np.asarray(series.y, float)
        if log_x:
            x = np.log10(np.where(x > 0, x, np.nan))
        finite = np.isfinite(x) & np.isfinite(y)
        marked = finite if self.style == "points" else _without_a_line(x, y, finite)
        self._points.setVisible(bool(marked.any()))
        if marked.any():
            self._points.setData(x[marked], y[marked])
        if self.style != "points":
            self._curve.setData(np.where(finite, x, np.nan), y, connect="finite")
        self._band.setVisible(series.low is not None)
        if series.low is not None and series.high is not None:
            known = np.isfinite(x + series.low + series.high)
            outline_x = np.r_[x[known], x[known][::-1]]
            outline_y = np.r_[series.low[known], series.high[known][::-1]]
            self._band.setPath(pg.arrayToQPath(outline_x, outline_y))

    def remove(self) -> None:
        for item in (self._curve, self._points, self._band):
            self._view.removeItem(item)


def _without_a_line(x: FloatArray, y: FloatArray, finite: BoolArray) -> BoolArray:
    """Points that no segment of any length touches, such as a limit at one frequency."""
    if not x.size:
        return finite
    has_length = np.hypot(np.diff(x), np.diff(y)) > 0
    return finite & ~np.r_[False, has_length] & ~np.r_[has_length, False]
