"""A site plan as facts and pictures."""

from collections.abc import Iterator

import numpy as np

from bench.model.arrays import to_db
from bench.model.chart import Chart, Finding, Series, Text
from bench.model.message import Message, Notice
from bench.physics import rays
from bench.planning.site_plan.figures import LIMIT_DB, EdgeWaves, Layout
from bench.planning.site_plan.rules import needed_room_s


def plan_finding(layout: Layout, edges: EdgeWaves, notices: tuple[Notice, ...]) -> Finding:
    return Finding(
        title=Message(
            "Site plan for {angle:g}° {polarisation}, {start:g} to {stop:g} MHz",
            {
                "angle": layout.site.angle_deg,
                "polarisation": layout.site.polarisation,
                "start": layout.start_hz / 1e6,
                "stop": layout.stop_hz / 1e6,
            },
        ),
        facts=(*_positions(layout), *_times(layout), *_edge_facts(edges)),
        charts=(_side_view(layout), _ratio_chart(edges), _error_chart(edges)),
        notices=notices,
    )


def _positions(layout: Layout) -> Iterator[tuple[Text, Text]]:
    site = layout.site
    yield Message("Panel, length × width"), f"{site.panel_length_m:g} × {site.panel_width_m:g} m"
    yield Message("Width for equal edge paths"), f"{rays.equal_path_width_m(site):.3f} m"
    yield Message("Antenna tip to panel centre"), f"{site.antenna_distance_m:.2f} m"
    yield Message("Tips to each side of the centre"), f"{rays.antenna_offset_m(site):.2f} m"
    yield Message("Tips above the face"), f"{rays.antenna_rise_m(site):.2f} m"
    if site.panel_height_m is not None:
        yield Message("Tips above the ground"), f"{layout.antenna_height_m:.2f} m"
    yield Message("Antennas tilted down by"), f"{90 - site.angle_deg:g}°"


def _times(layout: Layout) -> Iterator[tuple[Text, Text]]:
    for name, time_s in (
        (Message("Direct wave"), layout.site.direct_time_s),
        (Message("Panel's echo"), layout.site.echo_time_s),
        (Message("Waves from the ends"), layout.end_edge_time_s),
        (Message("Waves from the sides"), layout.side_edge_time_s),
        (Message("Ground bounce"), layout.ground_time_s),
        (Message("Room before the echo"), layout.room_before_s),
        (Message("Room after the echo"), layout.room_after_s),
        (Message("Room that a gate needs"), needed_room_s(layout)),
    ):
        if time_s is not None:
            yield name, f"{time_s * 1e9:.1f} ns"


def _edge_facts(edges: EdgeWaves) -> Iterator[tuple[Text, Text]]:
    if edges.spread is not None:
        yield Message("Err of the edge spiral"), f"{edges.spread:.3f}"
    yield Message("Ripple of the plate's echo"), f"{edges.plate_ripple_db:.1f} dB"
    yield (
        Message("Worst edge error of a plain gate"),
        Message(
            "{error:.1f} dB, for {panel}",
            {"error": edges.worst_error_db, "panel": edges.stack_name},
        )
        if edges.stack_name is not None
        else Message(
            "{error:.1f} dB, for a panel at {limit:g} dB",
            {"error": edges.worst_error_db, "limit": LIMIT_DB},
        ),
    )


def _side_view(layout: Layout) -> Chart:
    site = layout.site
    side_m, top_m, face_m = layout.mast_spacing_m / 2, layout.antenna_height_m, site.panel_height_m
    across_m = np.array([-side_m, 0, side_m])
    ends_m = np.array([-0.5, 0.5]) * site.panel_length_m
    series = [
        Series(Message("Panel"), ends_m, np.full(2, face_m or 0.0), "limit"),
        Series(Message("Panel's echo"), across_m, np.array([top_m, face_m or 0.0, top_m])),
        Series(Message("Direct wave"), across_m, np.full(3, top_m), "dashed"),
        Series(Message("Antenna tips"), across_m[::2], np.full(2, top_m), "points"),
    ]
    if face_m is not None:
        series.append(
            Series(Message("Ground bounce"), across_m, np.array([top_m, 0, top_m]), "faint")
        )
    return Chart(
        Message("The site from the side"),
        Message("Distance from the panel's centre (m)"),
        Message("Height (m)"),
        tuple(series),
        axes="equal",
    )


def _ratio_chart(edges: EdgeWaves) -> Chart:
    mhz = edges.frequency_hz / 1e6
    return Chart(
        Message("Edge wave over specular wave, P"),
        Message("Frequency (MHz)"),
        Message("Level (dB)"),
        (
            Series(Message("Plate, physical optics"), mhz, to_db(edges.plate_optics)),
            Series(
                Message("Plate, half-plane check"), mhz, to_db(edges.plate_half_plane), "dashed"
            ),
            Series(Message("Panel, physical optics"), mhz, to_db(edges.panel_optics)),
        ),
    )


def _error_chart(edges: EdgeWaves) -> Chart:
    low, high = edges.error_low_db, edges.error_high_db
    mhz = edges.frequency_hz / 1e6
    if edges.stack_name is None:
        label = Message("Any panel at {limit:g} dB", {"limit": LIMIT_DB})
        series = Series(label, mhz, (low + high) / 2, low=low, high=high)
    else:
        series = Series(edges.stack_name, mhz, low)
    return Chart(
        Message("Edge error of a plain gate"),
        Message("Frequency (MHz)"),
        Message("Reading less truth (dB)"),
        (series,),
    )
