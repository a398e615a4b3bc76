"""The mean of a lot's dB values, and its limits."""

from collections import defaultdict
from collections.abc import Sequence
from statistics import fmean

import numpy as np

from bench.model.arrays import FloatArray
from bench.model.lot import MeanCheck
from bench.model.message import Message, Notice
from bench.model.records import Entry, Spot
from bench.model.result import Result
from bench.model.specification import DecisionRule, Limit, Specification
from bench.model.verdict import Verdict
from bench.records.store import Store

# Followed in lots and trends when a specification names no single frequencies of its own.
USUAL_SPOTS_HZ = (100e6, 200e6, 500e6)


def spots_of(result: Result, specification: Specification) -> tuple[Spot, ...]:
    """The result at the frequencies that a lot's table and mean use, where it covers them."""
    limits = (*specification.panel_limits, *specification.mean_limits)
    wanted_hz = sorted({limit.start_hz for limit in limits if limit.is_spot} or USUAL_SPOTS_HZ)
    covered_hz = np.array([hz for hz in wanted_hz if _covers(result, hz, hz)])
    rows = np.vstack([covered_hz, _levels_db(result, covered_hz)]).T
    return tuple(Spot(*map(float, row)) for row in rows)


def mean_by_frequency_db(entries: Sequence[Entry]) -> dict[float, float]:
    """By frequency in Hz. Angles are never averaged together: the worse one is given."""
    means_db: dict[float, list[float]] = defaultdict(list)
    for group in _by_angle(entries).values():
        levels_db: dict[float, list[float]] = defaultdict(list)
        for spot in (spot for entry in group for spot in entry.spots):
            levels_db[spot.frequency_hz].append(spot.level_db)
        for frequency_hz, values_db in levels_db.items():
            means_db[frequency_hz].append(fmean(values_db))
    return {frequency_hz: max(means_db[frequency_hz]) for frequency_hz in sorted(means_db)}


def check_means(
    store: Store, entries: Sequence[Entry], specification: Specification
) -> tuple[MeanCheck, ...]:
    checks = []
    for angle_deg, group in _by_angle(entries).items():
        for limit in specification.mean_limits:
            mean = _spot_mean(group, limit) if limit.is_spot else _band_mean(store, group, limit)
            checks.append(_check(limit, angle_deg, mean, specification.rule))
    return tuple(checks)


def _by_angle(entries: Sequence[Entry]) -> dict[float | None, list[Entry]]:
    groups: dict[float | None, list[Entry]] = defaultdict(list)
    for entry in entries:
        groups[entry.angle_deg].append(entry)
    return groups


def _covers(result: Result, start_hz: float, stop_hz: float) -> bool:
    return bool(result.frequency_hz[0] <= start_hz and stop_hz <= result.frequency_hz[-1])


def _levels_db(result: Result, frequency_hz: FloatArray) -> FloatArray:
    """Rows of value, low and high."""
    curves_db = (result.reflection_db, result.low_db, result.high_db)
    return np.array([np.interp(frequency_hz, result.frequency_hz, curve) for curve in curves_db])


def _spot_mean(entries: Sequence[Entry], limit: Limit) -> FloatArray | None:
    """Rows of frequency and of mean value, low and high; None if a sweep misses the limit."""
    rows = [
        (spot.frequency_hz, spot.level_db, spot.low_db, spot.high_db)
        for entry in entries
        for spot in entry.spots
        if spot.frequency_hz == limit.start_hz
    ]
    return np.mean(rows, axis=0)[:, np.newaxis] if len(rows) == len(entries) else None


def _band_mean(store: Store, entries: Sequence[Entry], limit: Limit) -> FloatArray | None:
    """As `_spot_mean`, at the band's ends and at the first sweep's points between them."""
    grid_hz = store.detail(entries[0].id).result.frequency_hz
    inside_hz = grid_hz[(grid_hz > limit.start_hz) & (grid_hz < limit.stop_hz)]
    frequency_hz = np.concatenate([[limit.start_hz], inside_hz, [limit.stop_hz]])
    total_db = np.zeros((3, frequency_hz.size))
    for entry in entries:
        result = store.detail(entry.id).result
        if not _covers(result, limit.start_hz, limit.stop_hz):
            return None
        total_db += _levels_db(result, frequency_hz)
    return np.vstack([frequency_hz, total_db / len(entries)])


def _check(
    limit: Limit, angle_deg: float | None, mean: FloatArray | None, rule: DecisionRule
) -> MeanCheck:
    if mean is None:
        message = Message("The sweeps do not cover a limit on the lot's mean. Widen the sweep.")
        notice = Notice("mean-not-covered", message, blocks_pass=True)
        return MeanCheck(limit, angle_deg, None, Verdict.UNDECIDED, notice)
    # The panels share a site and a plate, so their errors do not average out:
    # the mean's interval is the mean of theirs.
    frequency_hz, level_db, low_db, high_db = mean
    worst = int(np.argmax(level_db))
    mean_db = float(level_db[worst])
    values = {"mean": mean_db, "limit": limit.max_db, "mhz": float(frequency_hz[worst]) / 1e6}
    is_close = low_db.max() <= limit.max_db < high_db.max()
    if mean_db > limit.max_db and not (is_close and rule == "guarded"):
        message = Message(
            "The lot's mean is {mean:.2f} dB at {mhz:g} MHz, above its limit of {limit:g} dB.",
            dict(values),
        )
        return MeanCheck(limit, angle_deg, mean_db, Verdict.FAIL, Notice("mean-over", message))
    if not is_close:
        return MeanCheck(limit, angle_deg, mean_db, Verdict.PASS)
    message = Message(
        "The lot's mean is {mean:.2f} dB at {mhz:g} MHz, and its limit of {limit:g} dB lies "
        "within the 95 % interval.",
        dict(values),
    )
    verdict = Verdict.UNDECIDED if rule == "guarded" else Verdict.PASS
    return MeanCheck(limit, angle_deg, mean_db, verdict, Notice("mean-close", message))
