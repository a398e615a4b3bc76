"""Words and signs for the values that several screens show."""

from datetime import datetime

from bench.model.chart import Text
from bench.model.message import Message
from bench.model.records import RunStatus
from bench.model.verdict import Verdict

Cell = Text | Verdict  # of a table

VERDICT_WORDS = {
    Verdict.PASS: Message("PASS"),
    Verdict.FAIL: Message("FAIL"),
    Verdict.UNDECIDED: Message("UNDECIDED"),
    Verdict.INCOMPLETE: Message("INCOMPLETE"),
}
METHOD_NAMES = {
    "auto": Message("Automatic"),
    "gate": Message("Gate alone"),
    "spiral": Message("Spiral fit"),
    "gha": Message("Harmonic analysis"),
    "model": Message("Site model"),
}
RUN_WORDS = {
    RunStatus.OPEN: Message("Unfinished"),
    RunStatus.DONE: Message("Finished"),
    RunStatus.ABORTED: Message("Aborted"),
    RunStatus.FAULT: Message("Fault"),
}
NO_VALUE = "–"


def signed(value: float | None, unit: str = "") -> str:
    if value is None:
        return NO_VALUE
    return f"{value:+.1f} {unit}".replace("-", "−").strip()


def megahertz(frequency_hz: float | None) -> str:
    return NO_VALUE if frequency_hz is None else f"{frequency_hz / 1e6:.0f} MHz"


def local_time(moment: datetime) -> str:
    return f"{moment.astimezone():%Y-%m-%d %H:%M}"
