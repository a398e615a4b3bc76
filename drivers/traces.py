"""Turns a trace as sent into complex values. Nothing is ever padded or trimmed."""

import numpy as np
from numpy.typing import NDArray

from drivers.errors import BadReplyError, TransientError

TEXT_BYTES_PER_POINT = 100  # generous: it only sets how long a trace may take to arrive

# SCPI writes 9.9E37 for infinity and 9.91E37 for "not a number".
_LARGEST_VALUE = 1e30


def numbers_in(text: str, count: int) -> NDArray[np.float64]:
    try:
        numbers = np.array([float(cell.replace(" ", "")) for cell in text.strip(",").split(",")])
    except ValueError:
        raise BadReplyError("a trace", text) from None
    if numbers.size != count:
        raise BadReplyError(f"a trace of {count} numbers (it held {numbers.size})", text)
    return numbers


def complex_values(pairs: NDArray[np.floating]) -> NDArray[np.complex128]:
    """From real and imaginary parts in turn."""
    with np.errstate(invalid="ignore"):
        numbers = np.array(pairs, dtype=np.float64).ravel()
    if not (np.abs(numbers) < _LARGEST_VALUE).all():
        raise TransientError(
            "The trace holds points that are not numbers. Check the RF cables and the bus cable."
        )
    return numbers.view(np.complex128)
