"""Words and signs for the values that several screens show."""

from datetime import datetime

from bench.model.message import Message
from bench.model.verdict import Verdict

VERDICT_WORDS = {
    Verdict.PASS: Message("PASS"),
    Verdict.FAIL: Message("FAIL"),
    Verdict.UNDECIDED: Message("UNDECIDED"),
    Verdict.INCOMPLETE: Message("INCOMPLETE"),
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
