"""From stored sweeps to a judged entry: the one way that runs, replays and files all take."""

from collections.abc import Callable, Sequence
from dataclasses import replace

import numpy as np

from bench.analysis.judging import judge
from bench.analysis.reflection import analyse
from bench.model.chart import Text
from bench.model.message import Notice
from bench.model.records import Capture, Detail, Entry, Run, Sources
from bench.model.result import Gate, Result
from bench.model.site import Site
from bench.model.sweep import Sweep
from bench.records.lots import claim_origin, earlier_attempts
from bench.records.means import spots_of
from bench.records.store import Store
from bench.sequencer.events import Sweeps


def reference_for(store: Store, capture: Capture, role: str) -> Capture | None:
    """The last sweep of that role before it, unless site, settings or analyser have changed."""
    found = store.last_capture(
        capture.run_id, role=role, setup=capture.setup, before=capture.sequence
    )
    is_like = found and (found.settings, found.equipment) == (capture.settings, capture.equipment)
    return found if is_like else None


def uncorrected(capture: Capture, through: Capture | None) -> Sweep:
    """Undoes the analyser's own division, which a restart switches off halfway through a run."""
    if through is None or not capture.corrected:
        return capture.sweep
    return replace(capture.sweep, values=capture.sweep.values * through.sweep.values)


def calibrated_view(store: Store, capture: Capture) -> Sweep:
    """The sweep as it is shown. A dead through must not stop it from being shown."""
    through = None if capture.role == "through" else reference_for(store, capture, "through")
    if through is None or capture.corrected or not np.all(through.sweep.values):
        return capture.sweep
    return replace(capture.sweep, values=capture.sweep.values / through.sweep.values)


def sweeps_of(store: Store, sources: Sources) -> Sweeps:
    through = store.capture(sources.through) if sources.through else None
    return Sweeps(
        plate=uncorrected(store.capture(sources.plate), through),
        panel=uncorrected(store.capture(sources.panel), through),
        empty=uncorrected(store.capture(sources.empty), through) if sources.empty else None,
        through=through.sweep if through else None,
    )


def load_sweeps(store: Store, entry: Entry) -> Sweeps:
    return sweeps_of(store, entry.sources)


def analyse_sweeps(
    sweeps: Sweeps,
    site: Site | None,
    method: str,
    gate: Gate | None,
    progress: Callable[[float], None] | None = None,
    cancel: Callable[[], bool] | None = None,
) -> Result:
    return analyse(
        sweeps.plate,
        sweeps.panel,
        empty=sweeps.empty,
        through=sweeps.through,
        site=site,
        method=method,
        gate=gate,
        progress=progress,
        cancel=cancel,
    )


def judged_entry(
    run: Run,
    panel_id: str,
    sources: Sources,
    detail: Detail,
    remarks: Sequence[Notice] = (),
) -> Entry:
    angle_deg = detail.site.angle_deg if detail.site else None
    judgement = judge(detail.result, detail.specification, angle_deg=angle_deg)
    wanted_deg = detail.specification.angles_deg
    if angle_deg is None and len(wanted_deg) == 1:
        angle_deg = wanted_deg[0]
    return Entry(
        run_id=run.id,
        lot_id=run.lot_id or "",
        panel_id=panel_id,
        angle_deg=angle_deg,
        sources=sources,
        method=detail.result.method,
        specification_name=detail.specification.name,
        judgement=judgement,
        notices=(*detail.result.notices, *judgement.notices, *remarks),
        spots=spots_of(detail.result, detail.specification),
    )


def add_attempt(store: Store, run: Run, entry: Entry, detail: Detail, reason: Text) -> Entry:
    """Store it as the panel's next test at its angle. Call it within a transaction."""
    claim_origin(store, entry.lot_id, run.origin)
    store.add_panels(entry.lot_id, [entry.panel_id])
    if earlier := earlier_attempts(store, entry.lot_id, entry.panel_id, entry.angle_deg):
        attempt = max(one.attempt for one in earlier) + 1
        entry = replace(entry, attempt=attempt, retest_reason=reason)
    store.add_entry(entry, detail)
    return entry
