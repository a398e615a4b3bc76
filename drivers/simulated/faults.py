"""The faults that a simulated analyser can stage, and when each strikes."""

from collections.abc import Iterable
from dataclasses import dataclass
from enum import StrEnum

from drivers.errors import SettingsError


class Fault(StrEnum):
    LINE_FEED_IN_DATA = "line-feed-in-data"
    BLOCK_ENDING = "block-ending"
    SHORT_TRACE = "short-trace"
    LATE_REPLY = "late-reply"
    WRONG_DEVICE = "wrong-device"
    LOST_REPLIES = "lost-replies"
    IN_USE = "in-use"
    STALE_REPLY = "stale-reply"
    FRAGMENTS = "fragments"
    EARLY_FINISH = "early-finish"
    BLANK_LINES = "blank-lines"
    DROPPED_LINK = "dropped-link"
    POWER_CYCLE = "power-cycle"
    FRONT_PANEL = "front-panel"
    OVERLOAD = "overload"
    PHASE_LOCK = "phase-lock"
    CORRECTION_OFF = "correction-off"
    ENDLESS_SWEEP = "endless-sweep"


@dataclass
class _Staged:
    fault: Fault
    from_sweep: int
    always: bool


class FaultPlan:
    """`NAME` strikes once, at its first chance; `NAME:3` at the third sweep; `NAME:always`."""

    def __init__(self, faults: Iterable[str] = ()) -> None:
        self.sweeps_triggered = 0
        self._staged: list[_Staged] = []
        for text in faults:
            self.stage(text)

    def stage(self, text: str) -> None:
        name, _, when = text.partition(":")
        if name not in tuple(Fault):
            raise SettingsError(f"There is no fault {name!r}. Choose from: {', '.join(Fault)}.")
        is_count = when.isascii() and when.isdigit() and len(when) < 10
        if when not in ("", "always") and not is_count:
            raise SettingsError(f"Write {name}, {name}:always, or {name}:3 for the third sweep.")
        self._staged.append(_Staged(Fault(name), int(when) if is_count else 0, when == "always"))

    def withdraw(self) -> None:
        self._staged.clear()

    def strikes(self, fault: Fault) -> bool:
        for staged in self._staged:
            if staged.fault is fault and staged.from_sweep <= self.sweeps_triggered:
                if not staged.always:
                    self._staged.remove(staged)
                return True
        return False
