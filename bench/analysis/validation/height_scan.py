"""The height scan: where echoes are weak, the level hardly changes as the receiver rises."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from bench.analysis.validation import wording
from bench.model.antenna_range import AntennaRange
from bench.model.arrays import FloatArray, to_db
from bench.model.chart import Chart, Finding, Series, Surface, Text
from bench.model.errors import InputError
from bench.model.message import Message, Notice
from bench.model.sweep import Sweep
from bench.model.verdict import Verdict, worst_verdict
from bench.physics.optics import wavenumber_of
from bench.physics.validation.site_attenuation import lobe_spacing_m

TOLERANCE_DB = 1.0
AIM_DB = 0.5
# A smaller change of phase across the band could be drift, and says nothing of the mast.
TELLING_PHASE_RAD = 0.2

HEIGHT = Message("Receiver height (m)")
CHANGE = Message("Change of level (dB)")


@dataclass(frozen=True, eq=False)
class HeightScan:
    layout: AntennaRange
    heights_m: FloatArray
    frequency_hz: FloatArray
    change_db: FloatArray  # from the level at the middle height; a row for each height
    tolerance_db: float
    notices: tuple[Notice, ...] = ()

    @property
    def largest_db(self) -> float:
        return float(np.abs(self.change_db).max())

    @property
    def worst(self) -> tuple[int, int]:
        """The height and the frequency of the largest change, as indices."""
        return divmod(int(np.abs(self.change_db).argmax()), self.frequency_hz.size)

    @property
    def verdict(self) -> Verdict:
        if self.largest_db > self.tolerance_db:
            return Verdict.FAIL
        is_doubted = any(notice.blocks_pass for notice in self.notices)
        return Verdict.UNDECIDED if is_doubted else Verdict.PASS


def check_height_scan(
    sweeps: Sequence[Sweep], layout: AntennaRange, tolerance_db: float = TOLERANCE_DB
) -> HeightScan:
    """An odd number of sweeps, at even steps from the bottom of the scan to its top."""
    if len(sweeps) < 3 or len(sweeps) % 2 == 0:
        raise InputError("A height scan needs a sweep at its middle, and as many above as below.")
    frequency_hz = sweeps[0].frequency_hz
    if not all(np.array_equal(sweep.frequency_hz, frequency_hz) for sweep in sweeps):
        raise InputError("The sweeps of the height scan differ in frequency. Measure it again.")
    heights_m = np.linspace(*layout.scan_m, len(sweeps))
    level_db = to_db([sweep.values for sweep in sweeps])
    change_db = level_db - level_db[len(sweeps) // 2]
    scan = HeightScan(layout, heights_m, frequency_hz, change_db, tolerance_db)
    if scan.verdict is Verdict.FAIL:
        return scan
    return replace(scan, notices=(*_step_notices(scan), *_mast_notices(scan, sweeps)))


def _step_notices(scan: HeightScan) -> tuple[Notice, ...]:
    longest_m = lobe_spacing_m(float(scan.frequency_hz.max()), scan.layout) / 2
    if scan.heights_m[1] - scan.heights_m[0] <= longest_m:
        return ()
    message = Message(
        "The height steps are too long to follow the ripple of a floor echo at the top of the "
        "band. Measure again with steps of at most {step:.1f} cm.",
        {"step": float(np.floor(longest_m * 1e3) / 10)},
    )
    return (Notice("coarse-scan", message, blocks_pass=True),)


def _mast_notices(scan: HeightScan, sweeps: Sequence[Sweep]) -> tuple[Notice, ...]:
    """A mast that stands still would pass any site, but its delay gives it away.

    The ends of the scan are on average farther off than its middle, and steady drift cancels there.
    """
    stops = [0, len(sweeps) // 2, -1]
    weights = np.array([0.5, -1, 0.5])
    rises_m = scan.heights_m[stops] - scan.layout.transmitter_height_m
    expected_m = weights @ np.hypot(scan.layout.range_m, rises_m)
    wavenumber = wavenumber_of(scan.frequency_hz)
    if expected_m * np.ptp(wavenumber) < TELLING_PHASE_RAD:
        return ()
    middle = np.conj(sweeps[stops[1]].values)
    phase_rad = weights @ np.unwrap(np.angle([sweeps[stop].values * middle for stop in stops]))
    seen_m = -np.polyfit(wavenumber, phase_rad, 1)[0]
    if seen_m > expected_m / 3:
        return ()
    message = Message(
        "The signal's delay did not change with height as it must. Check that the mast moves and "
        "that the signal comes through the antennas, then measure again."
    )
    return (Notice("mast-still", message, blocks_pass=True),)


def height_scan_finding(scans: Sequence[HeightScan]) -> Finding:
    """One scan for each polarisation."""
    named = [(wording.ORIENTATIONS[scan.layout.polarisation], scan) for scan in scans]
    return Finding(
        Message("Height scan"),
        facts=(*_setting_facts(scans[0]), *((name, _outcome(scan)) for name, scan in named)),
        charts=(*_comparison_charts(named), *(_map(name, scan) for name, scan in named)),
        verdict=worst_verdict(scan.verdict for scan in scans),
        notices=_all_notices(scans),
    )


def floor_finding(layouts: Sequence[tuple[str, float, HeightScan]]) -> Finding:
    """Each layout's name, area of absorber in m², and scan. It passes if any layout does."""
    named = [(name, scan) for name, _, scan in layouts]
    scans = [scan for _, scan in named]
    passing = sorted(
        (layout for layout in layouts if layout[2].verdict is Verdict.PASS), key=lambda x: x[1]
    )
    on_aim = [layout for layout in passing if layout[2].largest_db <= AIM_DB]

    def least(candidates: Sequence[tuple[str, float, HeightScan]]) -> Text:
        if not candidates:
            return Message("None of these layouts")
        return f"{candidates[0][0]} ({candidates[0][1]:g} m²)"

    best_first = (Verdict.PASS, Verdict.UNDECIDED, Verdict.FAIL)
    return Finding(
        Message("Floor absorber layouts"),
        facts=(
            *_setting_facts(scans[0]),
            wording.polarisation_fact(scans[0].layout.polarisation),
            *((name, _outcome(scan)) for name, scan in named),
            (Message("Least absorber that passes"), least(passing)),
            (Message("Least that meets the aim of ±{aim:g} dB", {"aim": AIM_DB}), least(on_aim)),
            (Message("Rule"), Message("The comparison passes if any one layout does")),
        ),
        charts=_comparison_charts(named),
        verdict=min((scan.verdict for scan in scans), key=best_first.index),
        notices=_all_notices(scans),
    )


def _all_notices(scans: Sequence[HeightScan]) -> tuple[Notice, ...]:
    return tuple({notice.code: notice for scan in scans for notice in scan.notices}.values())


def _setting_facts(scan: HeightScan) -> tuple[wording.Fact, ...]:
    lowest_m, highest_m = scan.layout.scan_m
    heights = Message(
        "{count} heights from {low:g} to {high:g} m",
        {"count": scan.heights_m.size, "low": lowest_m, "high": highest_m},
    )
    return (
        (Message("Range"), f"{scan.layout.range_m:g} m"),
        (Message("Receiver"), heights),
        wording.band_fact(scan.frequency_hz),
        (Message("Allowed change"), f"±{scan.tolerance_db:g} dB"),
    )


def _outcome(scan: HeightScan) -> Message:
    height, frequency = scan.worst
    return Message(
        "Largest change {change:+.2f} dB, at {height:.2f} m and {frequency:.0f} MHz",
        {
            "change": float(scan.change_db[height, frequency]),
            "height": float(scan.heights_m[height]),
            "frequency": float(scan.frequency_hz[frequency] / 1e6),
        },
    )


def _comparison_charts(named: Sequence[tuple[Text, HeightScan]]) -> tuple[Chart, Chart]:
    first = named[0][1]
    mhz = first.frequency_hz / 1e6
    by_height = [Series(name, s.heights_m, s.change_db[:, s.worst[1]]) for name, s in named]
    by_height.append(wording.limit_series(first.heights_m, first.tolerance_db))
    by_frequency = [
        Series(name, scan.frequency_hz / 1e6, np.abs(scan.change_db).max(axis=0))
        for name, scan in named
    ]
    limit_db = np.full(mhz.size, first.tolerance_db)
    by_frequency.append(Series(Message("Limit"), mhz, limit_db, "limit"))
    return (
        Chart(Message("Each scan at its worst frequency"), HEIGHT, CHANGE, tuple(by_height)),
        Chart(
            Message("Largest change in the scan"), wording.FREQUENCY, CHANGE, tuple(by_frequency)
        ),
    )


def _map(name: Text, scan: HeightScan) -> Chart:
    limits_db = (-scan.tolerance_db, scan.tolerance_db)
    surface = Surface(CHANGE, scan.frequency_hz / 1e6, scan.heights_m, scan.change_db, limits_db)
    return Chart(name, wording.FREQUENCY, HEIGHT, surface=surface)
