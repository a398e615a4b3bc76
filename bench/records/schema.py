"""The tables of the store, and the way from each older version to this one.

A row holds its value as one JSON document with its CRC-32, since SQLite does not notice a changed
byte. The other columns exist to find it by.
"""

import sqlite3
from collections.abc import Sequence
from contextlib import closing
from datetime import datetime
from pathlib import Path

from bench.model.errors import StoreError

APPLICATION_ID = 0x50424E43  # "PBNC"

_VERSION_1 = """
CREATE TABLE lots (
    id TEXT PRIMARY KEY, customer TEXT NOT NULL, product TEXT NOT NULL, origin TEXT,
    created_at TEXT NOT NULL, document TEXT NOT NULL,
    checksum INTEGER NOT NULL);
CREATE TABLE panels (
    lot_id TEXT NOT NULL REFERENCES lots, id TEXT NOT NULL, UNIQUE (lot_id, id));
CREATE TABLE runs (
    id TEXT PRIMARY KEY, lot_id TEXT REFERENCES lots, status TEXT NOT NULL,
    started_at TEXT NOT NULL, document TEXT NOT NULL,
    checksum INTEGER NOT NULL);
CREATE INDEX runs_by_lot ON runs (lot_id);
CREATE INDEX runs_by_time ON runs (started_at);
CREATE TABLE captures (
    id TEXT PRIMARY KEY, run_id TEXT NOT NULL REFERENCES runs, sequence INTEGER NOT NULL,
    key TEXT NOT NULL, role TEXT NOT NULL, setup INTEGER NOT NULL, document TEXT NOT NULL,
    checksum INTEGER NOT NULL);
CREATE INDEX captures_by_run ON captures (run_id, sequence);
CREATE INDEX captures_by_key ON captures (run_id, key, sequence);
CREATE INDEX captures_by_role ON captures (run_id, role, setup, sequence);
CREATE TABLE entries (
    id TEXT PRIMARY KEY, run_id TEXT NOT NULL REFERENCES runs, lot_id TEXT NOT NULL,
    panel_id TEXT NOT NULL, document TEXT NOT NULL,
    checksum INTEGER NOT NULL,
    FOREIGN KEY (lot_id, panel_id) REFERENCES panels (lot_id, id));
CREATE INDEX entries_by_panel ON entries (lot_id, panel_id);
CREATE INDEX entries_by_run ON entries (run_id, panel_id);
CREATE TABLE details (id TEXT PRIMARY KEY REFERENCES entries, document TEXT NOT NULL,
    checksum INTEGER NOT NULL);
CREATE TABLE notes (
    id TEXT PRIMARY KEY, lot_id TEXT NOT NULL, panel_id TEXT NOT NULL, document TEXT NOT NULL,
    checksum INTEGER NOT NULL,
    FOREIGN KEY (lot_id, panel_id) REFERENCES panels (lot_id, id));
CREATE INDEX notes_by_panel ON notes (lot_id, panel_id);
CREATE TABLE findings (
    id TEXT PRIMARY KEY, run_id TEXT NOT NULL REFERENCES runs, topic TEXT NOT NULL,
    document TEXT NOT NULL,
    checksum INTEGER NOT NULL);
CREATE INDEX findings_by_run ON findings (run_id);
CREATE INDEX findings_by_topic ON findings (topic);
CREATE TABLE reports (
    id TEXT PRIMARY KEY, lot_id TEXT REFERENCES lots, run_id TEXT REFERENCES runs,
    document TEXT NOT NULL,
    checksum INTEGER NOT NULL, pdf BLOB NOT NULL, pdf_checksum INTEGER NOT NULL)
"""

# Entry n takes a store from version n to version n + 1. Released entries never change.
MIGRATIONS = (_VERSION_1,)


def bring_up_to_date(
    connection: sqlite3.Connection, path: Path, migrations: Sequence[str] = MIGRATIONS
) -> None:
    """Make or migrate the tables, all or nothing, after copying an older store beside itself."""
    version = _version(connection, path, len(migrations))
    if version == len(migrations):
        return
    if version:
        backup = path.with_name(f"{path.stem}-v{version}-{datetime.now():%Y%m%d-%H%M%S}.backup")
        with closing(sqlite3.connect(backup)) as copy:
            connection.backup(copy)
    with connection:
        connection.execute("BEGIN IMMEDIATE")
        # Asked again under the lock: another program may have just done the work.
        for script in migrations[_version(connection, path, len(migrations)) :]:
            for statement in script.split(";"):
                connection.execute(statement)
        connection.execute(f"PRAGMA application_id = {APPLICATION_ID}")
        connection.execute(f"PRAGMA user_version = {len(migrations)}")


def _version(connection: sqlite3.Connection, path: Path, newest: int) -> int:
    version, application_id, tables = connection.execute(
        "SELECT (SELECT * FROM pragma_user_version), (SELECT * FROM pragma_application_id),"
        " (SELECT count(*) FROM sqlite_master)"
    ).fetchone()
    if tables and application_id != APPLICATION_ID:
        raise StoreError(f"{path} belongs to another program. Choose another data folder.")
    if version > newest:
        raise StoreError(
            f"{path} has format {version}, and this panelbench reads up to {newest}. "
            "Install the newer panelbench that wrote it."
        )
    return version
