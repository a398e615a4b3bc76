"""The spherical dipole: two hemispheres, fed with 50 Ω across the gap between them.

NEC2 solves one sphere in free space. Two spheres and their images in the ground are then coupled
through the impedance and pattern so found, which takes a moment where one grid takes minutes.
"""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from numpy.typing import ArrayLike

from bench.model.antenna_range import AntennaRange, Orientation
from bench.model.arrays import ComplexArray, FloatArray, to_db
from bench.model.constants import FREE_SPACE_IMPEDANCE_OHM
from bench.model.errors import require_within
from bench.physics.optics import wavenumber_of
from bench.physics.validation.nec import Solver
from bench.physics.validation.site_attenuation import continuous_scan_m
from bench.physics.validation.wire_grid import THETA_DEG, WireGrid

PORT_OHM = 50.0
# The published grid has wires of 1.5 mm radius on a sphere of 150 mm.
WIRE_RADIUS_PER_DIAMETER = 0.01


@dataclass(frozen=True)
class Sphere:
    diameter_m: float = 0.15
    gap_m: float = 0.005
    rings: int = 7  # in each hemisphere
    meridians: int = 36

    def __post_init__(self) -> None:
        diameter_mm = self.diameter_m * 1e3
        require_within("diameter_mm", diameter_mm, 10, 1000)
        # Narrower, and the wires of the two rims touch.
        require_within("gap_mm", self.gap_m * 1e3, 0.025 * diameter_mm, 0.2 * diameter_mm)

    def wire_grid(self) -> WireGrid:
        rim_rad = np.arcsin(self.gap_m / self.diameter_m)
        north_rad = np.linspace(rim_rad, np.pi / 2, self.rings + 1)
        latitudes_rad = np.concatenate([-north_rad[::-1], north_rad])
        step_rad = 2 * np.pi / self.meridians
        meridian = [(*self._at(a, 0), *self._at(b, 0)) for a, b in pairwise(latitudes_rad)]
        rings = [(*self._at(a, 0), *self._at(a, step_rad)) for a in latitudes_rad[1:-1]]
        radius_m = WIRE_RADIUS_PER_DIAMETER * self.diameter_m
        return WireGrid(np.array(meridian + rings), radius_m, self.meridians, self.rings + 1)

    def _at(self, latitude_rad: float, longitude_rad: float) -> FloatArray:
        across = np.cos(latitude_rad) * np.exp(1j * longitude_rad)
        return self.diameter_m / 2 * np.array([across.real, across.imag, np.sin(latitude_rad)])


@dataclass(frozen=True, eq=False)
class SolvedSphere:
    """The sphere at one frequency."""

    frequency_hz: float
    impedance_ohm: complex
    effective_length_m: complex  # broadside: open-circuit voltage over field strength
    pattern: ComplexArray  # at THETA_DEG from the axis; 1 at broadside

    @property
    def antenna_factor_db(self) -> float:
        """In free space, into 50 Ω."""
        divider = PORT_OHM / (self.impedance_ohm + PORT_OHM)
        return -float(to_db(self.effective_length_m * divider))

    def over_short_dipole(self, theta_deg: ArrayLike) -> ComplexArray:
        """The pattern divided by sin θ."""
        off_axis_deg = THETA_DEG[1:]
        ratio = self.pattern[1:] / np.sin(np.radians(off_axis_deg))
        return np.interp(np.asarray(theta_deg, dtype=np.float64), off_axis_deg, ratio)

    def mutual_impedance_ohm(
        self, range_m: float, rise_m: ArrayLike, polarisation: Orientation
    ) -> ComplexArray:
        """To a like, parallel sphere: a short dipole's whole field, weighted by both patterns."""
        distance_m = np.hypot(range_m, rise_m)
        cosine = np.abs(rise_m) / distance_m * (polarisation == "vertical")
        wavenumber = wavenumber_of(self.frequency_hz)
        phase_rad = wavenumber * distance_m
        near = 1 / (1j * phase_rad) - 1 / phase_rad**2
        shape = (1 - cosine**2) + (1 - 3 * cosine**2) * near
        length_m = self.effective_length_m * self.over_short_dipole(np.degrees(np.arccos(cosine)))
        wave = 1j * wavenumber * np.exp(-1j * phase_rad) / (4 * np.pi * distance_m)
        return FREE_SPACE_IMPEDANCE_OHM * length_m**2 * shape * wave


def solve_sphere(sphere: Sphere, frequency_hz: float, solver: Solver) -> SolvedSphere:
    radiation = solver(sphere.wire_grid(), frequency_hz)
    broadside_v = radiation.far_field_v[-1]
    # A current I over a length h radiates r·E = jηkIh/4π.
    per_length = 1j * FREE_SPACE_IMPEDANCE_OHM * wavenumber_of(frequency_hz) / (4 * np.pi)
    return SolvedSphere(
        frequency_hz,
        impedance_ohm=1 / radiation.feed_current_a,
        effective_length_m=complex(broadside_v / (per_length * radiation.feed_current_a)),
        pattern=radiation.far_field_v / broadside_v,
    )


def site_attenuation_db(solved: SolvedSphere, layout: AntennaRange) -> float:
    """Loss between two spheres over that of the joined cables, at the best height of the scan."""
    loop_ohm = solved.impedance_ohm + PORT_OHM
    sign = 1 if layout.polarisation == "vertical" else -1

    def direct(range_m: float, rise_m: ArrayLike) -> ComplexArray:
        return solved.mutual_impedance_ohm(range_m, rise_m, layout.polarisation)

    def by_ground(range_m: float, rise_m: ArrayLike) -> ComplexArray:
        return direct(range_m, rise_m) * (0 if layout.free_space else sign)

    sender_m = layout.transmitter_height_m
    heights_m = (
        np.array([sender_m])
        if layout.free_space
        else continuous_scan_m(solved.frequency_hz, layout)
    )
    mutual_ohm = direct(layout.range_m, heights_m - sender_m) + by_ground(
        layout.range_m, heights_m + sender_m
    )
    loops = (loop_ohm + by_ground(0, 2 * sender_m)) * (loop_ohm + by_ground(0, 2 * heights_m))
    s21 = 2 * PORT_OHM * mutual_ohm / (loops - mutual_ohm**2)
    return -float(to_db(s21).max())
