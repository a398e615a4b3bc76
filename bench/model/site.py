"""The geometry of a measurement."""

import math
from dataclasses import dataclass
from typing import Literal

from bench.model.antenna import Antenna
from bench.model.constants import SPEED_OF_LIGHT_M_S
from bench.model.errors import require_within

Polarisation = Literal["TM", "TE"]

_ANGLE_TOLERANCE_DEG = 1.0


def same_angle(first_deg: float, second_deg: float) -> bool:
    """Masts are not placed more finely than this."""
    return abs(first_deg - second_deg) <= _ANGLE_TOLERANCE_DEG


@dataclass(frozen=True)
class Site:
    """Two like antennas look down at the centre of a flat panel at equal angles."""

    angle_deg: float  # from the panel's normal
    polarisation: Polarisation  # TM: the electric field lies in the plane of incidence
    antenna_distance_m: float  # from an antenna's tip to the panel's centre, as drawn
    through_distance_m: float  # tip to tip, during the through calibration
    panel_length_m: float  # in the plane of incidence
    panel_width_m: float
    panel_height_m: float | None = None  # of the face above the ground; None: no ground
    panel_thickness_m: float | None = None  # of the whole body; 0: a sheet; None: not known
    backing_depth_m: float | None = None  # of the metal backing below the face
    antenna: Antenna = Antenna()  # noqa: RUF009 (frozen, so safe to share)
    name: str = ""

    def __post_init__(self) -> None:
        require_within("angle_deg", self.angle_deg, 0, 85)
        require_within("antenna_distance_m", self.antenna_distance_m, 0.01, 200)
        require_within("through_distance_m", self.through_distance_m, 0, 400)
        require_within("panel_length_m", self.panel_length_m, 0.01, 50)
        require_within("panel_width_m", self.panel_width_m, 0.01, 50)
        require_within("panel_height_m", self.panel_height_m, 0, 50)
        require_within("panel_thickness_m", self.panel_thickness_m, 0, 2)
        require_within("backing_depth_m", self.backing_depth_m, 0, self.panel_thickness_m or 2)

    @property
    def angle_rad(self) -> float:
        return math.radians(self.angle_deg)

    def arrival_s(self, path_m: float) -> float:
        """When a wave with this path from tip to tip arrives, after the through calibration."""
        return (path_m - self.through_distance_m) / SPEED_OF_LIGHT_M_S

    @property
    def echo_time_s(self) -> float:
        return self.arrival_s(2 * self.antenna_distance_m)

    @property
    def direct_time_s(self) -> float:
        return self.arrival_s(2 * self.antenna_distance_m * math.sin(self.angle_rad))
