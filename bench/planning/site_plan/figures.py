"""The numbers of a site plan."""

from dataclasses import dataclass

import numpy as np

from bench.model.arrays import ComplexArray, FloatArray, to_db
from bench.model.constants import SPEED_OF_LIGHT_M_S
from bench.model.errors import InputError, require_within
from bench.model.site import Site
from bench.physics import rays

LIMIT_DB = -14.0  # the usual limit, at which the edge error is stated


@dataclass(frozen=True)
class Layout:
    """Times are as the analyser shows them after the through calibration."""

    site: Site
    start_hz: float
    stop_hz: float

    def __post_init__(self) -> None:
        require_within("start_mhz", self.start_hz / 1e6, 1, 110_000)
        require_within("stop_mhz", self.stop_hz / 1e6, 1, 110_000)
        if self.stop_hz <= self.start_hz:
            raise InputError("The band must stop above its start. Give a higher stop frequency.")

    @property
    def longest_wavelength_m(self) -> float:
        return SPEED_OF_LIGHT_M_S / self.start_hz

    @property
    def mast_spacing_m(self) -> float:
        return 2 * rays.antenna_offset_m(self.site)

    @property
    def antenna_height_m(self) -> float:
        """Above the ground, or above the panel's face where there is no ground."""
        return rays.antenna_rise_m(self.site) + (self.site.panel_height_m or 0.0)

    @property
    def end_edge_time_s(self) -> float:
        return self.site.echo_time_s + rays.end_extra_path_m(self.site) / SPEED_OF_LIGHT_M_S

    @property
    def side_edge_time_s(self) -> float:
        return self.site.echo_time_s + rays.side_extra_path_m(self.site) / SPEED_OF_LIGHT_M_S

    @property
    def ground_time_s(self) -> float | None:
        path_m = rays.ground_path_m(self.site)
        return None if path_m is None else self.site.arrival_s(path_m)

    @property
    def room_before_s(self) -> float:
        return self.site.echo_time_s - self.site.direct_time_s

    @property
    def room_after_s(self) -> float | None:
        return None if self.ground_time_s is None else self.ground_time_s - self.site.echo_time_s


@dataclass(frozen=True, eq=False)
class EdgeWaves:
    frequency_hz: FloatArray
    plate_optics: ComplexArray  # P, the edge wave over the specular wave
    plate_half_plane: ComplexArray
    panel_optics: ComplexArray
    error_low_db: FloatArray  # a gated reading less the truth, at its least and most
    error_high_db: FloatArray
    worst_error_db: float
    spread: float | None  # Err; None if the panel is nowhere long enough for the spiral fit
    stack_name: str | None  # None: any panel at LIMIT_DB

    @property
    def plate_level_db(self) -> FloatArray:
        """Relative to an endless plate."""
        return to_db(1 + self.plate_optics)

    @property
    def plate_ripple_db(self) -> float:
        return float(np.ptp(self.plate_level_db))
