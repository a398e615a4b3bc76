"""Writes openems_panel.json, for the solver's check, and openems_sites.json, for the analysis's.

    /usr/bin/python3 benchmarks/references/openems_panel.py

It takes about an hour of one core.
"""

import json
from pathlib import Path

import numpy as np
from openems_scene import Scene, solve

FOLDER = Path(__file__).resolve().parent
SMALL = Scene("TM", 3.0, 1.75, 0.127, 3.0, 1.75, 13300.0, 55)
SITES = [
    Scene("TM", 4, 3.5, 0.127, 3.5, 6.0625, 16000, 100),
    Scene("TM", 3, 2.5, 0.2, 4, 4, 19000, 95),
    Scene("TE", 4, 3, 0.127, 4, 4, 26000, 95),
    Scene("TM", 5, 3, 0.094, 6.5, 3.75, 14000, 105),
]


def main():
    small = solve(SMALL, np.arange(100, 331, 10) * 1e6)
    (FOLDER / "openems_panel.json").write_text(json.dumps(small) + "\n")
    sites = [solve(scene, np.arange(60, 331, 3) * 1e6) for scene in SITES]
    (FOLDER / "openems_sites.json").write_text(json.dumps(sites) + "\n")


if __name__ == "__main__":
    main()
