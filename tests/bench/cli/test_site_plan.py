import csv

import pytest


def test_plan_proposes_a_distance_and_width_and_writes_its_files(cli, tmp_path):
    table, picture = tmp_path / "plan.csv", tmp_path / "plan.png"

    outcome = cli(
        "site", "plan", "--angle-deg", 30, "--length-m", 4, "--distance-m", 9.19,
        "--csv", table, "--plot", picture, "--json",
    )  # fmt: skip

    assert outcome.status == 0
    assert outcome.json["panel_width_m"] == 3.484
    assert outcome.json["warnings"] == []
    rows = list(csv.DictReader(table.read_text().splitlines()))
    assert float(rows[-1]["frequency_mhz"]) == 1000
    assert float(rows[-1]["plate_half_plane_db"]) == pytest.approx(
        float(rows[-1]["plate_optics_db"]), abs=0.5
    )
    assert picture.read_bytes().startswith(b"\x89PNG")


def test_options_override_the_site_and_a_broken_rule_is_told(cli):
    outcome = cli("site", "plan", "--site", "factory", "--height-m", 0.3, "--polarisation", "te")
    assert "32.5° TE" in outcome.out
    assert "Raise the stand" in outcome.err


@pytest.mark.parametrize(
    ("arguments", "told"),
    [
        ((), "--angle-deg"),
        (("--angle-deg", 90, "--length-m", 4), "--angle-deg"),
        (("--angle-deg", 30, "--length-m", -4), "length_m"),
        (("--site", "open-30", "--distance-m", "nan"), "distance_m"),
        (("--site", "open-30", "--polarisation", "up"), "TM or TE"),
        (("--site", "open-30", "--stop-mhz", 100_000), "lower band"),
    ],
)
def test_impossible_input_gets_a_clear_error(cli, arguments, told):
    outcome = cli("site", "plan", *arguments)
    assert outcome.status == 2
    assert told in outcome.err
