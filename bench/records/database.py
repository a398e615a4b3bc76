"""One SQLite connection that commits to the disk itself and explains its failures."""

import sqlite3
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from bench.model.errors import InputError, StoreError
from bench.records.schema import bring_up_to_date

BUSY_WAIT_S = 10.0

_FULL = "The disk is full or failing. Free some space on it, then try again."
_BUSY = "Another program is writing to them. Let it finish, then try again."
_DAMAGED = "The file is damaged. Keep it, and restore a backup or import your archives elsewhere."
_DENIED = "Check that the folder may be written to, or choose another with --data."
_REMEDIES = {
    sqlite3.SQLITE_FULL: _FULL,
    sqlite3.SQLITE_IOERR: _FULL,
    sqlite3.SQLITE_BUSY: _BUSY,
    sqlite3.SQLITE_LOCKED: _BUSY,
    sqlite3.SQLITE_CORRUPT: _DAMAGED,
    sqlite3.SQLITE_NOTADB: _DAMAGED,
    sqlite3.SQLITE_CANTOPEN: _DENIED,
    sqlite3.SQLITE_READONLY: _DENIED,
}


class Database:
    def __init__(self, path: Path) -> None:
        self.path = path
        with self._explained():
            self._connection = sqlite3.connect(path, timeout=BUSY_WAIT_S, isolation_level=None)
        try:
            with self._explained():
                # FULL: a commit returns only when it would survive a power cut.
                self._connection.execute("PRAGMA synchronous = FULL")
                self._connection.execute("PRAGMA foreign_keys = ON")
                bring_up_to_date(self._connection, path)
                # With a write-ahead log, a reader never holds up the saving of a sweep.
                self._connection.execute("PRAGMA journal_mode = WAL")
        except StoreError:
            self.close()
            raise

    def close(self) -> None:
        self._connection.close()

    def execute(self, sql: str, parameters: Sequence[object] = ()) -> list[Any]:
        with self._explained():
            return self._connection.execute(sql, parameters).fetchall()

    def insert(self, table: str, row: Mapping[str, object], *, replace: bool = False) -> None:
        """Add a row. `table` and the column names are ours; users' text is only ever bound."""
        sql = f"INSERT INTO {table} ({', '.join(row)}) VALUES ({', '.join('?' * len(row))})"
        if replace:
            sql += " ON CONFLICT (id) DO UPDATE SET "
            sql += ", ".join(f"{name} = excluded.{name}" for name in row if name != "id")
        self.execute(sql, tuple(row.values()))

    @contextmanager
    def transaction(self, *, writing: bool = True) -> Iterator[None]:
        """All or nothing, on one view of the data. One inside another joins it."""
        if self._connection.in_transaction:
            yield
            return
        with self._explained(), self._connection:
            self._connection.execute("BEGIN IMMEDIATE" if writing else "BEGIN")
            yield

    @contextmanager
    def _explained(self) -> Iterator[None]:
        try:
            yield
        except UnicodeEncodeError as error:
            raise InputError("A name is not valid text. Set the terminal to UTF-8.") from error
        except sqlite3.Error as error:
            # The low byte is the primary code; the rest only refines it.
            code = getattr(error, "sqlite_errorcode", 0) & 0xFF
            remedy = _REMEDIES.get(code, "Nothing was changed.")
            raise StoreError(
                f"Cannot use the records in {self.path} ({error}). {remedy}"
            ) from error
