"""What all steps share."""

import string
from abc import abstractmethod
from pathlib import Path
from typing import Annotated

from pydantic import AfterValidator

from bench.files.documents import Strict
from bench.model.chart import Text
from bench.model.errors import InputError
from bench.model.message import Message, Notice
from bench.sequencer.bench import Bench


class Step(Strict):
    """One item of `steps`. A subclass fixes `step` to its name with a Literal."""

    step: str

    @abstractmethod
    def describe(self) -> Text:
        """Its line in the list of steps."""

    def check(self, folder: Path, data: Path | None) -> None:
        """Raise InputError for what can be seen to be wrong before the analyser is touched."""

    @abstractmethod
    def run(self, bench: Bench) -> None:
        """A resumed run calls this again, and the bench hands back the sweeps that it has."""


def _only_panel_place(text: str) -> str:
    """Python's format would follow `{a.b}` into objects, so no other place is let through."""
    try:
        places = [part[1:] for part in string.Formatter().parse(text) if part[1] is not None]
    except ValueError:
        places = [("", "", None)]
    if any(place != ("panel", "", None) for place in places):
        raise ValueError("the only word allowed in braces is {panel}; write a brace as {{ or }}")
    if not text.strip():
        raise ValueError("the prompt is empty")
    return text


PromptText = Annotated[str, AfterValidator(_only_panel_place)]


def instruction(prompt: str, bench: Bench) -> Message:
    return Message(prompt, {"panel": bench.panel_id or ""})


def refusal(error: InputError) -> Notice:
    return Notice("not-accepted", Message("Not accepted: {problem}", {"problem": str(error)}))
