"""CSV that a spreadsheet opens as it was meant."""

import csv
import math
from collections.abc import Iterable, Sequence
from typing import TextIO

import numpy as np

from bench.files.spelling import NUMBER

_FORMULA_STARTS = ("=", "+", "-", "@", "＝", "＋", "－", "＠")


def write_csv(stream: TextIO, header: Sequence[str], rows: Iterable[Iterable[object]]) -> None:
    """Numbers keep every digit; None, NaN and infinity leave their cell empty."""
    writer = csv.writer(stream, lineterminator="\n")
    writer.writerow(map(_cell, header))
    writer.writerows(map(_cell, row) for row in rows)


def _cell(value: object) -> str:
    if isinstance(value, float | np.floating):
        return str(value) if math.isfinite(value) else ""
    text = "" if value is None else str(value).replace("\r\n", "\n").replace("\r", "\n")
    if text.lstrip().startswith(_FORMULA_STARTS) and not NUMBER.fullmatch(text):
        return f"'{text}"  # a spreadsheet would run it as a formula
    return text
