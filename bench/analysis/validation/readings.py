"""Levels in dB: looking them up, and site attenuation from them."""

from collections.abc import Sequence

import numpy as np

from bench.model.arrays import FloatArray, to_db
from bench.model.errors import InputError
from bench.model.sweep import Curve, Sweep

# Tables and analysers round their frequencies.
_SAME_FREQUENCY = 1e-6


def levels(sweep: Sweep) -> Curve:
    return Curve(sweep.frequency_hz, to_db(sweep.values), sweep.source)


def level_at(curve: Curve, frequency_hz: FloatArray) -> FloatArray:
    """Straight lines against log frequency, as antenna factors nearly are. Never extrapolated."""
    order = np.argsort(curve.frequency_hz, kind="stable")
    known_hz = curve.frequency_hz[order]
    name = curve.source or "A table"
    if known_hz[0] <= 0:
        raise InputError(f"{name} has a frequency that is not above 0. Remove that row.")
    lowest_hz, highest_hz = frequency_hz.min(), frequency_hz.max()
    if min(lowest_hz / known_hz[0], known_hz[-1] / highest_hz) < 1 - _SAME_FREQUENCY:
        raise InputError(
            f"{name} covers {known_hz[0] / 1e6:g} to {known_hz[-1] / 1e6:g} MHz, but "
            f"{lowest_hz / 1e6:g} to {highest_hz / 1e6:g} MHz is needed. "
            "Check its unit of frequency, extend it, or use a narrower band."
        )
    return np.interp(np.log(frequency_hz), np.log(known_hz), curve.level_db[order])


def site_attenuation(direct: Curve, readings: Sequence[Curve]) -> Curve:
    """The level with the cables joined, less the highest of the readings through the antennas."""
    if not readings:
        raise InputError("Give at least one reading taken through the antennas.")
    frequency_hz = np.unique(np.concatenate([reading.frequency_hz for reading in readings]))
    highest_db = np.max([level_at(reading, frequency_hz) for reading in readings], axis=0)
    attenuation_db = level_at(direct, frequency_hz) - highest_db
    if np.median(attenuation_db) <= 0:
        raise InputError(
            "The readings through the antennas are no weaker than that with the cables joined. "
            "Check that the two are not swapped, and that all are in the same unit."
        )
    return Curve(frequency_hz, attenuation_db, readings[0].source)
