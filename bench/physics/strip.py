"""The exact currents on an endless strip: metal below, a surface impedance on top.

The strip carries an electric current J and, on top, a tangential electric field e. With h = n × H,
and impedances over that of free space, the two faces' boundary conditions are

    L J + e/2 = E_incident        -J/2 + (L' + 1/Z) e = h_incident

where L is the field of a sheet current and L' is L turned a quarter turn. Galerkin's method solves
them in Legendre polynomials, which crowd their detail at the edges, where the currents need it.
Lengths are in half-widths of the top, and vectors are (across, along).
"""

import math
from dataclasses import dataclass
from functools import cache

import numpy as np
from numpy.polynomial import legendre

from bench.model.arrays import ComplexArray, FloatArray


@dataclass(frozen=True, eq=False)
class StripBasis:
    points: FloatArray  # where fields are sampled, from -1 to 1
    weights: FloatArray
    projection: FloatArray  # samples to coefficients of the orthonormal polynomials
    pinned: FloatArray  # columns: the polynomials that vanish at both edges
    separations: FloatArray
    overlaps: FloatArray  # of each pair of polynomials at each separation, times its weight


def strip_basis(half_width_rad: float) -> StripBasis:
    """Enough polynomials for waves of this phase across half the strip."""
    return _basis(16 * math.ceil(half_width_rad / 16 + 0.75))


def _norms(size: int) -> FloatArray:
    return np.sqrt(np.arange(size, dtype=np.float64) + 0.5)


def _polynomials(at: FloatArray, size: int) -> FloatArray:
    return legendre.legvander(at, size - 1) * _norms(size)


@cache
def _basis(size: int) -> StripBasis:
    norms = _norms(size)
    points, weights = legendre.leggauss(size + 8)
    # Squaring crowds the separations at zero, where the kernel is logarithmic.
    roots, root_weights = legendre.leggauss(2 * size + 16)
    separations = (roots + 1) ** 2 / 2
    half_spans = 1 - separations[:, None] / 2
    left = half_spans * (points + 1) - 1
    shares = (root_weights * (roots + 1))[:, None] * half_spans * weights
    weighted = _polynomials(left, size) * shares[..., None]
    overlaps = weighted.transpose(0, 2, 1) @ _polynomials(left + separations[:, None], size)
    # The integral of a Legendre polynomial other than the first is zero at both ends.
    integrals = legendre.legint(np.diag(norms)[:-1, 1:-1], lbnd=-1)
    return StripBasis(
        points=points,
        weights=weights,
        projection=_polynomials(points, size).T * weights,
        pinned=integrals / norms[:, None],
        separations=separations,
        overlaps=overlaps + overlaps.transpose(0, 2, 1),
    )


def strip_reactions(
    basis: StripBasis,
    wavenumber: float,
    along: float,
    sent: tuple[ComplexArray, ComplexArray],
    heard: tuple[ComplexArray, ComplexArray],
    impedances: ComplexArray,
    metal_share: float = 1.0,
) -> ComplexArray:
    """The integral of E·J - h·e across the strip, for each impedance of the top; 0 is metal.

    `sent` and `heard` are (E, h) of the two antennas at the basis's points, each of shape
    (points, 2). The sent field varies as exp(-j·along·t) along the strip. The metal spans
    `metal_share` of the top's width.
    """
    size = len(basis.pinned)
    # A current across the strip must stop at its edges, and so must the field along them.
    across_parts = np.hstack([basis.pinned, np.zeros((size, size))])
    along_parts = np.hstack([np.zeros((size, size - 2)), np.eye(size)])
    current = np.vstack([across_parts, along_parts])
    field = np.vstack([-along_parts, across_parts])

    narrowed = basis.projection @ _polynomials(basis.points * metal_share, size)
    on_metal = metal_share * current.T @ np.kron(np.eye(2), narrowed)

    def expanded(samples: ComplexArray) -> ComplexArray:
        return (basis.projection @ samples).T.ravel()

    metal = metal_share * _radiation(basis, wavenumber * metal_share, along * metal_share)
    coupling = on_metal @ field / 2
    solved = np.linalg.solve(metal, np.column_stack([on_metal @ expanded(sent[0]), coupling]))
    metal_current, current_per_field = solved[:, 0], solved[:, 1:]
    heard_electric = on_metal @ expanded(heard[0])
    reduced = _radiation(basis, wavenumber, along) + coupling.T @ current_per_field
    drive = field.T @ expanded(sent[1]) + coupling.T @ metal_current
    pickup = heard_electric @ current_per_field + field.T @ expanded(heard[1])
    gram = field.T @ field
    return heard_electric @ metal_current - np.array(
        [z * pickup @ np.linalg.solve(z * reduced + gram, drive) if z else 0 for z in impedances]
    )


def _radiation(basis: StripBasis, wavenumber: float, along: float) -> ComplexArray:
    """L in mixed-potential form: jk <w, gJ> - (j/k) <div w, g div J>, with g = H₀⁽²⁾/4j."""
    from scipy.special import j0, y0

    phase = math.sqrt(wavenumber**2 - along**2) * basis.separations
    real, imaginary = np.tensordot(np.array([-y0(phase), -j0(phase)]) / 4, basis.overlaps, 1)
    green = real + 1j * imaginary
    k = wavenumber
    # The slopes of the pinned polynomials are the plain ones, less the first and the last.
    across = 1j * k * basis.pinned.T @ green @ basis.pinned - 1j / k * green[1:-1, 1:-1]
    mixed = along / k * green[1:-1]
    return np.block([[across, -mixed], [mixed.T, 1j * (k - along**2 / k) * green]])
