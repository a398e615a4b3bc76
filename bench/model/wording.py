"""Words and signs that the window, the terminal and the reports share."""

from collections.abc import Callable
from datetime import datetime

from bench.model.chart import Text
from bench.model.message import Message
from bench.model.records import Entry, RunStatus
from bench.model.verdict import Verdict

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


def panel_at_angle(entry: Entry) -> str:
    return entry.panel_id if entry.angle_deg is None else f"{entry.panel_id}, {entry.angle_deg:g}°"


def render(text: Text, translate: Callable[[str], str] = str) -> str:
    return text.render(translate) if isinstance(text, Message) else text


def signed(value: float | None, unit: str = "") -> str:
    if value is None:
        return NO_VALUE
    places = 2 if abs(value) < 0.1 else 1  # a margin of "−0.0" would explain nothing
    return f"{value:+.{places}f} {unit}".replace("-", "−").strip()


def megahertz(frequency_hz: float | None) -> str:
    return NO_VALUE if frequency_hz is None else f"{frequency_hz / 1e6:.0f} MHz"


def local_time(moment: datetime) -> str:
    return f"{moment.astimezone():%Y-%m-%d %H:%M}"
