"""Splits a row into cells, and reads a cell's number with either decimal mark."""

import csv
import re

from bench.files.spelling import NUMBER
from bench.files.text import quote

SPACES = " "  # as a separator: any run of white space
_SEPARATORS = (";", "\t", ",", SPACES)
_NOT_FINITE = re.compile(r"[+-]?(nan|inf|infinity|1\.#(inf|qnan|ind)\d*)", re.IGNORECASE)
_GROUPED = {
    mark: re.compile(
        rf"[+-]?[1-9]\d{{0,2}}([{group} '’])\d{{3}}(\1\d{{3}})*([{mark}]\d*)?", re.ASCII
    )
    for mark, group in (".,", ",.")
}


def split_cells(line: str, separator: str) -> list[str]:
    """Without quotes, surrounding spaces, or empty cells at the end."""
    if '"' in line:
        spaced = " ".join(line.split()) if separator == SPACES else line
        cells = next(csv.reader([spaced], delimiter=separator, skipinitialspace=True))
    else:
        cells = line.split(None if separator == SPACES else separator)
    cells = [cell.strip() for cell in cells]
    while cells and not cells[-1]:
        cells.pop()
    return cells


def find_separator(line: str) -> str:
    """The one that parts a row into most numbers and least else: `1 0,5 -0,25` has three."""

    def merit(separator: str) -> tuple[int, int]:
        cells = split_cells(line, separator)
        numbers = count_numbers(cells)
        # Spaces also group thousands, so they yield to any other separator that leaves no text.
        is_clean = numbers == len(cells) > 1 and separator in ";\t"
        return is_clean, numbers

    return max(_SEPARATORS, key=merit)


def count_numbers(cells: list[str]) -> int:
    return sum(bool(possible_marks(cell) or _NOT_FINITE.fullmatch(cell)) for cell in cells)


def possible_marks(cell: str) -> str:
    """The decimal marks with which a cell is a number: both for `12` and for `1,234`."""
    return "".join(mark for mark in ".," if _to_number(cell, mark) is not None)


def readings(cell: str) -> list[float]:
    """Every number that a cell could be, the smaller first: 1.234 and 1234 for `1,234`."""
    found = [_to_number(cell, mark) for mark in ".,"]
    return sorted({number for number in found if number is not None}, key=abs)


def _to_number(cell: str, mark: str) -> float | None:
    other = "," if mark == "." else "."
    if other not in cell and NUMBER.fullmatch(digits := cell.replace(",", ".")):
        return float(digits)
    if _GROUPED[mark].fullmatch(cell):
        return float(re.sub(f"[{other} '’]", "", cell).replace(",", "."))
    return None


def explain(cell: str) -> str:
    """Why a cell is not a usable number."""
    if not cell:
        return "a value is missing. Fill it in, or delete the row."
    if _NOT_FINITE.fullmatch(cell) or possible_marks(cell):
        return f"{quote(cell)} is NaN or infinity, not a measured value. Measure or save it again."
    return f"{quote(cell)} is not a number. Correct it, or save the file again."
