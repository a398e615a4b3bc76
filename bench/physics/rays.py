"""Path lengths at a site, from antenna tip to antenna tip."""

import math
from dataclasses import replace

import numpy as np
from numpy.typing import ArrayLike

from bench.model.arrays import FloatArray
from bench.model.constants import SPEED_OF_LIGHT_M_S
from bench.model.site import Site

_MOST_DRAWING_ERROR = 0.25


def antenna_offset_m(site: Site) -> float:
    """Of each antenna's tip from the panel's centre, measured level."""
    return site.antenna_distance_m * math.sin(site.angle_rad)


def antenna_rise_m(site: Site) -> float:
    """Of the antennas' tips above the panel's face."""
    return site.antenna_distance_m * math.cos(site.angle_rad)


def extra_path_m(site: Site, x_m: ArrayLike, y_m: ArrayLike) -> FloatArray:
    """How much longer the way over a point of the face is than the way over its centre."""
    offset_m, aside_m = antenna_offset_m(site), np.hypot(y_m, antenna_rise_m(site))
    out_m = np.hypot(np.add(x_m, offset_m), aside_m)
    back_m = np.hypot(np.subtract(x_m, offset_m), aside_m)
    return out_m + back_m - 2 * site.antenna_distance_m


def end_extra_path_m(site: Site) -> float:
    """Over the middle of either edge that faces an antenna."""
    return float(extra_path_m(site, site.panel_length_m / 2, 0))


def side_extra_path_m(site: Site) -> float:
    return float(extra_path_m(site, 0, site.panel_width_m / 2))


def corner_extra_path_m(site: Site) -> float:
    return float(extra_path_m(site, site.panel_length_m / 2, site.panel_width_m / 2))


def equal_path_width_m(site: Site) -> float:
    """The width at which the waves from all four edges arrive together."""
    one_way_m = site.antenna_distance_m + end_extra_path_m(site) / 2
    return 2 * math.sqrt(max(one_way_m**2 - site.antenna_distance_m**2, 0))


def ground_path_m(site: Site) -> float | None:
    """Of the wave that bounces off the ground under the panel. None without a ground."""
    if site.panel_height_m is None:
        return None
    return 2 * math.hypot(antenna_offset_m(site), antenna_rise_m(site) + site.panel_height_m)


def at_echo_distance(site: Site, echo_time_s: float) -> Site:
    """The site with the distance that the echo shows, unless that is far from the drawing's."""
    distance_m = (echo_time_s * SPEED_OF_LIGHT_M_S + site.through_distance_m) / 2
    if abs(distance_m / site.antenna_distance_m - 1) > _MOST_DRAWING_ERROR:
        return site
    return replace(site, antenna_distance_m=distance_m)
