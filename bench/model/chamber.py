"""A box-shaped chamber, what lines it, and where its antennas stand.

x runs along the length from the front wall, y across from the left wall, z up from the floor.
"""

import math
from dataclasses import dataclass
from typing import Literal

import numpy as np

from bench.model.antenna_range import Orientation
from bench.model.arrays import FloatArray
from bench.model.errors import InvalidValueError, require_within
from bench.model.stack import Stack

Face = Literal["front", "back", "left", "right", "floor", "ceiling"]
# For x, y and z: the face at 0, then the one opposite.
FACES: tuple[tuple[Face, Face], ...] = (("front", "back"), ("left", "right"), ("floor", "ceiling"))

# A stack, or one reflection of the tangential field for every angle and frequency.
Lining = Stack | float
METAL = -1.0
PERFECT_ABSORBER = 0.0

MAX_ZONES = 200
MAX_GRID_POINTS = 20_000
# Nearer to the transmitter than this, a ray is a poor picture of the field.
NEAREST_RANGE_M = 0.5

Span = tuple[float, float]


@dataclass(frozen=True)
class Zone:
    """The parts of some faces that lie within the spans. An absent span is the whole room."""

    name: str
    faces: tuple[Face, ...]
    lining: Lining
    spans_m: tuple[Span | None, Span | None, Span | None] = (None, None, None)  # x, y, z


@dataclass(frozen=True)
class Chamber:
    """What no zone covers is bare metal. Where zones overlap, the later lies on top."""

    name: str
    size_m: tuple[float, float, float]  # length, width, height, between the linings' faces
    zones: tuple[Zone, ...]
    transmitter_m: tuple[float, float, float]
    scan_m: Span  # the receiver's lowest and highest place; equal for a fixed height
    frequency_hz: float = 600e6
    polarisation: Orientation = "horizontal"
    free_space: bool = False  # the ideal to compare with; otherwise a metal ground and no walls
    grid_step_m: float = 0.5
    tolerance_db: float = 4.0

    def __post_init__(self) -> None:
        for side_m in self.size_m:
            require_within("size_m", side_m, 0.5, 100)
        require_within("frequency_mhz", self.frequency_hz / 1e6, 1, 100_000)
        require_within("grid_step_m", self.grid_step_m, 0.01, min(self.size_m[:2]) / 2)
        require_within("tolerance_db", self.tolerance_db, 0.01, 40)
        self._check_antennas()
        self._check_zones()
        if self.grid_m(0).size * self.grid_m(1).size > MAX_GRID_POINTS:
            problem = f"gives more than {MAX_GRID_POINTS} points; take a longer step"
            raise InvalidValueError("grid_step_m", problem)

    def grid_m(self, axis: int) -> FloatArray:
        """Whole steps from the wall at 0, stopping at least half a step short of the other."""
        count = math.floor(round(self.size_m[axis] / self.grid_step_m - 0.5, 6))
        return (self.grid_step_m * np.arange(1, count + 1, dtype=np.float64)).round(9)

    def _check_antennas(self) -> None:
        places = [
            *zip(["transmitter_m"] * 3, "xyz", self.transmitter_m, self.size_m, strict=True),
            *(("scan_m", "z", height_m, self.size_m[2]) for height_m in self.scan_m),
        ]
        for key, axis, place_m, side_m in places:
            if not 0.01 <= place_m <= side_m - 0.01:
                raise InvalidValueError(
                    key,
                    f"the antenna at {axis} = {place_m:g} m is not inside the room, "
                    f"where {axis} runs from 0 to {side_m:g} m",
                )
        if self.scan_m[1] < self.scan_m[0]:
            raise InvalidValueError("scan_m", "give the lowest height first, then the highest")

    def _check_zones(self) -> None:
        if len(self.zones) > MAX_ZONES:
            raise InvalidValueError("zones", f"at most {MAX_ZONES} are allowed")
        names = [zone.name for zone in self.zones]
        for zone in self.zones:
            if names.count(zone.name) > 1:
                raise InvalidValueError("zones", f"two are named '{zone.name}'; rename one")
            for axis, span_m in enumerate(zone.spans_m):
                if span_m is not None:
                    self._check_span(zone, axis, span_m)

    def _check_span(self, zone: Zone, axis: int, span_m: Span) -> None:
        side_m, key = self.size_m[axis], f"{'xyz'[axis]}_m of '{zone.name}'"
        if not 0 <= span_m[0] < span_m[1] <= side_m:
            problem = f"{key} must run from low to high, within 0 to {side_m:g} m"
            raise InvalidValueError("zones", problem)
        for face, place_m in zip(FACES[axis], (0, side_m), strict=True):
            if face in zone.faces and not span_m[0] <= place_m <= span_m[1]:
                raise InvalidValueError("zones", f"{key} does not reach its face '{face}'")
