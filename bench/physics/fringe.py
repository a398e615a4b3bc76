"""A thin panel's echo: physical optics, and what it misses at the edges.

For each pair of opposite edges, the panel's cross-section is solved exactly as an endless strip.
Its difference from physical optics on the same strip is the fringe wave. That includes the waves
that run from edge to edge, which are strong on metal at a grazing angle.

Strips have no corners, which matter while the panel is only a few wavelengths long. There a
coarse three-dimensional solution is cheap, and supplies what the strips miss.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from threadpoolctl import threadpool_limits

from bench.model.arrays import ComplexArray, FloatArray
from bench.model.constants import SPEED_OF_LIGHT_M_S
from bench.model.site import Site
from bench.physics.antennas import AimedAntenna, place_antennas
from bench.physics.fullwave.lattice import Lattice, Side
from bench.physics.fullwave.section import Section
from bench.physics.fullwave.solver import Problem, Scatterer
from bench.physics.optics import (
    TRIAL_REFLECTIONS,
    FaceFields,
    FiniteEcho,
    face_density,
    face_fields,
    highest_frequency_hz,
    interpolated,
    optics_trials,
    physical_optics,
    reaction_density,
    trial_impedances,
)
from bench.physics.strip import StripBasis, strip_basis, strip_reactions

# The face reaches this far past the metal. An absorber's edge wave is sensitive to it: this value
# agrees with a full-wave solution on 5 cm cells, and 0 would move a reading by about 0.02.
OVERHANG_M = 0.0125
_MOST_OVERHANG_RAD = 0.3
# Fringe waves weaken with frequency while their cost grows, so they fade out at this size.
_MOST_WAVELENGTHS = 32
_FADE_SHARE = 0.25
_SAMPLES_PER_RIPPLE = 2.5
# The corners count from this width to this length, in wavelengths.
_CORNER_WAVELENGTHS = (1 / 8, 5)
_CELLS_PER_WAVELENGTH = 7


def finite_echo(site: Site, frequency_hz: FloatArray) -> FiniteEcho:
    """For any band: where the panel is very many wavelengths across, it counts as endless."""
    one_wavelength_hz = SPEED_OF_LIGHT_M_S / max(site.panel_length_m, site.panel_width_m)
    step_hz = one_wavelength_hz / _SAMPLES_PER_RIPPLE
    cut_off = _faded(
        lambda band_hz: physical_optics(site, band_hz).trials - TRIAL_REFLECTIONS,
        frequency_hz,
        highest_frequency_hz(site),
    )
    fringe = _faded(
        lambda band_hz: interpolated(lambda k: _fringe(site, k, OVERHANG_M), band_hz, step_hz),
        frequency_hz,
        _MOST_WAVELENGTHS * one_wavelength_hz,
    )
    corners = _faded(
        lambda band_hz: interpolated(lambda k: _corners(site, k), band_hz, step_hz),
        frequency_hz,
        min(_CORNER_WAVELENGTHS[1] * one_wavelength_hz, highest_frequency_hz(site)),
    )
    return FiniteEcho(TRIAL_REFLECTIONS + cut_off + fringe + corners)


def _faded(
    term: Callable[[FloatArray], ComplexArray], frequency_hz: FloatArray, limit_hz: float
) -> ComplexArray:
    values = np.zeros((frequency_hz.size, TRIAL_REFLECTIONS.size), dtype=np.complex128)
    below = frequency_hz < limit_hz
    if below.any():
        left = np.minimum((1 - frequency_hz[below] / limit_hz) / _FADE_SHARE, 1)
        # Threads only slow matrices as small as these.
        with threadpool_limits(1):
            values[below] = term(frequency_hz[below]) * np.sin(left * np.pi / 2)[:, None] ** 2
    return values


def _corners(site: Site, wavenumber: float) -> ComplexArray:
    """A coarse solution of the whole panel, less the strips' account of the same panel."""
    wavelength_m = 2 * np.pi / wavenumber
    sizes_m = (site.panel_length_m, site.panel_width_m)
    share = min(min(sizes_m) / wavelength_m / _CORNER_WAVELENGTHS[0] - 1, 1)
    if share <= 0:
        return np.zeros_like(TRIAL_REFLECTIONS)
    lattice = Lattice(*(Side.spanning(m, wavelength_m / _CELLS_PER_WAVELENGTH) for m in sizes_m))
    plate, panel = (
        Scatterer(site, Problem(lattice, section, wavenumber), np.array([site.antenna_distance_m]))
        for section in (Section("none"), Section("flush"))
    )
    # Away from the edges the currents are linear in R, so two solves serve for every trial.
    reflections, impedances = TRIAL_REFLECTIONS[1:], trial_impedances(site)[1:]
    first, second = panel.solve(impedances[0]), panel.solve(impedances[1])
    steps = ((reflections - reflections[0]) / (reflections[1] - reflections[0])).tolist()
    whole = [plate.echoes(plate.solve())] + [
        panel.echoes(first + step * (second - first), impedance)
        for step, impedance in zip(steps, impedances, strict=True)
    ]
    strips = optics_trials(site, wavenumber) + _fringe(site, wavenumber, overhang_m=0.0)
    return share * (np.concatenate(whole) - strips)


@dataclass(frozen=True, eq=False)
class _Lit:
    """A strip and the fields on it. Vectors are (across, along)."""

    basis: StripBasis
    along: float  # the wavenumber along the strip
    sent: FaceFields
    heard: FaceFields
    ray_m: FloatArray


def _fringe(site: Site, wavenumber: float, overhang_m: float) -> ComplexArray:
    # By stationary phase, an endless surface returns as much as a Fresnel zone at the centre does.
    range_m = np.linalg.norm(place_antennas(site)[0].phase_centre_m(wavenumber))
    centre = -face_density(site, np.zeros((1, 3)), wavenumber)[0, 0]
    endless = centre * np.sqrt(np.pi * range_m / (1j * wavenumber))
    ends, length = _solve(_lengthwise, site, site.panel_length_m / 2, overhang_m, wavenumber)
    sides, width = _solve(_crosswise, site, site.panel_width_m / 2, overhang_m, wavenumber)
    # Each pair of edges is as long as the other strip is wide, which scales its fringe wave.
    return (ends * width + sides * length) * math.cos(site.angle_rad) / endless**2


def _solve(
    light: Callable[[Site, float, float], _Lit],
    site: Site,
    half_m: float,
    overhang_m: float,
    wavenumber: float,
) -> tuple[ComplexArray, complex]:
    """The strip's fringe wave for each trial, and its physical-optics echo for R = +1."""
    impedances = trial_impedances(site)
    reach_m = half_m + min(overhang_m, _MOST_OVERHANG_RAD / wavenumber)
    face, metal = light(site, reach_m, wavenumber), light(site, half_m, wavenumber)
    exact = reach_m * strip_reactions(
        face.basis,
        wavenumber * reach_m,
        face.along * reach_m,
        face.sent,
        face.heard,
        impedances,
        metal_share=half_m / reach_m,
    )
    density = reaction_density(metal.sent, metal.heard, metal.ray_m, impedances)
    optics = half_m * metal.basis.weights @ density
    return exact - optics, -optics[0]


def _lengthwise(site: Site, half_m: float, wavenumber: float) -> _Lit:
    transmitter, receiver = place_antennas(site)
    basis = strip_basis(wavenumber * half_m)
    points_m = np.outer(basis.points * half_m, [1, 0, 0])
    sent, heard = (face_fields(each, points_m, wavenumber) for each in (transmitter, receiver))
    return _Lit(basis, 0.0, sent, heard, points_m - transmitter.phase_centre_m(wavenumber))


def _crosswise(site: Site, half_m: float, wavenumber: float) -> _Lit:
    """Of all the rays, only a cone at the specular angle to the strip reaches the receiver."""
    transmitter, receiver = place_antennas(site)
    source_m = transmitter.phase_centre_m(wavenumber)
    along = wavenumber * math.sin(site.angle_rad)
    basis = strip_basis(wavenumber * half_m * math.cos(site.angle_rad))
    y_m = basis.points * half_m
    x_m = (np.hypot(y_m, source_m[2]) - source_m[2]) * math.tan(site.angle_rad)
    points_m = np.column_stack([x_m, y_m, np.zeros_like(y_m)])
    back_to_centre = np.exp(1j * along * x_m)[:, None]

    def on_cone(antenna: AimedAntenna, side: float) -> FaceFields:
        electric, magnetic = face_fields(antenna, points_m * [side, 1, 1], wavenumber)
        return electric[:, ::-1] * back_to_centre, magnetic[:, ::-1] * back_to_centre

    ray_m = (points_m - source_m)[:, [1, 0, 2]]
    return _Lit(basis, along, on_cone(transmitter, 1), on_cone(receiver, -1), ray_m)
