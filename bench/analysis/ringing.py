"""The part of a panel's echo that comes too late for the gate.

A sharp resonance rings for long. If another echo or the antenna's second bounce ends the gate
first, the resonance reads shallower than it is, and a narrow leak could pass.
"""

import numpy as np

from bench.analysis.echo import ABOVE_NOISE
from bench.analysis.gate_choice import FAINTEST_RINGING, QUIET_BETA
from bench.analysis.gating import apply_gate, ratio
from bench.analysis.measurement import Measurement
from bench.analysis.time_domain import cell_s
from bench.model.arrays import FloatArray
from bench.model.result import Gate

# Less than this moves a reflection of −14 dB by under 1 dB.
_LEAST_SIZE = 0.025
_LEAST_CELLS = 3
# Ringing may pass under other echoes, and is followed again if it reappears within this many cells.
_GAP_CELLS = 12


def late_ringing(measurement: Measurement) -> FloatArray | None:
    """Its size beside the plate's echo at each frequency; None if too little to matter."""
    stop_s = _ringing_stop_s(measurement)
    if stop_s is None:
        return None
    frequency_hz, drift = measurement.frequency_hz, measurement.drift
    plate = measurement.plate * (1.0 if drift is None else drift.spectrum(frequency_hz))
    # The plate's sweep takes the fixed echoes out, and its gated echo is put back.
    late = measurement.panel - plate - (measurement.gated_panel - measurement.gated_plate)
    late = apply_gate(frequency_hz, late, Gate(measurement.gate.stop_s, stop_s))
    size = np.abs(ratio(late, measurement.gated_plate))
    return size if size[measurement.is_lit].max(initial=0) > _LEAST_SIZE else None


def _ringing_stop_s(measurement: Measurement) -> float | None:
    """The end of what only the panel's sweep holds after the gate."""
    timeline, cell = measurement.timeline, cell_s(measurement.frequency_hz)
    plate, panel = (timeline.profile(x, QUIET_BETA) for x in (measurement.plate, measurement.panel))
    # The lower quartile is noise, however long the ringing.
    noise = 1.5 * ABOVE_NOISE * float(np.quantile(panel, 0.25))
    floor = max(FAINTEST_RINGING * measurement.echo_level / 2, noise)
    start_s = measurement.gate.stop_s
    is_own = panel > np.maximum(3 * timeline.envelope(plate, 1), floor)
    own_s = timeline.time_s[is_own & (timeline.time_s > start_s)]
    gaps = np.diff(own_s, prepend=start_s) > _GAP_CELLS * cell
    own_s = own_s[np.cumsum(gaps) == 0]
    if own_s.size * timeline.sample_s < _LEAST_CELLS * cell:
        return None
    # The floor hides the last of it.
    return float(min(start_s + 3 * (own_s[-1] - start_s), timeline.time_s[-1]))
