"""Measured normalised site attenuation against theory."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from bench.analysis.validation import wording
from bench.analysis.validation.readings import level_at
from bench.model.antenna_range import AntennaRange
from bench.model.arrays import FloatArray
from bench.model.chart import Chart, Finding, Series
from bench.model.errors import require_within
from bench.model.message import Message, Notice
from bench.model.sweep import Curve
from bench.model.verdict import Verdict, worst_verdict
from bench.physics.validation.site_attenuation import nsa_db

TOLERANCE_DB = 4.0
STANDARD_BAND_HZ = (30e6, 1e9)
# What the stops of a stepped scan may lose of the strongest signal.
SCAN_LOSS_DB = 1.0
DRIFT_DB = 0.5


@dataclass(frozen=True, eq=False)
class NsaCheck:
    layout: AntennaRange
    frequency_hz: FloatArray
    measured_db: FloatArray
    theory_db: FloatArray
    tolerance_db: float
    notices: tuple[Notice, ...]

    @property
    def deviation_db(self) -> FloatArray:
        return self.measured_db - self.theory_db

    @property
    def worst(self) -> int:
        return int(np.abs(self.deviation_db).argmax())

    @property
    def verdict(self) -> Verdict:
        if not abs(self.deviation_db[self.worst]) <= self.tolerance_db:
            return Verdict.FAIL
        is_doubted = any(notice.blocks_pass for notice in self.notices)
        return Verdict.UNDECIDED if is_doubted else Verdict.PASS


def check_nsa(
    attenuation: Curve,
    factors: tuple[Curve, Curve],
    layout: AntennaRange,
    *,
    tolerance_db: float = TOLERANCE_DB,
    stops_m: FloatArray | None = None,
    drift_db: float = 0.0,
) -> NsaCheck:
    """`factors` are the two antennas'.

    `stops_m` are the heights, if the scan was made in steps. `drift_db` is the most by which the
    level with the cables joined changed meanwhile.
    """
    require_within("tolerance_db", tolerance_db, 0.01, 40)
    frequency_hz = attenuation.frequency_hz
    measured_db = attenuation.level_db - sum(level_at(table, frequency_hz) for table in factors)
    theory_db = nsa_db(frequency_hz, layout)
    notices = _band_notices(frequency_hz) + _drift_notices(drift_db)
    if stops_m is not None:
        notices += _step_notices(nsa_db(frequency_hz, layout, stops_m) - theory_db)
    return NsaCheck(layout, frequency_hz, measured_db, theory_db, tolerance_db, notices)


def _band_notices(frequency_hz: FloatArray) -> tuple[Notice, ...]:
    start_hz, stop_hz = STANDARD_BAND_HZ
    if frequency_hz.min() <= 1.001 * start_hz and frequency_hz.max() >= 0.999 * stop_hz:
        return ()
    message = Message(
        "The readings do not span 30 to 1000 MHz, and the verdict holds for their band only. "
        "Measure the rest to validate the site."
    )
    return (Notice("part-of-band", message),)


def _drift_notices(drift_db: float) -> tuple[Notice, ...]:
    if drift_db <= DRIFT_DB:
        return ()
    message = Message(
        "The level with the cables joined changed by {drift:.1f} dB during the measurement. "
        "Check the cables and connectors, let the analyser warm up, and measure again.",
        {"drift": drift_db},
    )
    return (Notice("drift", message, blocks_pass=True),)


def _step_notices(loss_db: FloatArray) -> tuple[Notice, ...]:
    if loss_db.max() <= SCAN_LOSS_DB:
        return ()
    message = Message(
        "The height steps are so long that they can miss the strongest signal by {loss:.1f} dB. "
        "Measure again with shorter steps.",
        {"loss": float(loss_db.max())},
    )
    return (Notice("coarse-scan", message, blocks_pass=True),)


def nsa_finding(checks: Sequence[NsaCheck]) -> Finding:
    """One check for each polarisation of the same layout."""
    first = checks[0]
    notices = {notice.code: notice for check in checks for notice in check.notices}
    return Finding(
        Message("Measured normalised site attenuation"),
        facts=(
            *wording.layout_facts(first.layout),
            wording.band_fact(first.frequency_hz),
            (Message("Allowed deviation"), f"±{first.tolerance_db:g} dB"),
            *map(_worst_fact, checks),
        ),
        charts=(_deviation_chart(checks), *map(_nsa_chart, checks)),
        verdict=worst_verdict(check.verdict for check in checks),
        notices=tuple(notices.values()),
    )


def _worst_fact(check: NsaCheck) -> wording.Fact:
    worst = Message(
        "Largest deviation {deviation:+.2f} dB, at {frequency:.0f} MHz",
        {
            "deviation": float(check.deviation_db[check.worst]),
            "frequency": float(check.frequency_hz[check.worst] / 1e6),
        },
    )
    return wording.ORIENTATIONS[check.layout.polarisation], worst


def _nsa_chart(check: NsaCheck) -> Chart:
    mhz, theory_db = check.frequency_hz / 1e6, check.theory_db
    low_db, high_db = theory_db - check.tolerance_db, theory_db + check.tolerance_db
    series = (
        Series(Message("Theory, and the allowed band"), mhz, theory_db, "dashed", low_db, high_db),
        Series(Message("Measured"), mhz, check.measured_db),
    )
    title = wording.ORIENTATIONS[check.layout.polarisation]
    return Chart(title, wording.FREQUENCY, wording.NSA, series, axes="log-x")


def _deviation_chart(checks: Sequence[NsaCheck]) -> Chart:
    series = [
        Series(wording.ORIENTATIONS[c.layout.polarisation], c.frequency_hz / 1e6, c.deviation_db)
        for c in checks
    ]
    series.append(wording.limit_series(series[0].x, checks[0].tolerance_db))
    return Chart(
        Message("Deviation from theory"),
        wording.FREQUENCY,
        Message("Measured less theory (dB)"),
        tuple(series),
        axes="log-x",
    )
