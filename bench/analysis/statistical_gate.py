"""The statistical gate: says where the wanted echo and the others may lie, and estimates it.

A fixed gate lets strong neighbours in at the band's ends. This one fits them and takes them out,
weighs each point by its noise, and has a variance.
"""

import numpy as np

from bench.analysis.gating import ratio
from bench.analysis.measurement import Measurement
from bench.analysis.time_domain import LOBE_CELLS, cell_s, period_s
from bench.analysis.wiener import Estimate, estimate
from bench.model.arrays import ComplexArray, FloatArray

_DELAYS_PER_CELL = 2
# A profile spreads a lone echo's power over this many delays.
_SPREAD = 3.0
# The wanted echo's least extent: −1.3 to +6 ns for a sweep of 80 to 1000 MHz.
_BEFORE_CELLS, PANEL_CELLS = 1.2, 5.5
# What lies this close before the echo is its own lobe, unless the sweeps show it to be a stray.
_GUARD_CELLS = 3.5
# Near the echo every delay may hold something that the profile is too coarse to show.
_NEAR_CELLS = 16
_HIDDEN_LEVEL, _TAIL_LEVEL = 3e-4, 3e-3  # beside the plate's echo
# These bound the work, whatever the number of points.
_MOST_WANTED_CELLS, _MOST_OTHERS = 120, 120
_ROUNDS = 2


class StatisticalGate:
    def __init__(self, measurement: Measurement, after_cells: float = PANEL_CELLS) -> None:
        """The wanted echo fills the measurement's gate, and lasts at least `after_cells`."""
        self._measurement = measurement
        frequency_hz, gate = measurement.frequency_hz, measurement.gate
        cell = cell_s(frequency_hz)
        self._delay_s = np.fft.fftfreq(_DELAYS_PER_CELL * frequency_hz.size) * period_s(
            frequency_hz
        )
        self._cells = self._delay_s / cell
        start, stop = (np.array([gate.start_s, gate.stop_s]) - measurement.echo_time_s) / cell
        # A gate leaves room before the echo for its own slope, which this one does not need.
        start = np.clip(start + 1, -_MOST_WANTED_CELLS / 2, -_BEFORE_CELLS)
        stop = np.clip(stop, after_cells, start + _MOST_WANTED_CELLS)
        self._window = (self._cells >= start) & (self._cells <= stop)

    def echo(
        self,
        values: ComplexArray,
        carrier: ComplexArray | None = None,
        fixed: ComplexArray | None = None,
    ) -> Estimate:
        """The stand's echo in a trace, over `carrier`: by default a unit echo at its time.

        `fixed` is the site's other echoes as another sweep shows them, if one does.
        """
        measurement = self._measurement
        unit = measurement.unit_echo
        carrier = unit if carrier is None else carrier
        power, stray = self._trace_power(values), self._power(measurement.stray_profile)
        own, carried = np.where(stray > 0, 0, power), np.mean(np.abs(carrier) ** 2)
        if fixed is not None:
            # The carrier's edge waves lengthen the echo, but are no part of what is wanted.
            rest = self._trace_power(ratio(values - fixed, carrier) * unit) * carried
            own = _narrowed(np.minimum(own, rest))
            # What the other sweep holds and this one does not is no stray.
            common = self._trace_power(fixed) - self._trace_power(values - fixed)
            stray = np.maximum(stray, common * (np.abs(self._cells) > LOBE_CELLS))
        others, left_out = self._others(power, stray)
        return estimate(
            values / unit,
            carrier / unit,
            measurement.noise_variance + left_out,
            self._wanted(own) / carried,
            others,
            _ROUNDS,
        )

    def _trace_power(self, values: ComplexArray) -> FloatArray:
        return self._power(self._measurement.timeline.profile(values))

    def _power(self, profile: FloatArray) -> FloatArray:
        return np.interp(self._delay_s, self._measurement.timeline.offset_s, profile**2) / _SPREAD

    def _wanted(self, power: FloatArray) -> FloatArray:
        hidden = _TAIL_LEVEL**2 * np.exp(-np.abs(self._cells)) + _HIDDEN_LEVEL**2 / 10
        return self._window * (power + hidden * self._measurement.echo_level**2)

    def _others(self, power: FloatArray, stray: FloatArray) -> tuple[FloatArray, float]:
        """The echoes that would leak most, and the power of the rest, which counts as noise."""
        distance = np.abs(self._cells)
        hidden = (_HIDDEN_LEVEL * self._measurement.echo_level) ** 2
        far = np.where(power > 8 * np.median(power), power, 0)
        others = np.where(distance < _NEAR_CELLS, power + hidden, far)
        own = self._window | ((self._cells < 0) & (distance < _GUARD_CELLS))
        others[own] = stray[own]
        weakest = np.argsort(others / (1 + distance))[:-_MOST_OTHERS]
        left_out = float(others[weakest].sum())
        others[weakest] = 0
        return others, left_out


def _narrowed(power: FloatArray) -> FloatArray:
    """A profile blurs a brief echo over a lobe, in whose skirts a near stray could pass for it."""
    return power * np.sqrt(power / max(power.max(), 1e-60))
