"""Frequency grids, and the stretches of a curve that lie under a limit."""

import math
from dataclasses import dataclass

import numpy as np

from bench.model.arrays import FloatArray
from bench.model.chart import Series
from bench.model.errors import InvalidValueError, require_within
from bench.model.message import Message

MOST_POINTS = 20_001
FREQUENCY_LABEL = Message("Frequency (MHz)")
REFLECTION_LABEL = Message("Reflection (dB)")


@dataclass(frozen=True)
class Band:
    start_hz: float
    stop_hz: float
    is_cut: bool = False  # it runs on past the frequencies that were computed

    @property
    def width_hz(self) -> float:
        return self.stop_hz - self.start_hz

    def describe(self) -> Message:
        values = {"start": self.start_hz / 1e6, "stop": self.stop_hz / 1e6}
        values["width"] = self.width_hz / 1e6
        if self.is_cut:
            return Message("{start:.0f}–{stop:.0f} MHz, at least {width:.0f} MHz wide", {**values})
        return Message("{start:.0f}–{stop:.0f} MHz, {width:.0f} MHz wide", {**values})


def band_keys(band: Band | None) -> dict[str, object]:
    return {
        "band_mhz": [band.start_hz / 1e6, band.stop_hz / 1e6] if band else None,
        "band_width_mhz": band.width_hz / 1e6 if band else 0.0,
    }


def require_band(start_hz: float, stop_hz: float) -> None:
    require_within("start_mhz", start_hz / 1e6, 1e-3, 1e6)
    require_within("stop_mhz", stop_hz / 1e6, 1e-3, 1e6)
    if stop_hz <= start_hz:
        raise InvalidValueError("stop_mhz", f"must be above the start, {start_hz / 1e6:g} MHz")


def require_limit(key: str, level_db: float) -> None:
    if not -100 <= level_db <= 0:
        raise InvalidValueError(
            key, "must be from -100 to 0: an absorption of 14 dB is written -14"
        )


def frequency_grid(start_hz: float, stop_hz: float, points: int | None) -> FloatArray:
    """Even steps. Unless `points` is given they fall on round numbers, 300 to 3000 of them."""
    require_band(start_hz, stop_hz)
    if points is not None:
        if not 2 <= points <= MOST_POINTS:
            raise InvalidValueError("points", f"must be from 2 to {MOST_POINTS}")
        return np.linspace(start_hz, stop_hz, points)
    step_hz = 10.0 ** math.ceil(math.log10((stop_hz - start_hz) / 3000))
    inner = np.arange(math.ceil(start_hz / step_hz), math.floor(stop_hz / step_hz) + 1) * step_hz
    is_clear = (inner > start_hz + step_hz / 100) & (inner < stop_hz - step_hz / 100)
    return np.concatenate([[start_hz], inner[is_clear], [stop_hz]])


def bands_under(frequency_hz: FloatArray, level_db: FloatArray, limit_db: float) -> list[Band]:
    """Each unbroken stretch at or under the limit, its ends interpolated between points."""
    is_under = np.concatenate([[False], level_db <= limit_db, [False]])
    edges = np.flatnonzero(is_under[1:] != is_under[:-1]).reshape(-1, 2)
    size = frequency_hz.size

    def crossing_hz(inside: int, outside: int) -> float:
        if not 0 <= outside < size:
            return float(frequency_hz[inside])
        pair = [inside, outside]
        return float(np.interp(limit_db, level_db[pair], frequency_hz[pair]))

    return [
        Band(crossing_hz(first, first - 1), crossing_hz(end - 1, end), first == 0 or end == size)
        for first, end in edges.tolist()
    ]


def limit_series(start_hz: float, stop_hz: float, limit_db: float) -> Series:
    ends_mhz = np.array([start_hz, stop_hz]) / 1e6
    return Series(Message("Limit"), ends_mhz, np.full(2, float(limit_db)), "limit")
