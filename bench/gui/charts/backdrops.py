"""What lies behind the series: a coloured surface, or the Smith chart's grid."""

from typing import Any

import numpy as np
import pyqtgraph as pg
from PyQt6.QtCore import QRectF

from bench.gui.look.theme import theme
from bench.model.arrays import FloatArray
from bench.model.chart import Surface

_PIXELS = 400
_SMITH_STEPS = (0.2, 0.5, 1, 2, 5)


def surface_items(surface: Surface, log_x: bool) -> list[Any]:
    """The image first, then its contours. The grid may be uneven."""
    x = np.log10(surface.x) if log_x else surface.x
    columns, left, width = _nearest_cells(x)
    rows, bottom, height = _nearest_cells(surface.y)
    image = pg.ImageItem(
        surface.values[np.ix_(rows, columns)], axisOrder="row-major", levels=value_range(surface)
    )
    image.setRect(QRectF(left, bottom, width, height))
    image.setZValue(-10)
    return [image, *(_contour(surface, x, level) for level in surface.contours)]


def value_range(surface: Surface) -> tuple[float, float]:
    known = surface.values[np.isfinite(surface.values)]
    low, high = (float(known.min()), float(known.max())) if known.size else (0.0, 1.0)
    return low, high if high > low else low + 1


def smith_items() -> list[Any]:
    """Lines of constant resistance and of constant reactance."""
    run = np.append(np.tan(np.linspace(-np.pi / 2, np.pi / 2, 181)), np.nan)
    lines = [resistance + 1j * run * (1 + resistance) for resistance in (0, *_SMITH_STEPS)]
    lines += [np.abs(run) + 1j * sign * step for step in (0, *_SMITH_STEPS) for sign in (1, -1)]
    impedance = np.concatenate(lines)
    with np.errstate(invalid="ignore"):
        point = (impedance - 1) / (impedance + 1)
    pen = pg.mkPen(theme().line)
    return [pg.PlotCurveItem(point.real, point.imag, pen=pen, connect="finite", antialias=True)]


def _nearest_cells(centres: FloatArray) -> tuple[Any, float, float]:
    """For evenly spaced pixels, the cell that each shows; and where they start, and their span."""
    half = np.ptp(centres) / (2 * (centres.size - 1)) if centres.size > 1 else 0.5
    pixels = np.linspace(centres.min() - half, centres.max() + half, _PIXELS)
    cells = np.abs(pixels[:, None] - centres).argmin(axis=1)
    return cells, float(pixels[0]), float(np.ptp(pixels))


def _contour(surface: Surface, x: FloatArray, level: float) -> Any:
    from contourpy import contour_generator

    pieces = [np.empty((0, 2))]
    if min(surface.values.shape) > 1:
        generator = contour_generator(x, surface.y, np.ma.masked_invalid(surface.values))
        for line in generator.lines(level):
            pieces += [np.asarray(line), np.full((1, 2), np.nan)]
    points = np.concatenate(pieces)
    return pg.PlotCurveItem(*points.T, pen=pg.mkPen("w", width=2), connect="finite", antialias=True)
