"""Standard output carries data; standard error carries everything meant for a person."""

import json
import sys
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from enum import IntEnum
from pathlib import Path
from typing import TextIO

from bench.model.errors import InputError


class ExitStatus(IntEnum):
    DONE = 0
    NOT_PASSED = 1
    BAD_INPUT = 2
    FAULT = 3


def say(text: object) -> None:
    print(text, file=sys.stderr, flush=True)


def print_json(data: Mapping[str, object]) -> None:
    print(json.dumps(data, indent=2, allow_nan=False), flush=True)


@contextmanager
def text_output(target: str) -> Iterator[TextIO]:
    """The named file, or standard output for `-`."""
    if target == "-":
        yield sys.stdout
        return
    try:
        with Path(target).open("w", encoding="utf-8", newline="") as stream:
            yield stream
    except OSError as error:
        raise InputError(
            f"Cannot write {target}: {error.strerror}. "
            "Check that its folder exists and that no other program has it open."
        ) from error
