"""The event that ends a run or a replay."""

from collections.abc import Iterable, Sequence

from bench.model.lot import LotStatus, PanelOutcome
from bench.model.records import Entry, Run
from bench.model.specification import Specification
from bench.records.run_status import panel_outcomes, run_findings, run_verdict
from bench.records.status import lot_status
from bench.records.store import Store
from bench.sequencer.events import RunEnded


def outcome(
    store: Store,
    run: Run,
    entries: Iterable[Entry] | None = None,
    specification: Specification | None = None,
) -> RunEnded:
    """A replay gives its own `entries` and `specification` in place of the run's."""
    panels = panel_outcomes(store, run, entries, specification)
    findings = run_findings(store, run)
    return RunEnded(run, run_verdict(run, panels, findings), panels, findings)


def joint_outcome(
    store: Store, endings: Sequence[RunEnded], specification: Specification | None = None
) -> tuple[RunEnded, LotStatus]:
    """All the replayed runs of one lot as one, by the lot's rules, under the last run's name."""
    last = endings[-1].run
    entries = [entry for ended in endings for panel in ended.panels for entry in panel.entries]
    lot = lot_status(store, last.lot_id or "", entries, specification)
    panels = tuple(PanelOutcome(one.id, one.verdict, one.deciding, one.flags) for one in lot.panels)
    findings = tuple(finding for ended in endings for finding in ended.findings)
    return RunEnded(last, lot.verdict, panels, findings), lot
