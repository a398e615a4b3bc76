from dataclasses import replace

import numpy as np
import pytest

from bench.physics.leak import Joint, leakage_db

JOINT = Joint(gap_m=0.03, thickness_m=0.15, length_m=1.5, resistivity_ohm_m=0.8)


def test_leakage_matches_an_independent_program():
    level_db = leakage_db(JOINT, np.array([1, 1.5, 2.45, 3.5, 4]) * 1e9, 1.5, 1.5)
    np.testing.assert_allclose(level_db, [-23.95, -28.83, -22.38, -18.09, -18.47], atol=0.01)


def test_doubling_a_narrow_gap_costs_about_12_db():
    narrow, wide = (leakage_db(replace(JOINT, gap_m=b), 2.5e9, 1.5, 1.5) for b in (0.002, 0.004))
    assert wide - narrow == pytest.approx(12, abs=1.5)


def test_a_huge_opening_in_a_thin_wall_is_no_wall_and_its_shadows_edge_is_6_db_down():
    opening = Joint(gap_m=200, thickness_m=0, length_m=200, resistivity_ohm_m=0)
    level_db = leakage_db(opening, 3e9, 1, 3, along_m=np.array([0, 400, -400]))
    np.testing.assert_allclose(level_db, [0, -6.02, -6.02], atol=0.05)


def test_at_60_degrees_the_joint_is_half_as_long_and_twice_as_deep():
    seen = replace(JOINT, length_m=0.75, thickness_m=0.3)
    assert leakage_db(JOINT, 2e9, 1, 2, angle_deg=60) == pytest.approx(leakage_db(seen, 2e9, 1, 2))


def test_a_very_lossy_gap_gives_a_number_and_no_overflow():
    assert leakage_db(Joint(1e-6, 10, 0.01, 1e4), 4e9, 1, 1) <= -199
