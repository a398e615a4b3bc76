"""How much a sweep has moved since another, in level and in delay."""

from dataclasses import dataclass

import numpy as np

from bench.analysis.echo import ABOVE_NOISE
from bench.analysis.gating import apply_gate
from bench.analysis.time_domain import LOBE_CELLS, Timeline, cell_s, delay, kaiser_window
from bench.model.arrays import ComplexArray, FloatArray, from_db, to_db
from bench.model.result import Gate


@dataclass(frozen=True)
class Drift:
    """The later sweep less the earlier."""

    level_db: float
    delay_s: float

    def spectrum(self, frequency_hz: FloatArray) -> ComplexArray:
        """What the earlier sweep must be multiplied by to give the later."""
        return from_db(self.level_db) * delay(frequency_hz, self.delay_s)


def group_delay_s(frequency_hz: FloatArray, values: ComplexArray) -> float:
    """The time of the highest peak, within half a period of zero."""
    timeline = Timeline.around(frequency_hz, 0.0)
    profile = timeline.profile(values)
    return timeline.peak_s(profile, int(np.argmax(profile)))


def echo_drift(
    frequency_hz: FloatArray, earlier: ComplexArray, later: ComplexArray, time_s: float
) -> Drift:
    """The drift of the echo that arrives at `time_s` in the earlier sweep."""
    reach_s = 2 * LOBE_CELLS * cell_s(frequency_hz)
    gate = Gate(time_s - reach_s, time_s + reach_s)
    window = kaiser_window(frequency_hz.size)
    first, second = (apply_gate(frequency_hz, values, gate) for values in (earlier, later))
    sizes = [np.sqrt(window @ np.abs(gated) ** 2) for gated in (first, second)]

    # The envelope gives the delay to a fraction of a cell, and the phase then to picoseconds.
    cross = second * first.conj()
    rough_s = group_delay_s(frequency_hz, cross)
    phase_rad = np.angle(window @ (cross / delay(frequency_hz, rough_s)))
    mean_hz = np.average(frequency_hz, weights=window * np.abs(cross) + 1e-200)
    return Drift(
        float(to_db(sizes[1]) - to_db(sizes[0])), float(rough_s - phase_rad / (2 * np.pi * mean_hz))
    )


def fixed_echo_drift(
    timeline: Timeline, earlier: ComplexArray, later: ComplexArray, gate: Gate
) -> Drift | None:
    """The drift of the strongest wave that comes before the gate; None if there is none.

    Such a wave, the direct one or a mismatch, has not touched the stand. Later ones may have.
    """
    profile = timeline.profile(earlier)
    clear_s = gate.start_s - 2 * LOBE_CELLS * cell_s(timeline.frequency_hz)
    before = np.where(timeline.time_s < clear_s, profile, 0)
    index = int(np.argmax(before))
    is_summit = profile[index] >= profile[(index + 1) % profile.size]
    floor = max(4 * ABOVE_NOISE * float(np.median(profile)), 0.02 * profile[profile.size // 2])
    if not is_summit or before[index] <= floor:
        return None
    return echo_drift(timeline.frequency_hz, earlier, later, timeline.peak_s(profile, index))
