"""The lines of a file with their numbers, and the limits on them."""

from collections.abc import Sequence
from dataclasses import dataclass

from bench.files.spelling import plain_characters
from bench.model.errors import InputError

MAX_ROWS = 500_001
MAX_LINES = 1_200_000  # a point takes five lines in a two-port CITIfile
MAX_COLUMNS = 1_000
MAX_LINE_LENGTH = 65_536
MAX_TEXT_LINES = 10_000  # titles, settings and notes around the numbers

NUMBER_STARTS = frozenset("0123456789+-.")


@dataclass(frozen=True)
class Lines:
    texts: list[str]
    numbers: Sequence[int]
    source: str

    def __len__(self) -> int:
        return len(self.texts)

    def __getitem__(self, part: slice) -> "Lines":
        return Lines(self.texts[part], self.numbers[part], self.source)

    def pick(self, indices: Sequence[int]) -> "Lines":
        texts = [self.texts[index] for index in indices]
        return Lines(texts, [self.numbers[index] for index in indices], self.source)

    def error(self, index: int, problem: str) -> InputError:
        return InputError(f"{self.source}, line {self.numbers[index]}: {problem}")


def split_lines(text: str, source: str) -> Lines:
    """The lines that hold more than spaces and separators."""
    if text.count("\n") > MAX_LINES:
        raise too_many(source, MAX_LINES, "lines")
    texts = text.split("\n")
    if max(map(len, texts)) > MAX_LINE_LENGTH:
        raise InputError(
            f"{source} has a line longer than the limit of {MAX_LINE_LENGTH:,} characters. "
            "Save it with one row on each line."
        )
    if not text.isascii():
        texts = list(map(plain_characters, texts))
    numbers = [number for number, line in enumerate(texts, 1) if line.strip(' \t\f,;"')]
    if not numbers:
        raise InputError(f"{source} is empty. Save it again.")
    return Lines([texts[number - 1] for number in numbers], numbers, source)


def require_rows(count: int, source: str) -> None:
    if count > MAX_ROWS:
        raise too_many(source, MAX_ROWS, "points")


def too_many(source: str, limit: int, things: str) -> InputError:
    return InputError(
        f"{source} has more than the limit of {limit:,} {things}. "
        "Check that it is the right file, or save fewer."
    )
