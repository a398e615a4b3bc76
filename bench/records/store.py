"""Keeps and finds values. Sweeps, results, notes and reports are only ever added."""

import difflib
import zlib
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import TypeVar

from bench.files.folders import data_folder
from bench.model.errors import InputError, StoreError
from bench.model.lot import Lot, Note
from bench.model.records import Capture, Detail, Entry, IssuedReport, Run, RunFinding, RunStatus
from bench.records.codec import MalformedError, decode, encode
from bench.records.database import Database

FILE_NAME = "records.sqlite"

T = TypeVar("T")

TABLES: dict[type, str] = {
    Lot: "lots",
    Run: "runs",
    Capture: "captures",
    Entry: "entries",
    Detail: "details",
    Note: "notes",
    RunFinding: "findings",
    IssuedReport: "reports",
}
# The fields that are copied to columns, so that rows can be found by them.
_COLUMNS: dict[type, tuple[str, ...]] = {
    Lot: ("id", "customer", "product", "origin", "created_at"),
    Run: ("id", "lot_id", "status", "started_at"),
    Capture: ("id", "run_id", "sequence", "key", "role", "setup"),
    Entry: ("id", "run_id", "lot_id", "panel_id"),
    Note: ("id", "lot_id", "panel_id"),
    RunFinding: ("id", "run_id", "topic"),
    IssuedReport: ("id", "lot_id", "run_id"),
}


@contextmanager
def open_store(data: Path | None = None) -> Iterator["Store"]:
    """The records in the data folder, made if need be. A store belongs to one thread."""
    folder = data_folder(data)
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise StoreError(
            f"Cannot use {folder} as the data folder: {error.strerror}. Choose another with --data."
        ) from error
    database = Database(folder / FILE_NAME)
    try:
        yield Store(database)
    finally:
        database.close()


class Store:
    def __init__(self, database: Database) -> None:
        self.database = database
        self.folder = database.path.parent
        self.transaction = database.transaction

    # Writing

    def put(self, value: Lot | Run) -> None:
        self.database.insert(TABLES[type(value)], _row(value), replace=True)

    def add(self, value: Capture | Note | RunFinding) -> None:
        self.database.insert(TABLES[type(value)], _row(value))

    def add_entry(self, entry: Entry, detail: Detail) -> None:
        with self.transaction():
            self.database.insert("entries", _row(entry))
            self.database.insert("details", {"id": entry.id, **_document(detail)})

    def add_report(self, report: IssuedReport, pdf: bytes) -> None:
        self.database.insert(
            "reports", {**_row(report), "pdf": pdf, "pdf_checksum": zlib.crc32(pdf)}
        )

    def add_panels(self, lot_id: str, panel_ids: Iterable[str]) -> None:
        for panel_id in panel_ids:
            self.database.execute("INSERT OR IGNORE INTO panels VALUES (?, ?)", (lot_id, panel_id))

    def remove_panel(self, lot_id: str, panel_id: str) -> None:
        self.database.execute("DELETE FROM panels WHERE lot_id = ? AND id = ?", (lot_id, panel_id))

    # One value

    def find(self, kind: type[T], identifier: str) -> T | None:
        return next(iter(self._select(kind, {"id": identifier})), None)

    def find_lot(self, lot_id: str) -> Lot | None:
        return self.find(Lot, lot_id)

    def lot(self, lot_id: str) -> Lot:
        return self._require(Lot, lot_id, "lot")

    def run(self, run_id: str) -> Run:
        return self._require(Run, run_id, "run")

    def capture(self, capture_id: str) -> Capture:
        return self._require(Capture, capture_id, "sweep")

    def entry(self, entry_id: str) -> Entry:
        return self._require(Entry, entry_id, "result")

    def detail(self, entry_id: str) -> Detail:
        return self._require(Detail, entry_id, "result")

    def report_pdf(self, report_id: str) -> bytes:
        self._require(IssuedReport, report_id, "report")
        sql = "SELECT pdf, pdf_checksum FROM reports WHERE id = ?"
        return self._intact(*self.database.execute(sql, (report_id,))[0])

    def has_panel(self, lot_id: str, panel_id: str) -> bool:
        sql = "SELECT 1 FROM panels WHERE lot_id = ? AND id = ?"
        return bool(self.database.execute(sql, (lot_id, panel_id)))

    def last_capture(
        self,
        run_id: str,
        *,
        key: str | None = None,
        role: str | None = None,
        setup: int | None = None,
        before: int = 2**62,
    ) -> Capture | None:
        """The run's latest sweep that matches, among those with a sequence below `before`."""
        filters = {"run_id": run_id, "key": key, "role": role, "setup": setup}
        tail = f"AND sequence < {int(before)} ORDER BY sequence DESC LIMIT 1"
        return next(iter(self._select(Capture, filters, tail)), None)

    # Many values, oldest first unless said

    def lots(self, search: str = "", limit: int = 200) -> list[Lot]:
        """Newest first: those whose identifier, customer, product or panels hold `search`."""
        rows = self.database.execute(
            "SELECT CAST(document AS BLOB), checksum FROM lots"
            " WHERE instr(lower(id || char(10) || customer || char(10) || product), lower(?1))"
            " OR id IN (SELECT lot_id FROM panels WHERE instr(lower(id), lower(?1)))"
            " ORDER BY created_at DESC LIMIT ?2",
            (search, limit),
        )
        return [self._decode(Lot, *row) for row in rows]

    def runs(
        self, lot_id: str | None = None, limit: int = 200, *, unfinished: bool = False
    ) -> list[Run]:
        """Newest first. A negative limit is none."""
        tail = f"AND status != '{RunStatus.DONE}' " if unfinished else ""
        return self._select(
            Run, {"lot_id": lot_id}, f"{tail}ORDER BY started_at DESC LIMIT {int(limit)}"
        )

    def panel_ids(self, lot_id: str) -> list[str]:
        sql = "SELECT id FROM panels WHERE lot_id = ? ORDER BY rowid"
        return [panel_id for (panel_id,) in self.database.execute(sql, (lot_id,))]

    def captures(self, run_id: str) -> Iterator[Capture]:
        """One at a time, since a day's sweeps are large."""
        sql = "SELECT id FROM captures WHERE run_id = ? ORDER BY sequence"
        return (self.capture(capture_id) for (capture_id,) in self.database.execute(sql, (run_id,)))

    def entries(
        self, *, lot_id: str | None = None, run_id: str | None = None, panel_id: str | None = None
    ) -> list[Entry]:
        return self._select(Entry, {"lot_id": lot_id, "run_id": run_id, "panel_id": panel_id})

    def notes(self, lot_id: str, panel_id: str | None = None) -> list[Note]:
        return self._select(Note, {"lot_id": lot_id, "panel_id": panel_id})

    def findings(self, run_id: str | None = None, topic: str | None = None) -> list[RunFinding]:
        return self._select(RunFinding, {"run_id": run_id, "topic": topic})

    def reports(self, lot_id: str | None = None, run_id: str | None = None) -> list[IssuedReport]:
        return self._select(IssuedReport, {"lot_id": lot_id, "run_id": run_id})

    def _select(
        self, kind: type[T], filters: Mapping[str, object], tail: str = "ORDER BY rowid"
    ) -> list[T]:
        given = {column: value for column, value in filters.items() if value is not None}
        where = " AND ".join(f"{column} = ?" for column in given) or "1"
        sql = f"SELECT CAST(document AS BLOB), checksum FROM {TABLES[kind]} WHERE {where} {tail}"
        rows = self.database.execute(sql, tuple(given.values()))
        return [self._decode(kind, *row) for row in rows]

    def _require(self, kind: type[T], identifier: str, noun: str) -> T:
        if (value := self.find(kind, identifier)) is not None:
            return value
        recent = self.database.execute(
            f"SELECT id FROM {TABLES[kind]} ORDER BY rowid DESC LIMIT 1000"
        )
        nearest = difflib.get_close_matches(identifier, [name for (name,) in recent], n=1)
        hint = f"Did you mean {nearest[0]}?" if nearest else "Check the name and --data."
        raise InputError(f"There is no {noun} {identifier} in {self.folder}. {hint}")

    def _decode(self, kind: type[T], document: bytes, checksum: int) -> T:
        try:
            return decode(kind, self._intact(document, checksum))
        except MalformedError as error:
            raise self._damage(error) from error

    def _intact(self, content: object, checksum: int) -> bytes:
        if not isinstance(content, bytes) or zlib.crc32(content) != checksum:
            raise self._damage("its checksum is wrong")
        return content

    def _damage(self, problem: object) -> StoreError:
        return StoreError(
            f"A record in {self.database.path} is damaged ({problem}). "
            "Restore a backup, or import your archives into another folder."
        )


def _document(value: object) -> dict[str, object]:
    document = encode(value)
    return {"document": document, "checksum": zlib.crc32(document.encode())}


def _row(value: object) -> dict[str, object]:
    columns = {name: getattr(value, name) for name in _COLUMNS[type(value)]}
    times = {name: moment.isoformat() for name, moment in columns.items() if name.endswith("_at")}
    return {**columns, **times, **_document(value)}
