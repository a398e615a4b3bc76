"""Decides whether a result meets a specification (decision rules of ILAC-G8:09/2019)."""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from bench.model.arrays import FloatArray
from bench.model.message import Message, Notice
from bench.model.result import Result
from bench.model.site import same_angle
from bench.model.specification import DecisionRule, Limit, Specification
from bench.model.verdict import Judgement, Verdict

# Files round their frequencies, so a sweep may miss a band's end by this share.
_ROUNDING = 1e-6


@dataclass(frozen=True)
class _Margins:
    """Limit less value, in dB, at the points that a limit covers."""

    frequency_hz: FloatArray
    value_db: FloatArray
    least_db: FloatArray  # from the top of the interval
    most_db: FloatArray


def judge(
    result: Result, specification: Specification, *, angle_deg: float | None = None
) -> Judgement:
    """The verdict on one panel at one angle."""
    limits = specification.panel_limits
    wrong_angle = _angle_notices(specification, angle_deg)
    gaps = [_not_covered(result, limit) for limit in limits if not _covers(result, limit)]
    margins = _margins(result, limits)
    if not margins.frequency_hz.size:
        return Judgement(Verdict.UNDECIDED, None, None, (*wrong_angle, *gaps))

    verdict = _decide(margins, specification.rule)
    distrusted = any(notice.blocks_pass for notice in (*result.notices, *wrong_angle))
    # A panel that fails in the part of the band that was swept has failed.
    if distrusted or (gaps and verdict is Verdict.PASS):
        verdict = Verdict.UNDECIDED
    close = [] if distrusted else _close_call_notices(margins)
    worst = int(np.argmin(margins.value_db))
    return Judgement(
        verdict,
        float(margins.value_db[worst]),
        float(margins.frequency_hz[worst]),
        (*wrong_angle, *gaps, *close),
    )


def _decide(margins: _Margins, rule: DecisionRule) -> Verdict:
    if rule == "simple":
        return Verdict.PASS if (margins.value_db >= 0).all() else Verdict.FAIL
    if (margins.most_db < 0).any():
        return Verdict.FAIL
    return Verdict.PASS if (margins.least_db >= 0).all() else Verdict.UNDECIDED


def _swept_hz(result: Result) -> tuple[float, float]:
    return result.frequency_hz[0] * (1 - _ROUNDING), result.frequency_hz[-1] * (1 + _ROUNDING)


def _covers(result: Result, limit: Limit) -> bool:
    lowest_hz, highest_hz = _swept_hz(result)
    return bool(lowest_hz <= limit.start_hz and limit.stop_hz <= highest_hz)


def _margins(result: Result, limits: Iterable[Limit]) -> _Margins:
    """At every point within each limit, and at its very ends by interpolation."""
    swept_hz = result.frequency_hz
    lowest_hz, highest_hz = _swept_hz(result)
    frequencies, ceilings = [], []
    for limit in limits:
        inside_hz = swept_hz[(swept_hz > limit.start_hz) & (swept_hz < limit.stop_hz)]
        points_hz = np.concatenate([[limit.start_hz], inside_hz, [limit.stop_hz]])
        frequencies.append(points_hz[(points_hz >= lowest_hz) & (points_hz <= highest_hz)])
        ceilings.append(np.full(frequencies[-1].size, limit.max_db))
    frequency_hz, ceiling_db = np.concatenate(frequencies), np.concatenate(ceilings)
    levels_db = (result.reflection_db, result.high_db, result.low_db)
    return _Margins(
        frequency_hz, *(ceiling_db - np.interp(frequency_hz, swept_hz, each) for each in levels_db)
    )


def _close_call_notices(margins: _Margins) -> list[Notice]:
    if _decide(margins, "guarded") is not Verdict.UNDECIDED:
        return []
    passes = _decide(margins, "simple") is Verdict.PASS
    closest = int(np.argmin(margins.least_db if passes else margins.value_db))
    message = Message(
        "The margin is smaller than the uncertainty: at {frequency_mhz:.0f} MHz the 95 % "
        "interval lies on both sides of the limit. Measure again, or narrow the interval with "
        "a site file and a sweep of the empty stand.",
        {"frequency_mhz": float(margins.frequency_hz[closest]) / 1e6},
    )
    return [Notice("margin-within-interval", message)]


def _not_covered(result: Result, limit: Limit) -> Notice:
    band = f"{limit.start_hz / 1e6:g}" + ("" if limit.is_spot else f"–{limit.stop_hz / 1e6:g}")
    message = Message(
        "The sweep, {start_mhz:g}–{stop_mhz:g} MHz, does not cover the limit at {band} MHz, "
        "so the panel cannot pass. Sweep the specification's whole band.",
        {
            "start_mhz": float(result.frequency_hz[0]) / 1e6,
            "stop_mhz": float(result.frequency_hz[-1]) / 1e6,
            "band": band,
        },
    )
    return Notice("band-not-covered", message, blocks_pass=True)


def _angle_notices(specification: Specification, angle_deg: float | None) -> list[Notice]:
    wanted_deg = specification.angles_deg
    if angle_deg is None or not wanted_deg:
        return []
    if any(same_angle(angle_deg, each) for each in wanted_deg):
        return []
    message = Message(
        "The site's angle is {angle_deg:g}°, but the specification holds at {wanted}. "
        "Measure at that angle, or choose another specification.",
        {"angle_deg": angle_deg, "wanted": ", ".join(f"{each:g}°" for each in wanted_deg)},
    )
    return [Notice("wrong-angle", message, blocks_pass=True)]
