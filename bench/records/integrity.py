"""Looks for damage: in SQLite's own structure, in each document, and in the links between them."""

from collections.abc import Iterator
from dataclasses import astuple

from bench.model.errors import BenchError
from bench.model.records import IssuedReport, Run
from bench.records.store import TABLES, Store


def find_damage(store: Store) -> list[str]:
    with store.transaction(writing=False):
        query = store.database.execute
        problems = [text for (text,) in query("PRAGMA integrity_check") if text != "ok"]
        problems += [
            f"Row {row} of {table} belongs to nothing in {parent}."
            for table, row, parent, _ in query("PRAGMA foreign_key_check")
        ]
        problems += _unreadable(store)
        if not problems:
            problems += [text for run in store.runs(limit=-1) for text in _gaps(store, run)]
    return problems


def _unreadable(store: Store) -> Iterator[str]:
    for kind, table in TABLES.items():
        for (identifier,) in store.database.execute(f"SELECT id FROM {table}"):
            try:
                store.find(kind, identifier)
                if kind is IssuedReport:
                    store.report_pdf(identifier)
            except BenchError as error:
                yield f"{table}, {identifier}: {error}"


def _gaps(store: Store, run: Run) -> Iterator[str]:
    query = store.database.execute
    capture_ids = {one for (one,) in query("SELECT id FROM captures WHERE run_id = ?", (run.id,))}
    for entry in store.entries(run_id=run.id):
        if not set(astuple(entry.sources)) <= {None, *capture_ids}:
            yield f"A sweep of panel {entry.panel_id} in run {run.id} is missing."
        if not query("SELECT 1 FROM details WHERE id = ?", (entry.id,)):
            yield f"The curves of panel {entry.panel_id} in run {run.id} are missing."
