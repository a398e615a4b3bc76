"""Two antennas facing each other, as they stand when a test site is checked."""

import math
from dataclasses import dataclass
from typing import Literal

import numpy as np

from bench.model.arrays import FloatArray
from bench.model.errors import InvalidValueError, require_within

Orientation = Literal["horizontal", "vertical"]


@dataclass(frozen=True)
class AntennaRange:
    range_m: float  # between the antennas, on the plan
    polarisation: Orientation = "horizontal"
    transmitter_height_m: float = 1.0
    scan_m: tuple[float, float] = (1.0, 4.0)  # the receiver's lowest and highest place
    free_space: bool = False  # otherwise over a metal ground

    def __post_init__(self) -> None:
        require_within("range_m", self.range_m, 0.1, 1000)
        require_within("transmitter_height_m", self.transmitter_height_m, 0.01, 20)
        for height_m in self.scan_m:
            require_within("scan_m", height_m, 0.01, 20)
        if self.scan_m[1] < self.scan_m[0]:
            raise InvalidValueError("scan_m", "give the lowest height first, then the highest")

    def heights_m(self, step_m: float) -> FloatArray:
        """Even stops from one end of the scan to the other, at most `step_m` apart."""
        lowest_m, highest_m = self.scan_m
        steps = math.ceil(round((highest_m - lowest_m) / step_m, 6))
        return np.linspace(lowest_m, highest_m, steps + 1)
