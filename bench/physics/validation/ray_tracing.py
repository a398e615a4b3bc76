"""The field in a box-shaped chamber, by the method of images.

Mirroring the room in its faces unfolds each ray into a straight line to an image of the receiver.
Where the line crosses a face, the field's TE and TM parts take that place's reflections.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import product

import numpy as np
from numpy.typing import NDArray

from bench.model.arrays import ComplexArray, FloatArray
from bench.model.chamber import FACES, METAL, Chamber, Lining
from bench.model.stack import Stack
from bench.physics.layers import reflection
from bench.physics.validation.site_attenuation import wavenumber_per_m

IntArray = NDArray[np.intp]
Image = tuple[int, int, int]  # how many rooms away, along x, y and z

ANGLE_STEP_DEG = 0.05
_FACES = [face for pair in FACES for face in pair]
_ANGLES_DEG = np.arange(0, 90, ANGLE_STEP_DEG)
# Rounding must not move a hit off a zone that ends exactly at the face it lies on.
_EDGE_M = 1e-9


@dataclass(frozen=True, eq=False)
class Ray:
    """One image's ray to each receiver."""

    field_per_m: ComplexArray  # 1/distance for the direct ray between dipoles side by side
    zones: IntArray  # a row for each bounce; after the last zone come bare metal, then the ground


def images(bounces: int) -> Iterator[Image]:
    for i, j, k in product(range(-bounces, bounces + 1), repeat=3):
        if abs(i) + abs(j) + abs(k) == bounces:
            yield i, j, k


class RayTracer:
    """Both antennas are short dipoles. Horizontal ones are turned to face each other."""

    def __init__(self, chamber: Chamber) -> None:
        self._chamber = chamber
        self._size_m = np.array(chamber.size_m)
        self._source_m = np.array(chamber.transmitter_m)
        linings = [*(zone.lining for zone in chamber.zones), METAL, METAL]
        self._te, self._tm = np.stack(
            [_reflection_table(lining, chamber.frequency_hz) for lining in linings], axis=1
        )

    def trace(self, image: Image, receivers_m: FloatArray) -> Ray:
        """`receivers_m` has a row of x, y, z for each receiver."""
        odd = np.array(image) % 2
        mirror = 1 - 2 * odd
        path_m = (np.array(image) + odd) * self._size_m + mirror * receivers_m - self._source_m
        length_m = np.linalg.norm(path_m, axis=1)
        direction = path_m / length_m[:, None]
        dipole = self._dipole(receivers_m)
        field = (dipole - direction * _dot(dipole, direction)[:, None]).astype(np.complex128)
        zones = []
        for axis, is_far_face, share in self._crossings(image, path_m):
            hit_m = self._fold(self._source_m + share[:, None] * path_m)
            zones.append(self._zone_at(2 * axis + is_far_face, hit_m))
            field = self._bounce(field, direction, axis, zones[-1])
        wave = np.exp(-1j * wavenumber_per_m(self._chamber.frequency_hz) * length_m) / length_m
        return Ray(
            _dot(field, mirror * dipole) * wave,
            np.array(zones, dtype=np.intp).reshape(-1, len(receivers_m)),
        )

    def _dipole(self, receivers_m: FloatArray) -> FloatArray:
        up = np.broadcast_to([0.0, 0.0, 1.0], receivers_m.shape)
        if self._chamber.polarisation == "vertical":
            return up
        across = np.cross(up, receivers_m - self._source_m)
        return across / np.linalg.norm(across, axis=1, keepdims=True)

    def _crossings(
        self, image: Image, path_m: FloatArray
    ) -> Iterator[tuple[IntArray, IntArray, FloatArray]]:
        """Bounce by bounce: the face's axis, 1 if it is the far one, and the share of the path."""
        planes = [
            (axis, plane)
            for axis, rooms in enumerate(image)
            for plane in (range(1, rooms + 1) if rooms > 0 else range(0, rooms, -1))
        ]
        axes, numbers = np.array(planes, dtype=np.intp).reshape(-1, 2).T
        shares = (numbers * self._size_m[axes] - self._source_m[axes]) / path_m[:, axes]
        for nth in np.argsort(shares, axis=1).T:
            yield axes[nth], numbers[nth] % 2, shares[np.arange(nth.size), nth]

    def _fold(self, place_m: FloatArray) -> FloatArray:
        return self._size_m - np.abs(place_m % (2 * self._size_m) - self._size_m)

    def _zone_at(self, face: IntArray, hit_m: FloatArray) -> IntArray:
        is_ground = (face == _FACES.index("floor")) & (not self._chamber.free_space)
        found = len(self._chamber.zones) + is_ground.astype(np.intp)
        for number, zone in enumerate(self._chamber.zones):
            inside = np.array([name in zone.faces for name in _FACES])[face]
            for place_m, span_m in zip(hit_m.T, zone.spans_m, strict=True):
                if span_m is not None:
                    inside &= (place_m >= span_m[0] - _EDGE_M) & (place_m <= span_m[1] + _EDGE_M)
            found[inside] = number
        return found

    def _bounce(
        self, field: ComplexArray, direction: FloatArray, axis: IntArray, zone: IntArray
    ) -> ComplexArray:
        normal = np.eye(3)[axis]
        cosine = np.minimum(np.abs(_dot(direction, normal)), 1)
        angle = np.rint(np.degrees(np.arccos(cosine)) / ANGLE_STEP_DEG).astype(np.intp)
        angle = np.minimum(angle, _ANGLES_DEG.size - 1)
        te, tm = self._te[zone, angle], self._tm[zone, angle]
        # At normal incidence there is no plane of incidence: the whole field counts as TM.
        across = np.cross(direction, normal)
        across /= np.maximum(np.linalg.norm(across, axis=1, keepdims=True), 1e-12)
        # Unfolded, the ray goes straight on, and each part is just scaled by its reflection.
        return tm[:, None] * field + ((te - tm) * _dot(field, across))[:, None] * across


def _dot(a: FloatArray | ComplexArray, b: FloatArray) -> ComplexArray:
    return np.einsum("ij,ij->i", a, b)


def _reflection_table(lining: Lining, frequency_hz: float) -> ComplexArray:
    """A row for TE and one for TM, against angle."""
    if isinstance(lining, Stack):
        return np.array(
            [reflection(lining, frequency_hz, _ANGLES_DEG, wave) for wave in ("TE", "TM")]
        )
    return np.full((2, _ANGLES_DEG.size), lining, dtype=np.complex128)
