"""What every calculator returns, so that the terminal and the window can show any of them."""

import csv
from collections.abc import Callable, Mapping
from typing import Protocol, TextIO

import numpy as np
from numpy.typing import ArrayLike

from bench.model.chart import Finding

# Told the fraction done. It may raise, to cancel the work.
Progress = Callable[[float], None]


def no_progress(fraction: float) -> None:
    """For callers that show none."""


class Answer(Protocol):
    def finding(self) -> Finding:
        """Facts, charts and warnings, for a person."""

    def columns(self) -> Mapping[str, ArrayLike]:
        """The CSV file: each heading, with its unit, and its column."""

    def summary(self) -> Mapping[str, object]:
        """The keys of the JSON object."""


def write_columns(columns: Mapping[str, ArrayLike], stream: TextIO) -> None:
    writer = csv.writer(stream, lineterminator="\n")
    writer.writerow(map(_cell, columns))
    for row in zip(*(np.ravel(column).tolist() for column in columns.values()), strict=True):
        writer.writerow(map(_cell, row))


def _cell(value: object) -> object:
    if isinstance(value, float):
        return f"{value:.9g}" if np.isfinite(value) else ""
    # A spreadsheet would run text that starts like a formula.
    if isinstance(value, str) and value.startswith(("=", "+", "-", "@", "\t", "\r")):
        return f"'{value}"
    return value
