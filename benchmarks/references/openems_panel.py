"""A thick panel and its plate between two short dipoles, by openEMS. Writes openems_panel.json.

    /usr/bin/python3 benchmarks/references/openems_panel.py

It needs Debian's python3-openems and about ten minutes. It imports nothing of the product, so that
the two share no mistake. The panel is solved twice, to show what the mesh at its edges is worth.
"""

import json
import os
import tempfile
from pathlib import Path

import numpy as np

vars(np).update(float=float, int=int)  # openEMS 0.0.35 still uses these names

from CSXCAD import ContinuousStructure  # noqa: E402
from openEMS import openEMS  # noqa: E402
from openEMS.ports import UI_data  # noqa: E402

CELL_M = 0.0625
LENGTH_M, WIDTH_M, THICKNESS_M, BACKING_DEPTH_M = 3.0, 1.75, 0.127, 0.027
DIPOLE_X_M, DIPOLE_Z_M = 3.0, 1.75
DISTANCE_M = float(np.hypot(DIPOLE_X_M, DIPOLE_Z_M))
SIN, COS = DIPOLE_X_M / DISTANCE_M, DIPOLE_Z_M / DISTANCE_M
# From the backing up: depth, permittivity and magnetic conductivity in Ω/m.
LAYERS = [(0.017, 1.24, 13300.0), (0.010, 5.7, 0.0)]
FREQUENCY_HZ = np.arange(100, 331, 10) * 1e6
WAVENUMBER = 2 * np.pi * FREQUENCY_HZ / 299_792_458
# Extra mesh lines on either side of each edge, and the time steps that then last 55 ns.
MESHES = {"coarse": ([], 2037), "fine": ([0.008, 0.018, 0.034], 3793)}


def lay_mesh(grid, beside_edge_m):
    extra = np.concatenate([beside_edge_m, np.negative(beside_edge_m)])
    x = [np.arange(-66, 67) * CELL_M, LENGTH_M / 2 + extra, -LENGTH_M / 2 + extra]
    # The magnetic wall lies midway between the first two lines.
    y = [np.array([-0.5, 0.5, 1.25, *range(2, 40)]) * CELL_M, WIDTH_M / 2 + extra]
    panel = [-0.127, -0.094, -0.066, -0.046, -0.0355, -0.027, -0.0185, -0.01, 0, 0.012, 0.032]
    z = [np.arange(-23, -2) * CELL_M, panel, np.arange(1, 50) * CELL_M]
    grid.SetDeltaUnit(1)
    for axis, lines in zip("xyz", (x, y, z), strict=True):
        grid.SetLines(axis, np.sort(np.concatenate(lines)))


def lay_panel(structure, covered):
    def fill(material, bottom_m, top_m):
        corners = [-LENGTH_M / 2, -1, bottom_m], [LENGTH_M / 2, WIDTH_M / 2, top_m]
        material.AddBox(*corners, priority=9 if bottom_m == top_m else 1)

    height_m = -BACKING_DEPTH_M
    fill(structure.AddMaterial("body", epsilon=6.8, kappa=0.02), -THICKNESS_M, height_m)
    fill(structure.AddMetal("backing"), height_m, height_m)
    for index, (depth_m, epsilon, sigma) in enumerate(LAYERS):
        material = structure.AddMaterial(f"layer{index}", epsilon=epsilon, sigma=sigma)
        fill(material, height_m, height_m + depth_m)
        height_m += depth_m
    if covered:
        fill(structure.AddMetal("plate"), 0, 0)


def received(scene, beside_edge_m, steps):
    solver = openEMS(NrTS=steps, EndCriteria=1e-9)
    solver.SetGaussExcite(220e6, 170e6)
    solver.SetBoundaryCond(["PML_8", "PML_8", "PMC", "PML_8", "PML_8", "PML_8"])
    structure = ContinuousStructure()
    solver.SetCSX(structure)
    lay_mesh(structure.GetGrid(), beside_edge_m)
    if scene != "empty":
        lay_panel(structure, covered=scene == "plate")
    source, probe = (np.array([x, CELL_M / 2, DIPOLE_Z_M]) for x in (-DIPOLE_X_M, DIPOLE_X_M))
    for name, direction, share in (("x", np.eye(3)[0], COS), ("z", np.eye(3)[2], SIN)):
        arm = CELL_M * direction
        structure.AddExcitation(f"e{name}", 0, share * direction).AddBox(source - arm, source + arm)
        structure.AddProbe(f"u{name}", 0).AddBox(probe - arm, probe + arm)
    with tempfile.TemporaryDirectory() as folder:
        solver.Run(folder, verbose=0, numThreads=1)
        os.chdir(Path(folder).parent)  # the solver moves into its folder
        along, up = UI_data(["ux", "uz"], folder, FREQUENCY_HZ).ui_f_val
    return COS * along - SIN * up


def dipole_field(range_m, along_share, across_share):
    phase = WAVENUMBER * range_m
    near = 1j / phase + phase**-2
    return np.exp(-1j * phase) / range_m * (across_share * (1 - near) + along_share * 2 * near)


def endless_reflection():
    impedance = 0
    for depth_m, epsilon, sigma in LAYERS:
        index = np.sqrt(epsilon * (1 + sigma / (376.73j * WAVENUMBER)) - SIN**2)
        own, turn = index / epsilon, np.tanh(1j * WAVENUMBER * index * depth_m)
        impedance = own * (impedance + own * turn) / (own + impedance * turn)
    return (impedance - COS) / (impedance + COS)


def pairs(values):
    return np.column_stack([values.real, values.imag]).round(4).tolist()


def echoes(empty, plate, panel):
    """Over the specular wave. The direct wave, whose size is known, sets the scale."""
    direct = dipole_field(2 * DIPOLE_X_M, COS**2, -(SIN**2))
    specular = dipole_field(2 * DISTANCE_M, 0, 1)
    scale = direct / empty / specular
    return {"plate": pairs((plate - empty) * scale), "panel": pairs((panel - empty) * scale)}


def main():
    target = Path(__file__).resolve().with_suffix(".json")
    numbers = {
        "angle_deg": float(np.degrees(np.arcsin(SIN))),
        "distance_m": DISTANCE_M,
        "length_m": LENGTH_M,
        "width_m": WIDTH_M,
        "thickness_m": THICKNESS_M,
        "backing_depth_m": BACKING_DEPTH_M,
        "frequency_hz": FREQUENCY_HZ.tolist(),
        "reflection": pairs(endless_reflection()),
    }
    for name, mesh in MESHES.items():
        numbers[name] = echoes(*(received(scene, *mesh) for scene in ("empty", "plate", "panel")))
    target.write_text(json.dumps(numbers) + "\n")


if __name__ == "__main__":
    main()
