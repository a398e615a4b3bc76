"""How a run came out, from what it stored."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import replace

from bench.model.records import Entry, Run, RunStatus
from bench.model.specification import Specification
from bench.model.verdict import worst_verdict
from bench.records.status import judge_panel
from bench.records.store import Store
from bench.sequencer.events import PanelOutcome, RunEnded


def outcome(
    store: Store,
    run: Run,
    entries: Iterable[Entry] | None = None,
    specification: Specification | None = None,
) -> RunEnded:
    """A replay gives its own `entries` and `specification` in place of the run's."""
    if entries is None:
        entries = (one for one in store.entries(run_id=run.id) if one.replay_of is None)
    latest: dict[str, dict[float | None, Entry]] = defaultdict(dict)
    for entry in entries:
        latest[entry.panel_id][entry.angle_deg] = entry
    panels = []
    if (specification := specification or run.plan.specification) and run.lot_id:
        # The run answers for its own angles; whether the lot needs others is the lot's matter.
        specification = replace(specification, angles_deg=run.plan.angles_deg)
        for panel_id in run.panel_ids:
            deciding = tuple(latest[panel_id].values())
            verdict, flags = judge_panel(deciding, store.notes(run.lot_id, panel_id), specification)
            panels.append(PanelOutcome(panel_id, verdict, deciding, flags))
    findings = tuple({(one.key, one.topic): one.finding for one in store.findings(run.id)}.values())
    verdicts = [panel.verdict for panel in panels]
    verdicts += [finding.verdict for finding in findings if finding.verdict]
    is_judged = run.status is RunStatus.DONE and bool(verdicts or run.lot_id)
    return RunEnded(run, worst_verdict(verdicts) if is_judged else None, tuple(panels), findings)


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
