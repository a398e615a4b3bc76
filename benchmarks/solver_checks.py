"""Sets the full-wave solver beside exact solutions, NEC2 and openEMS.

The other programs' numbers are read from benchmarks/references, where their scripts are.
"""

import json
import math
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from bench.model.antenna import Antenna
from bench.model.site import Site
from bench.physics.edge_doubt import edge_doubt
from bench.physics.fullwave import Response
from bench.physics.fullwave.build import solve_step
from bench.physics.fullwave.lattice import Lattice, Side
from bench.physics.fullwave.plan import plan_step
from bench.physics.fullwave.section import Section
from bench.physics.fullwave.solver import Problem, Scatterer

REFERENCES = Path(__file__).parent / "references"
SHORT_DIPOLE = Antenna("short-dipole")
FAR_M = 200.0

# Over the side cubed: four times the 0.2596 of a square hole (De Smedt and Van Bladel, 1980).
SQUARE_POLARISABILITY = 1.038
# What two edges add to R·k·width, head on with E along them. It is the same for Sommerfeld's
# half-plane of metal and for Maliuzhinets' with the impedance of free space on top.
EDGE_TERM = 1j


def solved(site: Site, frequency_hz: np.ndarray) -> Response:
    """The product's own cells, at just these frequencies and at the drawn distance."""
    terms = np.array([solve_step(site, plan_step(site, f))[2] for f in frequency_hz])
    return Response(*terms.T, edge_doubt(site, frequency_hz))


def _head_on(
    size_m: tuple[float, float], cell_m: float, absorber: str, wavenumber: float
) -> complex:
    site = Site(0, "TM", FAR_M, 0, *size_m, antenna=SHORT_DIPOLE)
    lattice = Lattice(*(Side.spanning(side_m, cell_m) for side_m in size_m))
    scatterer = Scatterer(site, Problem(lattice, Section(absorber), wavenumber), np.array([FAR_M]))
    return scatterer.echoes(scatterer.solve(1.0), 1.0)[0]


def square_polarisability() -> float:
    wavenumber = 0.2
    echo = _head_on((1.0, 1.0), 1 / 12, "none", wavenumber)
    return abs(echo) * 2 * math.pi * FAR_M / wavenumber**2


def edge_term(absorber: str) -> complex:
    """Two lengths of a strip, so that its ends cancel; two widths, so that its cross wave does."""
    wavelength_m = 0.01
    wavenumber = 2 * math.pi / wavelength_m
    terms = []
    for width_m in (0.03, 0.035):
        short, long = (
            _head_on((length_m, width_m), wavelength_m / 12, absorber, wavenumber)
            for length_m in (0.04, 0.08)
        )
        face = -wavenumber * width_m if absorber == "none" else 0
        terms.append((long - short) / 0.04 * math.pi * FAR_M / 1j - face)
    return complex(np.mean(terms))


def nec2_plates() -> list[tuple[str, complex, complex]]:
    """Each case's name, NEC2's echo and ours."""
    stored = json.loads((REFERENCES / "nec2_plate.json").read_text())
    sizes = (stored["distance_m"], 0, stored["length_m"], stored["width_m"])
    rows = []
    for angle_deg, polarisation, frequency_mhz, *theirs in stored["plate"]:
        site = Site(angle_deg, polarisation, *sizes, antenna=SHORT_DIPOLE)
        plate = Scatterer(site, plan_step(site, frequency_mhz * 1e6).plate, np.array(sizes[:1]))
        name = f"{angle_deg}° {polarisation}, {frequency_mhz} MHz"
        rows.append((name, complex(*theirs), plate.echoes(plate.solve())[0]))
    return rows


@dataclass(frozen=True)
class ThickCase:
    site: Site
    frequency_hz: np.ndarray
    reflection: np.ndarray  # of the same layers made endless
    plate: np.ndarray
    panel: np.ndarray

    def plate_error(self, response: Response) -> float:
        return rms(response.plate - self.plate)

    def reflection_error(self, response: Response | None) -> float:
        """In the complex R, with no gate. Without a response, of the plain ratio."""
        ratio = self.panel / self.plate
        found = -ratio if response is None else response.reflection(ratio * response.plate)
        return rms(found - self.reflection)


def openems_case(mesh: str, every: int = 1) -> ThickCase:
    stored = json.loads((REFERENCES / "openems_panel.json").read_text())
    site = Site(
        angle_deg=stored["angle_deg"],
        polarisation="TM",
        antenna_distance_m=stored["distance_m"],
        through_distance_m=0,
        panel_length_m=stored["length_m"],
        panel_width_m=stored["width_m"],
        panel_thickness_m=stored["thickness_m"],
        backing_depth_m=stored["backing_depth_m"],
        antenna=SHORT_DIPOLE,
    )
    columns = (stored["reflection"], stored[mesh]["plate"], stored[mesh]["panel"])
    values = (np.array(pairs[::every]) @ [1, 1j] for pairs in columns)
    return ThickCase(site, np.array(stored["frequency_hz"][::every]), *values)


def rms(values: np.ndarray) -> float:
    return float(np.sqrt(np.mean(np.abs(values) ** 2)))


def _print_known_answers() -> None:
    rows = [
        ("Polarisability of a square plate", SQUARE_POLARISABILITY, square_polarisability()),
        ("Edge term of metal (Sommerfeld)", EDGE_TERM, edge_term("none")),
        ("Edge term of an absorber (Maliuzhinets)", EDGE_TERM, edge_term("flush")),
        *((f"NEC2, plate at {name}", theirs, ours) for name, theirs, ours in nec2_plates()),
    ]
    print("| Check | Reference | This solver | Difference |\n|---|---|---|---|")
    for name, theirs, ours in rows:
        print(f"| {name} | {theirs:.3f} | {ours:.3f} | {abs(ours - theirs):.3f} |")


def _print_thick_panel() -> None:
    fine, coarse = openems_case("fine"), openems_case("coarse")
    thick = solved(fine.site, fine.frequency_hz)
    sheet = solved(replace(fine.site, panel_thickness_m=0, backing_depth_m=None), fine.frequency_hz)
    print("| Thick panel, rms difference | openEMS, 8 mm cells at the edges | 62.5 mm cells |")
    print("|---|---|---|")
    rows = [
        ("Plate, sheet model", ThickCase.plate_error, sheet),
        ("Plate, thick model", ThickCase.plate_error, thick),
        ("Complex R, plain ratio", ThickCase.reflection_error, None),
        ("Complex R, sheet model", ThickCase.reflection_error, sheet),
        ("Complex R, thick model", ThickCase.reflection_error, thick),
    ]
    for name, error, response in rows:
        print(f"| {name} | {error(fine, response):.3f} | {error(coarse, response):.3f} |")
    print(f"\nThe two meshes' panel echoes differ by {rms(fine.panel - coarse.panel):.3f}.")


def main() -> None:
    _print_known_answers()
    print()
    _print_thick_panel()


if __name__ == "__main__":
    main()
