"""Phrases, tables and JSON pieces that the commands on runs and lots share."""

import unicodedata
from collections.abc import Iterable, Sequence

from bench.model.chart import Finding
from bench.model.records import Entry


def mark(simulated: bool) -> str:
    return " (SIMULATED)" if simulated else ""


def margin_text(entry: Entry) -> str:
    margin_db, worst_hz = entry.judgement.margin_db, entry.judgement.worst_frequency_hz
    if margin_db is None or worst_hz is None:
        return "no limit within the sweep"
    angle = "" if entry.angle_deg is None else f", {entry.angle_deg:g}°"
    return f"margin {margin_db:+.1f} dB at {worst_hz / 1e6:.0f} MHz{angle}"


def entry_json(entry: Entry) -> dict[str, object]:
    worst_hz = entry.judgement.worst_frequency_hz
    return {
        "angle_deg": entry.angle_deg,
        "verdict": entry.judgement.verdict,
        "margin_db": entry.judgement.margin_db,
        "worst_frequency_mhz": worst_hz and worst_hz / 1e6,
        "reflection_db": {f"{spot.frequency_hz / 1e6:g}": spot.level_db for spot in entry.spots},
        "method": entry.method,
        "specification": entry.specification_name,
        "attempt": entry.attempt,
        "retest_reason": str(entry.retest_reason),
        "replay": entry.replay_of is not None,
        "warnings": [str(notice) for notice in entry.notices],
    }


def finding_json(finding: Finding) -> dict[str, object]:
    return {
        "title": str(finding.title),
        "verdict": finding.verdict,
        "facts": [[str(name), str(value)] for name, value in finding.facts],
        "simulated": finding.simulated,
        "warnings": [str(notice) for notice in finding.notices],
    }


def print_table(rows: Iterable[Sequence[str]]) -> None:
    table = [[" ".join(cell.splitlines()) for cell in row] for row in rows]
    widths = [max(map(_width, column)) for column in zip(*table, strict=True)]
    for row in table:
        cells = (
            cell + " " * (width - _width(cell)) for cell, width in zip(row, widths, strict=True)
        )
        print("  ".join(cells).rstrip())


def _width(text: str) -> int:
    """Japanese characters take two columns."""
    return sum(2 if unicodedata.east_asian_width(letter) in "WF" else 1 for letter in text)
