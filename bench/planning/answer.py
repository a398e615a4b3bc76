"""What every calculator returns, so that the terminal and the window can show any of them."""

from collections.abc import Mapping
from pathlib import Path
from typing import Protocol, TextIO

import numpy as np
from numpy.typing import ArrayLike

from bench.files.csv_writer import write_csv
from bench.files.output import text_file
from bench.model.chart import Finding


class Answer(Protocol):
    def finding(self) -> Finding:
        """Facts, charts and warnings, for a person."""

    def columns(self) -> Mapping[str, ArrayLike]:
        """The CSV file: each heading, with its unit, and its column."""

    def summary(self) -> Mapping[str, object]:
        """The keys of the JSON object."""


def write_columns(columns: Mapping[str, ArrayLike], stream: TextIO) -> None:
    rows = zip(*(np.ravel(column).tolist() for column in columns.values()), strict=True)
    write_csv(stream, list(columns), (map(_rounded, row) for row in rows))


def save_columns(columns: Mapping[str, ArrayLike], path: Path) -> None:
    with text_file(path) as stream:
        write_columns(columns, stream)


def _rounded(value: object) -> object:
    return float(f"{value:.9g}") if isinstance(value, float) else value
