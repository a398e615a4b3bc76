"""How far a panel's echo may differ from the model's because its edges are not known in detail."""

import math

import numpy as np

from bench.model.arrays import FloatArray
from bench.model.constants import SPEED_OF_LIGHT_M_S
from bench.model.site import Site

# The current crowds at an edge, so a detail of size s acts like a rim of metal √(sλ) wide.
# Both sizes are estimates; docs/panel-model.md sets them beside the differences that were measured.
_SHEET_DETAIL_M = 4e-5
_THICK_DETAIL_M = 8e-4


def edge_doubt(site: Site, frequency_hz: FloatArray) -> FloatArray:
    """One standard deviation, over the specular wave: the echo of an unknown rim on the panel."""
    wavelength_m = SPEED_OF_LIGHT_M_S / frequency_hz
    rim_m = np.sqrt(wavelength_m * (_THICK_DETAIL_M if site.panel_thickness_m else _SHEET_DETAIL_M))
    # A strip this wide, seen from the antennas, returns as much as an endless one.
    zone_m = np.sqrt(wavelength_m * site.antenna_distance_m / 2)
    sides = np.minimum(site.panel_length_m * math.cos(site.angle_rad) / zone_m, 1)
    ends = np.minimum(site.panel_width_m / zone_m, 1)
    return 2 * rim_m / zone_m * np.hypot(sides, ends)
