from dataclasses import replace

import pytest

from bench.model.errors import InputError
from bench.planning.site_plan import lay_out, plan_site
from tests.bench.physics.simulated.helpers import GRANITE_30, SITE_30


@pytest.fixture(scope="module")
def plan_30():
    return plan_site(SITE_30)


def test_published_30_degree_site_breaks_no_rule(plan_30):
    summary = plan_30.summary()
    assert plan_30.notices == ()
    assert summary["mast_spacing_m"] == pytest.approx(9.19)
    assert summary["antenna_height_m"] == pytest.approx(10.96, abs=0.01)
    assert summary["arrivals_ns"]["echo"] == pytest.approx(49.6, abs=0.05)
    assert summary["arrivals_ns"]["end_edges"] == pytest.approx(49.63 + 1.09, abs=0.05)
    assert summary["room_before_ns"] == pytest.approx(9.19 / 0.2998, abs=0.05)
    assert summary["err"] < 0.1
    assert summary["plate_ripple_db"] == pytest.approx(10.1, abs=1)


def test_known_panel_has_a_smaller_edge_error_than_the_worst_one(plan_30):
    known = plan_site(SITE_30, stack=GRANITE_30)
    assert 0.3 < known.edges.worst_error_db < plan_30.edges.worst_error_db


@pytest.mark.parametrize(
    ("change", "code"),
    [
        ({"antenna_distance_m": 6}, "antennas-near-panel"),
        ({"antenna_distance_m": 2}, "angle-varies"),
        ({"angle_deg": 5}, "antennas-together"),
        ({"angle_deg": 75}, "direct-wave-close"),
        ({"panel_height_m": 0.5}, "ground-bounce-close"),
        ({"panel_width_m": 1}, "unequal-paths"),
        ({"panel_length_m": 1.5}, "panel-short"),
        ({"antenna_distance_m": 1.5, "panel_width_m": 1}, "uneven-spiral"),
        ({"antenna_distance_m": 30}, "weak-plate"),
    ],
)
def test_each_broken_rule_gets_its_warning(change, code):
    plan = plan_site(replace(SITE_30, **({"panel_length_m": 2.2, "panel_width_m": 2} | change)))
    assert code in [notice.code for notice in plan.notices]


def test_draft_for_a_grazing_angle_leaves_room_for_the_gate():
    plan = plan_site(lay_out(None, (80e6, 1000e6), angle_deg=70, length_m=3))
    assert plan.summary()["room_before_ns"] == pytest.approx(6.05, abs=0.05)
    assert not {"direct-wave-close", "unequal-paths"} & {notice.code for notice in plan.notices}


@pytest.mark.parametrize("band_hz", [(1e9, 80e6), (0, 1e9), (80e6, float("nan")), (80e6, 1e20)])
def test_impossible_band_is_refused(band_hz):
    with pytest.raises(InputError):
        plan_site(SITE_30, *band_hz)
