import pytest

from bench.planning.panel.ghost import Scene, ghost_map


@pytest.mark.parametrize(
    ("height_m", "plain_km2", "panelled_km2"), [(150, 7604, 0), (200, 7673, 0), (250, 7702, 3786)]
)
def test_spoiled_areas_match_the_published_ones(height_m, plain_km2, panelled_km2):
    summary = ghost_map(Scene(height_m), -14).summary()
    assert summary["plain_area_km2"] == pytest.approx(plain_km2, rel=0.02)
    assert summary["area_km2"] == pytest.approx(panelled_km2, rel=0.02)


def test_the_reflection_that_spoils_nothing_is_the_threshold():
    needed_db = ghost_map(Scene(250), 0).needed_db
    assert ghost_map(Scene(250), needed_db - 0.01).area_m2 == 0
    assert ghost_map(Scene(250), needed_db + 0.1).area_m2 > 0


def test_building_so_near_the_mast_that_no_echo_is_late_spoils_nothing():
    # The longest detour is 2 × 18 km, or 120 µs.
    assert ghost_map(Scene(250, building_x_m=38e3), 0).area_m2 == 0


def test_mirror_image_of_the_scene_spoils_the_same_area():
    mirrored = Scene(250, mast_x_m=-20e3, building_x_m=-50e3)
    assert ghost_map(mirrored, -14).area_m2 == pytest.approx(ghost_map(Scene(250), -14).area_m2)
