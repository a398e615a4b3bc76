"""Lists and histories as the terminal shows them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from numpy.typing import ArrayLike

from bench.cli.terminal import print_json, say
from bench.cli.wording import mark, print_table
from bench.model.chart import Finding
from bench.model.records import RunFinding
from bench.model.wording import local_time
from bench.records.status import lot_status
from bench.records.store import open_store
from bench.records.trends import Trend


def list_lots(data: Path | None, search: str, limit: int, json: bool) -> None:
    with open_store(data) as store:
        rows = [
            {
                "lot": status.lot.id,
                "created": local_time(status.lot.created_at),
                "verdict": status.verdict,
                "on_hold": status.on_hold,
                "panels": len(status.panels),
                "customer": status.lot.customer,
                "product": status.lot.product,
                "simulated": status.lot.simulated,
            }
            for status in (lot_status(store, lot.id) for lot in store.lots(search, limit))
        ]
    _show("lots", rows, json)


def list_runs(data: Path | None, lot_id: str | None, limit: int, json: bool) -> None:
    with open_store(data) as store:
        rows = [
            {
                "run": run.id,
                "started": local_time(run.started_at),
                "procedure": run.plan.name,
                "lot": run.lot_id,
                "panels": len(run.panel_ids),
                "status": run.status,
                "simulated": run.origin.simulated,
            }
            for run in store.runs(lot_id and store.lot(lot_id).id, limit)
        ]
    _show("runs", rows, json)


def list_reports(data: Path | None, lot_id: str | None, json: bool) -> None:
    with open_store(data) as store:
        rows = [
            {
                "report": report.id,
                "issued": local_time(report.issued_at),
                "lot": report.lot_id,
                "run": report.run_id,
                "panel": report.panel_id,
                "language": report.language,
                "amends": report.amends,
                "reason": report.reason,
            }
            for report in reversed(store.reports(lot_id and store.lot(lot_id).id))
        ]
    _show("reports", rows, json)


def _show(name: str, rows: Sequence[Mapping[str, object]], json: bool) -> None:
    if json:
        print_json({name: rows})
    elif rows:
        header = ["" if key == "simulated" else key.replace("_", " ") for key in rows[0]]
        print_table([header, *([_cell(*item) for item in row.items()] for row in rows)])
    else:
        say(f"No {name} were found.")


def _cell(key: str, value: object) -> str:
    if key == "simulated":
        return mark(bool(value)).strip()
    return "yes" if value is True else "" if value is None or value is False else str(value)


@dataclass(frozen=True)
class TrendAnswer:
    trend: Trend

    def finding(self) -> Finding:
        return self.trend.finding

    def columns(self) -> Mapping[str, ArrayLike]:
        entries = self.trend.entries
        figure = "margin_db" if self.trend.frequency_hz is None else "reflection_db"
        return {
            "lot": [entry.lot_id for entry in entries],
            "panel": [entry.panel_id for entry in entries],
            "time": [local_time(entry.made_at) for entry in entries],
            figure: self.trend.values_db,
            "simulated": ["yes" if self.trend.simulated else "no"] * len(entries),
        }

    def summary(self) -> Mapping[str, object]:
        trend, control = self.trend, self.trend.control
        marked = zip(trend.entries, control.signals, strict=True) if control else ()
        return {
            "panels": len(trend.entries),
            "mean_db": trend.values_db.mean() if trend.entries else None,
            "spread_db": trend.spread_db,
            "least_margin_db": trend.least_margin_db if trend.entries else None,
            "lot_means_db": trend.lot_means_db,
            "centre_db": control and control.centre,
            "sigma_db": control and control.sigma,
            "out_of_control": [
                {"lot": entry.lot_id, "id": entry.panel_id} for entry, is_out in marked if is_out
            ],
            "simulated": trend.simulated,
        }


@dataclass(frozen=True)
class StandardAnswer:
    history: Finding
    checks: Sequence[RunFinding]

    def finding(self) -> Finding:
        return self.history

    def columns(self) -> Mapping[str, ArrayLike]:
        return {
            "run": [check.run_id for check in self.checks],
            "time": [local_time(check.made_at) for check in self.checks],
            "verdict": [str(check.finding.verdict) for check in self.checks],
            "difference_db": [
                float("nan") if check.figure is None else check.figure for check in self.checks
            ],
            "simulated": ["yes" if self.history.simulated else "no"] * len(self.checks),
        }

    def summary(self) -> Mapping[str, object]:
        checks = [
            {
                "run": check.run_id,
                "time": local_time(check.made_at),
                "verdict": check.finding.verdict,
                "difference_db": check.figure,
            }
            for check in self.checks
        ]
        due = bool(self.history.notices)
        return {"checks": checks, "due": due, "simulated": self.history.simulated}
