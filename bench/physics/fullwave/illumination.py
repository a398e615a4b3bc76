"""The transmitter's field on each of the panel's currents."""

from dataclasses import dataclass

import numpy as np

from bench.model.arrays import ComplexArray, FloatArray
from bench.model.site import Site
from bench.physics.antennas import place_antennas, specular_wave
from bench.physics.fullwave.lattice import Lattice, Samples
from bench.physics.fullwave.section import Section


@dataclass(frozen=True, eq=False)
class Illumination:
    field: Samples  # E on electric currents and H on magnetic ones
    wave: Samples  # exp(−jkr)/r alone, which the currents follow when the antennas are moved
    echo_scale: complex  # turns a sum over the lattice into a share of the specular wave


def illuminate(
    site: Site,
    distance_m: float,
    lattice: Lattice,
    section: Section,
    wavenumber: float,
    metal_depth_m: float,
) -> Illumination:
    transmitter = place_antennas(site, distance_m)[0]
    # Raising the antenna is the same as sinking the panel.
    rise_m = np.array([0.0, 0.0, metal_depth_m])
    centre_m = transmitter.phase_centre_m(wavenumber) + rise_m
    sampled = {current.grid: current for current in section.currents}
    points_m = {grid: lattice.points_m(current) for grid, current in sampled.items()}
    fields = {grid: transmitter.fields(at - rise_m, wavenumber) for grid, at in points_m.items()}
    waves = {
        grid: _spherical_wave(at - centre_m, section.depths_m, wavenumber)
        for grid, at in points_m.items()
    }

    felt = []
    for current, weights in zip(section.currents, section.depth_weights, strict=True):
        # The body is thin beside the antenna's distance, so only the phase and the range change.
        wave = waves[current.grid]
        through_depth = np.tensordot(weights, wave, 1) / wave[0]
        field = fields[current.grid][current.magnetic][..., current.axis] * through_depth
        felt.append(field * lattice.folding(current)[:, None] * (lattice.shares(current) > 0))
    reciprocity = -1j * wavenumber / (4 * np.pi) * lattice.cell_area_m2
    return Illumination(
        np.array(felt, dtype=np.complex64),
        np.array([waves[current.grid][0] for current in section.currents], dtype=np.complex64),
        complex(reciprocity / specular_wave(site, wavenumber, distance_m)),
    )


def _spherical_wave(offset_m: FloatArray, depths_m: FloatArray, wavenumber: float) -> ComplexArray:
    """[depth, y, x]"""
    across_m2 = offset_m[..., 0] ** 2 + offset_m[..., 1] ** 2
    range_m = np.sqrt(across_m2 + (offset_m[..., 2] - depths_m[:, None, None]) ** 2)
    wave: ComplexArray = np.exp(-1j * wavenumber * range_m)
    return wave / range_m
