"""Normalised site attenuation: the theory, and measured files against it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
from numpy.typing import ArrayLike

from bench.analysis.validation import wording
from bench.analysis.validation.nsa import TOLERANCE_DB, NsaCheck, check_nsa, nsa_finding
from bench.analysis.validation.readings import site_attenuation
from bench.files.curves import read_curve
from bench.model.antenna_range import AntennaRange
from bench.model.arrays import FloatArray
from bench.model.chart import Chart, Finding, Series
from bench.model.errors import InputError
from bench.model.message import Message
from bench.physics.validation.site_attenuation import nsa_db
from bench.planning.validation.band import band_hz
from bench.planning.validation.level_files import read_levels

LISTED_MHZ = (30, 50, 100, 200, 300, 500, 1000)


@dataclass(frozen=True, eq=False)
class NsaTheory:
    layout: AntennaRange
    frequency_hz: FloatArray
    nsa_db: FloatArray

    def finding(self) -> Finding:
        mhz = self.frequency_hz / 1e6
        listed = np.isin(mhz, (mhz[0], *LISTED_MHZ, mhz[-1]))
        values = zip(mhz[listed], self.nsa_db[listed], strict=True)
        title = Message("Normalised site attenuation of the ideal site")
        series = Series(wording.ORIENTATIONS[self.layout.polarisation], mhz, self.nsa_db)
        return Finding(
            title,
            facts=(
                *wording.layout_facts(self.layout),
                wording.polarisation_fact(self.layout.polarisation),
                *((f"{frequency:g} MHz", f"{level:.2f} dB") for frequency, level in values),
            ),
            charts=(Chart(title, wording.FREQUENCY, wording.NSA, (series,), axes="log-x"),),
        )

    def columns(self) -> Mapping[str, ArrayLike]:
        return {"frequency_mhz": self.frequency_hz / 1e6, "nsa_db": self.nsa_db}

    def summary(self) -> Mapping[str, object]:
        return self.columns()


@dataclass(frozen=True, eq=False)
class MeasuredNsa:
    check: NsaCheck
    simulated: bool

    def finding(self) -> Finding:
        return replace(nsa_finding([self.check]), simulated=self.simulated)

    def columns(self) -> Mapping[str, ArrayLike]:
        return {
            "frequency_mhz": self.check.frequency_hz / 1e6,
            "nsa_db": self.check.measured_db,
            "theory_db": self.check.theory_db,
            "deviation_db": self.check.deviation_db,
        }

    def summary(self) -> Mapping[str, object]:
        return {
            "simulated": self.simulated,
            "worst_deviation_db": self.check.deviation_db[self.check.worst],
            "worst_frequency_mhz": self.check.frequency_hz[self.check.worst] / 1e6,
            **self.columns(),
        }


def nsa_theory(
    layout: AntennaRange, *, start_hz: float = 30e6, stop_hz: float = 1e9, points: int | None = None
) -> NsaTheory:
    frequency_hz = band_hz(start_hz, stop_hz, points, steps=1000)
    return NsaTheory(layout, frequency_hz, nsa_db(frequency_hz, layout))


def measured_nsa(
    layout: AntennaRange,
    *,
    direct: Path,
    readings: Sequence[Path],
    factors: Sequence[Path],
    tolerance_db: float = TOLERANCE_DB,
) -> MeasuredNsa:
    """`readings`: a scan's highest levels, or a file for each height. `factors`: one or two."""
    if len(factors) not in (1, 2):
        raise InputError("Give an antenna-factor table for each antenna, or one for a like pair.")
    files = [read_levels(path) for path in (direct, *readings)]
    attenuation = site_attenuation(files[0].curve, [file.curve for file in files[1:]])
    tables = read_curve(factors[0]), read_curve(factors[-1])
    check = check_nsa(attenuation, tables, layout, tolerance_db=tolerance_db)
    return MeasuredNsa(check, any(file.simulated for file in files))
