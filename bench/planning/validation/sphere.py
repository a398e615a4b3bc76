"""The spherical dipole's pattern, site attenuation and antenna factor, by NEC2."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike

from bench.model.antenna_range import AntennaRange
from bench.model.arrays import FloatArray, to_db
from bench.model.chart import Chart, Finding, Series
from bench.model.constants import SPEED_OF_LIGHT_M_S
from bench.model.errors import InvalidValueError
from bench.model.message import Message, Notice
from bench.model.progress import Progress, no_progress
from bench.physics.validation.nec import find_solver
from bench.physics.validation.site_attenuation import nsa_db
from bench.physics.validation.sphere import SolvedSphere, Sphere, site_attenuation_db, solve_sphere
from bench.physics.validation.wire_grid import THETA_DEG
from bench.planning.validation.antenna_factor import AntennaFactor, factor_range
from bench.planning.validation.band import band_hz

PUBLISHED_FACTOR_DB = (32.0, 47.0)  # of the 150 mm sphere, from 30 to 1000 MHz
NULL_HALF_WIDTH_DEG = 30
DIPOLE_LIKE_DB = 0.5
# Above this the wires are longer than a tenth of a wavelength; below, NEC2 runs out of digits.
DIAMETER_WAVELENGTHS = (0.002, 0.9)


@dataclass(frozen=True, eq=False)
class SphericalDipole:
    sphere: Sphere
    solver: str
    solved: tuple[SolvedSphere, ...]
    on_site: AntennaFactor

    @property
    def free_space_factor_db(self) -> FloatArray:
        return np.array([one.antenna_factor_db for one in self.solved])

    @property
    def pattern_departure_db(self) -> FloatArray:
        """The most by which the pattern differs from a short dipole's, away from the nulls."""
        theta_deg = THETA_DEG[THETA_DEG >= NULL_HALF_WIDTH_DEG]
        ratios = [one.over_short_dipole(theta_deg) for one in self.solved]
        return np.abs(to_db(ratios)).max(axis=1)

    def finding(self) -> Finding:
        base = self.on_site.finding()
        size = Message(
            "{diameter:g} mm across, with a gap of {gap:.3g} mm; solved by {solver}",
            {
                "diameter": self.sphere.diameter_m * 1e3,
                "gap": self.sphere.gap_m * 1e3,
                "solver": self.solver,
            },
        )
        facts = (
            (Message("Sphere"), size),
            *base.facts,
            (Message("Antenna factor in free space"), factor_range(self.free_space_factor_db)),
            (Message("Published for 150 mm, 30 to 1000 MHz"), factor_range(PUBLISHED_FACTOR_DB)),
            (
                Message("Pattern's largest departure from a short dipole's"),
                f"{self.pattern_departure_db.max():.2f} dB",
            ),
        )
        factor, attenuation = base.charts
        mhz = self.on_site.frequency_hz / 1e6
        free = Series(Message("In free space"), mhz, self.free_space_factor_db, "dashed")
        charts = (replace(factor, series=(*factor.series, free)), attenuation, self._patterns())
        return Finding(Message("Spherical dipole"), facts, charts, notices=self._notices())

    def columns(self) -> Mapping[str, ArrayLike]:
        return {
            **self.on_site.columns(),
            "free_space_factor_db": self.free_space_factor_db,
            "site_attenuation_db": self.on_site.attenuation_db,
            "pattern_departure_db": self.pattern_departure_db,
        }

    def summary(self) -> Mapping[str, object]:
        return {
            **self.columns(),
            "theta_deg": THETA_DEG[1:],
            "pattern_db": to_db([one.pattern[1:] for one in self.solved]),
        }

    def _patterns(self) -> Chart:
        theta_deg = THETA_DEG[1:]
        count = len(self.solved)
        shown = [self.solved[index] for index in sorted({0, count // 2, count - 1})]
        series = [
            Series(f"{one.frequency_hz / 1e6:g} MHz", theta_deg, to_db(one.pattern[1:]))
            for one in shown
        ]
        dipole_db = to_db(np.sin(np.radians(theta_deg)))
        return Chart(
            Message("Pattern"),
            Message("Angle from the axis (°)"),
            Message("Field relative to broadside (dB)"),
            (*series, Series(Message("Short dipole"), theta_deg, dipole_db, "dashed")),
            y_range=(-25, 3),
        )

    def _notices(self) -> tuple[Notice, ...]:
        unlike_hz = self.on_site.frequency_hz[self.pattern_departure_db > DIPOLE_LIKE_DB]
        if not unlike_hz.size:
            return ()
        message = Message(
            "From {frequency:g} MHz the sphere is not small beside the wavelength, and its pattern "
            "departs from a short dipole's by more than {limit:g} dB. Allow for that there, or "
            "use a smaller sphere.",
            {"frequency": float(unlike_hz[0] / 1e6), "limit": DIPOLE_LIKE_DB},
        )
        return (Notice("sphere-not-small", message),)


def spherical_dipole(
    layout: AntennaRange,
    *,
    diameter_m: float = Sphere.diameter_m,
    gap_m: float | None = None,
    start_hz: float = 30e6,
    stop_hz: float = 1e9,
    points: int | None = None,
    progress: Progress = no_progress,
) -> SphericalDipole:
    """An unset gap keeps the standard sphere's proportions."""
    standard_gap_m = diameter_m * Sphere.gap_m / Sphere.diameter_m
    sphere = Sphere(diameter_m, standard_gap_m if gap_m is None else gap_m)
    frequency_hz = band_hz(start_hz, stop_hz, points, steps=25)
    _check_model_holds(sphere, layout, frequency_hz)
    name, solver = find_solver()
    solved = []
    for done, frequency in enumerate(frequency_hz):
        progress(done / frequency_hz.size)
        solved.append(solve_sphere(sphere, frequency, solver))
    attenuation_db = np.array([site_attenuation_db(one, layout) for one in solved])
    on_site = AntennaFactor(layout, frequency_hz, attenuation_db, nsa_db(frequency_hz, layout))
    return SphericalDipole(sphere, name, tuple(solved), on_site)


def _check_model_holds(sphere: Sphere, layout: AntennaRange, frequency_hz: FloatArray) -> None:
    lowest_hz, highest_hz = SPEED_OF_LIGHT_M_S / sphere.diameter_m * np.array(DIAMETER_WAVELENGTHS)
    if frequency_hz[0] < lowest_hz or frequency_hz[-1] > highest_hz:
        raise InvalidValueError(
            "start_mhz" if frequency_hz[0] < lowest_hz else "stop_mhz",
            f"the wire grid of this sphere holds from {np.ceil(lowest_hz / 1e6):.0f} "
            f"to {np.floor(highest_hz / 1e6):.0f} MHz",
        )
    # A sphere meets its image in the ground at twice its height.
    nearest_m = {"range_m": layout.range_m / 2}
    if not layout.free_space:
        nearest_m |= {"transmitter_height_m": layout.transmitter_height_m}
        nearest_m |= {"scan_m": layout.scan_m[0]}
    for key, distance_m in nearest_m.items():
        if distance_m < 1.5 * sphere.diameter_m:
            problem = "keep the spheres 3 diameters apart, and 1.5 diameters above the ground"
            raise InvalidValueError(key, problem)
