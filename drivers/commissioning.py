"""Checks, on the first day and after any repair, that analyser, link and cables can be trusted."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from threading import Event

import numpy as np
from numpy.typing import NDArray

from drivers.analyser import Analyser, Identity, SweepSettings, Trace
from drivers.settings import differences, sweep_duration_s
from drivers.supervisor import SupervisedAnalyser

# Our own choices, small beside the 0.5 dB that matters to a verdict.
MOST_SHIFT_DB = 0.1
MOST_NOISE_DB = 0.3
MOST_TRANSFER_ERROR = 1e-4  # of the trace's peak; the 8753 keeps 16 bits inside

_REPEATS = 3
_SEGMENTS, _FEWEST_SEGMENT_POINTS = 8, 10
_SIGMA_PER_MAD = 1.4826  # for normal scatter
_MEDIAN_SCATTER = 1.2533  # the standard error of a median, over that of a mean
_SIGNIFICANT_SIGMAS = 4.0
_LEAST_SLOWING = 1.4


@dataclass(frozen=True)
class Check:
    name: str
    passed: bool | None  # None: it does not apply to this analyser
    detail: str
    remedy: str = ""  # if it failed


@dataclass(frozen=True)
class Commissioning:
    identity: Identity
    settings: SweepSettings  # as read back
    checks: tuple[Check, ...]

    @property
    def passed(self) -> bool:
        return all(check.passed is not False for check in self.checks)


def commission(
    analyser: Analyser,
    settings: SweepSettings,
    *,
    cancel: Event | None = None,
    progress: Callable[[float], None] | None = None,
) -> Commissioning:
    """Takes the time of five sweeps, and leaves the analyser set to the slower one."""

    def measure(done: int, length: int = 1) -> Trace:
        def advance(share: float, _: float) -> None:
            if progress:
                progress((done + length * share) / (_REPEATS + 2))

        return analyser.measure(cancel=cancel, progress=advance)

    read = analyser.configure(settings)
    repeats = [measure(done) for done in range(_REPEATS)]
    text = analyser.read_again_as_text() if isinstance(analyser, SupervisedAnalyser) else None
    analyser.configure(_twice_as_slow(read))
    slow = measure(_REPEATS, 2)
    checks = (
        _read_back(settings, read),
        _transfer(repeats[-1].values, text),
        _repeatability(repeats),
        _noise(repeats),
        _long_cables(repeats[-1], slow),
        _warnings([*repeats, slow]),
    )
    return Commissioning(analyser.identity, read, checks)


def _twice_as_slow(settings: SweepSettings) -> SweepSettings:
    if settings.sweep_time_s is None:
        return replace(settings, if_bandwidth_hz=max(1.0, settings.if_bandwidth_hz / 2))
    return replace(settings, sweep_time_s=2 * settings.sweep_time_s)


def _read_back(asked: SweepSettings, read: SweepSettings) -> Check:
    moved = ", ".join(differences(asked, read).values())
    remedy = "Use values that this analyser offers, here and in the procedure."
    return Check("settings", not moved, moved or "all read back as asked", remedy)


def _transfer(binary: NDArray[np.complex128], text: NDArray[np.complex128] | None) -> Check:
    if text is None:
        return Check("transfer", None, "this driver does not read both binary and text")
    error = np.abs(binary - text).max() / max(np.abs(text).max(), np.finfo(float).tiny)
    return Check(
        "transfer",
        bool(error <= MOST_TRANSFER_ERROR),
        f"binary and text differ by {error:.1e} of the peak",
        "The link damages binary data. Check the bus cable and the adapter, or try another link.",
    )


def _repeatability(repeats: list[Trace]) -> Check:
    shifts_db, moves = zip(*(_shift(repeats[0], later) for later in repeats[1:]), strict=True)
    return Check(
        "repeatability",
        not any(moves),
        f"{len(repeats)} sweeps agree within {max(shifts_db):.3f} dB",
        "Let the analyser warm up for 30 minutes, tighten the connectors, keep the cables still.",
    )


def _noise(repeats: list[Trace]) -> Check:
    # The difference of two sweeps holds the noise of both.
    noise_db = _scatter(_level_db(repeats[-1]) - _level_db(repeats[-2])) / np.sqrt(2)
    level_db = np.median(_level_db(repeats[-1]))
    return Check(
        "noise",
        bool(noise_db <= MOST_NOISE_DB and repeats[-1].values.any()),
        f"{noise_db:.3f} dB rms at a median level of {level_db:.1f} dB",
        "Check that the two cables are joined. Raise the power or narrow the IF bandwidth.",
    )


def _long_cables(usual: Trace, slow: Trace) -> Check:
    usual_s, slow_s = sweep_duration_s(usual.settings), sweep_duration_s(slow.settings)
    if slow_s < _LEAST_SLOWING * usual_s:
        return Check("long-cables", None, "the analyser would not sweep more slowly")
    shift_db, has_moved = _shift(usual, slow)
    return Check(
        "long-cables",
        not has_moved,
        f"the trace moved {shift_db:.3f} dB from a sweep of {usual_s:.3g} s to {slow_s:.3g} s",
        "The sweep is too fast for these cables. Lengthen the sweep time until this check passes, "
        "and put that time in the procedure.",
    )


def _warnings(traces: list[Trace]) -> Check:
    notes = " ".join(dict.fromkeys(note for trace in traces for note in trace.notes))
    remedy = "Deal with each of these, then check again."
    return Check("faults", not notes, notes or "no fault and no retry", remedy)


def _shift(first: Trace, second: Trace) -> tuple[float, bool]:
    """The largest change of level in any part of the band, and whether one is beyond the limit.

    Medians pass over the few points that a broadcast station spoils, and noise is allowed for.
    """
    change_db = _level_db(second) - _level_db(first)
    count = max(1, min(_SEGMENTS, change_db.size // _FEWEST_SEGMENT_POINTS))
    parts = np.array_split(change_db, count)
    shifts_db = np.abs([np.median(part) for part in parts])
    errors_db = np.array([_MEDIAN_SCATTER * _scatter(part) / np.sqrt(part.size) for part in parts])
    has_moved = (shifts_db > MOST_SHIFT_DB + _SIGNIFICANT_SIGMAS * errors_db).any()
    return float(shifts_db.max()), bool(has_moved)


def _scatter(values: NDArray[np.float64]) -> float:
    return float(_SIGMA_PER_MAD * np.median(np.abs(values - np.median(values))))


def _level_db(trace: Trace) -> NDArray[np.float64]:
    return 20 * np.log10(np.maximum(np.abs(trace.values), 1e-15))
