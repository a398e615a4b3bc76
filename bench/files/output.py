"""Writes the files that users name, without ever overwriting records or an issued report."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TextIO

from bench.model.errors import InputError

# In the keywords of every report, so that one is known wherever it was issued.
ISSUED_MARK = "panelbench-issued-report"

_SQLITE_START = b"SQLite format 3\0"
_SQLITE_COMPANIONS = (".sqlite", ".sqlite-wal", ".sqlite-shm")


def require_writable(path: Path, same: bytes | None = None) -> None:
    """Find a bad name before the work, not after it. A report may replace its `same` bytes."""
    # os.path never raises, even on a name that is too long.
    if os.path.isdir(path) or not os.path.isdir(path.parent):  # noqa: PTH112
        raise InputError(f"Cannot write {path}. Name a file in a folder that exists.")
    held = _protected_content(path)
    if path.name.lower().endswith(_SQLITE_COMPANIONS) or held.startswith(_SQLITE_START):
        raise InputError(f"{path} holds records, or is named as if it did. Choose another name.")
    if ISSUED_MARK.encode() in held and held != same:
        raise InputError(
            f"{path} holds an issued report, which is never overwritten. Choose another name."
        )


def write_bytes(path: Path, content: bytes) -> None:
    require_writable(path, content)
    with explained(path):
        path.write_bytes(content)


def write_text(path: Path, text: str) -> None:
    """Makes the folder if need be: for files whose place panelbench chooses."""
    with explained(path):
        path.parent.mkdir(parents=True, exist_ok=True)
    write_bytes(path, text.encode())


@contextmanager
def text_file(path: Path) -> Iterator[TextIO]:
    require_writable(path)
    with explained(path), path.open("w", encoding="utf-8", newline="") as stream:
        yield stream


@contextmanager
def explained(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise InputError(
            f"Cannot write {path}: {error.strerror}. "
            "Check the free space, and that no other program has it open."
        ) from error


def _protected_content(path: Path) -> bytes:
    """The start of an existing file, or all of it if it is a PDF."""
    try:
        if not path.is_file():
            return b""
        with path.open("rb") as stream:
            start = stream.read(len(_SQLITE_START))
            return start + stream.read() if start.startswith(b"%PDF") else start
    except OSError:
        return b""  # writing will fail too, and say why
