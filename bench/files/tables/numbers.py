"""Rows of text to an array: at NumPy's speed where they are plain, cell by cell where not."""

import math
import re
from collections.abc import Sequence

import numpy as np

from bench.files.tables.cells import SPACES, explain, possible_marks, readings, split_cells
from bench.files.tables.lines import Lines
from bench.files.text import quote
from bench.model.arrays import FloatArray

# Rows are read in batches, so that one odd cell sends only its own batch the slow way.
_BATCH = 5_000


def read_numbers(
    rows: Lines, separator: str, width: int, columns: Sequence[int] | None = None
) -> FloatArray:
    """The chosen columns, by default all, of rows that are `width` cells wide."""
    chosen = list(range(width) if columns is None else columns)
    values = np.empty((len(rows), len(chosen)))
    # A last batch takes in what remains, since a few rows may not show the decimal mark.
    starts = range(0, max(len(rows) - _BATCH, 1), _BATCH)
    for start, stop in zip(starts, [*starts[1:], len(rows)], strict=True):
        batch = rows[start:stop]
        plain = _read_plain(batch.texts, separator, width)
        if plain is None:
            values[start:stop] = _read_cells(batch, separator, width, chosen)
        else:
            values[start:stop] = plain[:, chosen]
    return values


def _read_plain(texts: list[str], separator: str, width: int) -> FloatArray | None:
    block = "\n".join(texts)
    if block.count('"') % 2:
        return None
    if separator != "," and "," in block:
        if "." in block or not _shows_decimal_comma(texts[-1], separator):
            return None
        texts = block.replace(",", ".").split("\n")
    if separator != SPACES:
        texts = [text.rstrip(f" {separator}") for text in texts]
    if not all(texts):
        return None
    try:
        values = np.loadtxt(
            texts,
            delimiter=None if separator == SPACES else separator,
            comments=None,
            quotechar='"',
            ndmin=2,
        )
    except ValueError:
        return None
    is_whole = values.shape == (len(texts), width) and np.isfinite(values).all()
    return values if is_whole else None


def _shows_decimal_comma(line: str, separator: str) -> bool:
    return any(possible_marks(cell) == "," for cell in split_cells(line, separator))


def _read_cells(rows: Lines, separator: str, width: int, chosen: list[int]) -> FloatArray:
    grid = [split_cells(text, separator) for text in rows.texts]
    for index, cells in enumerate(grid):
        if not max(chosen) < len(cells) <= width:
            raise rows.error(index, wrong_width(len(cells), width, separator))
    grid = [cells + [""] * (width - len(cells)) for cells in grid]
    # Often only quotes or a column of text kept the batch from being plain.
    numeric = [i for i, cell in enumerate(grid[0]) if i in chosen or possible_marks(cell)]
    bare = [";".join([cells[index] for index in numeric]) for cells in grid]
    if (plain := _read_plain(bare, ";", len(numeric))) is not None:
        return plain[:, [numeric.index(index) for index in chosen]]
    columns = [list(column) for column in zip(*grid, strict=True)]
    shown = [_shown_marks(column) for column in columns]
    # Semicolons separate where the comma is the decimal mark, and no level is thousands below 0.
    decimal_comma = "," if separator == ";" else r"-\d+,\d"
    is_hinted = any(re.search(decimal_comma, cell) for column in columns for cell in column)
    in_file = set().union(*shown) or set("," if is_hinted else "")
    return np.transpose(
        [_read_column(rows, columns[index], shown[index], in_file) for index in chosen]
    )


def _shown_marks(column: list[str]) -> set[str]:
    """The decimal marks of those cells that can be read in one way only."""
    return {possible_marks(cell) for cell in column if not cell.isdigit()} & {".", ","}


def _read_column(rows: Lines, cells: list[str], own: set[str], in_file: set[str]) -> list[float]:
    marks = own or in_file
    # Among 80 and 900, 1.000 may be a thousand. Alone, it may be one, whatever other columns show.
    may_be_grouped = bool(own) or any(re.fullmatch(r"[+-]?\d{1,3}", cell) for cell in cells)
    values = []
    for index, cell in enumerate(cells):
        found = readings(cell)
        if not found or not math.isfinite(found[0]):
            raise rows.error(index, explain(cell))
        if len(found) == 1 or (marks or {"."}) == {"," if "," in cell else "."}:
            values.append(found[0])
        elif len(marks) == 1 and may_be_grouped:
            values.append(found[1])
        else:
            raise rows.error(index, _ambiguous(cell, *found))
    return values


def _ambiguous(cell: str, as_decimal: float, as_thousands: float) -> str:
    return (
        f"{quote(cell)} could be {as_decimal:g} or {as_thousands:g}. "
        "Save the file with one decimal mark and without thousands separators."
    )


def wrong_width(found: int, expected: int, separator: str = SPACES) -> str:
    if found < expected:
        cause = "The file is cut off, or a value is missing. Copy or save it again."
    elif separator == ",":
        cause = "If commas are also the decimal mark, save it with semicolons between the columns."
    else:
        cause = "Correct the row, or save the file again."
    return f"this row should have {expected} values, but has {found}. {cause}"
