"""The event that ends a run or a replay."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from bench.model.records import Entry, Run, RunStatus
from bench.model.specification import Specification
from bench.records.run_status import panel_outcomes, run_findings, run_verdict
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
) -> RunEnded:
    """All the runs of one lot as one, under the last run's name. Retests replace first tests."""
    last = endings[-1].run
    lot = store.lot(last.lot_id or "")
    specification = specification or lot.specification
    entries = [entry for ended in endings for panel in ended.panels for entry in panel.entries]
    whole = replace(
        last,
        plan=replace(last.plan, angles_deg=specification.angles_deg),
        panel_ids=tuple(store.panel_ids(lot.id)),
        status=RunStatus.DONE,
    )
    return outcome(store, whole, sorted(entries, key=lambda entry: entry.attempt), specification)
