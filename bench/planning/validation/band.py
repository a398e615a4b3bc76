"""The frequencies at which a calculator answers."""

import numpy as np

from bench.model.arrays import FloatArray
from bench.model.errors import InvalidValueError, require_within
from bench.planning.panel.bands import frequency_grid


def band_hz(start_hz: float, stop_hz: float, points: int | None, *, steps: int) -> FloatArray:
    """`points` even ones, or else both ends and at most `steps` round values between them."""
    require_within("start_mhz", start_hz / 1e6, 1, 40_000)
    require_within("stop_mhz", stop_hz / 1e6, 1, 40_000)
    if stop_hz < start_hz:
        raise InvalidValueError("stop_mhz", "the band must not end below its start")
    if start_hz == stop_hz:
        return np.array([start_hz], dtype=np.float64)
    if points is not None:
        return frequency_grid(start_hz, stop_hz, points)
    least_hz = (stop_hz - start_hz) / steps
    choices_hz = 10 ** np.floor(np.log10(least_hz)) * np.array([1, 2, 5, 10])
    step_hz = choices_hz[choices_hz >= least_hz][0]
    between_hz = step_hz * np.arange(np.ceil(start_hz / step_hz), stop_hz / step_hz)
    return np.unique(np.round([start_hz, *between_hz, stop_hz]))
