import hashlib
import json
import random
import zipfile

import numpy as np
import pytest
import skrf

from bench.model.errors import InputError
from bench.model.records import IssuedReport
from bench.records.archive import container, export_archive, import_archive
from bench.records.lots import enter_cause
from bench.records.store import TABLES, open_store
from tests.bench.records.helpers import FREQUENCY_HZ, add, change, status


def export(path, data=None, **which):
    with open_store(data) as store:
        export_archive(store, path, **(which or {"lot_id": "L1"}))
    return path


def bring(path, data):
    with open_store(data) as store:
        return import_archive(store, path)


def contents(data=None):
    with open_store(data) as store:
        tables = [*TABLES.values(), "panels"]
        return {name: sorted(store.database.execute(f"SELECT * FROM {name}")) for name in tables}


def rewrite(path, changes, *, reseal):
    with zipfile.ZipFile(path) as source:
        members = {name: source.read(name) for name in source.namelist()}
    manifest = json.loads(members.pop("manifest.json"))
    members = {name: data for name, data in (members | changes).items() if data is not None}
    if reseal:
        manifest["sha256"] = {
            name: hashlib.sha256(one).hexdigest() for name, one in members.items()
        }
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as target:
        for name, data in ({"manifest.json": json.dumps(manifest)} | members).items():
            target.writestr(name, data)


@pytest.fixture
def archive(tmp_path):
    add("北面-01", -20, angle_deg=30, moisture_percent=6.5)
    add("../x", -10, angle_deg=30)
    change(enter_cause, "../x", "=1+1")
    with open_store() as store:
        store.add_report(IssuedReport("R1", "L1", None, None, "en", "", "digest"), b"%PDF")
    return export(tmp_path / "lot.zip")


@pytest.fixture
def office(tmp_path):
    return tmp_path / "office"


def test_an_import_restores_every_record_and_a_second_changes_nothing(archive, office):
    assert bring(archive, office).new_records > 0
    assert bring(archive, office).new_records == 0
    assert contents(office) == contents()


def test_another_program_reads_the_raw_sweeps(archive, tmp_path):
    with zipfile.ZipFile(archive) as opened:
        plate = opened.extract(min(one for one in opened.namelist() if ".s2p" in one), tmp_path)

    expected = -np.exp(-2j * np.pi * FREQUENCY_HZ * 5e-8)
    np.testing.assert_array_equal(skrf.Network(plate).s[:, 1, 0], expected)


def test_two_stations_merge_and_neither_hides_the_others_failure(tmp_path, office):
    for station, level_db in (("east", -10), ("west", -20)):
        add(station, -20, data=tmp_path / station)
        add("both", level_db, data=tmp_path / station)
        bring(export(tmp_path / f"{station}.zip", tmp_path / station), office)

    verdicts = {panel.id: panel.verdict for panel in status(data=office).panels}
    assert verdicts == {"east": "pass", "both": "fail", "west": "pass"}


def test_one_run_never_passes_for_its_whole_lot(tmp_path, office):
    first = add("P1", -20)
    retest = add("P1", -10, retest_reason="again")
    add("P2", -20)
    bring(export(tmp_path / "first.zip", run_id=first.run_id), office)
    assert [panel.verdict for panel in status(data=office).panels] == ["undecided", "incomplete"]

    bring(export(tmp_path / "retest.zip", run_id=retest.run_id), office)
    bring(export(tmp_path / "lot.zip"), office)
    assert [panel.verdict for panel in status(data=office).panels] == ["fail", "pass"]
    assert bring(tmp_path / "first.zip", None).new_records == 0


def test_a_lots_archive_replays_by_the_lots_rules(tmp_path, cli):
    add("P1", -16.5, spec="factory")
    add("P2", -17.5, spec="factory")
    archive = export(tmp_path / "lot.zip")

    again = cli("replay", archive, "--json")
    assert [panel["verdict"] for panel in again.json["panels"]] == ["pass", "pass"]
    assert (again.status, again.json["verdict"]) == (1, "fail")
    assert cli("replay", archive, "--spec", "broadcast").status == 0


@pytest.mark.parametrize("other", [{"simulated": True}, {"spec": "factory"}])
def test_a_lot_that_clashes_with_the_one_here_is_refused_whole(archive, office, other):
    add("P9", -20, data=office, **other)
    before = contents(office)

    with pytest.raises(InputError, match="L1"):
        bring(archive, office)
    assert contents(office) == before


@pytest.mark.parametrize(
    ("changes", "reseal"),
    [
        ({"runs/000002/sweeps/000002.s2p": b"# Hz S RI\n1 0 0 0 0 0 0 0 0"}, False),
        ({"runs/000002/results/000001.json": None}, False),
        ({"../../escaped.txt": b"x"}, False),
        ({"manifest.json": b"[]"}, False),
        ({"runs/000002/curves/000001.json": b'{"result": 1}'}, True),
        ({"runs/000002/sweeps/000002.json": None}, True),
        ({"lot.json": None}, True),
    ],
)
def test_a_damaged_archive_is_refused_whole(archive, office, tmp_path, changes, reseal):
    rewrite(archive, changes, reseal=reseal)

    with pytest.raises(InputError, match="damaged"):
        bring(archive, office)
    assert not any(contents(office).values())
    assert not list(tmp_path.parent.rglob("escaped.txt"))


def test_a_flipped_or_missing_byte_gives_the_whole_archive_or_nothing(archive, tmp_path):
    chance, whole = random.Random(1), archive.read_bytes()
    for trial in range(30):
        place = chance.randrange(len(whole))
        tail = whole[place + 1 :] if trial % 5 else b""
        archive.write_bytes(whole[:place] + bytes([whole[place] ^ 0xFF]) + tail)
        try:
            bring(archive, tmp_path / str(trial))
        except InputError:
            assert not any(contents(tmp_path / str(trial)).values())
        else:
            assert contents(tmp_path / str(trial)) == contents()


def test_an_archive_that_unpacks_to_far_more_than_it_holds_is_refused(archive, office):
    rewrite(archive, {"filler": bytes(40 * 2**20)}, reseal=True)

    with pytest.raises(InputError, match="too large"):
        bring(archive, office)


def test_a_newer_format_is_named(tmp_path, office, monkeypatch):
    add("P1", -20)
    with monkeypatch.context() as patch:
        patch.setattr(container, "VERSION", 2)
        archive = export(tmp_path / "new.zip")

    with pytest.raises(InputError, match="newer panelbench"):
        bring(archive, office)


def test_an_export_cannot_overwrite_the_records(data_dir):
    add("P1", -20)
    with pytest.raises(InputError, match="holds records"):
        export(data_dir / "records.sqlite")
