"""How one run came out, from what it stored."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import replace

from bench.model.chart import Finding
from bench.model.lot import PanelOutcome
from bench.model.records import Entry, Run, RunStatus
from bench.model.specification import Specification
from bench.model.verdict import Verdict, worst_verdict
from bench.records.panel_status import judge_panel
from bench.records.store import Store


def panel_outcomes(
    store: Store,
    run: Run,
    entries: Iterable[Entry] | None = None,
    specification: Specification | None = None,
) -> tuple[PanelOutcome, ...]:
    """By default from the run's own entries and specification. Later entries replace earlier."""
    specification = specification or run.plan.specification
    if specification is None or run.lot_id is None:
        return ()
    if entries is None:
        entries = (entry for entry in store.entries(run_id=run.id) if entry.replay_of is None)
    latest: dict[str, dict[float | None, Entry]] = defaultdict(dict)
    for entry in entries:
        latest[entry.panel_id][entry.angle_deg] = entry
    # The run answers for its own angles; whether the lot needs others is the lot's matter.
    specification = replace(specification, angles_deg=run.plan.angles_deg)
    panels = []
    for panel_id in run.panel_ids:
        if not store.has_panel(run.lot_id, panel_id):
            continue  # withdrawn as mistyped
        deciding = tuple(latest[panel_id].values())
        verdict, flags = judge_panel(deciding, store.notes(run.lot_id, panel_id), specification)
        panels.append(PanelOutcome(panel_id, verdict, deciding, flags))
    return tuple(panels)


def run_findings(store: Store, run: Run) -> tuple[Finding, ...]:
    """The last of each step, since a repeated sweep gives a new one."""
    return tuple({(one.key, one.topic): one.finding for one in store.findings(run.id)}.values())


def has_failed_check(store: Store, run: Run) -> bool:
    """Whether a step such as the standard panel cast doubt on the site during the run."""
    return any(one.verdict not in (None, Verdict.PASS) for one in run_findings(store, run))


def run_verdict(
    run: Run, panels: Sequence[PanelOutcome], findings: Sequence[Finding]
) -> Verdict | None:
    """None if the run stopped early, or had nothing to judge."""
    verdicts = [panel.verdict for panel in panels]
    verdicts += [finding.verdict for finding in findings if finding.verdict]
    is_judged = run.status is RunStatus.DONE and bool(verdicts or run.lot_id)
    return worst_verdict(verdicts) if is_judged else None
