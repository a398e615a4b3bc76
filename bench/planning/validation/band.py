"""The frequencies at which a calculator answers."""

import numpy as np

from bench.model.arrays import FloatArray
from bench.model.errors import InvalidValueError, require_within

MAX_POINTS = 20_001


def band_hz(start_hz: float, stop_hz: float, points: int | None, *, steps: int) -> FloatArray:
    """`points` even ones, or else both ends and at most `steps` round values between them."""
    require_within("start_mhz", start_hz / 1e6, 1, 40_000)
    require_within("stop_mhz", stop_hz / 1e6, 1, 40_000)
    if stop_hz < start_hz:
        raise InvalidValueError("stop_mhz", "the band must not end below its start")
    if points is not None and not 2 <= points <= MAX_POINTS:
        raise InvalidValueError("points", f"must be from 2 to {MAX_POINTS}")
    if points is not None or start_hz == stop_hz:
        return np.unique(np.linspace(start_hz, stop_hz, points or 1))
    least_hz = (stop_hz - start_hz) / steps
    choices_hz = 10 ** np.floor(np.log10(least_hz)) * np.array([1, 2, 5, 10])
    step_hz = choices_hz[choices_hz >= least_hz][0]
    between_hz = step_hz * np.arange(np.ceil(start_hz / step_hz), stop_hz / step_hz)
    return np.unique(np.round([start_hz, *between_hz, stop_hz]))
