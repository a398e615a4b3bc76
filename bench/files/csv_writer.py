"""CSV that a spreadsheet opens as it was meant."""

import csv
import math
import sys
from collections.abc import Iterable, Sequence
from itertools import chain
from typing import TextIO

import numpy as np

from bench.files.spelling import NUMBER

_FORMULA_STARTS = ("=", "+", "-", "@", "＝", "＋", "－", "＠")


def write_csv(stream: TextIO, header: Sequence[str], rows: Iterable[Iterable[object]]) -> None:
    """Numbers keep every digit; None, NaN and infinity leave their cell empty."""
    table = [[_cell(value) for value in row] for row in chain([header], rows)]
    # Without the mark Excel reads a file in the PC's own code page, which garbles Japanese.
    is_utf8_file = stream is not sys.stdout and stream.encoding == "utf-8"
    if is_utf8_file and not all(cell.isascii() for row in table for cell in row):
        stream.write("\ufeff")
    csv.writer(stream, lineterminator="\n").writerows(table)


def _cell(value: object) -> str:
    if isinstance(value, float | np.floating):
        return str(value) if math.isfinite(value) else ""
    text = "" if value is None else str(value).replace("\r\n", "\n").replace("\r", "\n")
    if text.lstrip().startswith(_FORMULA_STARTS) and not NUMBER.fullmatch(text):
        return f"'{text}"  # a spreadsheet would run it as a formula
    return text
