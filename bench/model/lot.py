"""A lot of panels, what people wrote about them, and where they stand."""

import unicodedata
from dataclasses import dataclass, field
from datetime import datetime
from enum import StrEnum

from bench.model.errors import InputError, require_within
from bench.model.message import Notice
from bench.model.records import Entry, Origin, new_id, now
from bench.model.specification import Limit, Specification
from bench.model.verdict import Verdict

MAX_IDENTIFIER_CHARACTERS = 200
MAX_TEXT_CHARACTERS = 10_000


def clean_text(text: str, what: str) -> str:
    """Typed text, trimmed, with accents composed so that text that looks equal is equal."""
    if len(text) > MAX_TEXT_CHARACTERS:
        raise InputError(f"The {what} is longer than {MAX_TEXT_CHARACTERS:,} characters.")
    if any(unicodedata.category(character) == "Cs" for character in text):
        raise InputError(f"The {what} is not valid text. Set the terminal to UTF-8 and retype it.")
    return unicodedata.normalize("NFC", text).strip()


def clean_identifier(text: str, what: str) -> str:
    identifier = clean_text(text, f"{what} identifier")
    if not 0 < len(identifier) <= MAX_IDENTIFIER_CHARACTERS:
        raise InputError(f"A {what} identifier has 1 to {MAX_IDENTIFIER_CHARACTERS} characters.")
    if any(unicodedata.category(character) == "Cc" for character in identifier):
        raise InputError(f"The {what} identifier {identifier!r} holds a control character.")
    return identifier


def parse_moisture_percent(text: str) -> float:
    """As people type it: `7.5`, `7,5 %`, or in full-width digits."""
    plain = unicodedata.normalize("NFKC", text).strip().removesuffix("%").replace(",", ".")
    try:
        percent = float(plain)
    except ValueError:
        raise InputError(f"{text[:40]} is no number. Give the moisture in percent.") from None
    require_within("moisture", percent, 0, 100)
    return percent


@dataclass(frozen=True)
class Lot:
    id: str
    specification: Specification
    customer: str = ""
    product: str = ""
    origin: Origin | None = None  # None until something is measured
    created_at: datetime = field(default_factory=now)

    @property
    def simulated(self) -> bool:
        return self.origin is not None and self.origin.simulated


class NoteKind(StrEnum):
    CAUSE = "cause"  # of the failure in `entry_id`
    SCRAP = "scrap"
    MOISTURE = "moisture"  # `value` is in percent
    DRIFT = "drift"  # the plate moved by `value` dB around `entry_id`
    ELSEWHERE = "elsewhere"  # `entry_id` exists at another station, and may not have come yet


@dataclass(frozen=True)
class Note:
    lot_id: str
    panel_id: str
    kind: NoteKind
    text: str = ""
    value: float | None = None
    entry_id: str | None = None
    author: str = ""
    made_at: datetime = field(default_factory=now)
    id: str = field(default_factory=new_id)


@dataclass(frozen=True)
class PanelStatus:
    id: str
    verdict: Verdict
    deciding: tuple[Entry, ...]  # the latest attempt at each angle
    history: tuple[Entry, ...]  # every entry, oldest first, replays included
    notes: tuple[Note, ...]
    flags: tuple[Notice, ...]  # raised after the result: drift, moisture, a missing angle
    unexplained: tuple[Entry, ...]  # failures with no cause yet
    scrapped: bool
    moisture_percent: float | None

    @property
    def notices(self) -> tuple[Notice, ...]:
        return (*(notice for entry in self.deciding for notice in entry.notices), *self.flags)

    @property
    def written(self) -> tuple[Note, ...]:
        """What people wrote, each once: one cause is noted on the failure at every angle."""
        return tuple({(note.kind, note.text): note for note in self.notes if note.text}.values())

    @property
    def closest(self) -> Entry | None:
        """The deciding entry with the least margin."""
        margins = {
            entry.judgement.margin_db: entry
            for entry in self.deciding
            if entry.judgement.margin_db is not None
        }
        return margins[min(margins)] if margins else None


@dataclass(frozen=True)
class PanelOutcome:
    """What one run found of a panel, whatever became of it later."""

    id: str
    verdict: Verdict
    entries: tuple[Entry, ...]  # the last of this run at each angle
    flags: tuple[Notice, ...] = ()  # drift, moisture, a missing angle

    @property
    def notices(self) -> tuple[Notice, ...]:
        return (*(notice for entry in self.entries for notice in entry.notices), *self.flags)


@dataclass(frozen=True)
class MeanCheck:
    """The mean of the lot's dB values against one limit, at one angle."""

    limit: Limit
    angle_deg: float | None
    mean_db: float | None  # where it comes closest to the limit; None if the sweeps miss it
    verdict: Verdict
    notice: Notice | None = None


@dataclass(frozen=True)
class LotStatus:
    lot: Lot
    verdict: Verdict
    on_hold: bool
    panels: tuple[PanelStatus, ...]
    mean_db: dict[float, float]  # by frequency in Hz; with several angles, the worst
    mean_checks: tuple[MeanCheck, ...]
    notices: tuple[Notice, ...]
