"""Reads the records for the screens that show them. Each call opens the store by itself."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from bench.gui.logic.plots import reflection_plot, result_series
from bench.gui.logic.starting import Order
from bench.model.chart import Chart, Finding, Text
from bench.model.lot import Lot, LotStatus, NoteKind, PanelStatus
from bench.model.message import Message, Notice
from bench.model.records import Run
from bench.model.specification import Specification
from bench.model.verdict import Verdict
from bench.model.wording import (
    NO_VALUE,
    RUN_WORDS,
    local_time,
    megahertz,
    panel_at_angle,
    signed,
)
from bench.records.archive import export_archive, import_archive
from bench.records.standard import standard_history
from bench.records.status import lot_status
from bench.records.store import open_store

Cell = Text | Verdict  # of a table

# More than this are drawn in grey under one name, since their colours could not be told apart.
_MOST_COLOURED = 6
MOST_OVERLAID = 60
_RUNS_SEARCHED = 1000


@dataclass(frozen=True)
class LotRecord:
    status: LotStatus
    runs: Sequence[Run]  # newest first


@dataclass(frozen=True)
class Checks:
    runs: Sequence[Run]  # those that belong to no lot
    standard: Finding


def find_lots(data: Path | None, search: str) -> list[Lot]:
    with open_store(data) as store:
        return store.lots(search.strip())


def read_lot(data: Path | None, lot_id: str) -> LotRecord:
    with open_store(data) as store:
        return LotRecord(lot_status(store, lot_id), store.runs(lot_id))


def read_checks(data: Path | None) -> Checks:
    with open_store(data) as store:
        runs = [run for run in store.runs(limit=_RUNS_SEARCHED) if run.lot_id is None]
        only_simulated = bool(runs) and all(run.origin.simulated for run in runs)
        return Checks(runs, standard_history(store, only_simulated))


def export_lot(data: Path | None, lot_id: str, path: Path) -> None:
    with open_store(data) as store:
        export_archive(store, path, lot_id=lot_id)


def import_lots(data: Path | None, path: Path) -> tuple[str, ...]:
    with open_store(data) as store:
        return tuple(import_archive(store, path).lot_ids)


def lot_summary(status: LotStatus) -> list[Text]:
    lot = status.lot
    passed = sum(panel.verdict is Verdict.PASS for panel in status.panels)
    count = Message(
        "{passed} of {total} panels passed", {"passed": passed, "total": len(status.panels)}
    )
    return [count, *filter(None, (lot.specification.name, lot.customer, lot.product))]


def overlay(data: Path | None, panels: Sequence[PanelStatus], limits: Specification) -> Chart:
    """One panel with every attempt and its interval, or several panels' deciding curves."""
    deciding = [entry for panel in panels for entry in panel.deciding][:MOST_OVERLAID]
    history = panels[0].history if len(panels) == 1 else ()
    earlier = [entry for entry in history if entry not in deciding and not entry.replay_of]
    with open_store(data) as store:
        curves = [
            result_series(panel_at_angle(entry), store.detail(entry.id).result)
            for entry in (*deciding, *earlier)
        ]
    for number, curve in enumerate(curves):
        bare = replace(curve, low=None, high=None)
        if number >= len(deciding):
            curves[number] = replace(bare, style="faint", label=Message("Earlier attempts"))
        elif number >= _MOST_COLOURED:
            curves[number] = replace(bare, style="faint", label=Message("Other panels"))
        elif len(panels) > 1:
            curves[number] = bare
    return reflection_plot(curves, limits)


def panel_row(panel: PanelStatus) -> tuple[Cell, ...]:
    judgement = panel.closest.judgement if panel.closest else None
    return (
        panel.id,
        panel.verdict,
        signed(judgement.margin_db, "dB") if judgement else NO_VALUE,
        megahertz(judgement.worst_frequency_hz) if judgement else NO_VALUE,
        _remark(panel),
    )


def panel_notices(panel: PanelStatus) -> list[Notice]:
    """What people wrote about it, and then its warnings."""
    notices = []
    for note in panel.written:
        if note.kind is NoteKind.CAUSE:
            notices.append(Notice("cause", Message("Cause: {text}", {"text": note.text})))
        elif note.kind is NoteKind.SCRAP:
            notices.append(Notice("scrap", Message("Scrapped: {text}", {"text": note.text})))
    return [*notices, *panel.notices]


def run_row(run: Run) -> tuple[Cell, ...]:
    return (
        local_time(run.started_at),
        RUN_WORDS[run.status],
        Message("SIMULATED") if run.origin.simulated else run.analyser,
        run.operator,
        Message(run.plan.title),
    )


def order_for(
    record: LotRecord, panels: Sequence[PanelStatus], last: Order, retest_reason: str = ""
) -> Order:
    """The start form for more of this lot's panels, set as its latest procedure was run."""
    lot = record.status.lot
    order = replace(
        last,
        lot=lot.id,
        panels=tuple(panel.id for panel in panels),
        specification="",  # the lot has its own
        customer=lot.customer,
        product=lot.product,
        retest_reason=retest_reason,
    )
    run = next((run for run in record.runs if run.plan.procedure_yaml), None)
    return replace(order, procedure=run.plan.name, analyser=run.analyser) if run else order


def _remark(panel: PanelStatus) -> Text:
    if panel.scrapped:
        return Message("Scrapped")
    if panel.unexplained:
        return Message("Needs a cause")
    codes = {notice.code for notice in panel.notices}
    # Some sites have interference on every sweep, and it must not hide the rows that matter.
    if codes - {"interference"}:
        return Message("Has warnings")
    if any(entry.attempt > 1 for entry in panel.deciding):
        return Message("Retested")
    return Message("Interference") if codes else ""
