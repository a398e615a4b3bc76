"""Entries of an analyser's error queue, and what to do about them."""

import re
from dataclasses import dataclass

from drivers.bus import Bus, number
from drivers.errors import BadReplyError, TransientError

_MOST_QUEUED = 120
_ENTRY = re.compile(r"""([^,]+),\s*["']?\s*([A-Za-z(][ -~]*?|)\s*["']?""")
_LONGEST_ENTRY = 400
# By a word of the analyser's own text, since the numbers differ between models.
_REMEDIES = {
    "OVERLOAD": "Lower the source power or add an attenuator, and look for a transmitter nearby.",
    "PHASE LOCK|FALSE LOCK|UNLOCK": "Check the analyser's reference input, and let it warm up.",
    "NO IF": "Check the analyser's R-channel jumper and raise the source power.",
    "UNLEVEL": "Lower the source power.",
}


@dataclass(frozen=True)
class Complaint:
    text: str  # the analyser's own words
    number: int | None = None

    def __str__(self) -> str:
        return self.text if self.number is None else f'error {self.number}, "{self.text}"'


def drain_errors(bus: Bus, query: str) -> list[Complaint]:
    """Empty the error queue. No other reply looks like its entries, so this proves us in step."""
    complaints: list[Complaint] = []
    for _ in range(_MOST_QUEUED):
        reply = bus.ask(query)
        entry = _ENTRY.fullmatch(reply) if len(reply) <= _LONGEST_ENTRY else None
        if entry is None:
            raise BadReplyError(f"the answer to {query}", reply)
        if (code := round(number(entry[1], query))) == 0:
            break
        complaints.append(Complaint(entry[2], code))
    return complaints


def require_none(complaints: list[Complaint]) -> None:
    if complaints:
        reported = "; ".join(dict.fromkeys(str(complaint) for complaint in complaints))
        remedies = [cure for words, cure in _REMEDIES.items() if re.search(words, reported, re.I)]
        remedy = " ".join(remedies) or "Look the error up in the analyser's manual."
        raise TransientError(f"The analyser reported {reported}. {remedy}")
