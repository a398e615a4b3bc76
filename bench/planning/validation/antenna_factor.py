"""An antenna's factor from the site attenuation measured with it on a good site."""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from numpy.typing import ArrayLike

from bench.analysis.validation import wording
from bench.analysis.validation.readings import level_at
from bench.files.curves import read_curve
from bench.model.antenna_range import AntennaRange
from bench.model.arrays import FloatArray
from bench.model.chart import Chart, Finding, Series
from bench.model.errors import InputError
from bench.model.message import Message
from bench.physics.validation.site_attenuation import nsa_db
from bench.planning.validation.level_files import read_levels


@dataclass(frozen=True, eq=False)
class AntennaFactor:
    layout: AntennaRange
    frequency_hz: FloatArray
    attenuation_db: FloatArray
    nsa_db: FloatArray
    known_factor_db: FloatArray | None = None  # of the other antenna; None if the two are alike
    simulated: bool = False

    @property
    def factor_db(self) -> FloatArray:
        both_db = self.attenuation_db - self.nsa_db
        return both_db / 2 if self.known_factor_db is None else both_db - self.known_factor_db

    def finding(self) -> Finding:
        mhz = self.frequency_hz / 1e6
        title = Message("Antenna factor from site attenuation")
        pair = Message("Two alike") if self.known_factor_db is None else Message("One known")
        factor = Series(Message("From site attenuation"), mhz, self.factor_db)
        attenuations = (
            Series(Message("Between the antennas"), mhz, self.attenuation_db),
            Series(Message("Normalised, of the ideal site"), mhz, self.nsa_db, "dashed"),
        )
        loss = Message("Site attenuation (dB)")
        return Finding(
            title,
            facts=(
                *wording.layout_facts(self.layout),
                wording.polarisation_fact(self.layout.polarisation),
                wording.band_fact(self.frequency_hz),
                (Message("Antennas"), pair),
                (Message("Antenna factor"), factor_range(self.factor_db)),
            ),
            charts=(
                Chart(title, wording.FREQUENCY, wording.ANTENNA_FACTOR, (factor,), axes="log-x"),
                Chart(
                    Message("Site attenuation"), wording.FREQUENCY, loss, attenuations, axes="log-x"
                ),
            ),
            simulated=self.simulated,
        )

    def columns(self) -> Mapping[str, ArrayLike]:
        return {"frequency_mhz": self.frequency_hz / 1e6, "antenna_factor_db": self.factor_db}

    def summary(self) -> Mapping[str, object]:
        return {"simulated": self.simulated, **self.columns()}


def factor_range(factor_db: ArrayLike) -> Message:
    ends = {"low": float(np.min(factor_db)), "high": float(np.max(factor_db))}
    return Message("{low:.1f} to {high:.1f} dB/m", {**ends})


def measured_antenna_factor(
    layout: AntennaRange, *, attenuation: Path, known_factor: Path | None = None
) -> AntennaFactor:
    """The file holds site attenuation in dB, or S21 relative to the joined cables."""
    file = read_levels(attenuation)
    curve = file.curve
    if curve.level_db.min() <= 0 <= curve.level_db.max():
        raise InputError(
            f"{attenuation} holds levels on both sides of 0 dB. Give site attenuation, which is "
            "above 0, or S21 relative to the joined cables, which is below 0."
        )
    frequency_hz = np.unique(curve.frequency_hz)
    return AntennaFactor(
        layout,
        frequency_hz,
        np.abs(level_at(curve, frequency_hz)),
        nsa_db(frequency_hz, layout),
        None if known_factor is None else level_at(read_curve(known_factor), frequency_hz),
        file.simulated,
    )
