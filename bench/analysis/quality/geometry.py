"""Whether the echo is where the site puts it, and the gate where the echo is."""

import math

import numpy as np

from bench.analysis.arrivals import distance_from_echo_m, drawing_tolerance_s, expected_arrivals
from bench.analysis.gating import apply_gate
from bench.analysis.measurement import Measurement
from bench.analysis.time_domain import LOBE_CELLS, cell_s, period_s
from bench.model.arrays import FloatArray, to_db
from bench.model.constants import SPEED_OF_LIGHT_M_S
from bench.model.message import Message, Notice
from bench.model.site import Site

# A reflection that is read this share too low is 1 dB out.
_LEAST_KEPT = 0.9
# Edge waves and the antennas account for less than this.
_WEAK_PLATE_DB = 8.0


def echo_misplaced(frequency_hz: FloatArray, echo_time_s: float, site: Site) -> Notice | None:
    tolerance_s = drawing_tolerance_s(site) + cell_s(frequency_hz) / 2
    departure_s = abs(echo_time_s - site.echo_time_s)
    if departure_s <= tolerance_s:
        return None
    message = Message(
        "The plate's echo comes at {found_ns:.1f} ns, but the site file puts it at "
        "{drawn_ns:.1f} ns: the antennas seem to be {found_m:.2f} m from the panel, not "
        "{drawn_m:g} m. Check that the site file is this site's, and the through calibration.",
        {
            "found_ns": echo_time_s * 1e9,
            "drawn_ns": site.echo_time_s * 1e9,
            "found_m": distance_from_echo_m(site, echo_time_s),
            "drawn_m": site.antenna_distance_m,
        },
    )
    return Notice("echo-misplaced", message, blocks_pass=departure_s > 2 * tolerance_s)


def weak_plate(frequency_hz: FloatArray, level: float, site: Site) -> Notice | None:
    """After a through between the antennas, the plate's echo has a level that geometry fixes."""
    zone_m = math.sqrt(SPEED_OF_LIGHT_M_S / frequency_hz.mean() * site.antenna_distance_m / 2)
    sides_m = np.array([site.panel_length_m * math.cos(site.angle_rad), site.panel_width_m])
    spreading = site.through_distance_m / (2 * site.antenna_distance_m)
    shortfall_db = float(to_db(spreading * np.minimum(sides_m / zone_m, 1).prod()) - to_db(level))
    if shortfall_db < _WEAK_PLATE_DB:
        return None
    message = Message(
        "The plate's echo is {shortfall_db:.0f} dB weaker than the site should give. Check that "
        "the plate covers the panel, the antennas' aim, and the through calibration.",
        {"shortfall_db": shortfall_db},
    )
    return Notice("weak-plate", message)


def folding(frequency_hz: FloatArray, echo_time_s: float, site: Site | None) -> Notice | None:
    """Too few points fold late echoes back onto the wanted one."""
    period, cell = period_s(frequency_hz), cell_s(frequency_hz)
    lags_s = np.zeros(1)
    if site is not None:
        arrivals = expected_arrivals(site)
        lags_s = np.array([arrivals.direct_s, arrivals.ground_s or arrivals.echo_s])
        lags_s -= arrivals.echo_s
    # A site goes on echoing for about as long again as its main waves take.
    needed_s = max(2 * (abs(echo_time_s) + lags_s.max()), 2 * float(np.abs(lags_s).max()))
    if period >= (needed_s if site else 40 * cell):
        return None
    turns = np.round(lags_s / period)
    lands_on_echo = (turns != 0) & (np.abs(lags_s - turns * period) < 4 * LOBE_CELLS * cell)
    message = Message(
        "The sweep has too few points: echoes {period_ns:.3g} ns apart fold onto one another "
        "and may fall inside the gate. Sweep with more points.",
        {"period_ns": period * 1e9},
    )
    return Notice("folding", message, blocks_pass=bool(lands_on_echo.any()))


def gate_misses_echo(measurement: Measurement) -> Notice | None:
    """A gate set by hand must have the echo on its flat top."""
    gate, frequency_hz = measurement.gate, measurement.frequency_hz
    if not gate.by_hand:
        return None
    kept = np.abs(apply_gate(frequency_hz, measurement.unit_echo, gate)[frequency_hz.size // 2])
    # A narrow gate has no flat top, but what it takes from plate and panel alike cancels.
    is_central = abs(gate.start_s + gate.width_s / 2 - measurement.echo_time_s) < gate.width_s / 4
    if kept >= _LEAST_KEPT or is_central:
        return None
    message = Message(
        "The gate, {start_ns:.4g} to {stop_ns:.4g} ns, misses or cuts the plate's echo at "
        "{echo_ns:.4g} ns. Move or widen the gate, or leave it to be found.",
        {
            "start_ns": gate.start_s * 1e9,
            "stop_ns": gate.stop_s * 1e9,
            "echo_ns": measurement.echo_time_s * 1e9,
        },
    )
    return Notice("gate-misses-echo", message, blocks_pass=True)


def panel_echo_outside_gate(measurement: Measurement) -> Notice | None:
    """A panel that lies higher or lower than the plate did would seem to reflect too little."""
    timeline, gate, panel = measurement.timeline, measurement.gate, measurement.panel_profile
    margin_s = cell_s(measurement.frequency_hz)
    time_s = timeline.time_s
    inside = (time_s > gate.start_s + margin_s) & (time_s < gate.stop_s - margin_s)
    inside[inside.size // 2] = True
    near = np.abs(timeline.offset_s) < 3 * gate.width_s
    own = (panel > 2 * measurement.plate_profile) & (measurement.stray_profile == 0)
    outside = np.where(near & own & ~inside, panel, 0)
    if outside.max() < max(panel[inside].max(), 0.03 * measurement.echo_level):
        return None
    message = Message(
        "The panel's strongest echo, at {time_ns:.4g} ns, lies outside the gate. Lay the panel's "
        "face where the plate was and clear the stand's surroundings, or widen the gate.",
        {"time_ns": float(time_s[np.argmax(outside)]) * 1e9},
    )
    return Notice("panel-outside-gate", message, blocks_pass=True)
