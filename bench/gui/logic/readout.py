"""The numbers behind a chart: under the cursor, or as a table."""

from collections.abc import Callable

import numpy as np
from numpy.typing import ArrayLike

from bench.model.chart import Chart, Series, Text


def nearest_point(
    chart: Chart, x: float, y: float, x_per_px: float, y_per_px: float
) -> tuple[Series, int] | None:
    """The point that looks closest on the screen. On a log axis, x is the logarithm."""
    best, least = None, np.inf
    for series in chart.series:
        with np.errstate(invalid="ignore", divide="ignore"):
            along = np.log10(series.x) if chart.axes == "log-x" else series.x
            distance = np.hypot((along - x) / x_per_px, (series.y - y) / y_per_px)
        if np.isfinite(distance).any() and np.nanmin(distance) < least:
            index = int(np.nanargmin(distance))
            best, least = (series, index), distance[index]
    return best


def unit_of(axis_label: str) -> str:
    """ "MHz" from "Frequency (MHz)", with brackets of either width."""
    _, bracket, rest = axis_label.replace("（", "(").rpartition("(")
    return rest.rstrip(")）") if bracket else ""


def chart_columns(chart: Chart, words: Callable[[Text], str]) -> dict[str, ArrayLike]:
    """Every point of every series, a row each."""
    sizes = [len(series.x) for series in chart.series]

    def joined(field: str) -> ArrayLike:
        parts = [getattr(series, field) for series in chart.series]
        filled = [
            np.full(size, np.nan) if part is None else part
            for part, size in zip(parts, sizes, strict=True)
        ]
        return np.concatenate([np.empty(0), *filled])

    return {
        "series": np.repeat([words(series.label) for series in chart.series], sizes),
        words(chart.x_label) or "x": joined("x"),
        words(chart.y_label) or "y": joined("y"),
        "low": joined("low"),
        "high": joined("high"),
    }
