"""A panel's measured reflection, from a file or from a result, ready to be explained."""

from dataclasses import dataclass
from pathlib import Path

import numpy as np

from bench.files.curves import read_curve
from bench.files.tables import read_table
from bench.model.arrays import FloatArray
from bench.model.errors import InputError
from bench.model.message import Notice
from bench.model.result import Result
from bench.model.site import Polarisation, Site
from bench.model.stack import Stack


@dataclass(frozen=True, eq=False)
class Measured:
    name: str
    frequency_hz: FloatArray
    level_db: FloatArray
    low_db: FloatArray | None = None  # with `high_db`, the 95 % interval
    high_db: FloatArray | None = None
    angle_deg: float | None = None
    polarisation: Polarisation | None = None
    doubts: tuple[Notice, ...] = ()  # reasons why the measurement cannot be trusted
    simulated: bool = False


def measured_from_result(result: Result, site: Site | None, name: str = "") -> Measured:
    return Measured(
        name,
        result.frequency_hz,
        result.reflection_db,
        result.low_db,
        result.high_db,
        angle_deg=site.angle_deg if site else None,
        polarisation=site.polarisation if site else None,
        doubts=tuple(notice for notice in result.notices if notice.blocks_pass),
        simulated=result.simulated,
    )


def read_measured(path: Path) -> Measured:
    """The CSV file of `analyse`, with its interval, or any curve in dB."""
    table = read_table(path)
    if table.has("low_db") and table.has("high_db"):
        frequency_hz = table.frequency_hz()
        order = np.argsort(frequency_hz)
        levels = (table.column(name)[order] for name in ("reflection_db", "low_db", "high_db"))
        level_db, low_db, high_db = levels
        return Measured(path.name, frequency_hz[order], level_db, low_db, high_db)
    curve = read_curve(path)
    if curve.level_db.min() >= 0:
        # No panel returns more than metal at every frequency, so these are absorptions.
        return Measured(path.name, curve.frequency_hz, -curve.level_db)
    return Measured(path.name, curve.frequency_hz, curve.level_db)


def stored_measured(
    lot_id: str, panel_id: str, angle_deg: float | None, data: Path | None
) -> tuple[Measured, Stack | None]:
    """A panel's latest result and, if its procedure named one, its nominal stack.

    Of a panel measured at several angles it is the one with the least margin, unless one is given.
    """
    from bench.records.store import open_store

    with open_store(data) as store:
        store.lot(lot_id)
        entries = store.entries(lot_id=lot_id, panel_id=panel_id)
        latest = {
            entry.angle_deg: entry
            for entry in sorted(entries, key=lambda entry: (entry.attempt, entry.made_at))
            if entry.replay_of is None
            and (angle_deg is None or entry.angle_deg in (None, angle_deg))
        }
        if not latest:
            angle = "" if angle_deg is None else f" at {angle_deg:g}°"
            raise InputError(
                f"Lot {lot_id} has no result for panel {panel_id}{angle}. "
                "`panelbench lot` lists its panels."
            )
        entry = min(latest.values(), key=lambda entry: entry.judgement.margin_db or 0.0)
        detail = store.detail(entry.id)
        nominal = store.run(entry.run_id).plan.designs.get(detail.design)
    return measured_from_result(detail.result, detail.site, panel_id), nominal
