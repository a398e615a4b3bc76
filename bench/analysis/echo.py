"""Finds the plate's echo among the others."""

import numpy as np

from bench.analysis.arrivals import drawing_tolerance_s
from bench.analysis.time_domain import Timeline, cell_s, period_s
from bench.model.arrays import BoolArray, ComplexArray, FloatArray
from bench.model.result import Gate
from bench.model.site import Site

# Noise passes this multiple of its median about once in 30 million samples.
ABOVE_NOISE = 5.0


def locate_echo(
    frequency_hz: FloatArray,
    plate: ComplexArray,
    panel: ComplexArray | None,
    empty: ComplexArray | None,
    site: Site | None,
    gate: Gate | None = None,
) -> float:
    """When the plate's echo arrives. It is the one that changes when the plate comes off.

    The highest peak is often the direct wave or a mismatch. With nothing to compare, the site or
    a gate set by hand decides, and failing those the highest peak. The traces are as swept.
    """
    # With no hint, time runs from a little before the reference plane.
    anywhere = (0.45 * period_s(frequency_hz), np.inf)
    centre_s, reach_s = _expected(frequency_hz, site, gate) or anywhere
    timeline = Timeline.around(frequency_hz, centre_s)
    near = np.abs(timeline.offset_s) <= reach_s
    strength = timeline.profile(plate)
    change = np.zeros_like(strength)
    for other in (panel, empty):
        if other is not None:
            change = np.maximum(change, _change(timeline, plate, other, strength))
    if change.max() <= max(ABOVE_NOISE * np.median(strength), 1e-3 * strength.max()):
        return timeline.peak_s(strength, int(np.argmax(strength * near)))

    # Something else may have changed more, such as a lorry that drove off.
    if (change * near).max() > change.max() / 3:
        change *= near
    greatest = int(np.argmax(change))
    is_ringing = panel is not None and timeline.profile(panel)[greatest] > strength[greatest]
    if empty is not None:
        strength = timeline.profile(plate - empty)
    return _summit_s(timeline, strength, change, is_ringing)


def _summit_s(
    timeline: Timeline, strength: FloatArray, change: FloatArray, is_ringing: bool
) -> float:
    """The plate's highest summit at the greatest change, or where that ringing began.

    A sample that is much like metal differs from it most in its ringing, well after the echo.
    """
    greatest = int(np.argmax(change))
    cell = cell_s(timeline.frequency_hz) / timeline.sample_s
    lead = 2 * cell
    if is_ringing:
        lead = run_length(timeline.envelope(change, 2)[greatest::-1] > change[greatest] / 10)
    since = greatest - np.arange(change.size)
    summits = (strength >= np.roll(strength, 1)) & (strength >= np.roll(strength, -1))
    summits &= (since < lead) & (since > -cell)
    # With no summit, the echo is a shoulder of a stronger wave or the sweeps are swapped.
    if not (summits & (strength > change[greatest] / 3)).any():
        return timeline.peak_s(change, greatest)
    return timeline.peak_s(strength, int(np.argmax(strength * summits)))


def run_length(flags: BoolArray) -> int:
    """How many flags are set before the first that is not."""
    return flags.size if flags.all() else int(np.argmin(flags))


def _expected(
    frequency_hz: FloatArray, site: Site | None, gate: Gate | None
) -> tuple[float, float] | None:
    """The centre and reach of the times at which the echo is looked for first."""
    if gate is not None:
        return gate.start_s + gate.width_s / 2, gate.width_s / 2 + cell_s(frequency_hz) / 2
    if site is not None:
        return site.echo_time_s, drawing_tolerance_s(site) + cell_s(frequency_hz)
    return None


def _change(
    timeline: Timeline, plate: ComplexArray, other: ComplexArray, with_plate: FloatArray
) -> FloatArray:
    """The difference of two sweeps in time, less what drift and shadows make of other echoes."""
    difference = timeline.profile(plate - other)
    without = timeline.profile(other)
    share = difference / np.maximum(np.maximum(with_plate, without), 1e-60)
    # An echo that grows when the plate is taken away is most likely a wall behind it.
    return difference * np.minimum(share, 1) ** 2 * np.where(without > 2 * with_plate, 0.3, 1)
