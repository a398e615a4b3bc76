import sqlite3
from contextlib import closing

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from bench.model.errors import InputError, StoreError
from bench.model.message import Message, Notice
from bench.model.sweep import Sweep
from bench.records import database
from bench.records.codec import MalformedError, decode, encode
from bench.records.integrity import find_damage
from bench.records.lots import save_lot
from bench.records.schema import MIGRATIONS, bring_up_to_date
from bench.records.store import FILE_NAME, open_store
from tests.bench.records.helpers import add, status

FINITE = st.complex_numbers(allow_nan=False, allow_infinity=False)


def sql(data_dir, statement):
    with closing(sqlite3.connect(data_dir / FILE_NAME)) as connection, connection:
        return connection.execute(statement).fetchall()


@given(st.lists(FINITE, min_size=1, max_size=20), st.text(), st.floats(allow_nan=False))
def test_a_sweep_is_stored_to_the_last_bit(values, text, number):
    notice = Notice("code", Message(text, {"text": text, "number": number, "count": 3}), True)
    sweep = Sweep(np.arange(len(values)) * np.pi, np.array(values), "S11", text, True, (notice,))

    back = decode(Sweep, encode(sweep))

    assert back.values.tobytes() == sweep.values.tobytes()
    assert back.frequency_hz.tobytes() == sweep.frequency_hz.tobytes()
    assert (back.source, back.simulated, back.notices) == (text, True, (notice,))


@pytest.mark.parametrize(
    "document",
    ["", "[]", '{"code": 1}', '{"code": "a", "message": "b"}', '{"other": 1}', "[" * 100_000],
    ids=range(6),
)
def test_a_document_of_another_shape_is_refused(document):
    with pytest.raises(MalformedError):
        decode(Notice, document)


def test_a_full_disk_is_explained_and_damages_nothing():
    add("P1", -20)
    with open_store() as store:
        pages = store.database.execute("PRAGMA page_count")[0][0]
        store.database.execute(f"PRAGMA max_page_count = {pages}")
        with pytest.raises(StoreError, match="disk is full"):
            save_lot(store, "L1", panel_ids=[f"panel-{number}" for number in range(5000)])
        assert find_damage(store) == []

    assert status().verdict == "pass"


def test_a_program_that_is_writing_blocks_writers_with_a_message_but_not_readers(monkeypatch):
    monkeypatch.setattr(database, "BUSY_WAIT_S", 0.01)
    add("P1", -20)
    with open_store() as other, other.transaction():
        with pytest.raises(StoreError, match="Another program"):
            add("P2", -20)
        assert status().verdict == "pass"


@pytest.mark.parametrize(
    ("statement", "words"),
    [("PRAGMA user_version = 99", "newer panelbench"), ("PRAGMA application_id = 1", "another")],
)
def test_a_store_that_is_not_ours_to_read_is_left_alone(data_dir, statement, words):
    add("P1", -20)
    sql(data_dir, statement)
    before = (data_dir / FILE_NAME).read_bytes()

    with pytest.raises(StoreError, match=words):
        status()
    assert (data_dir / FILE_NAME).read_bytes() == before


def test_a_file_that_is_no_database_and_a_folder_that_is_a_file_are_explained(data_dir):
    (data_dir / FILE_NAME).write_text("my notes " * 100)
    with pytest.raises(StoreError, match="damaged"):
        status()
    with pytest.raises(StoreError, match="data folder"):
        status(data=data_dir / FILE_NAME)


@pytest.mark.parametrize("ending", ["", "; NOT SQL"])
def test_a_migration_backs_up_first_and_is_all_or_nothing(data_dir, ending):
    add("P1", -20)
    migrations = (*MIGRATIONS, f"CREATE TABLE later (id){ending}")
    with closing(sqlite3.connect(data_dir / FILE_NAME, isolation_level=None)) as connection:
        try:
            bring_up_to_date(connection, data_dir / FILE_NAME, migrations)
        except sqlite3.OperationalError:
            assert ending

    has_table = bool(sql(data_dir, "SELECT 1 FROM sqlite_master WHERE name = 'later'"))
    assert has_table == (not ending)
    next(data_dir.glob("*.backup")).replace(data_dir / FILE_NAME)
    assert status().verdict == "pass"


@pytest.mark.parametrize(
    "harm",
    [
        "DELETE FROM captures",
        "DELETE FROM details",
        "DELETE FROM runs",
        "UPDATE captures SET document = '{}'",
        "UPDATE lots SET document = replace(document, '-14', '-11')",
    ],
)
def test_the_integrity_check_finds_damage(data_dir, cli, harm):
    add("P1", -20)
    assert cli("verify").status == 0

    sql(data_dir, harm)
    assert cli("verify", "--json").json["problems"]


def test_an_unknown_lot_names_the_nearest():
    add("P1", -20, lot_id="2026-014")
    with pytest.raises(InputError, match="Did you mean 2026-014"):
        status("2026-14")
