"""Standard output carries data; standard error carries everything meant for a person."""

import json
import sys
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from enum import IntEnum
from pathlib import Path
from typing import TextIO

from bench.model.errors import InputError


class ExitStatus(IntEnum):
    DONE = 0
    NOT_PASSED = 1
    BAD_INPUT = 2
    FAULT = 3


def say(text: object, end: str = "\n") -> None:
    # A closed pipe or a full log must not stop a measurement.
    with suppress(OSError):
        print(text, end=end, file=sys.stderr, flush=True)


def print_json(data: Mapping[str, object]) -> None:
    print(json.dumps(data, indent=2, allow_nan=False), flush=True)


@contextmanager
def text_output(target: str) -> Iterator[TextIO]:
    """The named file, or standard output for `-`."""
    if target == "-":
        yield sys.stdout
        return
    from bench.files.output import text_file

    with text_file(Path(target)) as stream:
        yield stream


def check_outputs(csv: str | None, json: bool, *files: Path | None) -> None:
    """Refuse, before any work is done or stored, outputs that clash or cannot be written."""
    from bench.files.output import require_writable

    if json and csv == "-":
        raise InputError("--json and --csv - both need standard output. Give --csv a file name.")
    paths = [path for path in (csv not in (None, "-") and Path(csv or ""), *files) if path]
    for path in paths:
        require_writable(path)
    if len({path.resolve() for path in paths}) < len(paths):
        raise InputError("Two outputs have the same name. Give each its own file.")
