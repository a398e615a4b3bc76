"""The wrong thing on the stand, or the wrong file. Each of these withholds the verdict."""

import numpy as np

from bench.analysis.echo import ABOVE_NOISE
from bench.analysis.gate_choice import QUIET_BETA
from bench.analysis.measurement import Measurement
from bench.analysis.time_domain import cell_s, kaiser_window
from bench.model.arrays import ComplexArray, FloatArray, from_db, to_db
from bench.model.message import Message, Notice

# An echo must stand this far above the noise to measure anything with.
_LEAST_ECHO_DB = 20.0
# A wall panel's own edges return more than this. Below it, nothing lies on the stand.
_FAINTEST_PANEL_DB = -45.0
# A sample that differs from metal by less than this share at every frequency is metal.
_LIKE_METAL = 0.1


def find_mistake(measurement: Measurement) -> Notice | None:
    """The first mistake found; those after it would only be its consequences."""
    checks = (_same_sweep, _plate_as_empty, _swapped, _no_plate, _plate_left_on, _no_panel)
    return next(filter(None, (check(measurement) for check in checks)), None)


def missing_echo(profile: FloatArray, change: FloatArray | None = None) -> Notice | None:
    """A notice if no echo stands out at the middle of a plate's profile.

    `change` is the profile of the plate's sweep less the panel's, if that is known.
    """
    level = profile[profile.size // 2]
    # A peak that is 40 dB below another may be only its side lobe, unless it alone changes.
    is_own = level > 0.01 * profile.max() or (
        change is not None and change[change.size // 2] > max(level, change.max()) / 2
    )
    if is_own and level > from_db(_LEAST_ECHO_DB) * np.median(profile):
        return None
    message = Message(
        "The plate's sweep shows no echo from the plate. Check that the plate is on the stand, "
        "that the antennas are aimed at it and that the cables are connected; then sweep again."
    )
    return Notice("no-echo", message, blocks_pass=True)


def _size(values: ComplexArray) -> float:
    return float(np.sqrt(kaiser_window(values.size) @ np.abs(values) ** 2))


def _same_sweep(measurement: Measurement) -> Notice | None:
    if _size(measurement.plate - measurement.panel) > 1e-4 * _size(measurement.plate):
        return None
    message = Message(
        "The plate's and the panel's sweeps are the same. "
        "Check that the same file was not given twice, and that the analyser is sweeping."
    )
    return Notice("same-sweep", message, blocks_pass=True)


def _plate_as_empty(measurement: Measurement) -> Notice | None:
    if measurement.empty is None:
        return None
    timeline, middle = measurement.timeline, measurement.plate_profile.size // 2
    with_plate = timeline.profile(measurement.as_swept(measurement.plate))[middle]
    with_panel = timeline.profile(measurement.as_swept(measurement.panel))[middle]
    empty = timeline.profile(measurement.empty)
    if empty[middle] < max(0.7 * with_plate, 1.5 * with_panel) or missing_echo(empty):
        return None
    message = Message(
        "The empty stand's sweep holds an echo as strong as the plate's. "
        "Check which file is which, or take the plate off and sweep the empty stand again."
    )
    return Notice("plate-as-empty", message, blocks_pass=True)


def _swapped(measurement: Measurement) -> Notice | None:
    plate = _size(measurement.gated_plate)
    panel = _size(measurement.gated_panel)
    stands_out = measurement.panel_profile.max() > ABOVE_NOISE * np.median(
        measurement.panel_profile
    )
    if panel < from_db(2) * plate or not stands_out:
        return None
    message = Message(
        "The panel's echo is {excess_db:.0f} dB stronger than the plate's. Either plate and "
        "panel are swapped, or the plate's sweep has no echo. Check the files, or sweep again.",
        {"excess_db": float(to_db(panel) - to_db(plate))},
    )
    return Notice("swapped", message, blocks_pass=True)


def _no_plate(measurement: Measurement) -> Notice | None:
    # Subtracting the empty stand from a dead sweep would give it echoes.
    swept = measurement.timeline.profile(measurement.as_swept(measurement.plate))
    return missing_echo(np.minimum(measurement.plate_profile, swept), measurement.change_profile)


def _plate_left_on(measurement: Measurement) -> Notice | None:
    # Weighted by the plate's echo, so that the antennas' dead bands do not count.
    plate, panel = np.abs(measurement.gated_plate), np.abs(measurement.gated_panel)
    weight = kaiser_window(plate.size)
    gain = (weight @ (plate * panel)) / (weight @ plate**2)
    strong = measurement.is_lit
    departure = np.abs(panel - gain * plate)[strong] / plate[strong]
    if gain < from_db(-0.35) or departure.max(initial=0) > _LIKE_METAL:
        return None
    message = Message(
        "The panel reflects like the metal plate: its echo did not change. Take the plate off "
        "and sweep again. If it was off, check that the plate's sweep has the plate in it, and "
        "that the panel lies face up."
    )
    return Notice("plate-left-on", message, blocks_pass=True)


def _no_panel(measurement: Measurement) -> Notice | None:
    """An empty stand reflects nothing, and so would pass as a perfect absorber."""
    timeline, gate = measurement.timeline, measurement.gate
    # The side lobes of a strong mismatch are neither an echo nor noise.
    profile = np.minimum(measurement.panel_profile, timeline.profile(measurement.panel, QUIET_BETA))
    cell = cell_s(measurement.frequency_hz)
    # Echoes near the gate's ends are left out: they may be the site's own.
    start_s = min(gate.start_s + 2 * cell, measurement.echo_time_s - cell)
    stop_s = max((measurement.echo_time_s + gate.stop_s) / 2 - cell, measurement.echo_time_s + cell)
    level = profile[(timeline.time_s >= start_s) & (timeline.time_s <= stop_s)].max()
    floor = max(
        float(from_db(_FAINTEST_PANEL_DB)) * measurement.echo_level,
        0.7 * ABOVE_NOISE * float(np.median(profile)),
    )
    if level > floor:
        return None
    message = Message(
        "The panel's sweep shows no echo at all from the stand, as if the stand were empty or "
        "a cable were off. Check that the panel is in place and the cables are connected; "
        "then sweep again."
    )
    return Notice("no-panel", message, blocks_pass=True)
