"""A thick panel and its plate between two short dipoles, solved by openEMS.

It needs Debian's python3-openems. It imports nothing of the product, so that the two share no
mistake. Each scene is solved on two meshes, to show what the mesh at the panel's edges is worth.
"""

import os
import tempfile
from dataclasses import dataclass
from pathlib import Path

import numpy as np

vars(np).update(float=float, int=int)  # openEMS 0.0.35 still uses these names

from CSXCAD import ContinuousStructure  # noqa: E402
from openEMS import openEMS  # noqa: E402
from openEMS.ports import UI_data  # noqa: E402

CELL_M, BACKING_DEPTH_M = 0.0625, 0.027
# Extra mesh lines on either side of each edge, and the time steps to a nanosecond.
MESHES = {"coarse": ([], 2037 / 55), "fine": ([0.008, 0.018, 0.034], 3793 / 55)}


@dataclass(frozen=True)
class Scene:
    polarisation: str
    length_m: float
    width_m: float
    thickness_m: float
    dipole_x_m: float
    dipole_z_m: float
    ferrite_ohm_per_m: float  # magnetic conductivity
    duration_ns: float

    @property
    def distance_m(self):
        return float(np.hypot(self.dipole_x_m, self.dipole_z_m))

    @property
    def sine_and_cosine(self):
        return self.dipole_x_m / self.distance_m, self.dipole_z_m / self.distance_m

    @property
    def layers(self):
        """From the backing up: depth, permittivity and magnetic conductivity."""
        return [(0.017, 1.24, self.ferrite_ohm_per_m), (0.010, 5.7, 0.0)]


def lay_mesh(grid, scene, beside_edge_m):
    extra = np.concatenate([beside_edge_m, np.negative(beside_edge_m)])
    end_m, side_m = scene.length_m / 2, scene.width_m / 2
    nx, ny, nz = (round(m / CELL_M) for m in (scene.dipole_x_m, side_m, scene.dipole_z_m))
    x = [np.arange(-nx - 18, nx + 19) * CELL_M, end_m + extra, -end_m + extra]
    # A magnetic wall lies midway between the first two lines, and an electric one on the first.
    wall = [-0.5, 0.5, 1.25] if scene.polarisation == "TM" else [0, 1]
    y = [np.array([*wall, *range(2, ny + 26)]) * CELL_M, side_m + extra]
    body = [m for m in (-0.16, -0.127, -0.094, -0.066) if m > 0.02 - scene.thickness_m]
    panel = [-scene.thickness_m, *body, -0.046, -0.0355, -0.027, -0.0185, -0.01, 0, 0.012, 0.032]
    below = np.arange(-23, -round(scene.thickness_m / CELL_M)) * CELL_M
    z = [below, panel, np.arange(1, nz + 22) * CELL_M]
    grid.SetDeltaUnit(1)
    for axis, lines in zip("xyz", (x, y, z), strict=True):
        grid.SetLines(axis, np.sort(np.concatenate(lines)))


def lay_panel(structure, scene, covered):
    def fill(material, bottom_m, top_m):
        end_m = scene.length_m / 2
        corners = [-end_m, -1, bottom_m], [end_m, scene.width_m / 2, top_m]
        material.AddBox(*corners, priority=9 if bottom_m == top_m else 1)

    height_m = -BACKING_DEPTH_M
    fill(structure.AddMaterial("body", epsilon=6.8, kappa=0.02), -scene.thickness_m, height_m)
    fill(structure.AddMetal("backing"), height_m, height_m)
    for index, (depth_m, epsilon, sigma) in enumerate(scene.layers):
        material = structure.AddMaterial(f"layer{index}", epsilon=epsilon, sigma=sigma)
        fill(material, height_m, height_m + depth_m)
        height_m += depth_m
    if covered:
        fill(structure.AddMetal("plate"), 0, 0)


def lay_dipoles(structure, scene):
    """Returns the share of each probe in the received signal."""
    is_tm, (sine, cosine) = scene.polarisation == "TM", scene.sine_and_cosine
    arms = {0: (cosine, cosine), 2: (sine, -sine)} if is_tm else {1: (1, 1)}
    for axis, (sent, _) in arms.items():
        direction = np.eye(3)[axis]
        arm = CELL_M * direction * (1 if is_tm else 0.5)
        source, probe = (
            np.array([side * scene.dipole_x_m, CELL_M / 2, scene.dipole_z_m]) for side in (-1, 1)
        )
        structure.AddExcitation(f"e{axis}", 0, sent * direction).AddBox(source - arm, source + arm)
        structure.AddProbe(f"u{axis}", 0).AddBox(probe - arm, probe + arm)
    return {f"u{axis}": heard for axis, (_, heard) in arms.items()}


def received(scene, target, mesh, frequency_hz):
    beside_edge_m, steps_per_ns = MESHES[mesh]
    solver = openEMS(NrTS=round(steps_per_ns * scene.duration_ns), EndCriteria=1e-9)
    solver.SetGaussExcite(220e6, 170e6)
    wall = "PMC" if scene.polarisation == "TM" else "PEC"
    solver.SetBoundaryCond(["PML_8", "PML_8", wall, "PML_8", "PML_8", "PML_8"])
    structure = ContinuousStructure()
    solver.SetCSX(structure)
    lay_mesh(structure.GetGrid(), scene, beside_edge_m)
    if target != "empty":
        lay_panel(structure, scene, covered=target == "plate")
    shares = lay_dipoles(structure, scene)
    with tempfile.TemporaryDirectory() as folder:
        solver.Run(folder, verbose=0, numThreads=1)
        os.chdir(Path(folder).parent)  # the solver moves into its folder
        voltages = UI_data(list(shares), folder, frequency_hz).ui_f_val
    return np.dot(list(shares.values()), voltages)


def dipole_field(wavenumber, range_m, along_share, across_share):
    phase = wavenumber * range_m
    near = 1j / phase + phase**-2
    return np.exp(-1j * phase) / range_m * (across_share * (1 - near) + along_share * 2 * near)


def endless_reflection(scene, wavenumber):
    is_tm, (sine, cosine), impedance = scene.polarisation == "TM", scene.sine_and_cosine, 0
    for depth_m, epsilon, sigma in scene.layers:
        mu = 1 + sigma / (376.73j * wavenumber)
        index = np.sqrt(epsilon * mu - sine**2)
        own = index / epsilon if is_tm else mu / index
        turn = np.tanh(1j * wavenumber * index * depth_m)
        impedance = own * (impedance + own * turn) / (own + impedance * turn)
    air = cosine if is_tm else 1 / cosine
    return (impedance - air) / (impedance + air)


def pairs(values):
    return np.column_stack([values.real, values.imag]).round(4).tolist()


def solve(scene, frequency_hz):
    """Echoes over the specular wave. The direct wave, whose size is known, sets the scale."""
    wavenumber, (sine, cosine) = 2 * np.pi * frequency_hz / 299_792_458, scene.sine_and_cosine
    shares = (cosine**2, -(sine**2)) if scene.polarisation == "TM" else (0, 1)
    direct = dipole_field(wavenumber, 2 * scene.dipole_x_m, *shares)
    specular = dipole_field(wavenumber, 2 * scene.distance_m, 0, 1)
    numbers = {
        "angle_deg": float(np.degrees(np.arcsin(sine))),
        "polarisation": scene.polarisation,
        "distance_m": scene.distance_m,
        "length_m": scene.length_m,
        "width_m": scene.width_m,
        "thickness_m": scene.thickness_m,
        "backing_depth_m": BACKING_DEPTH_M,
        "frequency_hz": frequency_hz.tolist(),
        "reflection": pairs(endless_reflection(scene, wavenumber)),
    }
    for mesh in MESHES:
        empty = received(scene, "empty", mesh, frequency_hz)
        scale = direct / empty / specular
        numbers[mesh] = {
            target: pairs((received(scene, target, mesh, frequency_hz) - empty) * scale)
            for target in ("plate", "panel")
        }
    return numbers
