"""Finds the plate's echo among the others, and the gate that holds it."""

import numpy as np

from bench.analysis.arrivals import drawing_tolerance_s, expected_arrivals
from bench.analysis.time_domain import LOBE_CELLS, Timeline, cell_s, period_s
from bench.model.arrays import BoolArray, ComplexArray, FloatArray
from bench.model.result import Gate
from bench.model.site import Site

# Noise passes this multiple of its median about once in 30 million samples.
ABOVE_NOISE = 5.0
# The gate reaches at least this many cells each way, so that its top is flat at the echo.
LEAST_GATE_CELLS = LOBE_CELLS + 0.6
# A resonance that rings for 100 cells is 40 dB down in time, however deep it is in frequency.
FAINTEST_RINGING = 10 ** (-55 / 20)


def locate_echo(
    frequency_hz: FloatArray,
    plate: ComplexArray,
    others: list[ComplexArray],
    site: Site | None,
    gate: Gate | None = None,
) -> float:
    """When the plate's echo arrives. It is the one that differs in the `others`.

    The highest peak is often the direct wave or a mismatch. With nothing to compare, the site or
    a gate set by hand decides, and failing those the highest peak.
    """
    expected = _expected(frequency_hz, site, gate)
    # With no hint, time runs from a little before the reference plane.
    centre_s, reach_s = expected or (0.45 * period_s(frequency_hz), np.inf)
    timeline = Timeline.around(frequency_hz, centre_s)
    near = np.abs(timeline.offset_s) <= reach_s
    strength = timeline.profile(plate)
    change = np.zeros_like(strength)
    for other in others:
        change = np.maximum(change, _change(timeline, plate, other))

    if change.max() <= max(ABOVE_NOISE * np.median(strength), 1e-3 * strength.max()):
        return timeline.peak_s(strength, int(np.argmax(strength * near)))
    # Something else may have changed more, such as a lorry that drove off.
    if (change * near).max() > change.max() / 3:
        change *= near
    for other in others:  # so that the echo is found in swapped sweeps too
        strength = np.maximum(strength, timeline.profile(other) / 2)
    return timeline.peak_s(strength, int(np.argmax(change)))


def choose_gate(
    timeline: Timeline,
    plate: ComplexArray,
    panel: ComplexArray,
    empty: ComplexArray | None,
    site: Site | None,
) -> Gate:
    """A gate about the timeline's centre that holds all that the panel changes.

    It follows the ringing until that fades or meets an echo that the panel does not change. The
    sweeps have the empty stand subtracted.
    """
    cell = cell_s(timeline.frequency_hz)
    plate_profile, panel_profile = timeline.profile(plate), timeline.profile(panel)
    changed = timeline.profile(plate - panel)
    fixed = np.minimum(plate_profile, panel_profile)
    if empty is not None:
        fixed = np.minimum(fixed, timeline.profile(empty))
    middle = changed.size // 2
    floor = max(FAINTEST_RINGING * plate_profile[middle], ABOVE_NOISE * float(np.median(changed)))
    bridged = timeline.envelope(changed, 2)
    ringing = (bridged > floor) & (fixed < 3 * bridged)

    # A second bounce between plate and antenna changes too, but is no part of the echo.
    reach_s = min(0.6 * abs(timeline.centre_s), period_s(timeline.frequency_hz) / 4)
    # A thick absorber's face lies well before the plate, and its echo may stand apart.
    early = (timeline.offset_s < 0) & (timeline.offset_s > -reach_s)
    early &= panel_profile > np.maximum(3 * plate_profile, max(floor, 0.003 * plate_profile.max()))
    before_s = -timeline.offset_s[early].min() + LOBE_CELLS * cell if early.any() else 0.0
    after_s = min(_run_length(ringing[middle:]) * timeline.sample_s - 2 * cell, reach_s)
    least_s = LEAST_GATE_CELLS * cell
    return Gate(
        timeline.centre_s - max(before_s, least_s),
        timeline.centre_s + max(after_s, least_s + _edge_lag_s(site)),
    )


def _expected(
    frequency_hz: FloatArray, site: Site | None, gate: Gate | None
) -> tuple[float, float] | None:
    """The centre and reach of the times at which the echo is looked for first."""
    if gate is not None:
        return gate.start_s + gate.width_s / 2, gate.width_s / 2 + cell_s(frequency_hz) / 2
    if site is not None:
        return site.echo_time_s, drawing_tolerance_s(site) + cell_s(frequency_hz)
    return None


def _change(timeline: Timeline, plate: ComplexArray, other: ComplexArray) -> FloatArray:
    """The difference of two sweeps in time, less what drift and shadows make of other echoes."""
    difference = timeline.profile(plate - other)
    with_plate, without = timeline.profile(plate), timeline.profile(other)
    share = difference / np.maximum(np.maximum(with_plate, without), 1e-60)
    # An echo that grows when the plate is taken away is most likely a wall behind it.
    return difference * np.minimum(share, 1) ** 2 * np.where(without > 2 * with_plate, 0.3, 1)


def _run_length(flags: BoolArray) -> int:
    return flags.size if flags.all() else int(np.argmin(flags))


def _edge_lag_s(site: Site | None) -> float:
    if site is None:
        return 0.0
    arrivals = expected_arrivals(site)
    return min(arrivals.end_edge_s, arrivals.side_edge_s) - arrivals.echo_s
