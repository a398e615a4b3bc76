"""A chart with its key, a cursor read-out, zoom and export."""

import html
from itertools import cycle
from typing import Any

import pyqtgraph as pg
from PyQt6.QtCore import Qt
from PyQt6.QtWidgets import QWidget

from bench.gui.charts.axis import PlainAxis
from bench.gui.charts.backdrops import smith_items, surface_items, value_range
from bench.gui.charts.cursor import Cursor
from bench.gui.charts.export import offer_export
from bench.gui.charts.legend import Key, Legend
from bench.gui.charts.series_item import SeriesItem
from bench.gui.common.parts import button, column, label, row
from bench.gui.look.language import tr, words
from bench.gui.look.theme import theme
from bench.model.chart import Chart

_BLANK = Chart("", "", "")


class ChartView(QWidget):
    """The wheel zooms and dragging pans. `plot` is the pyqtgraph PlotItem, for extra items."""

    def __init__(self, chart: Chart | None = None, *, titled: bool = True) -> None:
        super().__init__()
        self.chart = _BLANK
        self.simulated = False  # an exported chart then says so
        self.x_range: tuple[float, float] | None = None  # None: all the data
        self._items: list[SeriesItem] = []
        self._backdrop: list[Any] = []
        self._colour_bar: Any = None
        self._zoomed = False
        axes = {"bottom": PlainAxis("bottom")}
        self.canvas = pg.PlotWidget(background=theme().card, enableMenu=False, axisItems=axes)
        self.canvas.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.canvas.setMinimumSize(200, 110)
        self.plot = self.canvas.getPlotItem()
        self._dress_plot()
        self._title = label(role="heading", wrap=True)
        self.legend = Legend()
        self.pointer = Cursor(self.canvas, self.chart)
        self._whole = button(tr("Reset zoom"), self.show_all, "quiet")
        self._export_button = button(tr("Export…"), self._export, "quiet")
        self.tools = row((self.legend, 1), self._whole, self._export_button, gap=0)
        self.setLayout(column(self._title, self.tools, (self.canvas, 1), gap=0))
        self._title.setVisible(titled)
        self._whole.hide()
        self.set_chart(chart)

    def set_chart(self, chart: Chart | None) -> None:
        """Quick when only the numbers change. The user's zoom stays while the axes do."""
        before, self.chart = self.chart, chart or _BLANK
        if _frame(before) != _frame(self.chart):
            self._shape_axes()
            self._zoomed = False
        if before.surface is not self.chart.surface or before.axes != self.chart.axes:
            self._draw_backdrop()
        self._title.setText(words(self.chart.title))
        self._draw_series()
        self.pointer.set_chart(self.chart)
        has_data = bool(self.chart.series) or self.chart.surface is not None
        if has_data != self._export_button.isEnabled():
            self._export_button.setEnabled(has_data)
            for side in ("left", "bottom"):
                self.plot.getAxis(side).setTicks(None if has_data else [])
        if not self._zoomed:
            self.show_all()

    def show_all(self) -> None:
        self._zoomed = False
        self._whole.hide()
        view = self.plot.getViewBox()
        x_range, y_range = self.x_range, self.chart.y_range
        view.enableAutoRange(x=x_range is None, y=y_range is None)
        if x_range or y_range:
            view.setRange(xRange=x_range, yRange=y_range, padding=0)

    def _dress_plot(self) -> None:
        self.plot.hideButtons()
        self.plot.layout.setContentsMargins(2, 8, 10, 0)
        for side in ("left", "bottom"):
            axis = self.plot.getAxis(side)
            axis.setPen(theme().control)
            axis.setTextPen(theme().text)
            axis.enableAutoSIPrefix(False)
            axis.setStyle(maxTickLevel=1, maxTextLevel=1)
            axis.setTickDensity(0.8)
            axis.setZValue(-1000)
        self.plot.getViewBox().sigRangeChangedManually.connect(self._note_zoom)

    def _shape_axes(self) -> None:
        chart = self.chart
        for side, text in (("bottom", chart.x_label), ("left", chart.y_label)):
            self.plot.setLabel(side, html.escape(words(text)), color=theme().text)
            self.plot.showAxis(side, chart.axes != "smith")
        self.plot.getAxis("bottom").setLogMode(chart.axes == "log-x")
        self.plot.setAspectLocked(chart.axes in ("equal", "smith"))
        self.plot.showGrid(x=True, y=True, alpha=0.3)

    def _draw_backdrop(self) -> None:
        view, surface = self.plot.getViewBox(), self.chart.surface
        for item in self._backdrop:
            view.removeItem(item)
        self._backdrop = smith_items() if self.chart.axes == "smith" else []
        if surface is not None:
            self._backdrop = surface_items(surface, self.chart.axes == "log-x")
            if self._colour_bar is None:
                self._colour_bar = pg.ColorBarItem(colorMap="viridis", interactive=False, width=16)
                self.plot.layout.addItem(self._colour_bar, 2, 5)
            self._colour_bar.setImageItem(self._backdrop[0])
            self._colour_bar.setLevels(value_range(surface))
            self._colour_bar.getAxis("right").setTextPen(theme().text)
            text = html.escape(words(surface.label))
            self._colour_bar.getAxis("left").setLabel(text, color=theme().text)
        if self._colour_bar is not None:
            self._colour_bar.setVisible(surface is not None)
        for item in self._backdrop:
            view.addItem(item)

    def _draw_series(self) -> None:
        fixed = {"faint": theme().control, "limit": theme().bad}
        colours = cycle(theme().curves[1:] if self.chart.surface else theme().curves)
        spare, self._items = self._items, []
        keys: dict[str, Key] = {}
        for series in self.chart.series:
            look = (series.style, fixed.get(series.style) or next(colours))
            item = next((each for each in spare if (each.style, each.colour) == look), None)
            if item is None:
                item = SeriesItem(self.plot.getViewBox(), *look)
            else:
                spare.remove(item)
            item.show(series, self.chart.axes == "log-x")
            self._items.append(item)
            if text := words(series.label):
                keys.setdefault(text, (text, *look))
        for item in spare:
            item.remove()
        self.legend.set_keys(list(keys.values()))

    def _export(self) -> None:
        offer_export(self, self.chart, self.simulated)

    def _note_zoom(self) -> None:
        self._zoomed = True
        self._whole.show()


def _frame(chart: Chart) -> tuple[object, ...]:
    return chart.x_label, chart.y_label, chart.axes
