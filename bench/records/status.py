"""Where a lot stands, worked out afresh from its entries and notes."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from bench.model.lot import LotStatus, MeanCheck, Note, PanelStatus
from bench.model.message import Message, Notice
from bench.model.records import Entry, Run, RunStatus
from bench.model.specification import Specification
from bench.model.verdict import Verdict, worst_verdict
from bench.records.means import check_means, mean_by_frequency_db
from bench.records.panel_status import panel_status
from bench.records.run_status import has_failed_check
from bench.records.store import Store


def lot_status(
    store: Store,
    lot_id: str,
    replayed: Sequence[Entry] = (),
    specification: Specification | None = None,
) -> LotStatus:
    """A replay may ask how it would stand with its own results and specification."""
    with store.transaction(writing=False):
        lot = store.lot(lot_id)
        lot = replace(lot, specification=specification or lot.specification)
        runs = {run.id: run for run in store.runs(lot_id, limit=-1)}
        entries, notes = _by_panel(store, lot_id, replayed)
        used = {entry.run_id for own in entries.values() for entry in own}
        angles_deg = _angles_by_panel(runs[run_id] for run_id in used)
        doubted = {run_id for run_id in used if has_failed_check(store, runs[run_id])}
        panels = []
        for name in store.panel_ids(lot_id):
            wanted_deg = tuple(sorted({*lot.specification.angles_deg, *angles_deg[name]}))
            required = replace(lot.specification, angles_deg=wanted_deg)
            panels.append(panel_status(name, entries[name], notes[name], required, doubted))
        in_mean = [
            entry
            for panel in panels
            for entry in panel.deciding
            if entry.trusted and not panel.scrapped
        ]
        checks = check_means(store, in_mean, lot.specification)
    on_hold = any(panel.unexplained for panel in panels)
    return LotStatus(
        lot=lot,
        verdict=_lot_verdict(panels, checks, on_hold),
        on_hold=on_hold,
        panels=tuple(panels),
        mean_db=mean_by_frequency_db(in_mean),
        mean_checks=checks,
        notices=(*_lot_notices(panels, checks), *_unfinished(runs[one] for one in sorted(used))),
    )


def _by_panel(
    store: Store, lot_id: str, replayed: Sequence[Entry]
) -> tuple[dict[str, list[Entry]], dict[str, list[Note]]]:
    instead = {one.replay_of: replace(one, replay_of=None) for one in replayed if one.replay_of}
    entries: dict[str, list[Entry]] = defaultdict(list)
    notes: dict[str, list[Note]] = defaultdict(list)
    for entry in store.entries(lot_id=lot_id):
        entries[entry.panel_id].append(instead.get(entry.id, entry))
    for note in store.notes(lot_id):
        moved = instead.get(note.entry_id or "")
        notes[note.panel_id].append(replace(note, entry_id=moved.id) if moved else note)
    return entries, notes


def _angles_by_panel(runs: Iterable[Run]) -> dict[str, set[float]]:
    """A procedure of several angles is not through with a panel until it has had them all."""
    angles_deg: dict[str, set[float]] = defaultdict(set)
    for run in runs:
        for panel_id in run.panel_ids if len(run.plan.angles_deg) > 1 else ():
            angles_deg[panel_id].update(run.plan.angles_deg)
    return angles_deg


def _unfinished(runs: Iterable[Run]) -> Iterator[Notice]:
    for run in runs:
        if run.status is not RunStatus.DONE:
            message = Message(
                "Run {run} has not finished, so more panels or checks may belong to this lot.",
                {"run": run.id},
            )
            yield Notice("run-unfinished", message)


def _lot_verdict(
    panels: Sequence[PanelStatus], checks: Sequence[MeanCheck], on_hold: bool
) -> Verdict:
    verdicts = [panel.verdict for panel in panels if not panel.scrapped]
    if panels and not verdicts:
        return Verdict.FAIL
    if not verdicts or Verdict.INCOMPLETE in verdicts:
        return Verdict.INCOMPLETE
    verdicts += [check.verdict for check in checks]
    return worst_verdict([*verdicts, Verdict.UNDECIDED] if on_hold else verdicts)


def _lot_notices(panels: Sequence[PanelStatus], checks: Sequence[MeanCheck]) -> Iterator[Notice]:
    if waiting := [panel.id for panel in panels if panel.unexplained]:
        message = Message(
            "The lot is on hold until a cause is entered for the failure of: {panels}.",
            {"panels": ", ".join(waiting)},
        )
        yield Notice("on-hold", message, blocks_pass=True)
    if scrapped := [panel.id for panel in panels if panel.scrapped]:
        message = Message(
            "The lot's verdict does not cover these scrapped panels, which must not ship: "
            "{panels}.",
            {"panels": ", ".join(scrapped)},
        )
        yield Notice("scrapped", message)
    yield from (check.notice for check in checks if check.notice)
