"""Sweeps from and to files and scikit-rf networks."""

import io
import re
from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np

from bench.files import sweeps
from bench.model.errors import InputError
from bench.model.sweep import Sweep

if TYPE_CHECKING:
    import skrf

_SIMULATED = "Simulated, not measured."


def read_sweep(path: str | Path, parameter: str | None = None) -> Sweep:
    """One trace of an analyser's file: `parameter`, else S21, else its only trace."""
    return sweeps.read_sweep(Path(path), parameter)


def write_touchstone(sweep: Sweep, path: str | Path) -> None:
    """With every digit. A name that ends in `.s1p` or `.s2p` sets the number of ports."""
    text, suffix = io.StringIO(), Path(path).suffix.lower()
    sweeps.write_touchstone(sweep, text, suffix=suffix if suffix in (".s1p", ".s2p") else None)
    Path(path).write_text(text.getvalue(), encoding="utf-8", newline="")


def from_network(network: "skrf.Network", parameter: str | None = None) -> Sweep:
    """One trace of a scikit-rf network: `parameter`, else S21, else S11 of a one-port."""
    name = (parameter or ("S21" if network.nports > 1 else "S11")).upper()
    row, column = _indices(name)
    if max(row, column) >= network.nports:
        raise InputError(f"A network of {network.nports} ports has no {name}.")
    simulated = _SIMULATED in (network.comments or "")
    return Sweep(network.f, network.s[:, row, column], name, network.name or "", simulated)


def to_network(sweep: Sweep) -> "skrf.Network":
    """The smallest network that holds the trace in its own place; the other traces are zero."""
    import skrf

    row, column = _indices(sweep.parameter)
    ports = max(row, column) + 1
    matrices = np.zeros((sweep.points, ports, ports), dtype=complex)
    matrices[:, row, column] = sweep.values
    return skrf.Network(
        frequency=skrf.Frequency.from_f(sweep.frequency_hz, unit="Hz"),
        s=matrices,
        name=sweep.source,
        comments=_SIMULATED if sweep.simulated else "",
    )


def _indices(parameter: str) -> tuple[int, int]:
    if not re.fullmatch("S[1-9][1-9]", parameter):
        raise InputError(f"{parameter!r} is no S-parameter. Name one as in S21.")
    return int(parameter[1]) - 1, int(parameter[2]) - 1
