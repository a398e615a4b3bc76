"""A board's reflection against a metal plate's, by polarisation and rotation."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from bench.analysis.reflection import analyse
from bench.analysis.validation import wording
from bench.model.arrays import FloatArray, to_db
from bench.model.chart import Chart, Finding, Series
from bench.model.message import Message, Notice
from bench.model.result import Result
from bench.model.site import Polarisation
from bench.model.sweep import Sweep
from bench.model.verdict import Verdict

REFLECTION = Message("Reflection (dB)")


@dataclass(frozen=True, eq=False)
class BoardReading:
    polarisation: Polarisation
    rotation_deg: float
    result: Result

    @property
    def name(self) -> str:
        return f"{self.polarisation}, {self.rotation_deg:g}°"

    @property
    def mean_db(self) -> float:
        return _mean_db(np.abs(self.result.reflection))


def read_board(
    plate: Sweep, board: Sweep, polarisation: Polarisation, rotation_deg: float
) -> BoardReading:
    """The board is many wavelengths across and the horns light its middle, so a gate is enough."""
    return BoardReading(polarisation, rotation_deg, analyse(plate, board, method="gate"))


def board_finding(name: str, angle_deg: float, readings: Sequence[BoardReading]) -> Finding:
    """There is no limit, and so no verdict, unless a sweep cannot be trusted."""
    groups: dict[Polarisation, list[BoardReading]] = {}
    for reading in readings:
        groups.setdefault(reading.polarisation, []).append(reading)
    notices = _notices(readings)
    return Finding(
        Message("Reflection of a board by rotation and polarisation"),
        facts=(
            (Message("Board"), name),
            (Message("Angle of incidence"), f"{angle_deg:g}°"),
            wording.band_fact(readings[0].result.frequency_hz),
            (Message("Band of the means"), wording.band(_middle(readings[0].result.frequency_hz))),
            *map(_level_fact, readings),
            *(_rotation_fact(group) for group in groups.values() if len(group) > 1),
        ),
        charts=(_rotation_chart(groups), *map(_spectrum_chart, groups.values())),
        verdict=Verdict.UNDECIDED if any(notice.blocks_pass for notice in notices) else None,
        notices=notices,
    )


def _middle(values: FloatArray) -> FloatArray:
    """Without the outer tenths of the band, where a gate lets other echoes through."""
    return values[values.size // 10 : values.size - values.size // 10]


def _mean_db(magnitude: FloatArray) -> float:
    """The mean of the power, in which a narrow null counts for little."""
    return float(to_db(np.sqrt(np.mean(_middle(magnitude) ** 2))))


def _notices(readings: Sequence[BoardReading]) -> tuple[Notice, ...]:
    """Each kind once, at its gravest, then where it was seen."""
    notices: list[Notice] = []
    seen = [(notice, reading.name) for reading in readings for notice in reading.result.notices]
    for code in dict.fromkeys(notice.code for notice, _ in seen):
        alike = [(notice, name) for notice, name in seen if notice.code == code]
        gravest = max((notice for notice, _ in alike), key=lambda notice: notice.blocks_pass)
        places = "; ".join(name for _, name in alike)
        where = Message("The warning above is for: {places}.", {"places": places})
        notices += [gravest, replace(gravest, code=f"{code}-where", message=where)]
    return tuple(notices)


def _level_fact(reading: BoardReading) -> wording.Fact:
    return reading.name, Message(
        "Mean {mean:.1f} dB (95 %: {low:.1f} to {high:.1f} dB); strongest {strongest:.1f} dB",
        {
            "mean": reading.mean_db,
            "low": _mean_db(reading.result.low),
            "high": _mean_db(reading.result.high),
            "strongest": float(_middle(reading.result.reflection_db).max()),
        },
    )


def _rotation_fact(group: Sequence[BoardReading]) -> wording.Fact:
    name = Message("Change with rotation, {polarisation}", {"polarisation": group[0].polarisation})
    spread_db = float(np.ptp([reading.mean_db for reading in group]))
    return name, Message("{spread:.1f} dB in the mean", {"spread": spread_db})


def _rotation_chart(groups: dict[Polarisation, list[BoardReading]]) -> Chart:
    series = []
    for polarisation, group in groups.items():
        points = np.array(sorted((reading.rotation_deg, reading.mean_db) for reading in group))
        series.append(Series(polarisation, points[:, 0], points[:, 1], "points"))
    return Chart(Message("Mean over the band"), Message("Rotation (°)"), REFLECTION, tuple(series))


def _spectrum_chart(group: Sequence[BoardReading]) -> Chart:
    series = tuple(
        Series(reading.name, reading.result.frequency_hz / 1e9, reading.result.reflection_db)
        for reading in group
    )
    return Chart(group[0].polarisation, Message("Frequency (GHz)"), REFLECTION, series)
