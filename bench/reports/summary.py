"""A report's table as CSV: a row for each result, earlier tests included."""

from collections.abc import Iterator
from typing import TextIO

from bench.files.csv_writer import write_csv
from bench.model.lot import NoteKind, PanelStatus
from bench.model.records import Entry
from bench.records.store import Store
from bench.reports.content import Content, Subject, gather

_OF_PANEL = ("lot", "panel", "verdict", "scrapped", "moisture_percent", "simulated")
_OF_RESULT = (
    "angle_deg",
    "attempt",
    "decides",
    "result",
    "margin_db",
    "worst_frequency_mhz",
    "method",
    "time",
    "run",
    "retest_reason",
    "cause",
    "warnings",
)


def write_summary(store: Store, subject: Subject, stream: TextIO) -> None:
    content = gather(store, subject)
    if not content.panels:
        facts = (fact for finding in content.findings for fact in finding.facts)
        rows = ((str(name), str(value), _yes(content.simulated)) for name, value in facts)
        write_csv(stream, ("name", "value", "simulated"), rows)
        return
    spots_hz = sorted({spot.frequency_hz for entry in content.entries for spot in entry.spots})
    header = (*_OF_PANEL, *_OF_RESULT, *(f"reflection_{hz / 1e6:g}_mhz_db" for hz in spots_hz))
    write_csv(stream, header, _rows(content, spots_hz))


def _rows(content: Content, spots_hz: list[float]) -> Iterator[list[object]]:
    for panel in (content.today[one.id] for one in content.panels):
        start: list[object] = [content.runs[0].lot_id, panel.id, panel.verdict]
        start += [_yes(panel.scrapped), panel.moisture_percent, _yes(content.simulated)]
        tests = [entry for entry in panel.history if entry.replay_of is None]
        if not tests:
            yield start + [None] * (len(_OF_RESULT) + len(spots_hz))
        for entry in tests:
            levels_db = {spot.frequency_hz: round(spot.level_db, 2) for spot in entry.spots}
            yield start + _result_cells(panel, entry) + [levels_db.get(hz) for hz in spots_hz]


def _result_cells(panel: PanelStatus, entry: Entry) -> list[object]:
    margin_db, worst_hz = entry.judgement.margin_db, entry.judgement.worst_frequency_hz
    decides = entry in panel.deciding
    causes = (n.text for n in panel.notes if n.kind is NoteKind.CAUSE and n.entry_id == entry.id)
    return [
        entry.angle_deg,
        entry.attempt,
        _yes(decides),
        entry.judgement.verdict,
        margin_db and round(margin_db, 2),
        worst_hz and round(worst_hz / 1e6, 3),
        entry.method,
        entry.made_at.astimezone().isoformat(timespec="seconds"),
        entry.run_id,
        str(entry.retest_reason),
        "; ".join(causes),
        " ".join(notice.code for notice in (*entry.notices, *(panel.flags if decides else ()))),
    ]


def _yes(condition: bool) -> str:
    return "yes" if condition else "no"
