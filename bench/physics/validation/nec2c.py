"""Runs NEC2 as the program nec2c: cards in, a printed listing out."""

import re
import subprocess
import tempfile
from pathlib import Path

import numpy as np

from bench.model.arrays import FloatArray
from bench.model.errors import InputError
from bench.physics.validation.wire_grid import THETA_DEG, Radiation, WireGrid

PROGRAM = "nec2c"
TIME_LIMIT_S = 120

_NUMBER = re.compile(r"[-+]?\d+\.\d+(?:E[-+]\d+)?")


def solve(grid: WireGrid, frequency_hz: float) -> Radiation:
    listing = run_deck(_deck(grid, frequency_hz))
    currents = read_table(listing, "ANTENNA INPUT PARAMETERS", grid.sectors)
    pattern = read_table(listing, "RADIATION PATTERNS", THETA_DEG.size)
    return Radiation(
        complex(currents[:, 2].sum(), currents[:, 3].sum()),
        np.asarray(pattern[:, -4] * np.exp(1j * np.radians(pattern[:, -3])), dtype=np.complex128),
    )


def run_deck(cards: list[str]) -> str:
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "in.nec").write_text("\n".join([*cards, "EN", ""]), encoding="ascii")
        # Short relative names: nec2c refuses long paths.
        command = [PROGRAM, "-i", "in.nec", "-o", "out.txt"]
        try:
            subprocess.run(
                command, cwd=folder, capture_output=True, check=True, timeout=TIME_LIMIT_S
            )
            return Path(folder, "out.txt").read_text(encoding="ascii", errors="replace")
        except (OSError, subprocess.SubprocessError) as error:
            raise InputError(f"{PROGRAM} failed. Check its installation. ({error})") from error


def read_table(listing: str, heading: str, rows: int) -> FloatArray:
    """The decimal numbers in the first rows under a heading of the listing."""
    lines = listing.partition(heading)[2].splitlines()
    table = [numbers for line in lines if (numbers := _NUMBER.findall(line))][:rows]
    if len(table) < rows or len({len(row) for row in table}) != 1 or len(table[0]) < 4:
        raise InputError(f"{PROGRAM} gave no answer for this antenna. Check its dimensions.")
    return np.array(table, dtype=np.float64)


def _deck(grid: WireGrid, frequency_hz: float) -> list[str]:
    wires = [
        f"GW {tag} 1 {' '.join(f'{x:.9f}' for x in ends)} {grid.wire_radius_m:.7f}"
        for tag, ends in enumerate(grid.ends_m, start=1)
    ]
    return [
        "CE",
        *wires,
        f"GR 0 {grid.sectors}",
        "GE 0",
        f"FR 0 1 0 0 {frequency_hz / 1e6:.6f} 0",
        *(f"EX 0 {grid.feed_tag} {copy + 1} 0 1 0" for copy in range(grid.sectors)),
        "PT -1",
        f"RP 0 {THETA_DEG.size} 1 1000 0 0 {THETA_DEG[1]} 0",
    ]
