"""Lets sweeps that were saved elsewhere join a lot, as a run of their own."""

from dataclasses import replace
from pathlib import Path

from bench.model.errors import InputError, require_within
from bench.model.lot import clean_identifier, clean_text
from bench.model.message import Message, Notice, translatable
from bench.model.records import Capture, Detail, Entry, Origin, Plan, Run, RunStatus, Sources
from bench.model.specification import Specification
from bench.records.lots import enlist, require_origin, require_testable, save_lot, specification_for
from bench.records.store import Store, open_store
from bench.sequencer.assess import add_attempt, judged_entry
from bench.sequencer.events import Sweeps


def lot_specification(data: Path | None, lot_id: str, given: Specification | None) -> Specification:
    with open_store(data) as store:
        lot = store.find_lot(clean_identifier(lot_id, "lot"))
    if lot is not None:
        return specification_for(lot, given)
    if given is None:
        raise InputError(f"Lot {lot_id} is new, so it needs a specification. Give --spec.")
    return given


def store_analysed(
    data: Path | None,
    *,
    lot_id: str,
    panel_id: str,
    sweeps: Sweeps,
    detail: Detail,
    retest_reason: str = "",
    operator: str = "",
    weather: str = "",
    moisture_percent: float | None = None,
) -> Entry:
    require_within("moisture", moisture_percent, 0, 100)
    lot_id, panel_id = clean_identifier(lot_id, "lot"), clean_identifier(panel_id, "panel")
    run = Run(
        plan=_plan(detail),
        origin=Origin.COMPUTED if detail.result.simulated else Origin.MEASURED,
        lot_id=lot_id,
        panel_ids=(panel_id,),
        operator=clean_text(operator, "operator"),
        weather=clean_text(weather, "weather"),
        retest_reason=clean_text(retest_reason, "reason"),
        moisture_percent=moisture_percent,
        status=RunStatus.DONE,
    )
    captures = _captures(run, sweeps, detail)
    sources = Sources(**{capture.role: capture.id for capture in captures})
    entry = judged_entry(run, panel_id, sources, detail, _angle_remarks(detail))
    with open_store(data) as store, store.transaction():
        require_origin(save_lot(store, lot_id, specification=detail.specification), run.origin)
        angles_deg = [] if entry.angle_deg is None else [entry.angle_deg]
        require_testable(store, lot_id, panel_id, angles_deg, run.retest_reason)
        entry = replace(entry, notices=(*entry.notices, *_twin_remarks(store, entry)))
        enlist(store, run, run.panel_ids)
        store.put(run)
        for capture in captures:
            store.add(capture)
        return add_attempt(store, run, entry, detail, run.retest_reason)


def _plan(detail: Detail) -> Plan:
    site = detail.site
    return Plan(
        name="analyse",
        title=translatable("Sweeps from files"),
        outline=(Message("Sweeps from files"),),
        specification=detail.specification,
        sites={site.name: site} if site else {},
        angles_deg=(site.angle_deg,) if site else (),
        method=detail.requested_method,
    )


def _captures(run: Run, sweeps: Sweeps, detail: Detail) -> list[Capture]:
    given = {role: getattr(sweeps, role) for role in ("through", "empty", "plate", "panel")}
    captures = [
        Capture(run.id, number, role, role, sweep, site=detail.site, instruction=sweep.source)
        for number, (role, sweep) in enumerate(given.items(), 1)
        if sweep is not None
    ]
    return [*captures[:-1], replace(captures[-1], panel_id=run.panel_ids[0])]


def _twin_remarks(store: Store, entry: Entry) -> list[Notice]:
    """Noise makes any two real sweeps differ, so equal numbers mean one file used twice."""
    for other in store.entries(lot_id=entry.lot_id):
        is_equal = (other.spots, other.judgement) == (entry.spots, entry.judgement)
        if is_equal and entry.spots and other.panel_id != entry.panel_id:
            message = Message(
                "This result is identical to that of panel {panel}. "
                "Check that the same file was not given for both.",
                {"panel": other.panel_id},
            )
            return [Notice("same-as-other-panel", message)]
    return []


def _angle_remarks(detail: Detail) -> list[Notice]:
    wanted_deg = detail.specification.angles_deg
    if detail.site is not None or not wanted_deg:
        return []
    if len(wanted_deg) > 1:
        raise InputError("The lot is measured at several angles. Say which this is with --site.")
    message = Message(
        "No site was given, so the sweeps are taken to be at the specification's {angle:g}°.",
        {"angle": wanted_deg[0]},
    )
    return [Notice("angle-assumed", message)]
