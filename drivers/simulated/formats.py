"""Numbers and traces as the analysers write them."""

from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

Values = NDArray[np.complex128]

_FLOOR = 1e-10


def _group_delay_s(values: Values, frequency_hz: NDArray[np.float64]) -> NDArray[np.float64]:
    step_hz = np.maximum(np.gradient(frequency_hz), _FLOOR)
    return -np.gradient(np.unwrap(np.angle(values))) / (2 * np.pi * step_hz)


_SCALARS: dict[str, Callable[[Values], NDArray[np.float64]]] = {
    "LOGM": lambda values: 20 * np.log10(np.maximum(np.abs(values), _FLOOR)),
    "PHAS": lambda values: np.angle(values, deg=True),
    "LINM": np.abs,
    "REAL": np.real,
    "IMAG": np.imag,
    "SWR": lambda values: (1 + np.abs(values)) / np.maximum(1 - np.abs(values), _FLOOR),
}
DISPLAY_FORMATS = (*_SCALARS, "DELA", "POLA", "SMIC")


def as_displayed(values: Values, frequency_hz: NDArray[np.float64], display: str) -> Values:
    """Still two numbers a point; in a scalar format the second is 0."""
    if display == "DELA":
        return _group_delay_s(values, frequency_hz).astype(np.complex128)
    return _SCALARS[display](values).astype(np.complex128) if display in _SCALARS else values


def hp_number(value: float) -> str:
    """Always 24 characters."""
    return f"{value if abs(value) > 1e-99 else 0.0:24.15E}"


def hp_internal(values: Values) -> bytes:
    """FORM1: imaginary and real 16-bit mantissas, a spare byte, and their shared exponent."""
    _, exponent = np.frexp(np.maximum(np.abs(values.real), np.abs(values.imag)))
    exponent = np.clip(exponent, -128, 127)
    scaled = values * 2.0 ** (15 - exponent)
    points = np.zeros(values.size, [("im", ">i2"), ("re", ">i2"), ("spare", "i1"), ("e", "i1")])
    points["im"], points["re"], points["e"] = scaled.imag, scaled.real, exponent
    return points.tobytes()
