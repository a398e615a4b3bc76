"""Chooses a gate that holds the panel's whole echo, and as little else as it can."""

import numpy as np

from bench.analysis.arrivals import expected_arrivals
from bench.analysis.echo import ABOVE_NOISE, run_length
from bench.analysis.time_domain import LOBE_CELLS, Timeline, cell_s, period_s
from bench.model.arrays import ComplexArray
from bench.model.result import Gate
from bench.model.site import Site

# A gate that reaches this many cells each way has a flat top at its centre.
_FLAT_TOP_CELLS = LOBE_CELLS + 0.6
# A resonance that rings for 100 cells is 40 dB down in time, however deep it is in frequency.
_FAINTEST_RINGING = 10 ** (-55 / 20)
_FAINTEST_FACE = 10 ** (-50 / 20)
# Side lobes at −66 dB, so that they are not taken for ringing.
_QUIET_BETA = 9.0
_BRIDGED_CELLS = 2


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
    cell, offset_s = cell_s(timeline.frequency_hz), timeline.offset_s
    middle = offset_s.size // 2
    with_plate, with_panel, changed = (
        timeline.profile(values, _QUIET_BETA) for values in (plate, panel, plate - panel)
    )
    fixed = np.minimum(with_plate, with_panel)
    if empty is not None:
        fixed = np.minimum(fixed, timeline.profile(empty, _QUIET_BETA))
    floor = max(_FAINTEST_RINGING * with_plate[middle], ABOVE_NOISE * float(np.median(changed)))
    bridged = timeline.envelope(changed, _BRIDGED_CELLS)
    ringing = (bridged > floor) & (fixed < 3 * bridged)
    before_s, after_s = (
        run_length(ringing[middle::way]) * timeline.sample_s - (_BRIDGED_CELLS + 0.5) * cell
        for way in (-1, 1)
    )

    own = with_panel > np.maximum(3 * timeline.envelope(with_plate, 1), floor)
    if site is not None:
        # The plate's tail is then edge waves, which are better left out. The panel's own is not.
        before_s = 0.0
        rings_s = offset_s[own & (offset_s > 0) & (offset_s < after_s)]
        after_s = rings_s.max() + cell if rings_s.size else 0.0
    # A second bounce between plate and antenna changes too, but is no part of the echo.
    reach_s = min(0.8 * abs(timeline.centre_s), period_s(timeline.frequency_hz) / 4)
    # A thick absorber's face lies well before the plate, and its echo may stand apart.
    before_s = min(before_s, reach_s / 2)
    face = own & (with_panel > _FAINTEST_FACE * with_plate[middle])
    faces_s = offset_s[face & (offset_s < 0) & (offset_s > -reach_s / 2)]
    if faces_s.size:
        before_s = max(before_s, LOBE_CELLS * cell - faces_s.min())

    least_s = min(_FLAT_TOP_CELLS * cell, _room_s(site, cell))
    before_s, after_s = (float(max(min(each, reach_s), least_s)) for each in (before_s, after_s))
    return Gate(timeline.centre_s - before_s, timeline.centre_s + after_s)


def _room_s(site: Site | None, cell: float) -> float:
    """A fifth of the way to the direct or ground wave: the 4 ns gate that 60° sites use."""
    if site is None:
        return np.inf
    arrivals = expected_arrivals(site)
    others_s = [time_s for time_s in (arrivals.direct_s, arrivals.ground_s) if time_s is not None]
    return max(min(abs(time_s - arrivals.echo_s) for time_s in others_s) / 5, cell / 2)
