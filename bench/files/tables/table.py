"""A table with named columns."""

from collections.abc import Sequence
from dataclasses import dataclass

from bench.files.tables import headings
from bench.files.tables.lines import Lines
from bench.files.tables.numbers import read_numbers
from bench.files.text import quote
from bench.model.arrays import FloatArray
from bench.model.errors import InputError


@dataclass(frozen=True)
class Table:
    """Columns are read when asked for, so those that are not needed may hold text."""

    names: tuple[str, ...]  # empty text for a column without a heading
    rows: Lines
    separator: str
    titles: tuple[str, ...] = ()  # the lines above the rows

    @property
    def source(self) -> str:
        return self.rows.source

    @property
    def values(self) -> FloatArray:
        return self.columns(range(len(self.names)))

    def line(self, row: int) -> int:
        return self.rows.numbers[row]

    def columns(self, indices: Sequence[int]) -> FloatArray:
        return read_numbers(self.rows, self.separator, len(self.names), indices)

    def has(self, *aliases: str) -> bool:
        return bool(self._named(aliases))

    def column(self, *aliases: str) -> FloatArray:
        """The first alias found; case, spaces, punctuation and a bracketed unit are ignored."""
        return self.columns([self._only(self._named(aliases), aliases[0])])[:, 0]

    def frequency_columns(self) -> list[int]:
        return [index for index, name in enumerate(self.names) if headings.is_frequency(name)]

    def frequency_hz(self) -> FloatArray:
        index = self._only(self.frequency_columns(), "frequency_mhz")
        frequency = self.columns([index])[:, 0]
        unit = headings.frequency_unit(self.names[index])
        if unit is None and frequency.max() < headings.SURELY_HZ:
            raise InputError(
                f"{self.source}: the column {quote(self.names[index])} has no unit. "
                "Name it frequency_mhz, frequency_ghz or frequency_hz."
            )
        frequency_hz = headings.to_hz(frequency, unit or "hz")
        require_radio_frequencies(frequency_hz, self.rows)
        return frequency_hz

    def listing(self) -> str:
        if not any(self.names):
            return "It has no row of column names above its numbers."
        return f"Its columns are {', '.join(quote(name) for name in self.names[:20] if name)}."

    def _named(self, aliases: Sequence[str]) -> list[int]:
        known = [headings.spellings(name) for name in self.names]
        for alias in aliases:
            wanted = headings.spellings(alias)[0]
            if found := [index for index, both in enumerate(known) if wanted in both]:
                return found
        return []

    def _only(self, indices: list[int], wanted: str) -> int:
        if len(indices) != 1:
            fault = "more than one column for" if indices else "no column named"
            raise InputError(f"{self.source} has {fault} {wanted}. {self.listing()}")
        return indices[0]


def require_radio_frequencies(frequency_hz: FloatArray, rows: Lines) -> None:
    if frequency_hz.min() < 0:
        raise rows.error(
            int(frequency_hz.argmin()),
            "the frequency is negative. If this is a time-domain trace, turn the transform off "
            "and save it again.",
        )
    if frequency_hz.max() > 1e13:
        raise rows.error(
            int(frequency_hz.argmax()),
            "the frequency is above 10 THz. Check the unit that the file states.",
        )
