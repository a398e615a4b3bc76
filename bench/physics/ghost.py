"""The echo of a broadcast from a building's wall, beside the direct wave, over flat open ground."""

from dataclasses import dataclass

import numpy as np

from bench.model.arrays import FloatArray
from bench.model.constants import SPEED_OF_LIGHT_M_S


@dataclass(frozen=True, eq=False)
class Echo:
    ratio_db: FloatArray  # of the direct wave over the echo from a wall that reflects everything
    delay_s: FloatArray


def wall_echo(
    x_m: FloatArray,
    y_m: FloatArray,
    *,
    mast_x_m: float,
    building_x_m: float,
    wall_area_m2: float,
    frequency_hz: float,
) -> Echo:
    """At receivers (x, y), with the mast and the building on the x axis.

    The wall is taken as turned to mirror the mast into each receiver, which is the worst case.
    """
    to_building_m = abs(building_x_m - mast_x_m)
    # A receiver on the very spot of the mast or the building would divide by zero.
    from_building_m = np.maximum(np.hypot(x_m - building_x_m, y_m), 1e-3)
    direct_m = np.maximum(np.hypot(x_m - mast_x_m, y_m), 1e-3)
    cosine = np.sign(building_x_m - mast_x_m) * (building_x_m - x_m) / from_building_m
    half_angle_cosine_squared = np.maximum((1 + cosine) / 2, 1e-12)
    wavelength_m = SPEED_OF_LIGHT_M_S / frequency_hz
    cross_section_m2 = 4 * np.pi * (wall_area_m2 / wavelength_m) ** 2 * half_angle_cosine_squared
    ratio = 4 * np.pi * (to_building_m * from_building_m / direct_m) ** 2 / cross_section_m2
    return Echo(
        ratio_db=10 * np.log10(ratio),
        delay_s=(to_building_m + from_building_m - direct_m) / SPEED_OF_LIGHT_M_S,
    )
