"""A measured reflection against the laboratory's curve for the same panel."""

from dataclasses import dataclass

import numpy as np

from bench.model.errors import InputError
from bench.model.result import Result
from bench.model.sweep import Curve


@dataclass(frozen=True)
class Difference:
    level_db: float  # site less laboratory
    frequency_hz: float


def largest_difference(result: Result, laboratory: Curve, floor_db: float) -> Difference:
    """At the laboratory's frequencies within the sweep.

    Levels below `floor_db` count as equal to it: in a dip beyond the site's dynamic range,
    a difference in dB says nothing.
    """
    swept_hz = result.frequency_hz
    shared = (laboratory.frequency_hz >= swept_hz[0]) & (laboratory.frequency_hz <= swept_hz[-1])
    frequency_hz, laboratory_db = laboratory.frequency_hz[shared], laboratory.level_db[shared]
    if not np.any(laboratory_db > floor_db):
        raise InputError(
            f"The laboratory curve has no point above {floor_db:g} dB within the sweep, so "
            "nothing can be compared. Check its frequency unit, or lower floor_db."
        )
    site_db = np.interp(frequency_hz, swept_hz, result.reflection_db)
    differences_db = np.maximum(site_db, floor_db) - np.maximum(laboratory_db, floor_db)
    worst = int(np.argmax(np.abs(differences_db)))
    return Difference(float(differences_db[worst]), float(frequency_hz[worst]))
