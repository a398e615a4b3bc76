"""When the waves of a site arrive, by its drawing."""

import math
from dataclasses import dataclass

from bench.model.constants import SPEED_OF_LIGHT_M_S
from bench.model.site import Site


@dataclass(frozen=True)
class Arrivals:
    """Times after the through calibration."""

    direct_s: float
    ground_s: float | None
    echo_s: float
    end_edge_s: float  # from the edges that face the antennas
    side_edge_s: float


def expected_arrivals(site: Site) -> Arrivals:
    reach_m = site.antenna_distance_m * math.sin(site.angle_rad)
    height_m = site.antenna_distance_m * math.cos(site.angle_rad)

    def by_way_of(x_m: float, y_m: float, depth_m: float) -> float:
        legs_m = (math.hypot(x_m + side * reach_m, y_m, height_m + depth_m) for side in (-1, 1))
        return site.arrival_s(sum(legs_m))

    return Arrivals(
        direct_s=site.direct_time_s,
        ground_s=None if site.panel_height_m is None else by_way_of(0, 0, site.panel_height_m),
        echo_s=site.echo_time_s,
        end_edge_s=by_way_of(site.panel_length_m / 2, 0, 0),
        side_edge_s=by_way_of(0, site.panel_width_m / 2, 0),
    )


def distance_from_echo_m(site: Site, echo_time_s: float) -> float:
    """From an antenna's tip to the panel's centre, as the echo has it."""
    return (echo_time_s * SPEED_OF_LIGHT_M_S + site.through_distance_m) / 2


def drawing_tolerance_s(site: Site) -> float:
    """How far from its drawn time an echo may come: drawings err by a metre of path or so."""
    return min(1.5, 0.5 * site.antenna_distance_m) / SPEED_OF_LIGHT_M_S
