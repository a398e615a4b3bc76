"""Finds the curve to explain: in a file, or in the records."""

from pathlib import Path

import numpy as np

from bench.files.curves import read_curve
from bench.files.stacks import load_stack
from bench.files.tables import read_table
from bench.model.errors import InputError
from bench.model.message import translatable
from bench.model.stack import Stack
from bench.planning.panel.measured import Measured, measured_from_result


def gather(
    curve: Measured | Path | None,
    stack: Stack | str | None,
    *,
    lot_id: str | None = None,
    panel_id: str | None = None,
    angle_deg: float | None = None,
    data: Path | None = None,
) -> tuple[Measured, Stack]:
    """The measurement and the nominal stack. A stored panel may bring its own stack."""
    if curve is None and lot_id is not None and panel_id is not None:
        curve, recorded = _stored(lot_id, panel_id, angle_deg, data)
        stack = stack or recorded
    elif curve is None or lot_id is not None or panel_id is not None:
        raise InputError(translatable("Give either a curve file, or a lot and a panel's ID."))
    if stack is None:
        raise InputError(translatable("Name the stack as it was drawn, such as granite-30."))
    return (
        read_measured(curve) if isinstance(curve, Path) else curve,
        load_stack(stack, data) if isinstance(stack, str) else stack,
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


def _stored(
    lot_id: str, panel_id: str, angle_deg: float | None, data: Path | None
) -> tuple[Measured, str | None]:
    """A panel's latest result and, if its procedure named one, the name of its nominal stack.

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
    return measured_from_result(detail.result, detail.site, panel_id), detail.design or None
