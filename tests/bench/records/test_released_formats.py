"""What each release stored must open whole. The samples are simulated, and are never made again."""

import shutil
from pathlib import Path

import pytest

VERSIONS = sorted((Path(__file__).parent / "released").iterdir())

pytestmark = pytest.mark.parametrize("sample", VERSIONS, ids=lambda folder: folder.name)


def assert_lot_is_whole(cli):
    lot = cli("lot", "L1", "--json").json
    first, second = lot["panels"]
    assert (lot["verdict"], lot["customer"], lot["simulated"]) == ("pass", "北面", True)
    assert [result["retest_reason"] for result in first["results"]] == ["", "gust"]
    assert first["moisture_percent"] == 6.5
    assert (second["scrapped"], second["causes"]) == (True, ["fins too wide"])
    assert len(cli("reports", "--json").json["reports"]) == 1
    assert cli("verify").status == 0


def test_a_released_store_opens_and_its_interrupted_run_resumes(sample, cli, data_dir):
    shutil.copy(sample / "records.sqlite", data_dir)

    assert_lot_is_whole(cli)
    assert len(cli("standard", "--simulated", "--json").json["checks"]) == 1
    resumed = cli("resume", "--yes", "--json")
    assert [panel["id"] for panel in resumed.json["panels"]] == ["P3"]
    assert (resumed.json["status"], len(resumed.json["panels"][0]["results"])) == ("done", 1)
    assert ": through" not in resumed.err


def test_a_released_archive_imports_and_replays(sample, cli):
    assert cli("import", sample / "lot.zip").status == 0

    assert_lot_is_whole(cli)
    replayed = cli("replay", sample / "lot.zip", "--json").json
    assert [panel["verdict"] for panel in replayed["panels"]] == ["pass", "fail"]
