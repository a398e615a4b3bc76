import csv
import io

import numpy as np
import pytest

ROOM = """\
size_m: [6, 5.2, 5]
frequency_mhz: 200
transmitter_m: [1, 2, 1]
scan_m: [1, 4]
grid_step_m: 1
zones:
  - {name: Foam, faces: [walls, ceiling], lining: perfect}
"""
THEORY_AT_3_M_DB = {"horizontal": -9.58, "vertical": -3.61}


@pytest.fixture
def chamber(cli, tmp_path):
    def call(text, *arguments):
        (tmp_path / "room.yaml").write_text(text, encoding="utf-8")
        return cli("site", "chamber", tmp_path / "room.yaml", *arguments)

    return call


@pytest.mark.parametrize("polarisation", THEORY_AT_3_M_DB)
def test_with_perfect_walls_the_map_is_the_theory_of_the_open_site(chamber, polarisation):
    outcome = chamber(ROOM, "--polarisation", polarisation, "--csv", "-")

    places = {(row["x_m"], row["y_m"]): row for row in csv.DictReader(io.StringIO(outcome.out))}
    three_m_away_db = float(places["4.0", "2.0"]["nsa_db"])
    assert three_m_away_db == pytest.approx(THEORY_AT_3_M_DB[polarisation], abs=0.05)
    assert max(abs(float(row["departure_db"])) for row in places.values()) < 1e-6
    assert "19 m² of 19 m²" in outcome.err


def test_the_wall_that_spoils_the_room_is_named_first(chamber):
    text = ROOM + (
        "  - {name: Left, faces: [left], reflection_db: -20}\n"
        "  - {name: Back, faces: [back], lining: metal}\n"
        "tolerance_db: 1\n"
    )

    answer = chamber(text, "--json").json

    assert answer["if_perfect"][0]["zone"] == "Back"
    assert answer["usable_area_m2"] < answer["if_perfect"][0]["usable_area_m2"] == 19


@pytest.mark.parametrize(
    ("column", "level_db", "more"),
    [
        ("nsa_db", -9.58 + 2, ()),
        ("departure_db", 2, ()),
        ("site_attenuation_db", -9.58 + 2 + 66, ("--antenna-factor-db", 33)),
    ],
)
def test_a_measured_grid_is_compared_at_its_own_places(chamber, tmp_path, column, level_db, more):
    (tmp_path / "grid.csv").write_text(
        f"x_m,y_m,{column}\n4,2,{level_db}\n2.8,4.4,{level_db - 3}\n"
    )

    answer = chamber(ROOM, "--measured", tmp_path / "grid.csv", "--json", *more).json

    np.testing.assert_allclose(answer["measured"]["difference_db"], [2, -1], atol=0.05)


def test_a_grid_in_centimetres_is_refused_by_its_line(chamber, tmp_path):
    (tmp_path / "grid.csv").write_text("x,y,nsa_db\n4,2,-9\n400,200,-9\n")

    outcome = chamber(ROOM, "--measured", tmp_path / "grid.csv")

    assert outcome.status == 2
    assert "line 3: this place is not inside the room" in outcome.err


@pytest.mark.parametrize(
    ("old", "new", "warning"),
    [
        ("lining: perfect", "reflection_db: -1", "echoes too much"),
        ("frequency_mhz: 200", "frequency_mhz: 30", "wavelengths across"),
        ("[walls, ceiling]", "[walls, ceiling, floor]", "free_space: true"),
    ],
)
def test_a_map_that_misleads_says_so(chamber, old, new, warning):
    text = ROOM.replace(old, new).replace("[1, 4]", "[1.3, 1.3]")

    assert warning in " ".join(chamber(text, "--json").json["warnings"])


@pytest.mark.parametrize(
    ("old", "new", "named"),
    [
        ("[1, 2, 1]", "[7, 2, 1]", "x = 7 m is not inside the room"),
        ("[1, 4]", "[1, 5.5]", "z = 5.5 m is not inside the room"),
        ("[6, 5.2, 5]", "[6, -5.2, 5]", "size_m"),
        ("grid_step_m: 1", "grid_step_m: 0.01", "longer step"),
        ("lining: perfect", "reflection_db: 20", "written -20"),
        ("lining: perfect", "lining: pyramid-600", "pyramids-600"),
        ("lining: perfect", "lining: perfect, z_m: [0, 2]", "does not reach its face 'ceiling'"),
        ("lining: perfect", "lining: perfect, x_m: [0, 9]", "within 0 to 6 m"),
        ("ceiling]", "roof]", "ceiling"),
        ("size_m", "version: 2\nsize_m", "version 2"),
    ],
)
def test_an_impossible_chamber_gets_a_clear_error(chamber, old, new, named):
    outcome = chamber(ROOM.replace(old, new))

    assert outcome.status == 2
    assert "room.yaml" in outcome.err
    assert named in outcome.err


def test_a_transmitter_moved_out_of_the_room_is_refused(cli):
    outcome = cli("site", "chamber", "small", "--transmitter-m", 1, "nan", 1)

    assert outcome.status == 2
    assert "not inside the room" in outcome.err


def test_the_shipped_chamber_is_drawn_with_a_part_that_is_not_usable(cli, tmp_path):
    outcome = cli("site", "chamber", "--json", "--plot", tmp_path / "a.png")

    assert 0 < outcome.json["usable_area_m2"] < outcome.json["mapped_area_m2"]
    assert outcome.json["warnings"] == []
    assert (tmp_path / "a.png").read_bytes().startswith(b"\x89PNG")
