"""Solves a wire grid with NEC2, which is optional: the package PyNEC, or else the program nec2c.

Both are told of the grid's symmetry, so that they fill and factor the matrix of one sector only.
"""

import shutil
from collections.abc import Callable
from importlib.util import find_spec

import numpy as np

from bench.model.errors import InputError
from bench.physics.validation import nec2c
from bench.physics.validation.wire_grid import THETA_DEG, Radiation, WireGrid

Solver = Callable[[WireGrid, float], Radiation]


def installed_solvers() -> dict[str, Solver]:
    solvers: dict[str, Solver] = {}
    if find_spec("PyNEC"):
        solvers["PyNEC"] = _solve_by_pynec
    if shutil.which(nec2c.PROGRAM):
        solvers[nec2c.PROGRAM] = nec2c.solve
    return solvers


def find_solver() -> tuple[str, Solver]:
    for name, solver in installed_solvers().items():
        return name, solver
    raise InputError(
        "The spherical dipole is solved by NEC2, which is not installed. Either install the "
        "package PyNEC (pip install PyNEC), or put the program nec2c on the PATH. "
        "Nothing else in panelbench needs it."
    )


def _solve_by_pynec(grid: WireGrid, frequency_hz: float) -> Radiation:
    try:
        import PyNEC

        context = PyNEC.nec_context()
        geometry = context.get_geometry()
        for tag, ends_m in enumerate(grid.ends_m, start=1):
            geometry.wire(tag, 1, *ends_m, grid.wire_radius_m, 1.0, 1.0)
        geometry.generate_cylindrical_structure(0, grid.sectors)
        context.geometry_complete(0)
        context.fr_card(0, 1, frequency_hz / 1e6, 0)
        for copy in range(grid.sectors):
            context.ex_card(0, grid.feed_tag, copy + 1, 0, 1.0, 0, 0, 0, 0, 0)
        context.rp_card(0, THETA_DEG.size, 1, 1, 0, 0, 0, 0, 0, THETA_DEG[1], 0, 0, 0)
    except (ImportError, RuntimeError) as error:
        raise InputError(f"PyNEC failed. Check its installation. ({error})") from error
    return Radiation(
        complex(context.get_input_parameters(0).get_current().sum()),
        np.array(context.get_radiation_pattern(0).get_e_theta(), dtype=np.complex128).ravel(),
    )
