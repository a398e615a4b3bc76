"""Chooses a gate that holds the panel's whole echo, and as little else as it can."""

from dataclasses import dataclass

import numpy as np

from bench.analysis.arrivals import expected_arrivals
from bench.analysis.echo import ABOVE_NOISE, run_length
from bench.analysis.time_domain import LOBE_CELLS, Timeline, cell_s, period_s
from bench.model.arrays import BoolArray, ComplexArray, FloatArray
from bench.model.result import Gate
from bench.model.site import Site

# A gate that reaches this many cells each way has a flat top at its centre.
_FLAT_TOP_CELLS = LOBE_CELLS + 0.6
_AMPLE_CELLS = 10
# A resonance that rings for 100 cells is 40 dB down in time, however deep it is in frequency.
FAINTEST_RINGING = 10 ** (-55 / 20)
_FAINTEST_FACE = 10 ** (-50 / 20)
# Side lobes at −66 dB, so that they are not taken for ringing.
QUIET_BETA, _QUIET_LOBE_CELLS = 9.0, 3.0
_BRIDGED_CELLS = 2


@dataclass(frozen=True, eq=False)
class _Profiles:
    timeline: Timeline
    plate: FloatArray
    panel: FloatArray
    changed: FloatArray  # between plate and panel, its nulls bridged
    fixed: FloatArray  # common to both
    floor: float

    @property
    def cell_s(self) -> float:
        return cell_s(self.timeline.frequency_hz)

    def run_s(self, flags: BoolArray) -> FloatArray:
        """How long the flags hold, before and after the echo's own lobe."""
        flags = flags | (np.abs(self.timeline.offset_s) < _QUIET_LOBE_CELLS * self.cell_s)
        runs = [run_length(flags[flags.size // 2 :: way]) for way in (-1, 1)]
        return np.array(runs) * self.timeline.sample_s


def choose_gate(
    timeline: Timeline,
    plate: ComplexArray,
    panel: ComplexArray,
    empty: ComplexArray | None,
    site: Site | None,
) -> Gate:
    """A gate about the timeline's centre. Plate and panel have the empty stand subtracted.

    It follows what the panel changes until that fades or meets an echo that does not change.
    """
    seen = _profiles(timeline, plate, panel, empty)
    cell, offset_s = seen.cell_s, timeline.offset_s
    clear = seen.fixed < np.maximum(3 * seen.changed, seen.floor)
    ringing_s = seen.run_s(clear & (seen.changed > seen.floor)) - (_BRIDGED_CELLS + 0.5) * cell
    own = seen.panel > np.maximum(3 * timeline.envelope(seen.plate, 1), seen.floor)
    if site is None:
        # An echo ripples less the further it is from the gate's ends, so use what room there is.
        spare_s = np.minimum(seen.run_s(clear) / 2, _AMPLE_CELLS * cell)
        before_s, after_s = np.maximum(ringing_s, spare_s)
    else:
        # The plate's tail is then edge waves, which are better left out. The panel's own is not.
        rings_s = offset_s[own & (offset_s > 0) & (offset_s < ringing_s[1])]
        before_s, after_s = 0.0, rings_s.max(initial=0) + cell * bool(rings_s.size)

    # A second bounce between plate and antenna changes too, but is no part of the echo.
    reach_s = min(0.8 * abs(timeline.centre_s), period_s(timeline.frequency_hz) / 4)
    # A thick absorber's face lies well before the plate, and its echo may stand apart.
    face = own & (seen.panel > _FAINTEST_FACE * seen.plate[offset_s.size // 2])
    faces_s = offset_s[face & (offset_s < 0) & (offset_s > -reach_s / 2)]
    before_s = min(before_s, reach_s / 2)
    if faces_s.size:
        before_s = max(before_s, LOBE_CELLS * cell - faces_s.min())

    least_s = min(_FLAT_TOP_CELLS * cell, _room_s(site, cell))
    before_s, after_s = (float(max(min(each, reach_s), least_s)) for each in (before_s, after_s))
    return Gate(timeline.centre_s - before_s, timeline.centre_s + after_s)


def is_drift(background: FloatArray, left: FloatArray) -> BoolArray:
    """Where what is `left` after subtracting the empty stand may be just its own echo, moved."""
    return background > 1.2 * left


def _profiles(
    timeline: Timeline, plate: ComplexArray, panel: ComplexArray, empty: ComplexArray | None
) -> _Profiles:
    with_plate, with_panel, changed = (
        timeline.profile(values, QUIET_BETA) for values in (plate, panel, plate - panel)
    )
    echo = with_plate[with_plate.size // 2]
    floor = max(FAINTEST_RINGING * echo, ABOVE_NOISE * float(np.median(changed)))
    fixed = np.minimum(with_plate, with_panel)
    if empty is not None:
        background = timeline.profile(empty, QUIET_BETA)
        left = np.maximum(with_plate, with_panel)
        drifted = is_drift(background, left)
        fixed = np.where(drifted, left, np.minimum(fixed, background))
        with_panel, changed = with_panel * ~drifted, changed * ~drifted
    bridged = timeline.envelope(changed, _BRIDGED_CELLS)
    return _Profiles(timeline, with_plate, with_panel, bridged, fixed, floor)


def _room_s(site: Site | None, cell: float) -> float:
    """A fifth of the way to the direct or ground wave: the 4 ns gate that 60° sites use."""
    if site is None:
        return np.inf
    arrivals = expected_arrivals(site)
    others_s = [time_s for time_s in (arrivals.direct_s, arrivals.ground_s) if time_s is not None]
    return max(min(abs(time_s - arrivals.echo_s) for time_s in others_s) / 5, cell / 2)
