"""Draws a line chart straight onto the page.

Matplotlib takes over 0.1 s a chart, and a lot's report has hundreds.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import cycle

import numpy as np
from matplotlib.ticker import LogLocator, MaxNLocator
from reportlab.lib.colors import Color, HexColor, black
from reportlab.pdfgen.canvas import Canvas
from reportlab.platypus import Flowable

from bench.model.arrays import FloatArray
from bench.model.chart import Chart, Series, Text
from bench.reports.pdf import lettering

_COLOURS = [HexColor(code) for code in ("#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9")]
_FIXED_COLOURS = {"limit": HexColor("#c00000"), "faint": HexColor("#999999")}
_LINE_WIDTHS = {"limit": 1.4, "faint": 0.4}
_GRID = HexColor("#dddddd")
_TEXT_PT = 7.0
_LINE_PT = 10.0
_KEY_PT = 14.0
_LEFT_PT, _RIGHT_PT, _AXIS_PT = 36.0, 12.0, 24.0


@dataclass(frozen=True)
class _Axis:
    low: float
    high: float
    start_pt: float
    stop_pt: float
    logarithmic: bool = False

    def place(self, values: FloatArray) -> FloatArray:
        scale = np.log10 if self.logarithmic else np.asarray
        share = (scale(values) - scale(self.low)) / (scale(self.high) - scale(self.low))
        # Far-off points are pulled in, since viewers mishandle huge coordinates.
        return self.start_pt + np.clip(share, -2, 3) * (self.stop_pt - self.start_pt)

    def ticks(self) -> Iterator[tuple[float, str]]:
        linear = MaxNLocator(6, steps=[1, 2, 5, 10])
        locator = LogLocator(subs=(1, 2, 5)) if self.logarithmic else linear
        values = np.array(locator.tick_values(self.low, self.high))
        values = values[(values >= self.low) & (values <= self.high)]
        for place, value in zip(self.place(values), values, strict=True):
            yield place, f"{value + 0:g}".replace("-", "−")


class Plot(Flowable):
    def __init__(
        self, chart: Chart, words: Callable[[Text], str], width_pt: float, height_pt: float
    ) -> None:
        super().__init__()
        self._chart, self._words = chart, words
        self.width, self.height = width_pt, height_pt

    def draw(self) -> None:
        canvas, chart = self.canv, self._chart
        colours = self._colours()
        bottom_pt = self._draw_legend(colours) + _AXIS_PT
        has_points = any(series.style == "points" for series in chart.series)
        room = 0.02 if has_points and chart.axes != "log-x" else 0
        x_range = _extent([series.x for series in chart.series], room)
        heights = (one for series in chart.series for one in (series.y, series.low, series.high))
        y_range = chart.y_range or _extent([one for one in heights if one is not None], 0.05)
        x = _Axis(*x_range, _LEFT_PT, self.width - _RIGHT_PT, chart.axes == "log-x")
        y = _Axis(*y_range, bottom_pt, self.height - 1.6 * _LINE_PT)
        self._draw_axes(x, y)
        frame = canvas.beginPath()
        frame.rect(x.start_pt, y.start_pt, x.stop_pt - x.start_pt, y.stop_pt - y.start_pt)
        canvas.saveState()
        canvas.clipPath(frame, stroke=1)
        for series in sorted(chart.series, key=lambda series: series.style != "faint"):
            _draw_series(canvas, series, colours[self._words(series.label)], x, y)
        canvas.restoreState()

    def _colours(self) -> dict[str, Color]:
        """By label, so that a limit in several pieces is one item of the legend."""
        colours: dict[str, Color] = {}
        spare = cycle(_COLOURS)
        for series in self._chart.series:
            if (label := self._words(series.label)) not in colours:
                colours[label] = _FIXED_COLOURS.get(series.style) or next(spare)
        return colours

    def _draw_legend(self, colours: dict[str, Color]) -> float:
        """Returns its height."""
        canvas, places = self.canv, []
        left_pt, line = _LEFT_PT, 0
        for label in colours:
            needed_pt = _KEY_PT + lettering.width(label, _TEXT_PT)
            if left_pt + needed_pt > self.width and left_pt > _LEFT_PT:
                left_pt, line = _LEFT_PT, line + 1
            places.append((label, left_pt, line))
            left_pt += needed_pt + 8
        for label, left_pt, own_line in places:
            base_pt = (line - own_line) * _LINE_PT + 4
            canvas.setFillColor(colours[label])
            canvas.rect(left_pt, base_pt + 1.5, _KEY_PT - 4, 2, stroke=0, fill=1)
            canvas.setFillColor(black)
            lettering.draw(canvas, left_pt + _KEY_PT, base_pt, label, _TEXT_PT)
        return (line + 1) * _LINE_PT + 4

    def _draw_axes(self, x: _Axis, y: _Axis) -> None:
        canvas, chart = self.canv, self._chart
        canvas.setStrokeColor(_GRID)
        canvas.setLineWidth(0.4)
        for place, label in x.ticks():
            canvas.line(place, y.start_pt, place, y.stop_pt)
            lettering.draw(canvas, place, y.start_pt - _LINE_PT, label, _TEXT_PT, 0.5)
        for place, label in y.ticks():
            canvas.line(x.start_pt, place, x.stop_pt, place)
            lettering.draw(canvas, x.start_pt - 3, place - 2.5, label, _TEXT_PT, 1)
        canvas.setStrokeColor(black)
        middle_pt, title = (x.start_pt + x.stop_pt) / 2, self._words(chart.title)
        size = min(8.5, 8.5 * (x.stop_pt - x.start_pt) / max(lettering.width(title, 9.5), 1))
        lettering.draw(canvas, middle_pt, y.stop_pt + 4, title, size, 0.5, lettering.BOLD)
        below_pt = y.start_pt - 2 * _LINE_PT
        lettering.draw(canvas, middle_pt, below_pt, self._words(chart.x_label), _TEXT_PT, 0.5)
        canvas.saveState()
        canvas.rotate(90)
        middle_pt = (y.start_pt + y.stop_pt) / 2
        lettering.draw(canvas, middle_pt, -_LINE_PT, self._words(chart.y_label), _TEXT_PT, 0.5)
        canvas.restoreState()


def _extent(arrays: list[FloatArray], padding: float) -> tuple[float, float]:
    values = np.concatenate([array[np.isfinite(array)] for array in arrays])
    low, high = (float(values.min()), float(values.max())) if values.size else (1.0, 1.0)
    margin = padding * (high - low) if high > low else abs(low) / 10 or 1.0
    return low - margin, high + margin


def _draw_series(canvas: Canvas, series: Series, colour: Color, x: _Axis, y: _Axis) -> None:
    known = np.isfinite(series.y)
    if not known.any():
        return
    x_pt, y_pt = x.place(series.x[known]), y.place(series.y[known])
    if series.low is not None and series.high is not None:
        edge_pt = y.place(np.concatenate([series.low[known], series.high[known][::-1]]))
        canvas.setFillColor(colour, alpha=0.22)
        canvas.addLiteral(_path(np.concatenate([x_pt, x_pt[::-1]]), edge_pt) + " h f")
    canvas.setFillColor(colour, alpha=1)
    if series.style == "points" or x_pt.size == 1:
        for place in zip(x_pt, y_pt, strict=True):
            canvas.circle(*place, 2.4, stroke=0, fill=1)
        return
    canvas.setStrokeColor(colour)
    canvas.setLineWidth(_LINE_WIDTHS.get(series.style, 0.9))
    canvas.setLineJoin(1)
    canvas.setDash([3, 2] if series.style == "dashed" else [])
    gaps = np.flatnonzero(np.diff(np.flatnonzero(known)) > 1) + 1  # NaN breaks a line
    for piece in zip(np.split(x_pt, gaps), np.split(y_pt, gaps), strict=True):
        canvas.addLiteral(_path(*piece) + " S")


def _path(x_pt: FloatArray, y_pt: FloatArray) -> str:
    """PDF's own move and line operators: the path object is ten times slower for a long curve."""
    points = [f"{x:.1f} {y:.1f}" for x, y in zip(x_pt.tolist(), y_pt.tolist(), strict=True)]
    return f"{points[0]} m " + "".join(f"{point} l " for point in points[1:])
