from dataclasses import replace

import pytest

from bench.physics import rays
from tests.bench.physics.simulated.helpers import SITE_30, SITE_60


@pytest.mark.parametrize(
    ("site", "width_m", "extra_m"), [(SITE_30, 3.484, 0.327), (SITE_60, 3.345, 0.236)]
)
def test_equal_path_width_meets_the_reference_values(site, width_m, extra_m):
    assert rays.equal_path_width_m(site) == pytest.approx(width_m, abs=1e-3)
    assert rays.end_extra_path_m(site) == pytest.approx(extra_m, abs=1e-3)
    equal = replace(site, panel_width_m=width_m)
    assert rays.side_extra_path_m(equal) == pytest.approx(extra_m, abs=1e-3)


def test_small_panel_at_60_degrees_has_equal_paths_when_twice_as_long_as_wide():
    small = replace(SITE_60, panel_length_m=0.2)
    assert rays.equal_path_width_m(small) == pytest.approx(0.1, rel=1e-3)


def test_ground_bounce_head_on_goes_down_and_back():
    head_on = replace(SITE_30, angle_deg=0, antenna_distance_m=5)
    assert rays.ground_path_m(head_on) == pytest.approx(16)
    assert rays.ground_path_m(replace(head_on, panel_height_m=None)) is None


def test_echo_corrects_the_drawing_unless_it_is_implausible():
    drawn = replace(SITE_30, antenna_distance_m=9.74)
    assert rays.at_echo_distance(drawn, 49.6e-9).antenna_distance_m == pytest.approx(9.19, abs=0.01)
    assert rays.at_echo_distance(drawn, 5e-9) == drawn
