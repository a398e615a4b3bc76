import csv
import io

import pytest

from bench.files.sweeps import write_touchstone
from bench.model.sweep import Sweep
from tests.bench.analysis.echoes import BAND_HZ, Range, wave

SITE = Range()


@pytest.fixture
def analyse(cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    sweeps = {
        "plate": SITE.plate(),
        "good": SITE.panel(0.05),
        "marginal": SITE.panel(0.19),
        "bad": SITE.panel(0.5),
        "empty": SITE.empty(),
        "short": Sweep(BAND_HZ[:401], SITE.panel().values[:401]),
        "cables": Sweep(BAND_HZ, wave(-10.0)),
    }
    for name, sweep in sweeps.items():
        with (tmp_path / f"{name}.s2p").open("w", encoding="utf-8") as stream:
            write_touchstone(sweep, stream)

    def run(panel, options="", plate="plate"):
        return cli(
            "analyse", "--plate", f"{plate}.s2p", "--panel", f"{panel}.s2p", *options.split()
        )

    return run


def test_csv_on_standard_output_has_a_row_for_each_point_and_nothing_else(analyse):
    outcome = analyse("good", "--empty empty.s2p --csv -")
    header, *rows = csv.reader(io.StringIO(outcome.out))
    assert (outcome.status, len(rows)) == (0, 801)
    assert header == ["frequency_mhz", "reflection_db", "low_db", "high_db"]
    frequency_mhz, level_db, low_db, high_db = map(float, rows[400])
    assert (frequency_mhz, level_db) == (540, pytest.approx(-26.02, abs=0.1))
    assert low_db < level_db < high_db


@pytest.mark.parametrize(
    ("panel", "options", "verdict", "status"),
    [
        ("good", "", None, 0),
        ("good", "--spec broadcast", "pass", 0),
        ("bad", "--spec broadcast", "fail", 1),
        ("marginal", "--spec broadcast --empty empty.s2p", "pass", 0),
        ("marginal", "--spec broadcast --empty empty.s2p --rule guarded", "undecided", 1),
        ("plate", "", "undecided", 1),
        ("empty", "--spec broadcast", "undecided", 1),
        ("good", "--spec broadcast --gate-ns 15 23", "undecided", 1),
        ("good", "--spec factory --site open-30 --method gate", "undecided", 1),
    ],
)
def test_verdict_and_exit_status(analyse, panel, options, verdict, status):
    outcome = analyse(panel, f"{options} --json")
    assert (outcome.json["verdict"], outcome.status) == (verdict, status)
    assert outcome.json["method"] == "gate"


def test_warning_is_given_in_words_and_as_a_code(analyse):
    outcome = analyse("plate", "--json", plate="good")
    assert outcome.json["warning_codes"] == ["swapped"]
    assert "swapped" in outcome.json["warnings"][0]
    assert "swapped" in outcome.err


def test_through_moves_the_echo_to_its_calibrated_time(analyse):
    assert analyse("good", "--through cables.s2p --json").json["echo_ns"] == pytest.approx(
        59.6, abs=0.05
    )


def test_summary_for_a_person_names_method_margin_and_verdict(analyse):
    out = " ".join(analyse("bad", "--spec broadcast --empty empty.s2p").out.split())
    assert "Method gate. No site was given" in out
    assert "Margin -8.0 dB" in out
    assert out.endswith("Verdict fail")


def test_harmonic_analysis_lists_its_waves(analyse):
    outcome = analyse("good", "--method gha --empty empty.s2p --json")
    panel_waves = [each for each in outcome.json["waves"] if each["sweep"] == "panel"]
    assert max(each["level_db"] for each in panel_waves) == pytest.approx(-26, abs=1)
    assert "Wave, plate" in outcome.err


def test_plot_is_written(analyse, tmp_path):
    assert analyse("good", "--spec broadcast --plot out.svg").status == 0
    assert "<svg" in (tmp_path / "out.svg").read_text(encoding="utf-8")


def test_stored_result_joins_its_lot_and_a_second_needs_a_reason(analyse, cli):
    first = analyse("bad", "--spec broadcast --lot L1 --id P1 --json")
    assert first.json["run"]
    assert cli("lot", "L1", "--json").json["panels"][0]["verdict"] == "fail"
    assert analyse("good", "--lot L1 --id P1").status == 2
    assert analyse("good", "--lot L1 --id P1 --retest wet --json").json["verdict"] == "pass"


@pytest.mark.parametrize(
    ("panel", "options", "words"),
    [
        ("short", "", "different frequency grids"),
        ("absent", "", "absent.s2p"),
        ("good", "--json --csv -", "standard output"),
        ("good", "--csv good.s2p", "one of the sweeps"),
        ("good", "--gate-ns 55 45", "stop later"),
        ("good", "--gate-ns nan 45", "stop later"),
        ("good", "--gate-ns 0 1e300", "does not fit"),
        ("good", "--method model", "needs the site"),
        ("good", "--rule guarded", "--spec"),
        ("good", "--spec broadcast --rule lenient", "simple or guarded"),
        ("good", "--lot L1", "both --lot and --id"),
        ("good", "--moisture 9", "need --lot"),
    ],
)
def test_bad_input_is_explained_and_prints_no_result(analyse, panel, options, words):
    outcome = analyse(panel, options)
    assert (outcome.status, outcome.out) == (2, "")
    assert words in outcome.err
