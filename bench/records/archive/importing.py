"""Merges an archive into the store: all of it or none, and nothing twice."""

from collections import defaultdict
from dataclasses import astuple, dataclass, replace
from pathlib import Path, PurePosixPath
from typing import TypeVar

from bench.model.errors import InputError
from bench.model.lot import Note, NoteKind
from bench.model.records import Capture, Detail, Entry, IssuedReport, Run, RunFinding, RunStatus
from bench.records.archive.container import Container, DamagedArchiveError, open_container
from bench.records.archive.members import LotMember, join_capture
from bench.records.codec import MalformedError, decode, encode
from bench.records.lock import measuring_lock
from bench.records.lots import claim_origin
from bench.records.store import Store

T = TypeVar("T")


@dataclass(frozen=True)
class Imported:
    run_ids: tuple[str, ...]  # oldest first
    lot_ids: tuple[str, ...]
    new_records: int  # 0 if the store had it all
    is_whole_lot: bool


def import_archive(store: Store, path: Path) -> Imported:
    # The lock keeps this long transaction from holding up the saving of a sweep.
    with open_container(path) as container, measuring_lock(store.folder), store.transaction():
        try:
            return _Merge(store, container).run()
        except MalformedError as error:
            raise DamagedArchiveError(path, error) from error


class _Merge:
    def __init__(self, store: Store, container: Container) -> None:
        self._store = store
        self._container = container
        self._new_records = 0
        self._documents: dict[str, list[str]] = defaultdict(list)  # by folder
        for name in container.names:
            if name.endswith(".json"):
                self._documents[str(PurePosixPath(name).parent)].append(name)

    def run(self) -> Imported:
        lots = [self._read(LotMember, name) for name in self._documents["."]]
        lot_ids = [self._lot(member) for member in lots]
        folders = [folder for folder in self._documents if folder.count("/") == 1]
        run_ids = [self._run(folder, lot_ids) for folder in folders]
        for name in self._documents["reports"]:
            report = self._read(IssuedReport, name)
            if self._is_new(report):
                pdf = self._container.read(name.removesuffix(".json") + ".pdf")
                self._store.add_report(report, pdf)
        is_whole_lot = any(member.whole for member in lots)
        return Imported(tuple(run_ids), tuple(lot_ids), self._new_records, is_whole_lot)

    def _lot(self, member: LotMember) -> str:
        lot, here = member.lot, self._store.find_lot(member.lot.id)
        if here is None:
            self._store.put(lot)
            self._new_records += 1
        elif here.specification != lot.specification:
            raise InputError(
                f"Lot {lot.id} is judged by one specification here ({here.specification.name}) "
                f"and by another in {self._container.path} ({lot.specification.name}). "
                "Nothing was imported. Import it into another data folder."
            )
        else:
            customer, product = here.customer or lot.customer, here.product or lot.product
            self._store.put(replace(here, customer=customer, product=product))
        if lot.origin is not None:
            claim_origin(self._store, lot.id, lot.origin)
        self._store.add_panels(lot.id, member.panel_ids)
        for note in member.notes:
            is_elsewhere = note.kind is NoteKind.ELSEWHERE
            if is_elsewhere and self._store.find(Entry, note.entry_id or "") is not None:
                continue
            if self._is_new(note):
                self._store.add(note)
        return lot.id

    def _run(self, folder: str, lot_ids: list[str]) -> str:
        run = self._read(Run, f"{folder}/run.json")
        if run.lot_id not in (None, *lot_ids):
            raise MalformedError(f"the lot of run {run.id} is missing")
        here = self._store.find(Run, run.id)
        if here is None or _progress(run) > _progress(here):
            self._store.put(run)
            self._new_records += 1
        capture_ids = {self._capture(name) for name in self._documents[f"{folder}/sweeps"]}
        for name in self._documents[f"{folder}/results"]:
            entry = self._read(Entry, name)
            has_sweeps = set(astuple(entry.sources)) <= {None, *capture_ids}
            if not has_sweeps or (entry.run_id, entry.lot_id) != (run.id, run.lot_id):
                raise MalformedError(f"{name} does not belong to its run")
            if self._is_new(entry):
                claim_origin(self._store, entry.lot_id, run.origin)
                detail = self._read(Detail, name.replace("/results/", "/curves/"))
                self._store.add_entry(entry, detail)
        for name in self._documents[f"{folder}/findings"]:
            if self._is_new(finding := self._read(RunFinding, name)):
                self._store.add(finding)
        return run.id

    def _capture(self, name: str) -> str:
        stem = name.removesuffix(".json")
        numbers_name = f"{stem}.s1p" if self._container.holds(f"{stem}.s1p") else f"{stem}.s2p"
        facts, numbers = self._container.read(name), self._container.read(numbers_name)
        capture = join_capture(facts, numbers, numbers_name)
        if self._is_new(capture):
            self._store.add(capture)
        return capture.id

    def _read(self, kind: type[T], name: str) -> T:
        return decode(kind, self._container.read(name))

    def _is_new(self, value: Capture | Entry | Note | RunFinding | IssuedReport) -> bool:
        here = self._store.find(type(value), value.id)
        if here is not None and encode(here) != encode(value):
            raise InputError(
                f"Record {value.id} in {self._container.path} differs from the one stored here, "
                "and records are never overwritten. Nothing was imported."
            )
        self._new_records += here is None
        return here is None


def _progress(run: Run) -> tuple[bool, float]:
    """An archive made earlier must not set a run back."""
    return run.status is RunStatus.DONE, run.updated_at.timestamp()
