"""What a specification says of a result."""

from collections.abc import Iterable
from dataclasses import dataclass
from enum import StrEnum

from bench.model.message import Notice


class Verdict(StrEnum):
    PASS = "pass"
    FAIL = "fail"
    UNDECIDED = "undecided"  # the decision rule cannot tell, or the result cannot be trusted
    INCOMPLETE = "incomplete"  # something is still to be measured


def worst_verdict(verdicts: Iterable[Verdict]) -> Verdict:
    """The verdict on a whole from those on its parts. Nothing at all is never a pass."""
    seen = set(verdicts)
    order = (Verdict.FAIL, Verdict.INCOMPLETE, Verdict.UNDECIDED, Verdict.PASS)
    return next((verdict for verdict in order if verdict in seen), Verdict.INCOMPLETE)


@dataclass(frozen=True)
class Judgement:
    verdict: Verdict
    margin_db: float | None  # limit less value where they come closest; negative is over the limit
    worst_frequency_hz: float | None  # both are None if no limit lies within the sweep
    notices: tuple[Notice, ...] = ()  # those of the judging alone, not those of the result
