"""When the waves of a site arrive, by its drawing."""

from dataclasses import dataclass

from bench.model.constants import SPEED_OF_LIGHT_M_S
from bench.model.site import Site
from bench.physics.rays import end_extra_path_m, ground_path_m, side_extra_path_m


@dataclass(frozen=True)
class Arrivals:
    """Times after the through calibration."""

    direct_s: float
    ground_s: float | None
    echo_s: float
    end_edge_s: float  # from the edges that face the antennas
    side_edge_s: float


def expected_arrivals(site: Site) -> Arrivals:
    ground_m = ground_path_m(site)
    return Arrivals(
        direct_s=site.direct_time_s,
        ground_s=None if ground_m is None else site.arrival_s(ground_m),
        echo_s=site.echo_time_s,
        end_edge_s=site.echo_time_s + end_extra_path_m(site) / SPEED_OF_LIGHT_M_S,
        side_edge_s=site.echo_time_s + side_extra_path_m(site) / SPEED_OF_LIGHT_M_S,
    )


def distance_from_echo_m(site: Site, echo_time_s: float) -> float:
    """From an antenna's tip to the panel's centre, as the echo has it."""
    return (echo_time_s * SPEED_OF_LIGHT_M_S + site.through_distance_m) / 2


def drawing_tolerance_s(site: Site) -> float:
    """How far from its drawn time an echo may come: drawings err by a metre of path or so."""
    return min(1.5, 0.5 * site.antenna_distance_m) / SPEED_OF_LIGHT_M_S
