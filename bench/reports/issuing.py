"""Issues reports. One that is issued is kept as it is; a change makes an amendment."""

import hashlib
import secrets
from dataclasses import replace
from datetime import datetime
from pathlib import Path

from bench.files.laboratory import load_laboratory
from bench.files.output import require_writable, write_bytes
from bench.files.translations import translator
from bench.model.errors import InputError
from bench.model.laboratory import Laboratory
from bench.model.lot import clean_text
from bench.model.message import Message
from bench.model.records import IssuedReport
from bench.records.codec import encode
from bench.records.store import Store
from bench.reports.content import Content, Subject, gather
from bench.reports.pdf.document import render_pdf
from bench.reports.pdf.particulars import Issue


def issue_report(
    store: Store,
    path: Path,
    subject: Subject,
    *,
    language: str = "en",
    laboratory: Laboratory | None = None,
    condition: str = "",
    amendment_reason: str = "",
) -> IssuedReport:
    """Write the report to `path`. If nothing has changed, that is the last issue again."""
    translate = translator(language)
    laboratory = laboratory or load_laboratory(store.folder)
    condition = clean_text(condition, "condition")
    reason = clean_text(amendment_reason, "reason")
    content = gather(store, subject)
    report = IssuedReport(
        id=f"R-{datetime.now():%Y%m%d}-{secrets.token_hex(4).upper()}",
        lot_id=content.lot.lot.id if content.lot else None,
        run_id=subject.run_id,
        panel_id=subject.panel_id,
        language=language,
        authorised_by=laboratory.authorised_by,
        content_digest=_digest(content, laboratory, condition),
    )
    last = _last_issue(store, report)
    if last and last.content_digest == report.content_digest and reason in ("", last.reason):
        write_bytes(path, store.report_pdf(last.id))
        return last
    if last:
        stock = Message("The results or particulars have changed since that issue.")
        report = replace(report, amends=last.id, reason=reason or stock.render(translate))
    elif reason:
        raise InputError("No such report has been issued in this language, so none can be amended.")
    require_writable(path)
    pdf = render_pdf(store, content, Issue(report, laboratory, condition))
    # The file is written within the transaction, so that a bad path issues nothing.
    with store.transaction():
        store.add_report(report, pdf)
        write_bytes(path, pdf)
    return report


def _digest(content: Content, laboratory: Laboratory, condition: str) -> str:
    lot = content.lot
    stated = (
        content.verdict,
        lot and (lot.lot, lot.verdict, lot.on_hold),
        [(run.id, run.status) for run in content.runs],
        [
            (
                panel.id,
                panel.verdict,
                [entry.id for entry in panel.history if entry.replay_of is None],
                [note.id for note in panel.notes],
            )
            for panel in content.panels
        ],
        content.findings,
        laboratory,
        condition,
    )
    return hashlib.sha256(encode(stated).encode()).hexdigest()


def _last_issue(store: Store, new: IssuedReport) -> IssuedReport | None:
    earlier = [
        old
        for old in store.reports(new.lot_id, new.run_id)
        if (old.run_id, old.panel_id, old.language) == (new.run_id, new.panel_id, new.language)
    ]
    amended = {old.amends for old in earlier}
    standing = [old for old in earlier if old.id not in amended]
    return max(standing, key=lambda old: old.issued_at, default=None)
