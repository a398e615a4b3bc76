"""Checks that sweeps can be compared, and takes the through and the empty stand out of them."""

from dataclasses import replace

import numpy as np

from bench.model.arrays import FloatArray
from bench.model.errors import InputError
from bench.model.sweep import Sweep

MIN_POINTS = 16
MAX_POINTS = 200_001
# This share of a step turns no echo by more than a few degrees. A file's rounding may add to it.
GRID_TOLERANCE = 0.05
# Squares of values outside 1/LARGEST..LARGEST would leave the range of a float.
LARGEST_VALUE = 1e30


def calibrated(sweep: Sweep, *, empty: Sweep | None = None, through: Sweep | None = None) -> Sweep:
    """(sweep − empty) / through."""
    _require_usable(sweep)
    values = sweep.values
    if empty is not None:
        require_alike(sweep, empty)
        values = values - empty.values
    if through is not None:
        require_alike(sweep, through)
        if np.abs(through.values).min() < 1 / LARGEST_VALUE:
            raise InputError(
                f"The through sweep ({_name(through)}) is zero at some frequencies, so nothing "
                "can be divided by it. Check the cables and measure it again."
            )
        values = values / through.values
    return replace(sweep, values=values)


def require_alike(first: Sweep, second: Sweep) -> None:
    tolerance_hz = GRID_TOLERANCE * abs(step_hz(first.frequency_hz)) + sum(
        min(_unevenness_hz(each.frequency_hz), _last_digit_hz(each.frequency_hz))
        for each in (first, second)
    )
    same_grid = first.points == second.points and np.allclose(
        first.frequency_hz, second.frequency_hz, rtol=0, atol=tolerance_hz
    )
    if not same_grid:
        raise InputError(
            f"The sweeps have different frequency grids: {_describe(first)}, but "
            f"{_describe(second)}. Measure them with the same start, stop and points."
        )


def step_hz(frequency_hz: FloatArray) -> float:
    return float(frequency_hz[-1] - frequency_hz[0]) / max(frequency_hz.size - 1, 1)


def _unevenness_hz(frequency_hz: FloatArray) -> float:
    even_hz = np.linspace(frequency_hz[0], frequency_hz[-1], frequency_hz.size)
    return float(np.abs(frequency_hz - even_hz).max())


def _last_digit_hz(frequency_hz: FloatArray) -> float:
    """What a file rounded its frequencies to, up to half a step; 0 if too fine to matter."""
    step = step_hz(frequency_hz)
    if step <= 0:
        return 0.0
    unit_hz = float(10 ** np.floor(np.log10(step / 2)))
    # A file that keeps so many significant digits is coarsest at the top.
    units = frequency_hz[-MIN_POINTS:] / unit_hz
    return unit_hz if np.abs(units - np.round(units)).max() < 1e-3 else 0.0


def _require_usable(sweep: Sweep) -> None:
    if not MIN_POINTS <= sweep.points <= MAX_POINTS:
        raise InputError(
            f"{_describe(sweep)}. Gating needs from {MIN_POINTS} to {MAX_POINTS} points; "
            "sweep again with, say, 801."
        )
    frequency_hz = sweep.frequency_hz
    step = step_hz(frequency_hz)
    tolerance_hz = max(GRID_TOLERANCE * step, _last_digit_hz(frequency_hz))
    is_even = step > 0 and _unevenness_hz(frequency_hz) <= tolerance_hz
    if not is_even or frequency_hz[0] < 0:
        raise InputError(
            f"The frequencies of {_name(sweep)} do not rise in even steps, so its echoes cannot "
            "be told apart in time. Measure it with a linear sweep, not a log or segmented one."
        )
    if np.abs(sweep.values).max() > LARGEST_VALUE:
        raise InputError(
            f"The values of {_name(sweep)} are too large to be a measurement. "
            "Check that the file says rightly whether they are in dB."
        )


def _name(sweep: Sweep) -> str:
    return sweep.source or "a sweep"


def _describe(sweep: Sweep) -> str:
    start_mhz, stop_mhz = sweep.frequency_hz[[0, -1]] / 1e6
    return f"{_name(sweep)} has {sweep.points} points from {start_mhz:.9g} to {stop_mhz:.9g} MHz"
