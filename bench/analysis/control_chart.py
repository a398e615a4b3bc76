"""Shewhart's chart for single values, with the rules that show a process leaving control."""

from dataclasses import dataclass

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from bench.model.arrays import BoolArray, FloatArray

FEWEST_POINTS = 8
BASELINE_POINTS = 25
# The mean range of two normal values is 1.128 standard deviations (d2 of ISO 7870-2).
_RANGE_PER_SIGMA = 1.128
# Nelson's rules 2 and 3.
_POINTS_ON_ONE_SIDE = 9
_POINTS_IN_A_SLOPE = 6


@dataclass(frozen=True, eq=False)
class ControlChart:
    centre: float
    sigma: float
    outlying: BoolArray  # beyond three sigma
    shifted: BoolArray  # ends a long run on one side of the centre
    sloping: BoolArray  # ends a steady rise or fall

    @property
    def signals(self) -> BoolArray:
        return self.outlying | self.shifted | self.sloping


def control_chart(values: FloatArray) -> ControlChart:
    """Limits come from the first values alone, so that a later drift cannot widen them."""
    baseline = values[:BASELINE_POINTS]
    centre = float(baseline.mean())
    sigma = float(np.abs(np.diff(baseline)).mean()) / _RANGE_PER_SIGMA
    steps = np.diff(values, prepend=values[0])
    return ControlChart(
        centre=centre,
        sigma=sigma,
        outlying=np.abs(values - centre) > 3 * sigma + 1e-9,
        shifted=_ends_run(values - centre, _POINTS_ON_ONE_SIDE),
        sloping=_ends_run(steps, _POINTS_IN_A_SLOPE - 1),
    )


def _ends_run(values: FloatArray, length: int) -> BoolArray:
    """Where the last `length` values all have one sign."""
    signs = np.sign(np.round(values, 9))
    padded = np.concatenate([np.zeros(length - 1), signs])
    return np.abs(sliding_window_view(padded, length).sum(axis=1)) == length
