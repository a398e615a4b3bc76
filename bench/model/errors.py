"""Errors whose text is meant for the user: what is wrong, where, and what to do."""

import math


class BenchError(Exception):
    """Shown as a message, never as a traceback."""


class InputError(BenchError, ValueError):
    """A file, an option or a typed value cannot be used."""


class InvalidValueError(InputError):
    """One field of a value is wrong. It names the key, so that a reader can point at its line."""

    def __init__(self, key: str, problem: str) -> None:
        super().__init__(f"{key}: {problem}")
        self.key = key
        self.problem = problem


class StoreError(BenchError):
    """The records folder cannot be read or written. What it held is unharmed."""


class AbortedError(BenchError):
    """The operator stopped the work."""


def require_within(key: str, value: float | None, lowest: float, highest: float) -> None:
    """Refuse a value outside lowest..highest, ends included. None is an unset optional value."""
    if value is not None and not lowest <= value <= highest:
        raise InvalidValueError(key, f"must be from {lowest:g} to {highest:g}, not {value:g}")


def require_positive(key: str, value: float | None) -> None:
    if value is not None and not (math.isfinite(value) and value > 0):
        raise InvalidValueError(key, f"must be a number above 0, not {value:g}")
