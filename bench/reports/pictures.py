"""Draws charts for files and for print. It uses no window, so it is safe in any thread."""

import io
import threading
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from functools import cache
from itertools import cycle
from pathlib import Path
from typing import Any

import matplotlib
import numpy as np
from matplotlib import font_manager
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, LogLocator, NullFormatter

from bench.files.output import write_bytes
from bench.model.chart import Chart, Finding, Series, Surface
from bench.model.errors import InputError
from bench.model.message import Message
from bench.model.wording import render
from bench.reports.fonts import japanese_font_path

Translate = Callable[[str], str]

FORMATS = ("png", "svg", "pdf")
CHART_SIZE_IN = (7.0, 4.4)

# Okabe and Ito's colours, which colour-blind readers can tell apart.
_COLOURS = ("#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#000000")
_STYLES: dict[str, dict[str, Any]] = {
    "line": {"linewidth": 1.6},
    "dashed": {"linewidth": 1.3, "linestyle": "--"},
    "points": {"linestyle": "none", "marker": "o", "markeredgecolor": "white", "zorder": 4},
    "faint": {"linewidth": 1.0, "color": "#999999", "zorder": 1.8},
    "limit": {"linewidth": 2.0, "color": "#c00000", "zorder": 3},
}
# Matplotlib's settings are global, and it reads them both when building and when saving.
_SETTINGS_LOCK = threading.RLock()


def save_finding(finding: Finding, path: Path, *, translate: Translate = str) -> None:
    heading = render(finding.title, translate)
    if finding.simulated:
        heading += f" ({render(Message('SIMULATED'), translate)})"
    save_charts(finding.charts, path, heading=heading, translate=translate)


def save_charts(
    charts: Sequence[Chart], path: Path, *, heading: str = "", translate: Translate = str
) -> None:
    """One picture of all the charts. The file's ending chooses the format."""
    path = Path(path)
    kind = path.suffix.lower().lstrip(".")
    if kind not in FORMATS:
        raise InputError(f"Cannot draw {path}: end its name with .png, .svg or .pdf.")
    if not charts:
        raise InputError("This result has nothing to draw.")
    columns = 1 if len(charts) == 1 else 2
    rows = -(-len(charts) // columns)
    with _settings():
        width_in, height_in = CHART_SIZE_IN
        figure = Figure(figsize=(width_in * columns, height_in * rows), layout="constrained")
        if heading:
            figure.suptitle(heading, fontsize=12)
        for number, chart in enumerate(charts, start=1):
            _draw(figure.add_subplot(rows, columns, number), chart, translate)
    write_bytes(path, _encode(figure, kind, dpi=130))


def chart_figure(
    chart: Chart, *, size_in: tuple[float, float] = CHART_SIZE_IN, translate: Translate = str
) -> Figure:
    with _settings():
        figure = Figure(figsize=size_in, layout="constrained")
        _draw(figure.add_subplot(), chart, translate)
    return figure


def figure_png(figure: Figure, dpi: int = 200) -> bytes:
    return _encode(figure, "png", dpi)


def _encode(figure: Figure, kind: str, dpi: int) -> bytes:
    stream = io.BytesIO()
    with _settings():
        figure.savefig(stream, format=kind, dpi=dpi)
    return stream.getvalue()


@contextmanager
def _settings() -> Iterator[None]:
    settings = {"font.family": _font_families(), "font.size": 9, "text.parse_math": False}
    with _SETTINGS_LOCK, matplotlib.rc_context(settings):  # type: ignore[arg-type]
        yield


@cache
def _font_families() -> list[str]:
    """A letter that the first font lacks is taken from the next."""
    path = str(japanese_font_path())
    font_manager.fontManager.addfont(path)
    return ["DejaVu Sans", font_manager.get_font(path).family_name]


def _draw(axes: Axes, chart: Chart, translate: Translate) -> None:
    axes.set_title(render(chart.title, translate), wrap=True)
    axes.set_xlabel(render(chart.x_label, translate))
    axes.set_ylabel(render(chart.y_label, translate))
    if chart.surface is not None:
        _draw_surface(axes, chart.surface, render(chart.surface.label, translate))
    elif chart.axes != "smith":
        axes.grid(color="#dddddd", linewidth=0.6, which="both")
    colours = cycle(_COLOURS[1:] if chart.surface else _COLOURS)
    legend: dict[str, Any] = {}
    for series in chart.series:
        line = _draw_series(axes, series, colours)
        if label := render(series.label, translate):
            legend.setdefault(label, line)
    _shape_axes(axes, chart)
    if legend:
        place: dict[str, Any] = {"loc": "best"}
        if chart.axes == "smith":
            place = {"loc": "upper left", "bbox_to_anchor": (1, 1)}
        # Labels are set afterwards: matplotlib drops those that start with an underscore.
        box = axes.legend(legend.values(), ["-"] * len(legend), fontsize=8, **place)
        for text, label in zip(box.get_texts(), legend, strict=True):
            text.set_text(label)


def _draw_series(axes: Axes, series: Series, colours: Iterator[str]) -> Any:
    style = dict(_STYLES[series.style])
    if "color" not in style:
        style["color"] = next(colours)
    if series.style == "limit" and _has_only_spots(series):
        style |= {"marker": "v", "linestyle": "none"}
    if series.low is not None and series.high is not None:
        axes.fill_between(
            series.x, series.low, series.high, color=style["color"], alpha=0.2, linewidth=0
        )
    return axes.plot(series.x, series.y, **style)[0]


def _has_only_spots(series: Series) -> bool:
    """Whether a line through it would have no length."""
    return not (np.hypot(np.diff(series.x), np.diff(series.y)) > 0).any()


def _draw_surface(axes: Axes, surface: Surface, label: str) -> None:
    values = np.ma.masked_invalid(surface.values)
    mesh = axes.pcolormesh(surface.x, surface.y, values, shading="nearest", rasterized=True)
    bar = axes.figure.colorbar(mesh, ax=axes, label=label)
    if not values.count() or min(values.shape) < 2:
        return
    levels = sorted({level for level in surface.contours if values.min() < level < values.max()})
    if levels:
        lines = axes.contour(
            surface.x, surface.y, values, levels, colors="white", linewidths=1.2, linestyles="solid"
        )
        axes.clabel(lines, fmt="%g", fontsize=8)
        bar.add_lines(lines)


def _shape_axes(axes: Axes, chart: Chart) -> None:
    if chart.axes == "log-x":
        axes.set_xscale("log")
        low, high = axes.get_xlim()
        axes.xaxis.set_major_locator(LogLocator(subs=(1, 2, 5) if high < 1e3 * low else (1,)))
        axes.xaxis.set_major_formatter(FuncFormatter(lambda value, _: f"{value:g}"))
        axes.xaxis.set_minor_formatter(NullFormatter())
    elif chart.axes == "equal":
        axes.set_aspect("equal")
    elif chart.axes == "smith":
        _draw_smith_grid(axes)
    if chart.y_range is not None:
        axes.set_ylim(*chart.y_range)


def _draw_smith_grid(axes: Axes) -> None:
    """Lines of constant resistance and reactance, in the plane of the reflection."""
    steps = (0.2, 0.5, 1, 2, 5)
    sweep = np.tan(np.linspace(-np.pi / 2, np.pi / 2, 241))
    impedances = [resistance + 1j * sweep * (1 + resistance) for resistance in (0, *steps)]
    impedances += [np.abs(sweep) + 1j * sign * step for step in (0, *steps) for sign in (1, -1)]
    for impedance in impedances:
        point = (impedance - 1) / (impedance + 1)
        axes.plot(point.real, point.imag, color="#cccccc", linewidth=0.6, zorder=1)
    for step in steps:
        axes.text((step - 1) / (step + 1), 0.01, f"{step:g}", fontsize=7, color="#777777")
    axes.set(xlim=(-1.05, 1.05), ylim=(-1.05, 1.05), aspect="equal", frame_on=False)
