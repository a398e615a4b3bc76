"""The comments in which a Touchstone file keeps what the format has no place for."""

import re
from dataclasses import dataclass

from bench.model.message import Message, Notice
from bench.model.sweep import Sweep

_FORMAT = "panelbench sweep 1, parameter "
_SIMULATED = "Simulated, not measured."
_DOUBT = "Not fit for a pass: "


@dataclass(frozen=True)
class Marks:
    parameter: str  # the only one that was measured; empty in another program's file
    simulated: bool
    notices: tuple[Notice, ...]


def write_marks(sweep: Sweep) -> list[str]:
    """Doubts go along, so that converting a file does not clear it of them."""
    return [
        f"{_FORMAT}{sweep.parameter}. Any other parameter is filled with zeros.",
        *([_SIMULATED] if sweep.simulated else []),
        *(f"{_DOUBT}{notice}" for notice in sweep.notices if notice.blocks_pass),
    ]


def read_marks(head: list[str], source: str) -> Marks:
    comments = [re.sub(r'^[\s"]*[!#%]?\s*', "", line) for line in head]
    named = [re.match(rf"{_FORMAT}(S\d\d)", comment, re.IGNORECASE) for comment in comments]
    doubts = [comment.removeprefix(_DOUBT) for comment in comments if comment.startswith(_DOUBT)]
    return Marks(
        parameter=next((match[1].upper() for match in named if match), ""),
        simulated=any(re.match(r"(?i)(simulated|computed)\W+not measured", c) for c in comments),
        notices=tuple(_kept_doubt(doubt, source) for doubt in doubts),
    )


def _kept_doubt(doubt: str, source: str) -> Notice:
    message = Message(
        "{source} was saved with this warning: {warning}", {"source": source, "warning": doubt}
    )
    return Notice("saved-warning", message, blocks_pass=True)
