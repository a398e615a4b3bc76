"""Array types, and the decibel conversions that every layer needs."""

import numpy as np
from numpy.typing import ArrayLike, NDArray

FloatArray = NDArray[np.float64]
ComplexArray = NDArray[np.complex128]
BoolArray = NDArray[np.bool_]

# Zero has no logarithm, and no analyser sees this far down.
FLOOR_DB = -200.0


def to_db(field_ratio: ArrayLike) -> FloatArray:
    """20 log10 of the magnitude, no lower than FLOOR_DB."""
    return 20 * np.log10(np.maximum(np.abs(field_ratio), 10 ** (FLOOR_DB / 20)))


def from_db(level_db: ArrayLike) -> FloatArray:
    return 10 ** (np.asarray(level_db, dtype=np.float64) / 20)
