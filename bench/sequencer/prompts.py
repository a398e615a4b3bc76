"""How a run talks to the person at the stand, without knowing of windows or terminals."""

from dataclasses import dataclass
from enum import StrEnum
from typing import Protocol

from bench.model.chart import Text
from bench.model.errors import AbortedError
from bench.model.result import Gate


class PromptKind(StrEnum):
    ACT = "act"  # do something, then confirm; scanned text must match `panel_id`
    REVIEW = "review"  # a sweep is saved and its warnings are out: keep it or repeat it
    PANEL = "panel"  # give the next panel's identifier; none ends the loop
    REASON = "reason"  # say why a panel is tested again
    MOISTURE = "moisture"  # give a percentage
    RECOVER = "recover"  # the link or the disk failed: mend it, then confirm to try again


class Choice(StrEnum):
    CONFIRM = "confirm"
    SKIP = "skip"
    REPEAT = "repeat"
    REGATE = "regate"  # analyse the sweep again with `Answer.gate`


@dataclass(frozen=True)
class Prompt:
    kind: PromptKind
    text: Text
    choices: tuple[Choice, ...] = (Choice.CONFIRM,)
    picture: str = ""  # "through", "empty", "plate", "panel", or a step's own word
    panel_id: str | None = None
    doubtful: bool = False  # a review with warnings or without a pass


@dataclass(frozen=True)
class Answer:
    choice: Choice = Choice.CONFIRM
    text: str = ""
    gate: Gate | None = None


class Operator(Protocol):
    def ask(self, prompt: Prompt) -> Answer:
        """Wait for the answer, or raise AbortedError."""


class Unattended:
    """Confirms every instruction and makes up no facts."""

    def ask(self, prompt: Prompt) -> Answer:
        if prompt.kind is PromptKind.RECOVER:
            raise AbortedError("Nobody is there to mend the fault.")
        if prompt.kind in (PromptKind.MOISTURE, PromptKind.REASON):
            return Answer(Choice.SKIP)
        return Answer()
