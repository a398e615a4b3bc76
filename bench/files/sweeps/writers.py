"""Writes a sweep with every digit, so that it reads back exactly."""

from collections.abc import Iterable, Iterator
from typing import TextIO

from bench.files.csv_writer import write_csv
from bench.files.sweeps.doubts import is_reflection
from bench.files.sweeps.marks import write_marks
from bench.files.text import printable
from bench.model.errors import InputError
from bench.model.sweep import Sweep

_TWO_PORT_ORDER = ("S11", "S21", "S12", "S22")


def touchstone_suffix(sweep: Sweep) -> str:
    """Other programs take the number of ports from the suffix."""
    is_two_port = sweep.parameter in _TWO_PORT_ORDER and not is_reflection(sweep.parameter)
    return ".s2p" if is_two_port else ".s1p"


def write_touchstone(
    sweep: Sweep, stream: TextIO, comments: Iterable[str] = (), suffix: str | None = None
) -> None:
    """Touchstone 1, with the ports that `suffix` stands for: by default `touchstone_suffix`."""
    before = after = ""
    if (suffix or touchstone_suffix(sweep)) == ".s2p":
        if sweep.parameter not in _TWO_PORT_ORDER:
            raise InputError(f"A two-port file has no place for {sweep.parameter}. Name it .s1p.")
        place = _TWO_PORT_ORDER.index(sweep.parameter)
        before, after = " 0 0" * place, " 0 0" * (3 - place)
    # The second ! keeps a user's text from being read as a mark, here or by another program.
    notes = [f"! {line}" for comment in comments for line in comment.splitlines()]
    marks = [f" {mark}" for mark in write_marks(sweep)]
    stream.writelines(f"!{printable(comment)}\n" for comment in marks + notes)
    stream.write("# Hz S RI R 50\n")
    stream.writelines(f"{f!r}{before} {re!r} {im!r}{after}\n" for f, re, im in _rows(sweep))


def write_sweep_csv(sweep: Sweep, stream: TextIO) -> None:
    write_csv(stream, ("frequency_hz", "real", "imag"), _rows(sweep))


def _rows(sweep: Sweep) -> Iterator[tuple[float, float, float]]:
    columns = (sweep.frequency_hz, sweep.values.real, sweep.values.imag)
    return zip(*(column.tolist() for column in columns), strict=True)
