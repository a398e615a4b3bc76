"""Writes the report, or its table as CSV."""

from dataclasses import dataclass
from pathlib import Path

from bench.files.laboratory import save_laboratory
from bench.files.output import text_file
from bench.model.laboratory import Laboratory
from bench.model.message import Message
from bench.records.store import open_store
from bench.reports.content import Subject
from bench.reports.issuing import issue_report
from bench.reports.summary import write_summary


@dataclass(frozen=True)
class Particulars:
    language: str
    laboratory: Laboratory
    condition: str
    amendment_reason: str


def write_report(
    data: Path | None, path: Path, lot_id: str | None, run_id: str | None, given: Particulars
) -> Message:
    """Says what was written. The laboratory is kept for the next report."""
    subject = Subject(lot_id, run_id)
    with open_store(data) as store:
        if path.suffix.lower() == ".csv":
            with text_file(path) as stream:
                write_summary(store, subject, stream)
            return Message("Saved as {path}", {"path": str(path)})
        save_laboratory(given.laboratory, data)
        report = issue_report(
            store,
            path,
            subject,
            language=given.language,
            laboratory=given.laboratory,
            condition=given.condition,
            amendment_reason=given.amendment_reason,
        )
    return Message("Report {id} is saved as {path}", {"id": report.id, "path": str(path)})
