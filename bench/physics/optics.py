"""The echo of a finite panel by physical optics.

Each point of the face carries the currents that it would carry if the panel were endless. That
misses the disturbance of the currents near an edge, so it is poorest for a good absorber, at a
low frequency and at a grazing angle.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from numpy.polynomial import legendre, polynomial
from numpy.typing import ArrayLike

from bench.model.arrays import ComplexArray, FloatArray
from bench.model.constants import SPEED_OF_LIGHT_M_S
from bench.model.errors import InputError
from bench.model.site import Site
from bench.physics.antennas import AimedAntenna, place_antennas, specular_wave, through_wave
from bench.physics.rays import corner_extra_path_m

# Metal, and a ring through the values that absorbers have. The echo is a cubic through these.
TRIAL_REFLECTIONS = np.array([-1, -0.3, 0.15 + 0.26j, 0.15 - 0.26j])
# The work grows as the cube of the phase between the panel's centre and its corner.
MOST_CORNER_PHASE_RAD = 260.0
_FEWEST_SAMPLES = 10

FaceFields = tuple[ComplexArray, ComplexArray]


@dataclass(frozen=True, eq=False)
class FiniteEcho:
    """A finite panel's echo over that of an endless surface with R = +1, at each frequency."""

    trials: ComplexArray  # a row for each frequency, a column for each of TRIAL_REFLECTIONS

    def of(self, reflection: ArrayLike) -> ComplexArray:
        """The echo of a panel that would have this R if it were endless."""
        return polynomial.polyval(np.asarray(reflection), self._coefficients, tensor=False)

    def slope(self, reflection: ArrayLike) -> ComplexArray:
        derivative = polynomial.polyder(self._coefficients)
        return polynomial.polyval(np.asarray(reflection), derivative, tensor=False)

    def edge_ratio(self, reflection: ArrayLike = -1.0) -> ComplexArray:
        """P, the edge wave over the specular wave; of the plate unless R is given."""
        return self.of(reflection) / np.asarray(reflection) - 1

    @property
    def _coefficients(self) -> ComplexArray:
        return np.linalg.inv(np.vander(TRIAL_REFLECTIONS, increasing=True)) @ self.trials.T


def wavenumber_of(frequency_hz: ArrayLike) -> FloatArray:
    return 2 * np.pi * np.asarray(frequency_hz, dtype=np.float64) / SPEED_OF_LIGHT_M_S


def highest_frequency_hz(site: Site) -> float:
    """Above this, the panel spans too many Fresnel zones to be integrated quickly."""
    return MOST_CORNER_PHASE_RAD * _hertz_per_radian(site)


def physical_optics(site: Site, frequency_hz: FloatArray) -> FiniteEcho:
    if frequency_hz.min() <= 0:
        raise InputError("Physical optics needs frequencies above 0.")
    if frequency_hz.max() > highest_frequency_hz(site):
        raise InputError(
            f"Physical optics reaches {highest_frequency_hz(site) / 1e6:.0f} MHz for a panel of "
            "this size at this distance. Check the site's dimensions, or use a lower band."
        )
    step_hz = _hertz_per_radian(site) / 2
    return FiniteEcho(interpolated(lambda k: optics_trials(site, k), frequency_hz, step_hz))


def specular_shape(site: Site, frequency_hz: FloatArray) -> ComplexArray:
    """How the moving phase centres tilt an echo after the through, apart from its delay."""
    if site.through_distance_m == 0:
        return np.ones(frequency_hz.shape, dtype=np.complex128)
    wavenumber = wavenumber_of(frequency_hz)
    undelayed = np.exp(2j * np.pi * frequency_hz * site.echo_time_s)
    return specular_wave(site, wavenumber) / through_wave(site, wavenumber) * undelayed


def interpolated(
    at_wavenumber: Callable[[float], ComplexArray], frequency_hz: FloatArray, step_hz: float
) -> ComplexArray:
    """A costly, smooth function at every frequency, from samples no further apart than a step."""
    from scipy.interpolate import CubicSpline

    count = max(_FEWEST_SAMPLES, math.ceil(np.ptp(frequency_hz) / step_hz) + 1)
    distinct_hz, places = np.unique(frequency_hz, return_inverse=True)
    if distinct_hz.size <= count:
        return np.array([at_wavenumber(k) for k in wavenumber_of(distinct_hz)])[places]
    # Closer at the low end, where the phase centre moves fastest.
    sampled_hz = distinct_hz[0] + np.ptp(distinct_hz) * np.linspace(0, 1, count) ** 1.25
    samples = [at_wavenumber(k) for k in wavenumber_of(sampled_hz)]
    return CubicSpline(sampled_hz, samples)(frequency_hz)


def trial_impedances(site: Site) -> ComplexArray:
    """Surface impedances, over that of free space, that give TRIAL_REFLECTIONS at the centre."""
    cosine = math.cos(site.angle_rad)
    air = cosine if site.polarisation == "TM" else 1 / cosine
    return air * (1 + TRIAL_REFLECTIONS) / (1 - TRIAL_REFLECTIONS)


def face_fields(antenna: AimedAntenna, points_m: FloatArray, wavenumber: float) -> FaceFields:
    """The x and y parts of E and of h = n × H, at points of the face."""
    electric, magnetic = antenna.fields(points_m, wavenumber)
    return electric[..., :2], magnetic[..., 1::-1] * np.array([-1, 1])


def reaction_density(
    sent: FaceFields, heard: FaceFields, ray_m: FloatArray, impedance: ComplexArray
) -> ComplexArray:
    """E·J − H·M at each point (rows) for each impedance (columns), E and H being those `heard`.

    `ray_m` runs from the transmitter to each point.
    """
    (sent_e, sent_h), (heard_e, heard_h) = sent, heard
    cosine = (-ray_m[:, 2] / np.linalg.norm(ray_m, axis=1))[:, None]
    bearing = np.arctan2(ray_m[:, 1], ray_m[:, 0])

    def part(direction: FloatArray, air: FloatArray) -> ComplexArray:
        def along(field: ComplexArray) -> ComplexArray:
            return np.einsum("pi,ip->p", field, direction)[:, None]

        gamma = (impedance - air) / (impedance + air)
        electric, magnetic = along(heard_e) * along(sent_h), along(heard_h) * along(sent_e)
        return (1 - gamma) * electric - (1 + gamma) * magnetic

    tm = part(np.array([np.cos(bearing), np.sin(bearing)]), cosine)
    te = part(np.array([-np.sin(bearing), np.cos(bearing)]), 1 / cosine)
    return tm + te


def face_density(site: Site, points_m: FloatArray, wavenumber: float) -> ComplexArray:
    """`reaction_density` of the site's two antennas, for each trial."""
    transmitter, receiver = place_antennas(site)
    return reaction_density(
        face_fields(transmitter, points_m, wavenumber),
        face_fields(receiver, points_m, wavenumber),
        points_m - transmitter.phase_centre_m(wavenumber),
        trial_impedances(site),
    )


def _hertz_per_radian(site: Site) -> float:
    return SPEED_OF_LIGHT_M_S / (2 * np.pi * max(corner_extra_path_m(site), 1e-9))


def optics_trials(site: Site, wavenumber: float) -> ComplexArray:
    """The echo for each of TRIAL_REFLECTIONS, at one wavenumber."""
    # The site is its own mirror image in y, so half the face serves.
    half = 12 + math.ceil(0.3 * wavenumber * corner_extra_path_m(site))
    nodes, weights = legendre.leggauss(2 * half)
    x_m, y_m = np.meshgrid(nodes * site.panel_length_m / 2, nodes[half:] * site.panel_width_m / 2)
    points_m = np.column_stack([x_m.ravel(), y_m.ravel(), np.zeros(x_m.size)])
    areas_m2 = np.outer(weights[half:], weights) * site.panel_length_m * site.panel_width_m / 2
    integral = areas_m2.ravel() @ face_density(site, points_m, wavenumber)
    return -1j * wavenumber / (4 * np.pi) * integral / specular_wave(site, wavenumber)
