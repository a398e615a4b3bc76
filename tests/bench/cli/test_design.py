import io
import shlex

import numpy as np
import pytest

from bench.analysis.reflection import analyse
from bench.files.sites import load_site
from bench.files.specifications import load_specification
from bench.files.stacks import load_stack
from bench.model.records import Detail
from bench.model.stack import Dimension
from bench.physics.simulated import QUIET, MetalPlate, Panel, SimulatedSite
from bench.sequencer.assess import Sweeps
from bench.sequencer.outside import store_analysed

LEAK = (
    "leak --gap-mm 30 --thickness-mm 150 --length-m 1.5 --resistivity-ohm-m 0.8 "
    "--distances-m 1.5 1.5"
)


@pytest.fixture
def design(cli):
    return lambda line, *more: cli("design", *shlex.split(line), *more)


def table(outcome):
    header, _, rows = outcome.out.partition("\n")
    return header, dict(np.loadtxt(io.StringIO(rows), delimiter=",").tolist())


def test_reflect_writes_nothing_but_the_csv_to_standard_output(design):
    header, level_db = table(design("reflect granite-60 --angle-deg 60 --polarisation tm --csv -"))
    assert header == "frequency_mhz,reflection_db"
    assert level_db[770] == pytest.approx(-14.70, abs=0.01)


@pytest.mark.parametrize(("name", "width_mhz"), [("fins-normal", 857), ("solid-normal", 322)])
def test_band_widths_match_the_published_ones(design, name, width_mhz):
    assert design(f"reflect {name} --json").json["band_width_mhz"] == pytest.approx(width_mhz, 0.01)


def test_reflect_warns_where_the_fins_are_too_coarse_for_the_model(design):
    assert "5552 MHz" in design("reflect granite-30 --stop-mhz 8000 --json").json["warnings"][0]


def test_optimise_gives_the_pitch_its_yield_and_a_picture(design, tmp_path):
    answer = design("optimise granite-30 --free pitch=20:60 --json --plot", tmp_path / "a.png").json
    assert answer["pitch_mm"] == pytest.approx(33.5, abs=0.2)
    assert answer["yield_percent"] > 99
    assert (tmp_path / "a.png").stat().st_size > 10_000


def test_fit_finds_the_change_that_made_a_curve(design, tmp_path):
    design("reflect granite-30 --set face=21 --csv", tmp_path / "a.csv")
    answer = design("fit --stack granite-30 --json", tmp_path / "a.csv").json
    assert answer["cause"] == "face"
    assert answer["causes"][0]["fitted"] == pytest.approx(21, abs=0.3)


def test_stored_panel_is_explained_with_its_own_stack_and_angle(design, data_dir):
    built = load_stack("granite-30").varied(Dimension.FACE, 0.025)
    site = load_site("open-30")
    simulated = SimulatedSite(site, conditions=QUIET)
    frequency_hz = np.linspace(80e6, 1000e6, 801)
    plate, panel = (simulated.sweep(each, frequency_hz) for each in (MetalPlate(), Panel(built)))
    result = analyse(plate, panel, site=site, method="gate")
    detail = Detail(result, load_specification("broadcast"), site, "gate", design="granite-30")
    store_analysed(
        data_dir, lot_id="L", panel_id="P", sweeps=Sweeps(plate=plate, panel=panel), detail=detail
    )

    answer = design("fit --lot L --id P --json").json
    assert (answer["cause"], answer["angle_deg"], answer["simulated"]) == ("face", 30, True)
    assert "no result for panel P at 60°" in design("fit --lot L --id P --angle-deg 60").err


def test_ghost_gives_the_area(design):
    answer = design("ghost --height-m 250 --reflection-db -14 --json").json
    assert answer["area_km2"] == pytest.approx(3786, rel=0.03)


def test_leak_runs_from_1_to_4_ghz(design):
    header, level_db = table(design(f"{LEAK} --csv -"))
    assert header == "frequency_mhz,leakage_db"
    assert (min(level_db), max(level_db)) == (1000, 4000)
    assert level_db[2450] == pytest.approx(-22.38, abs=0.01)


def test_a_broken_stack_file_does_not_hide_the_others(design, data_dir):
    (data_dir / "stacks").mkdir()
    (data_dir / "stacks" / "mine.yaml").write_text("layers: 3")
    outcome = design("stacks")
    assert "granite-30" in outcome.out
    assert "mine.yaml" in outcome.err


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("reflect granit-30", "Did you mean granite-30"),
        ("reflect granite-30 --angle-deg 90", "--angle-deg"),
        ("reflect granite-30 --angle-deg nan", "--angle-deg"),
        ("reflect granite-30 --start-mhz 0", "--start-mhz"),
        ("reflect granite-30 --stop-mhz inf", "--stop-mhz"),
        ("reflect granite-30 --start-mhz 500 --stop-mhz 100", "above the start"),
        ("reflect granite-30 --points 1000000000", "points"),
        ("reflect granite-30 --limit-db 14", "written -14"),
        ("reflect granite-30 --set face=-1", "face needs a number"),
        ("reflect granite-30 --set pitch=4", "above 1"),
        ("reflect granite-30 --set colour=4", "not a dimension"),
        ("reflect granite-30 --csv - --json", "standard output"),
        ("optimise solid-normal", "has no pitch"),
        ("optimise granite-30 --free pitch=60:20", "not a range"),
        ("optimise granite-30 --free moisture", "tolerance"),
        ("optimise granite-30 --max-weight-kg-m2 0", "above 0"),
        ("fit --stack granite-30", "curve file"),
        ("fit absent.csv", "stack"),
        ("fit absent.csv --stack granite-30", "absent.csv"),
        ("fit --lot L77 --id P", "L77"),
        ("ghost --height-m -5", "--height-m"),
        ("ghost --height-m 100 --reflection-db 14", "written -14"),
        ("ghost --height-m 100 --mast-km 50", "apart"),
        (f"{LEAK} --thickness-mm -1", "--thickness-mm"),
        (f"{LEAK} --gap-mm 0", "--gap-mm"),
        (f"{LEAK} --distances-m 0 1", "--distances-m"),
    ],
)
def test_impossible_input_gets_a_clear_error(design, line, words):
    outcome = design(line)
    assert (outcome.status, outcome.out) == (2, "")
    assert words in outcome.err
