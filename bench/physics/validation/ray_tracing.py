"""The field in a box-shaped chamber, by the method of images.

Mirroring the room in its faces unfolds each ray into a straight line to an image of the receiver.
Where the line crosses a face, the field's TE and TM parts take that place's reflections.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import product
from typing import TypeVar

import numpy as np
from numpy.typing import ArrayLike, NDArray

from bench.model.arrays import ComplexArray, FloatArray
from bench.model.chamber import FACES, METAL, Chamber, Face, Lining
from bench.model.stack import Stack
from bench.physics.layers import reflection
from bench.physics.optics import wavenumber_of

IntArray = NDArray[np.intp]
Image = tuple[int, int, int]  # how many rooms away, along x, y and z
_Number = TypeVar("_Number", np.float64, np.complex128)

ANGLE_STEP_DEG = 0.05
_ANGLES_DEG = np.arange(0, 90, ANGLE_STEP_DEG)
# Rounding must not move a hit off a zone that ends exactly at the face it lies on.
_EDGE_M = 1e-9


@dataclass(frozen=True, eq=False)
class Rays:
    """One image's rays, for the receivers that they reach."""

    receivers: IntArray
    field_per_m: ComplexArray  # 1/distance for the direct ray between dipoles side by side
    zones: IntArray  # a column for each bounce; after the last zone come bare metal, then ground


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
        self._sizes = np.maximum(np.abs(self._te), np.abs(self._tm))
        self._showing = [_showing(chamber, face) for pair in FACES for face in pair]
        self._worst = np.array([self._sizes[zones].max(axis=0) for zones in self._showing])

    def trace(self, image: Image, receivers_m: FloatArray, faintest_per_m: ArrayLike = 0) -> Rays:
        """`receivers_m` has a row of x, y, z for each. Rays of the faintest field are dropped."""
        odd = np.array(image) % 2
        mirror = 1 - 2 * odd
        path_m = (np.array(image) + odd) * self._size_m + mirror * receivers_m - self._source_m
        length_m = np.sqrt(_dot(path_m, path_m))
        reached, axes, zones = self._follow(image, path_m, length_m, faintest_per_m)
        if not reached.size:
            return Rays(reached, np.empty(0, dtype=np.complex128), zones)
        length_m = length_m[reached]
        direction = path_m[reached] / length_m[:, None]
        dipole = self._dipole(receivers_m[reached])
        field = (dipole - direction * _dot(dipole, direction)[:, None]).astype(np.complex128)
        for axis, zone in zip(axes.T, zones.T, strict=True):
            field = self._bounce(field, direction, axis, zone)
        wave = np.exp(-1j * wavenumber_of(self._chamber.frequency_hz) * length_m) / length_m
        return Rays(reached, _dot(field, mirror * dipole) * wave, zones)

    def _follow(
        self, image: Image, path_m: FloatArray, length_m: FloatArray, faintest_per_m: ArrayLike
    ) -> tuple[IntArray, IntArray, IntArray]:
        """Which receivers the rays reach; and bounce by bounce, their faces' axes and zones.

        A ray's field is at most what the worst lining of each face would leave of it. The bound
        tightens as its real zones are found, so most rays are dropped before any vector is turned.
        """
        axes, planes = np.array(_planes(image), dtype=np.intp).reshape(-1, 2).T
        faces = 2 * axes + planes % 2
        angles = _angle_index(path_m / length_m[:, None])
        faintest = np.asarray(faintest_per_m) * length_m
        worst = [
            self._worst[faces[axes == axis]].prod(axis=0)[angles[:, axis]] for axis in range(3)
        ]
        reached = np.flatnonzero(np.prod(worst, axis=0) > faintest)
        sizes = self._worst[faces, angles[reached][:, axes]]
        shares = (planes * self._size_m[axes] - self._source_m[axes]) / path_m[reached][:, axes]
        zones = np.empty(shares.shape, dtype=np.intp)
        for bounce, face in enumerate(faces):
            if not reached.size:
                break
            hit_m = self._fold(self._source_m + shares[:, [bounce]] * path_m[reached])
            zones[:, bounce] = self._zone_at(face, hit_m)
            sizes[:, bounce] = self._sizes[zones[:, bounce], angles[reached, axes[bounce]]]
            kept = sizes.prod(axis=1) > faintest[reached]
            reached, sizes, shares, zones = reached[kept], sizes[kept], shares[kept], zones[kept]
        in_turn = np.argsort(shares, axis=1)
        return reached, axes[in_turn], np.take_along_axis(zones, in_turn, axis=1)

    def _dipole(self, receivers_m: FloatArray) -> FloatArray:
        up = np.broadcast_to([0.0, 0.0, 1.0], receivers_m.shape)
        if self._chamber.polarisation == "vertical":
            return up
        across = np.cross(up, receivers_m - self._source_m)
        return across / np.linalg.norm(across, axis=1, keepdims=True)

    def _fold(self, place_m: FloatArray) -> FloatArray:
        return self._size_m - np.abs(place_m % (2 * self._size_m) - self._size_m)

    def _zone_at(self, face: int, hit_m: FloatArray) -> IntArray:
        bottom, *patches = self._showing[face]
        found = np.full(len(hit_m), bottom)
        for number in patches:
            inside = np.ones(len(hit_m), dtype=np.bool_)
            for place_m, span_m in zip(hit_m.T, self._chamber.zones[number].spans_m, strict=True):
                if span_m is not None:
                    inside &= (place_m >= span_m[0] - _EDGE_M) & (place_m <= span_m[1] + _EDGE_M)
            found[inside] = number
        return found

    def _bounce(
        self, field: ComplexArray, direction: FloatArray, axis: IntArray, zone: IntArray
    ) -> ComplexArray:
        normal = np.eye(3)[axis]
        angle = _angle_index(_dot(direction, normal))
        te, tm = self._te[zone, angle], self._tm[zone, angle]
        # At normal incidence there is no plane of incidence: the whole field counts as TM.
        across = np.cross(direction, normal)
        across /= np.maximum(np.linalg.norm(across, axis=1, keepdims=True), 1e-12)
        # Unfolded, the ray goes straight on, and each part is just scaled by its reflection.
        return tm[:, None] * field + ((te - tm) * _dot(field, across))[:, None] * across


def _planes(image: Image) -> list[tuple[int, int]]:
    """Those that the unfolded ray crosses: the axis, and how many rooms along it."""
    return [
        (axis, plane)
        for axis, rooms in enumerate(image)
        for plane in (range(1, rooms + 1) if rooms > 0 else range(0, rooms, -1))
    ]


def _angle_index(cosine: FloatArray) -> IntArray:
    steps = np.degrees(np.arccos(np.minimum(np.abs(cosine), 1))) / ANGLE_STEP_DEG
    return np.minimum(np.rint(steps).astype(np.intp), _ANGLES_DEG.size - 1)


def _showing(chamber: Chamber, face: Face) -> list[int]:
    """What covers the whole face, then the patches that lie on it."""
    is_ground = face == "floor" and not chamber.free_space
    showing = [len(chamber.zones) + is_ground]
    for number, zone in enumerate(chamber.zones):
        if face in zone.faces:
            showing = [*showing, number] if any(zone.spans_m) else [number]
    return showing


def _dot(a: NDArray[_Number], b: FloatArray) -> NDArray[_Number]:
    return np.einsum("ij,ij->i", a, b)


def _reflection_table(lining: Lining, frequency_hz: float) -> ComplexArray:
    """A row for TE and one for TM, against angle."""
    if isinstance(lining, Stack):
        return np.array(
            [reflection(lining, frequency_hz, _ANGLES_DEG, wave) for wave in ("TE", "TM")]
        )
    return np.full((2, _ANGLES_DEG.size), lining, dtype=np.complex128)
