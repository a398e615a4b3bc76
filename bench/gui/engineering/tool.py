"""A calculator and its form, as data. Nothing here imports Qt."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from bench.files.catalogue import Kind
from bench.files.spelling import AMBIGUOUS_COMMA, NUMBER, plain_characters
from bench.model.errors import InvalidValueError
from bench.model.message import translatable
from bench.model.progress import Progress
from bench.planning.answer import Answer

FILE_SEPARATOR = " | "  # Windows allows no bar in a name


@dataclass(frozen=True)
class Field:
    """A line of text. The key is the command's option, by which the calculator's errors name it."""

    key: str
    label: str
    default: str = ""
    if_empty: str = ""  # what leaving it empty means; without this it must be filled

    def read(self, text: str) -> object:
        """None for an optional field that is left empty."""
        if text.strip():
            return self._convert(text.strip())
        if not self.if_empty:
            raise InvalidValueError(self.key, translatable("fill this in"))
        return None

    def _convert(self, text: str) -> object:
        return text


@dataclass(frozen=True)
class Number(Field):
    def _convert(self, text: str) -> object:
        return _number(self.key, text)


@dataclass(frozen=True)
class Numbers(Field):
    count: int | None = None

    def _convert(self, text: str) -> object:
        words = plain_characters(text).replace(", ", " ").replace(";", " ").split()
        if self.count not in (None, len(words)):
            raise InvalidValueError(self.key, f"give {self.count} numbers, parted by spaces")
        return tuple(_number(self.key, word) for word in words)


@dataclass(frozen=True)
class Choice(Field):
    options: tuple[str, ...] = ()


@dataclass(frozen=True)
class Named(Field):
    """One of the catalogue's names, or a YAML file."""

    kind: Kind = "stacks"


@dataclass(frozen=True)
class File(Field):
    def _convert(self, text: str) -> object:
        return _path(text)


@dataclass(frozen=True)
class Files(File):
    def _convert(self, text: str) -> object:
        return tuple(_path(part) for part in text.split(FILE_SEPARATOR.strip()) if part.strip())


@dataclass(frozen=True)
class Request:
    """What was entered, in the units of the fields' keys."""

    values: Mapping[str, Any]
    data: Path | None
    progress: Progress

    def __getitem__(self, key: str) -> Any:
        return self.values[key]

    def scaled(self, key: str, factor: float) -> float | None:
        return None if self[key] is None else self[key] * factor


@dataclass(frozen=True)
class Tool:
    key: str
    name: str
    purpose: str
    fields: tuple[Field, ...]
    calculate: Callable[[Request], Answer]  # runs off the window's thread, and imports there


def band_fields(start_mhz: str, stop_mhz: str, if_empty: str = "") -> tuple[Field, Field]:
    return (
        Number("start_mhz", translatable("From (MHz)"), start_mhz, if_empty),
        Number("stop_mhz", translatable("To (MHz)"), stop_mhz, if_empty),
    )


def _number(key: str, text: str) -> float:
    text = plain_characters(text)
    if AMBIGUOUS_COMMA.fullmatch(text):
        raise InvalidValueError(key, translatable("the comma is unclear; use a decimal point"))
    text = text.replace(",", ".")
    if not NUMBER.fullmatch(text) or not math.isfinite(float(text)):
        raise InvalidValueError(key, translatable("must be a number, without its unit"))
    return float(text)


def _path(text: str) -> Path:
    # Windows puts quotes round a path that is copied.
    return Path(text.strip().strip('"'))
