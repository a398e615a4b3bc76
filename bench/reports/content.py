"""Gathers what a report states, in no particular language or layout."""

from dataclasses import dataclass, replace
from functools import cached_property

from bench.model.chart import Finding
from bench.model.errors import InputError
from bench.model.lot import LotStatus, PanelStatus
from bench.model.records import Entry, Run
from bench.model.verdict import Verdict
from bench.records.run_status import panel_outcomes, run_findings, run_verdict
from bench.records.status import lot_status
from bench.records.store import Store


@dataclass(frozen=True)
class Subject:
    """A run or a lot; with `panel_id`, one panel of it."""

    lot_id: str | None = None
    run_id: str | None = None
    panel_id: str | None = None

    def __post_init__(self) -> None:
        if (self.lot_id is None) == (self.run_id is None):
            raise InputError("Give either a run or --lot ID.")

    @property
    def is_whole_lot(self) -> bool:
        return self.lot_id is not None and self.panel_id is None


@dataclass(frozen=True, eq=False)
class Content:
    subject: Subject
    verdict: Verdict | None
    lot: LotStatus | None  # as it stands today, whatever the subject
    runs: tuple[Run, ...]  # oldest first
    panels: tuple[PanelStatus, ...]
    findings: tuple[Finding, ...] = ()

    @cached_property
    def today(self) -> dict[str, PanelStatus]:
        """Each panel as it stands in its lot, which may no longer be as one run found it."""
        return {panel.id: panel for panel in self.lot.panels} if self.lot else {}

    @cached_property
    def superseded(self) -> list[str]:
        """The panels of a run that have since been retested or scrapped."""
        return [
            panel.id
            for panel in (self.panels if self.subject.run_id else ())
            if panel.scrapped
            or any(one not in self.today[panel.id].deciding for one in panel.deciding)
        ]

    @property
    def simulated(self) -> bool:
        return any(run.origin.simulated for run in self.runs)

    @property
    def entries(self) -> list[Entry]:
        return [entry for panel in self.panels for entry in panel.deciding]


def gather(store: Store, subject: Subject) -> Content:
    with store.transaction(writing=False):
        whole = _of_run(store, subject) if subject.run_id else _of_lot(store, subject)
    content = whole if subject.panel_id is None else _of_panel(whole, subject.panel_id)
    if not (content.entries or content.findings):
        raise InputError("Nothing has been measured for this report yet.")
    return content


def _of_lot(store: Store, subject: Subject) -> Content:
    lot = lot_status(store, subject.lot_id or "")
    runs = _runs_behind(store.runs(lot.lot.id, limit=-1)[::-1], lot.panels)
    return Content(subject, lot.verdict, lot, runs, lot.panels)


def _of_run(store: Store, subject: Subject) -> Content:
    run = store.run(subject.run_id or "")
    outcomes, findings = panel_outcomes(store, run), run_findings(store, run)
    lot = lot_status(store, run.lot_id) if run.lot_id else None
    today = {panel.id: panel for panel in lot.panels} if lot else {}
    # The run's own results, with the panel's whole history beside them.
    panels = tuple(
        replace(today[one.id], verdict=one.verdict, deciding=one.entries, flags=one.flags)
        for one in outcomes
        if one.id in today
    )
    return Content(subject, run_verdict(run, outcomes, findings), lot, (run,), panels, findings)


def _of_panel(whole: Content, panel_id: str) -> Content:
    panels = tuple(panel for panel in whole.panels if panel.id == panel_id)
    if not panels:
        raise InputError(f"There is no panel {panel_id} in it. `panelbench lot` lists the panels.")
    runs = _runs_behind(list(whole.runs), panels)
    return replace(whole, verdict=panels[0].verdict, runs=runs, panels=panels, findings=())


def _runs_behind(runs: list[Run], panels: tuple[PanelStatus, ...]) -> tuple[Run, ...]:
    run_ids = {entry.run_id for panel in panels for entry in panel.history}
    return tuple(run for run in runs if run.id in run_ids)
