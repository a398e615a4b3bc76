"""Analysers' files. The format is told from the content, never from the name."""

from bench.files.sweeps.reader import parse_sweep, read_sweep
from bench.files.sweeps.writers import touchstone_suffix, write_sweep_csv, write_touchstone

__all__ = ["parse_sweep", "read_sweep", "touchstone_suffix", "write_sweep_csv", "write_touchstone"]
