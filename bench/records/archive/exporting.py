"""Lays a run or a lot out as members. Their names are counted, never taken from users' text."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path

from bench.files.sites import site_to_yaml
from bench.files.specifications import specification_to_yaml
from bench.files.sweeps import touchstone_suffix
from bench.model.errors import InputError
from bench.model.lot import Note, NoteKind
from bench.model.records import Run
from bench.records.archive.container import write_container
from bench.records.archive.members import LotMember, split_capture
from bench.records.codec import encode
from bench.records.store import Store

Members = Iterator[tuple[str, bytes]]


def export_archive(
    store: Store, path: Path, *, run_id: str | None = None, lot_id: str | None = None
) -> None:
    if (run_id is None) == (lot_id is None):
        raise InputError("Give either a run or --lot ID.")
    with store.transaction(writing=False):
        if run_id is not None:
            runs = [store.run(run_id)]
            lot_id = runs[0].lot_id
        else:
            runs = store.runs(lot_id, limit=-1)[::-1]
        write_container(path, _members(store, runs, lot_id, run_id))


def _members(store: Store, runs: Sequence[Run], lot_id: str | None, run_id: str | None) -> Members:
    if lot_id is not None:
        member = LotMember(
            lot=store.lot(lot_id),
            panel_ids=tuple(store.panel_ids(lot_id)),
            notes=(*store.notes(lot_id), *_left_out(store, lot_id, run_id)),
            whole=run_id is None,
        )
        yield "lot.json", encode(member).encode()
    for number, run in enumerate(runs, 1):
        for name, content in _run_members(store, run):
            yield f"runs/{number:06}/{name}", content
    for number, report in enumerate(store.reports(lot_id, run_id), 1):
        yield f"reports/{number:06}.json", encode(report).encode()
        yield f"reports/{number:06}.pdf", store.report_pdf(report.id)


def _left_out(store: Store, lot_id: str, run_id: str | None) -> Iterator[Note]:
    """One run names the lot's other results, so that a part never passes for the whole."""
    for entry in store.entries(lot_id=lot_id) if run_id else ():
        note_id = f"elsewhere-{entry.id}"
        if entry.run_id != run_id and entry.replay_of is None and not store.find(Note, note_id):
            note = Note(lot_id, entry.panel_id, NoteKind.ELSEWHERE, entry_id=entry.id)
            yield replace(note, id=note_id, made_at=entry.made_at)


def _run_members(store: Store, run: Run) -> Members:
    yield "run.json", encode(run).encode()
    if run.plan.procedure_yaml:
        yield "procedure.yaml", run.plan.procedure_yaml.encode()
    if run.plan.specification:
        yield "specification.yaml", specification_to_yaml(run.plan.specification).encode()
    for number, site in enumerate(run.plan.sites.values(), 1):
        yield f"site-{number}.yaml", site_to_yaml(site).encode()
    for number, capture in enumerate(store.captures(run.id), 1):
        facts, touchstone = split_capture(capture)
        yield f"sweeps/{number:06}.json", facts
        yield f"sweeps/{number:06}{touchstone_suffix(capture.sweep)}", touchstone
    for number, entry in enumerate(store.entries(run_id=run.id), 1):
        yield f"results/{number:06}.json", encode(entry).encode()
        yield f"curves/{number:06}.json", encode(store.detail(entry.id)).encode()
    for number, finding in enumerate(store.findings(run.id), 1):
        yield f"findings/{number:06}.json", encode(finding).encode()
