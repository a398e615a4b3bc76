"""One complex trace against frequency."""

from dataclasses import dataclass

import numpy as np

from bench.model.arrays import ComplexArray, FloatArray
from bench.model.errors import InputError
from bench.model.message import Notice


@dataclass(frozen=True, eq=False)
class Sweep:
    """Linear complex values, time factor exp(+jωt), on any grid. Its arrays are read-only."""

    frequency_hz: FloatArray
    values: ComplexArray
    parameter: str = "S21"
    source: str = ""  # names the sweep in messages: a file name, or "plate"
    simulated: bool = False
    notices: tuple[Notice, ...] = ()  # doubts from reading or measuring it; results inherit them

    def __post_init__(self) -> None:
        frequency_hz = np.array(self.frequency_hz, dtype=np.float64)
        values = np.array(self.values, dtype=np.complex128)
        name = self.source or "A sweep"
        if frequency_hz.ndim != 1 or frequency_hz.shape != values.shape or not values.size:
            raise InputError(f"{name} needs one value for each frequency, and at least one point.")
        if not (np.isfinite(frequency_hz).all() and np.isfinite(values).all()):
            raise InputError(f"{name} holds NaN or infinity. Measure or save it again.")
        for key, array in (("frequency_hz", frequency_hz), ("values", values)):
            array.setflags(write=False)
            object.__setattr__(self, key, array)

    @property
    def points(self) -> int:
        return self.values.size


@dataclass(frozen=True, eq=False)
class Curve:
    """Levels in dB against frequency: a laboratory curve, an antenna-factor table."""

    frequency_hz: FloatArray
    level_db: FloatArray
    source: str = ""
