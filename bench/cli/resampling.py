"""Lets a simulated analyser measure a saved sweep, on whatever grid it is set to."""

import numpy as np

from bench.model.arrays import ComplexArray, FloatArray
from bench.model.sweep import Sweep

# Files round their frequencies, and a point this near is the same point.
_SAME_POINT_STEPS = 1e-3


def resampled(sweep: Sweep, frequency_hz: FloatArray) -> ComplexArray:
    """Exact on the sweep's own points, interpolated between them, and held beyond its ends."""
    order = np.argsort(sweep.frequency_hz)
    known_hz, values = sweep.frequency_hz[order], sweep.values[order]
    index = np.interp(frequency_hz, known_hz, np.arange(sweep.points))
    index = np.where(np.abs(index - index.round()) < _SAME_POINT_STEPS, index.round(), index)
    # Long cables turn the phase by most of a circle from point to point, so it is not the real
    # and imaginary parts that vary smoothly. The mean turn is taken out first, as a delay.
    turn = np.angle(np.vdot(values[:-1], values[1:]))
    steps = np.arange(sweep.points)
    slow = values * np.exp(-1j * turn * steps)
    return np.interp(index, steps, slow) * np.exp(1j * turn * index)
