"""A grid of site attenuation measured in a chamber, set against the rays' prediction."""

from dataclasses import dataclass
from pathlib import Path

import numpy as np

from bench.files.tables import Table, read_table
from bench.model.arrays import FLOOR_DB, FloatArray
from bench.model.chamber import NEAREST_RANGE_M, Chamber
from bench.model.errors import InputError
from bench.model.progress import Progress
from bench.physics.validation.chamber import plan_range_m, trace_nsa


@dataclass(frozen=True, eq=False)
class MeasuredGrid:
    places_m: FloatArray
    level_db: FloatArray
    is_departure: bool  # otherwise it is normalised site attenuation


@dataclass(frozen=True, eq=False)
class GridDifference:
    places_m: FloatArray
    difference_db: FloatArray  # measured less predicted


def read_grid(path: Path, chamber: Chamber, antenna_factor_db: float | None) -> MeasuredGrid:
    table = read_table(path)
    places_m = np.column_stack([table.column("x_m", "x"), table.column("y_m", "y")])
    level_db, is_departure = _levels(table, antenna_factor_db)
    outside = ~np.all((places_m > 0) & (places_m < chamber.size_m[:2]), axis=1)
    faults = {
        "has a level that cannot be in dB; correct it": np.abs(level_db) > -FLOOR_DB,
        "is not inside the room; give x and y in metres from the front and left walls": outside,
        f"is within {NEAREST_RANGE_M:g} m of the transmitter; remove it": (
            plan_range_m(chamber, places_m) < NEAREST_RANGE_M
        ),
    }
    for problem, is_faulty in faults.items():
        if is_faulty.any():
            line = table.line(int(is_faulty.argmax()))
            raise InputError(f"{path}, line {line}: this place {problem}.")
    return MeasuredGrid(places_m, level_db, is_departure)


def _levels(table: Table, antenna_factor_db: float | None) -> tuple[FloatArray, bool]:
    if table.has("nsa_db", "nsa"):
        return table.column("nsa_db", "nsa"), False
    if table.has("departure_db", "departure"):
        return table.column("departure_db", "departure"), True
    names = ("site_attenuation_db", "site_attenuation")
    if antenna_factor_db is None or not table.has(*names):
        raise InputError(
            f"{table.source} needs a column nsa_db or departure_db, or else site_attenuation_db "
            "together with the antenna factor."
        )
    return table.column(*names) - 2 * antenna_factor_db, False


def compare(grid: MeasuredGrid, chamber: Chamber, progress: Progress) -> GridDifference:
    """The rays are traced to the very places that were measured, so nothing is interpolated."""
    traced = trace_nsa(chamber, grid.places_m, progress)
    predicted_db = traced.departure_db if grid.is_departure else traced.nsa_db
    return GridDifference(grid.places_m, grid.level_db - predicted_db)
