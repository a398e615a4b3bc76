"""A panel's measured reflection, ready to be explained."""

from dataclasses import dataclass

import numpy as np

from bench.model.arrays import FloatArray
from bench.model.message import Notice
from bench.model.result import Result
from bench.model.site import Polarisation, Site


@dataclass(frozen=True, eq=False)
class Measured:
    name: str
    frequency_hz: FloatArray
    level_db: FloatArray
    low_db: FloatArray | None = None  # with `high_db`, the 95 % interval
    high_db: FloatArray | None = None
    phase_rad: FloatArray | None = None  # at the face; only a result has it, not a curve file
    angle_deg: float | None = None
    polarisation: Polarisation | None = None
    doubts: tuple[Notice, ...] = ()  # reasons why the measurement cannot be trusted
    simulated: bool = False


def measured_from_result(result: Result, site: Site | None, name: str = "") -> Measured:
    return Measured(
        name,
        result.frequency_hz,
        result.reflection_db,
        result.low_db,
        result.high_db,
        phase_rad=np.angle(result.reflection),
        angle_deg=site.angle_deg if site else None,
        polarisation=site.polarisation if site else None,
        doubts=tuple(notice for notice in result.notices if notice.blocks_pass),
        simulated=result.simulated,
    )
