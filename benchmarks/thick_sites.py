"""`auto` and `gate` on thick panels that openEMS solved, each on a fine mesh and a coarse one.

Usage: python -m benchmarks.thick_sites

The coarse mesh blurs the panel's edge, so it stands for an edge that is not built as modelled.
"""

import json
from dataclasses import replace
from pathlib import Path

import numpy as np

from bench.model.antenna import Antenna
from bench.model.constants import SPEED_OF_LIGHT_M_S
from bench.model.site import Site
from bench.model.sweep import Sweep
from benchmarks.accuracy import Case

STORED = Path(__file__).parent / "references" / "openems_sites.json"
THROUGH_M = 3.5


def stored_sites() -> list[dict]:
    return json.loads(STORED.read_text())


def thick_case(stored: dict, mesh: str) -> Case:
    """As the sweeps would be after the through, with the empty stand subtracted."""
    site = Site(
        angle_deg=stored["angle_deg"],
        polarisation=stored["polarisation"],
        antenna_distance_m=stored["distance_m"],
        through_distance_m=THROUGH_M,
        panel_length_m=stored["length_m"],
        panel_width_m=stored["width_m"],
        panel_thickness_m=stored["thickness_m"],
        backing_depth_m=stored["backing_depth_m"],
        antenna=Antenna("short-dipole"),
    )
    hz = np.array(stored["frequency_hz"])
    specular = _broadside(hz, 2 * site.antenna_distance_m) / _broadside(hz, THROUGH_M)
    plate, panel, truth = (
        np.array(pairs) @ [1, 1j]
        for pairs in (stored[mesh]["plate"], stored[mesh]["panel"], stored["reflection"])
    )
    name = (
        f"{site.angle_deg:.0f}° {site.polarisation}, {site.panel_length_m:g} × "
        f"{site.panel_width_m:g} m, {1e3 * stored['thickness_m']:.0f} mm"
    )
    sweeps = (Sweep(hz, echo * specular) for echo in (plate, panel))
    return Case(name, site, *sweeps, None, np.abs(truth))


def _broadside(frequency_hz: np.ndarray, range_m: float) -> np.ndarray:
    """A short dipole's field."""
    phase = 2 * np.pi * frequency_hz / SPEED_OF_LIGHT_M_S * range_m
    return np.exp(-1j * phase) / range_m * (1 - 1j / phase - phase**-2)


def _scores(case: Case, method: str) -> str:
    result = case.result(method)
    interval = f"±{case.half_width(result):.3f} ({100 * case.coverage(result):.0f} %)"
    return f"{case.rms_error(result.reflection):.3f}; {interval}"


def main() -> None:
    print("Rms error of |R|; median half-width (share of points where it holds the truth)\n")
    print("| Site | Mesh | gate | auto | auto, thickness not given |\n|---|---|---|---|---|")
    for stored in stored_sites():
        for mesh in ("fine", "coarse"):
            case = thick_case(stored, mesh)
            vague = replace(case.site, panel_thickness_m=None, backing_depth_m=None)
            cells = _scores(case, "gate"), _scores(case, "auto")
            unknown = _scores(replace(case, site=vague), "auto")
            print(f"| {case.name} | {mesh} | {' | '.join(cells)} | {unknown} |", flush=True)


if __name__ == "__main__":
    main()
