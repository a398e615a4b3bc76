"""A metal plate between two short dipoles, by NEC2. Needs `nec2c`, and writes nec2_plate.json.

    python -m benchmarks.references.nec2_plate

It imports nothing of the product, so that the two share no mistake.
"""

import json
import math
import subprocess
import tempfile
from pathlib import Path

import numpy as np

LENGTH_M, WIDTH_M, DISTANCE_M = 2.0, 1.5, 4.0
CELLS = (28, 20)
CASES = [(30, "TM"), (60, "TM"), (60, "TE")]
FREQUENCIES_MHZ = (100, 200, 300)


def wire_grid() -> list[str]:
    """One wire for each side of each cell, with the surface of the metal that it stands for."""
    # The outer wires lie a quarter of a cell inside the outline, which their thickness makes up.
    x_m, y_m = (
        (np.arange(cells + 1) - cells / 2) * size_m / (cells + 0.5)
        for cells, size_m in zip(CELLS, (LENGTH_M, WIDTH_M), strict=True)
    )
    radius_m = (x_m[1] - x_m[0]) / (2 * math.pi)
    along = [(CELLS[0], x_m[0], y, x_m[-1], y) for y in y_m]
    across = [(CELLS[1], x, y_m[0], x, y_m[-1]) for x in x_m]
    return [
        f"GW 1 {count} {x0:.6f} {y0:.6f} 0 {x1:.6f} {y1:.6f} 0 {radius_m:.6f}"
        for count, x0, y0, x1, y1 in along + across
    ]


def scattered_field(angle_deg: float, polarisation: str, frequency_mhz: float) -> np.ndarray:
    """E at the receiver, from a current element of 1 A·m at the transmitter."""
    x_m, z_m = (DISTANCE_M * f(math.radians(angle_deg)) for f in (math.sin, math.cos))
    tilt_deg, turn_deg = (angle_deg, 0) if polarisation == "TM" else (0, 90)
    cards = [
        "CE",
        *wire_grid(),
        "GE 0",
        f"FR 0 1 0 0 {frequency_mhz} 0",
        f"EX 4 0 0 0 {-x_m:.6f} 0 {z_m:.6f} {tilt_deg} {turn_deg} 1",
        f"NE 0 1 1 1 {x_m:.6f} 0 {z_m:.6f} 0 0 0",
        "EN",
    ]
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "in.nec").write_text("\n".join(cards) + "\n")
        subprocess.run(["nec2c", "-iin.nec", "-oout.txt"], cwd=folder, check=True)
        table = Path(folder, "out.txt").read_text().split("NEAR ELECTRIC FIELDS")[1]
    row = next(line for line in table.splitlines() if "E-" in line or "E+" in line)
    size, phase_deg = np.array(row.split()[3:], dtype=float).reshape(3, 2).T
    return size * np.exp(1j * np.radians(phase_deg))


def plate_echo(angle_deg: float, polarisation: str, frequency_mhz: float) -> complex:
    """Over the field of the element itself, broadside on, at the length of the reflected path."""
    angle_rad = math.radians(angle_deg)
    tm = [math.cos(angle_rad), 0, -math.sin(angle_rad)]
    received = scattered_field(angle_deg, polarisation, frequency_mhz) @ (
        tm if polarisation == "TM" else [0, 1, 0]
    )
    wavenumber = 2 * math.pi * frequency_mhz / 299.8
    phase = 2 * DISTANCE_M * wavenumber
    free = -29.98j * wavenumber**2 * np.exp(-1j * phase) / phase * (1 - 1j / phase - phase**-2)
    return complex(received / free)


def main() -> None:
    echoes = []
    for angle_deg, polarisation in CASES:
        for frequency_mhz in FREQUENCIES_MHZ:
            echo = plate_echo(angle_deg, polarisation, frequency_mhz)
            parts = [round(echo.real, 4), round(echo.imag, 4)]
            echoes.append([angle_deg, polarisation, frequency_mhz, *parts])
    numbers = {"length_m": LENGTH_M, "width_m": WIDTH_M, "distance_m": DISTANCE_M, "plate": echoes}
    Path(__file__).with_suffix(".json").write_text(json.dumps(numbers) + "\n")


if __name__ == "__main__":
    main()
