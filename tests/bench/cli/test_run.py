import io

import pytest


def run(cli, *more, procedure="inspect-30"):
    return cli("run", procedure, "--analyser", "sim", "--lot", "L1", "--method", "gate", *more)


def panels(outcome):
    return {panel["id"]: panel["verdict"] for panel in outcome.json["panels"]}


@pytest.mark.parametrize("procedure", ["inspect-30", "inspect-60", "inspect-factory"])
def test_each_inspection_passes_good_panels_with_its_own_method(cli, procedure):
    arguments = ["--lot", "L1", "--panel", "P1", "--panel", "P2", "--yes", "--json"]
    ran = cli("run", procedure, "--analyser", "sim", *arguments)

    assert (ran.status, panels(ran)) == (0, {"P1": "pass", "P2": "pass"})
    assert ran.json["simulated"]
    assert "SIMULATED" in ran.err


def test_the_demonstration_shows_passes_and_one_failure(cli):
    shown = cli("demo")

    assert shown.status == 0
    assert (shown.out.count("PASS"), shown.out.count("FAIL")) == (3, 1)
    assert "SIMULATED" in shown.out


def test_a_failure_is_followed_up_until_the_lot_may_ship(cli):
    assert run(cli, "--panel", "P1", "--panel", "BAD-2", "--yes").status == 1
    held = cli("lot", "L1", "--json")
    assert (held.status, held.json["verdict"], held.json["on_hold"]) == (1, "fail", True)
    assert list(held.json["mean_db"]) == ["100", "200", "500"]

    cli("cause", "L1", "BAD-2", "fins set too wide")
    cli("scrap", "L1", "BAD-2", "cannot be mended")
    cli("moisture", "L1", "P1", "6,5")

    shipped = cli("lot", "L1")
    assert shipped.status == 0
    for words in ("SCRAPPED", "fins set too wide", "moisture 6.5 %"):
        assert words in shipped.out
    assert cli("lots", "bad-", "--json").json["lots"][0]["verdict"] == "pass"
    assert cli("trends", "--lot", "L1", "--json").json["panels"] == 2


def test_a_lot_from_a_spreadsheet_is_run_without_naming_its_panels(cli, tmp_path):
    sheet = tmp_path / "panels.csv"
    sheet.write_bytes("Panel,Weight\r\n007,900\r\n北面-01,910\r\n".encode("utf-8-sig"))
    cli("edit-lot", "L1", "--spec", "broadcast", "--customer", "A&B", "--panels-from", sheet)

    assert panels(run(cli, "--yes", "--json")) == {"007": "pass", "北面-01": "pass"}
    assert cli("lot", "L1", "--json").json["customer"] == "A&B"


def test_a_technician_stops_at_the_keyboard_and_resumes(cli, monkeypatch):
    monkeypatch.setattr("sys.stdin", io.StringIO("\nwhat\ns\nq\n"))
    stopped = run(cli, "--panel", "P1", "--json")
    assert (stopped.status, stopped.json["verdict"], panels(stopped)) == (3, None, {"P1": None})
    assert f"panelbench resume {stopped.json['run']}" in stopped.err

    resumed = cli("resume", "--yes", "--json")
    assert (resumed.status, resumed.json["run"]) == (0, stopped.json["run"])
    assert "saved sweep 2: plate" in resumed.err


def test_with_nobody_to_answer_nothing_is_measured(cli, monkeypatch):
    monkeypatch.setattr("sys.stdin", io.StringIO(""))
    stopped = run(cli, "--panel", "P1")

    assert stopped.status == 3
    assert "--yes" in stopped.err
    assert "saved sweep" not in stopped.err


def test_export_import_and_replay_give_identical_results(cli, tmp_path):
    first = run(cli, "--panel", "P1", "--panel", "BAD-2", "--yes", "--json").json
    archive, office = tmp_path / "run.zip", tmp_path / "office"
    cli("export", first["run"], "--archive", archive)
    cli("--data", office, "import", archive)

    for source in (first["run"], archive):
        again = cli("replay", source, "--json", "--data", office)
        assert (again.status, again.json["panels"]) == (1, first["panels"])


def test_a_lots_archive_replays_all_its_runs(cli, tmp_path):
    run(cli, "--panel", "BAD-1", "--yes")
    run(cli, "--panel", "P2", "--yes")
    cli("export", "--lot", "L1", "--archive", tmp_path / "lot.zip")

    again = cli("replay", tmp_path / "lot.zip", "--json")

    assert (again.status, panels(again)) == (1, {"BAD-1": "fail", "P2": "pass"})
    assert len(cli("runs", "--json").json["runs"]) == 2


def test_a_replayed_lot_that_passes_does_not_hide_its_scrapped_failure(cli, tmp_path):
    ran = run(cli, "--panel", "P1", "--panel", "BAD-2", "--yes", "--json").json
    cli("cause", "L1", "BAD-2", "fins too shallow")
    cli("scrap", "L1", "BAD-2", "cannot be mended")
    cli("export", "--lot", "L1", "--archive", tmp_path / "lot.zip")

    again = cli("replay", tmp_path / "lot.zip")

    assert f"Run {ran['run']}: fail" in again.out
    assert "Lot L1: pass" in again.out
    assert "must not ship: BAD-2" in again.err


def test_a_simulated_lot_tells_a_shared_warning_once_and_how_to_see_its_trend(cli):
    run(cli, "--panel", "P1", "--panel", "P2", "--yes")

    told = cli("lot", "L1").err
    assert told.count("Interference at") == 1
    assert "P1, P2: Interference at" in told
    assert "--simulated" in cli("trends").err


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["run", "inspect-31", "--analyser", "sim"], "inspect-30"),
        (["run", "inspect-30", "--analyser", "smi", "--lot", "L", "--panel", "P"], "smi"),
        (["replay", "nothing"], "no run"),
        (["replay", "nothing.zip"], "no file"),
        (["replay", "x", "--speed", "nan"], "--speed"),
        (["lot", "nothing"], "no lot"),
        (["lots", "\udcff"], "UTF-8"),
        (["edit-lot", "new"], "--spec"),
        (["design", "ghost", "--height-m=-3", "--reflection-db", "-14"], "--height-m: must be"),
        (["export", "--archive", "x.zip"], "either a run"),
    ],
)
def test_bad_input_is_explained_with_status_2(cli, arguments, words):
    refused = cli(*arguments)

    assert (refused.status, refused.out) == (2, "")
    assert words in refused.err
