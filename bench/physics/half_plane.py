"""The plate's edge waves by the uniform theory of diffraction, as a check on physical optics.

Each side diffracts at its midpoint like the edge of a metal half-plane (Kouyoumjian and Pathak,
Proc. IEEE 62, 1974). Waves that run on from one edge to the next are left out, so it holds only
for a plate several wavelengths across.
"""

import numpy as np

from bench.model.arrays import ComplexArray, FloatArray
from bench.model.site import Site
from bench.physics.antennas import place_antennas, specular_wave
from bench.physics.optics import wavenumber_of

_UP = np.array([0.0, 0.0, 1.0])


def plate_edge_ratio(site: Site, frequency_hz: FloatArray) -> ComplexArray:
    """P, the plate's edge waves over its specular wave."""
    wavenumber = wavenumber_of(frequency_hz)
    specular = -specular_wave(site, wavenumber)
    ends, sides = (
        sum(_edge_wave(site, sign * np.array(middle_m), wavenumber) for sign in (-1, 1)) / specular
        for middle_m in ([site.panel_length_m / 2, 0, 0], [0, site.panel_width_m / 2, 0])
    )
    # The product stands for the corners, where each pair of edges cuts the other short.
    return ends + sides + ends * sides


def _edge_wave(site: Site, middle_m: FloatArray, wavenumber: FloatArray) -> ComplexArray:
    inward = -middle_m / np.linalg.norm(middle_m)
    edge = np.cross(inward, _UP)
    ranges_m, azimuths, soft, hard = [], [], [], []
    for antenna in place_antennas(site):
        ray_m = antenna.phase_centre_m(wavenumber) - middle_m
        ranges_m.append(np.linalg.norm(ray_m, axis=1))
        azimuths.append(np.arctan2(ray_m @ _UP, ray_m @ inward))
        # Both rays lie on one cone about the edge.
        skew = np.hypot(ray_m @ _UP, ray_m @ inward) / ranges_m[-1]
        electric, magnetic = antenna.fields(middle_m, wavenumber)
        soft.append(electric @ edge / skew)
        hard.append(magnetic @ edge / skew)
    spread_m = ranges_m[0] * ranges_m[1] / (ranges_m[0] + ranges_m[1])
    size_rad = wavenumber * spread_m * skew**2
    shadow = _boundary_term(azimuths[1] - azimuths[0], size_rad)
    mirror = _boundary_term(azimuths[1] + azimuths[0], size_rad)
    scale = -np.exp(-1j * np.pi / 4) * np.sqrt(spread_m / (8 * np.pi * wavenumber)) / skew
    return scale * (soft[0] * soft[1] * (shadow - mirror) - hard[0] * hard[1] * (shadow + mirror))


def _boundary_term(angle_rad: FloatArray, size_rad: FloatArray) -> ComplexArray:
    """F(2kL cos²(a/2)) / cos(a/2), F being the transition function; finite on the boundary."""
    from scipy.special import modfresnelm

    cosine = np.cos(angle_rad / 2)
    root = np.sqrt(2 * size_rad) * np.abs(cosine)
    tail = modfresnelm(root)[0]
    return 2j * np.copysign(np.sqrt(2 * size_rad), cosine) * np.exp(1j * root**2) * tail
