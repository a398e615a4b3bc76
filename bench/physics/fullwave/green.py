"""The fields that the currents make on one another, for each plane wave along the panel.

The exact spectrum is used, not a difference formula, so an endless panel reflects exactly however
coarse the cells are. Only the edges feel the lattice.
"""

import numpy as np
from scipy.special import erf, erfc

from bench.model.arrays import ComplexArray, FloatArray
from bench.physics.fullwave.lattice import Lattice, Samples, Side
from bench.physics.fullwave.section import Section, Z

FADE_NODES = 8
# Ewald's parameter over the lattice's highest wavenumber: the far part then aliases by under 10⁻³.
_EWALD_SHARE = 0.18


def decay_rate(kx: FloatArray, ky: FloatArray, wavenumber: complex) -> ComplexArray:
    """[ky, kx]: γ, where a plane wave leaves its source as exp(−γ|z|)."""
    return np.sqrt(kx**2 + ky[:, None] ** 2 - wavenumber**2 + 1e-12j)


def cut_off_spectrum(
    lattice: Lattice, kx: FloatArray, ky: FloatArray, wavenumber: float
) -> ComplexArray:
    """The spectrum 1/2γ of exp(−jkr)/4πr, with the function faded out beyond the panel's size.

    A discrete transform repeats the panel endlessly, and the copies must not see each other.
    Ewald's split gives a near part with a smooth spectrum, and a far part that can be sampled.
    """
    split = _EWALD_SHARE * np.pi / max(lattice.along.cell_m, lattice.across.cell_m)
    x_m, to_kx = _faded_cosines(lattice.along, kx)
    y_m, to_ky = _faded_cosines(lattice.across, ky)
    range_m = np.maximum(np.hypot(x_m, y_m[:, None]), 1e-5 / split)
    wave = np.exp(-1j * wavenumber * range_m)
    near = (wave * erfc(range_m * split - 0.5j * wavenumber / split)).real
    far = (wave - near) / (4 * np.pi * range_m)
    gamma = decay_rate(kx, ky, wavenumber)
    return erf(gamma / (2 * split)) / (2 * gamma) + to_ky @ far @ to_kx.T


def _faded_cosines(side: Side, wavenumbers: FloatArray) -> tuple[FloatArray, FloatArray]:
    """Separations, and the matrix that takes an even function of them to its spectrum."""
    steps = np.arange(side.nodes + FADE_NODES, dtype=np.float64)
    weights = 1 + np.cos(np.pi * np.clip((steps - side.nodes) / FADE_NODES, 0, 1))
    weights[0] = 1.0
    separation_m = steps * side.cell_m
    return separation_m, np.cos(np.outer(wavenumbers, separation_m)) * weights * side.cell_m


def field_matrix(
    section: Section,
    kx: FloatArray,
    ky: FloatArray,
    wavenumber: complex,
    spectrum: ComplexArray | None = None,
) -> Samples:
    """[a, b, ky, kx]: E or H on current a from a unit of current b.

    E = −jk(1 + ∇∇/k²) g∗J − ∇×g∗M and H = ∇×g∗J − jk(1 + ∇∇/k²) g∗M. `spectrum` takes the place
    of 1/2γ in the terms that reach far.
    """
    gamma = decay_rate(kx, ky, wavenumber)
    spectrum = 1 / (2 * gamma) if spectrum is None else spectrum
    depths_m = section.depths_m
    fall = np.expm1(-gamma * depths_m[:, None, None])
    potential = (spectrum + fall / (2 * gamma)).astype(np.complex64)
    far_slope = (gamma**2 * spectrum - gamma / 2) * depths_m[:, None, None]
    slope = (far_slope - (1 + fall) / 2).astype(np.complex64)
    gradient = ((1j * kx).astype(np.complex64), (1j * ky[:, None]).astype(np.complex64))

    def derivative(a: int, b: int, *axes: int) -> Samples:
        """Of the potential of current b, as current a feels it."""
        above, below = section.overlaps[a, b], section.overlaps[b, a]
        if axes.count(Z) == 1:
            value = np.tensordot((above - below).astype(np.float32), slope, 1)
        else:
            value = np.tensordot((above + below).astype(np.float32), potential, 1)
        if axes.count(Z) == 2:
            value = gamma**2 * value - (a == b) / section.body_depth_m
        for axis in axes:
            value = value if axis == Z else value * gradient[axis]
        return value

    count = len(section.currents)
    matrix = np.zeros((count, count, *gamma.shape), dtype=np.complex64)
    for a, feels in enumerate(section.currents):
        for b, source in enumerate(section.currents):
            if feels.magnetic == source.magnetic:
                matrix[a, b] = derivative(a, b, feels.axis, source.axis) * (-1j / wavenumber)
                if feels.axis == source.axis:
                    matrix[a, b] -= 1j * wavenumber * derivative(a, b)
            elif feels.axis != source.axis:
                third = 3 - feels.axis - source.axis
                cyclic = (third - feels.axis) % 3 == 1
                matrix[a, b] = derivative(a, b, third) * (1 if cyclic == feels.magnetic else -1)
    return matrix
