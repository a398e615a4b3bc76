"""The panel's cross-section, as the currents that stand for it.

Electric current flows in a metal sheet at z = 0. A surface impedance on top of the metal is a
magnetic current just above it. A dielectric body hangs below, and its polarisation current is a
sum of a few profiles in depth.
"""

from dataclasses import dataclass
from functools import cache, cached_property
from typing import Literal

import numpy as np
from numpy.polynomial import legendre

from bench.model.arrays import ComplexArray, FloatArray

X, Y, Z = 0, 1, 2
_DEPTH_NODES = 8


@dataclass(frozen=True)
class Current:
    place: Literal["metal", "face", "body"]
    axis: int
    profile: int = 0  # in the body: the degree of its Legendre polynomial in depth
    crosswise: bool = False  # sampled where a current at right angles to it would be

    @property
    def magnetic(self) -> bool:
        return self.place == "face"

    @property
    def grid(self) -> tuple[bool, bool]:
        """Along x and along y: whether it is sampled between the nodes rather than on them."""
        return (self.axis == X) != self.crosswise, (self.axis == Y) != self.crosswise

    def flips_in_mirror(self, normal: int) -> bool:
        """Whether it changes sign when the whole field is mirrored along that axis."""
        return (self.axis == normal) != self.magnetic


@dataclass(frozen=True)
class Section:
    # A flush absorber ends where the metal does. A wrapped one also loads the metal's last nodes.
    absorber: Literal["none", "flush", "wrapped"]
    body_depth_m: float = 0.0
    flat_profiles: int = 0  # of the body's current along x, and of that along y
    upright_profiles: int = 0
    body_permittivity: complex = 1.0

    @cached_property
    def currents(self) -> tuple[Current, ...]:
        return (
            *(Current("metal", axis) for axis in (X, Y)),
            *(
                Current("face", axis, crosswise=self.absorber == "wrapped")
                for axis in (X, Y)
                if self.absorber != "none"
            ),
            *(Current("body", axis, n) for axis in (X, Y) for n in range(self.flat_profiles)),
            *(Current("body", Z, n) for n in range(self.upright_profiles)),
        )

    def own_impedances(self, wavenumber: float, face_impedance: complex) -> ComplexArray:
        """The field that a unit of each current needs where it flows. Metal needs none."""
        body = 1j * wavenumber * (self.body_permittivity - 1) * self.body_depth_m
        admittance = {"metal": np.inf, "face": face_impedance, "body": body}
        return np.array([1 / admittance[current.place] for current in self.currents], dtype=complex)

    @cached_property
    def depths_m(self) -> FloatArray:
        """Zero, then the nodes of a quadrature through the body."""
        nodes = _unit_quadrature()[0] if self.body_depth_m else np.empty(0)
        return self.body_depth_m * np.append(0.0, nodes)

    @cached_property
    def depth_weights(self) -> FloatArray:
        """[current, depth]: turns a field at `depths_m` into what each current feels."""
        weights = np.zeros((len(self.currents), self.depths_m.size))
        nodes, node_weights = _unit_quadrature()
        for row, current in zip(weights, self.currents, strict=True):
            if current.place == "body":
                row[1:] = node_weights * _profile(current, nodes)
            else:
                row[0] = 1.0
        return weights

    @cached_property
    def overlaps(self) -> FloatArray:
        """[a, b, s]: how much of current a lies `depths_m[s]` above current b."""
        return np.array([[self._overlap(a, b) for b in self.currents] for a in self.currents])

    def _overlap(self, upper: Current, lower: Current) -> FloatArray:
        overlap = np.zeros(self.depths_m.size)
        if upper.place == lower.place == "body":
            nodes, weights = _unit_quadrature()
            depth = np.outer(1 - nodes, nodes)
            product = _profile(upper, depth) * _profile(lower, depth + nodes[:, None])
            overlap[1:] = weights * (1 - nodes) * (product @ weights)
        elif lower.place == "body":
            overlap = self.depth_weights[self.currents.index(lower)]
        elif upper.place == lower.place:
            overlap[0] = 0.5  # half of a sheet counts as above itself, and half as below
        elif upper.place == "face":
            overlap[0] = 1.0
        return overlap


@cache
def _unit_quadrature() -> tuple[FloatArray, FloatArray]:
    nodes, weights = legendre.leggauss(_DEPTH_NODES)
    return (nodes + 1) / 2, weights / 2


def _profile(current: Current, relative_depth: FloatArray) -> FloatArray:
    """Orthonormal over relative depths from 0 to 1."""
    degree = current.profile
    return np.sqrt(2 * degree + 1) * legendre.legval(2 * relative_depth - 1, [0] * degree + [1])
