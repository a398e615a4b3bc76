"""The rules of a good site, and what to change when one is broken."""

import math
from collections.abc import Iterator

from bench.analysis.spiral import SHORTEST_PANEL_WAVELENGTHS
from bench.model.constants import SPEED_OF_LIGHT_M_S
from bench.model.message import Message, Notice
from bench.physics.rays import equal_path_width_m
from bench.planning.site_plan.figures import EdgeWaves, Layout

_LEAST_WAVELENGTHS = 2
_LEAST_PANEL_LENGTHS = 1.5  # of distance, or the angle varies too much over the face
_HALF_GATE_S = 3e-9
_GATE_EDGE = 2.8  # a Kaiser gate's edge takes this long, in units of 1 / bandwidth
_WIDTH_TOLERANCE = 0.1
_MOST_SPREAD = 0.15
_WEAKEST_PLATE_DB = -10.0


def needed_room_s(layout: Layout) -> float:
    """Between the echo and any other wave, for a gate to part them."""
    return _HALF_GATE_S + _GATE_EDGE / (layout.stop_hz - layout.start_hz)


def least_distance_m(layout: Layout) -> float:
    """From an antenna to the panel's centre, for all the rules that distance can meet."""
    lead_m = needed_room_s(layout) * SPEED_OF_LIGHT_M_S
    return max(
        _LEAST_WAVELENGTHS * layout.longest_wavelength_m,
        _LEAST_PANEL_LENGTHS * layout.site.panel_length_m,
        lead_m / (2 * (1 - math.sin(layout.site.angle_rad))),
    )


def broken_rules(layout: Layout, edges: EdgeWaves) -> Iterator[Notice]:
    yield from _distances(layout)
    yield from _gate_room(layout)
    yield from _panel_size(layout, edges)


def _distances(layout: Layout) -> Iterator[Notice]:
    site, wavelength_m = layout.site, layout.longest_wavelength_m
    if site.antenna_distance_m < _LEAST_WAVELENGTHS * wavelength_m:
        message = Message(
            "The antennas are less than two wavelengths from the panel at {mhz:g} MHz. "
            "Move them out to {distance:.1f} m, or start the band higher.",
            {"mhz": layout.start_hz / 1e6, "distance": _LEAST_WAVELENGTHS * wavelength_m},
        )
        yield Notice("antennas-near-panel", message)
    if site.antenna_distance_m < _LEAST_PANEL_LENGTHS * site.panel_length_m:
        message = Message(
            "The antennas are so near that the angle varies widely over the panel. "
            "Move them out to {distance:.1f} m.",
            {"distance": _LEAST_PANEL_LENGTHS * site.panel_length_m},
        )
        yield Notice("angle-varies", message)
    if layout.mast_spacing_m < wavelength_m:
        message = Message(
            "The antennas are only {spacing:.1f} m apart, less than a wavelength at {mhz:g} MHz, "
            "and will disturb each other. Use a larger angle or distance, or one antenna and S11.",
            {"spacing": layout.mast_spacing_m, "mhz": layout.start_hz / 1e6},
        )
        yield Notice("antennas-together", message)


def _gate_room(layout: Layout) -> Iterator[Notice]:
    needed_s = needed_room_s(layout)
    if layout.room_before_s < needed_s:
        message = Message(
            "The direct wave comes only {room:.1f} ns before the echo, and a gate needs "
            "{needed:.1f} ns. Move the antennas out, sweep a wider band, "
            "or measure the empty stand.",
            {"room": layout.room_before_s * 1e9, "needed": needed_s * 1e9},
        )
        yield Notice("direct-wave-close", message)
    if layout.room_after_s is not None and layout.room_after_s < needed_s:
        message = Message(
            "The ground bounce comes only {room:.1f} ns after the echo, and a gate needs "
            "{needed:.1f} ns. Raise the stand, or sweep a wider band.",
            {"room": layout.room_after_s * 1e9, "needed": needed_s * 1e9},
        )
        yield Notice("ground-bounce-close", message)


def _panel_size(layout: Layout, edges: EdgeWaves) -> Iterator[Notice]:
    width_m = equal_path_width_m(layout.site)
    if abs(layout.site.panel_width_m - width_m) > _WIDTH_TOLERANCE * width_m:
        message = Message(
            "The waves from the panel's ends and sides do not arrive together, as the spiral fit "
            "needs. Make the panel {width:.2f} m wide, or use the model method.",
            {"width": width_m},
        )
        yield Notice("unequal-paths", message)
    if edges.spread is None:
        message = Message(
            "The spiral fit needs a panel six wavelengths long, and this one is so only above "
            "{mhz:.0f} MHz. Use a longer panel, a higher band, or the model method.",
            {
                "mhz": SHORTEST_PANEL_WAVELENGTHS
                * SPEED_OF_LIGHT_M_S
                / layout.site.panel_length_m
                / 1e6
            },
        )
        yield Notice("panel-short", message)
    elif edges.spread > _MOST_SPREAD:
        message = Message(
            "Err is {err:.2f}, and about 0.1 is good: the edge waves do not form an even spiral. "
            "Change the panel's width or the distance, or use the model method.",
            {"err": edges.spread},
        )
        yield Notice("uneven-spiral", message)
    weakest = edges.plate_level_db.argmin()
    if edges.plate_level_db[weakest] < _WEAKEST_PLATE_DB:
        message = Message(
            "At {mhz:.0f} MHz the plate's echo is {loss:.0f} dB below that of an endless plate, "
            "which costs as much dynamic range. Use a larger panel, or another distance.",
            {"mhz": edges.frequency_hz[weakest] / 1e6, "loss": -edges.plate_level_db[weakest]},
        )
        yield Notice("weak-plate", message)
