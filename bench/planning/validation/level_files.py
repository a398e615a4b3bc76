"""Levels of transmission, from a receiver's table in dB or from an analyser's file."""

import re
from dataclasses import dataclass
from pathlib import Path

from bench.analysis.validation.readings import levels
from bench.files.curves import read_curve
from bench.files.sweeps import read_sweep
from bench.model.errors import InputError
from bench.model.sweep import Curve, Sweep

_ANALYSER_SUFFIX = re.compile(r"\.(s\d+p|ts|citi?|d\d)", re.IGNORECASE)


@dataclass(frozen=True)
class Levels:
    curve: Curve
    simulated: bool = False


def read_levels(path: Path) -> Levels:
    if _ANALYSER_SUFFIX.fullmatch(Path(path).suffix):
        return _transmission(read_sweep(path))
    try:
        return Levels(read_curve(path))
    except InputError as as_table:
        try:
            sweep = read_sweep(path)
        except InputError:
            raise as_table from None
    return _transmission(sweep)


def _transmission(sweep: Sweep) -> Levels:
    if sweep.parameter not in ("S21", "S12"):
        raise InputError(f"{sweep.source} holds {sweep.parameter}. Measure and save S21.")
    return Levels(levels(sweep), sweep.simulated)
