import numpy as np
import pytest

from bench.files.stacks import load_stack
from bench.model.arrays import to_db
from bench.physics.layers import reflection
from bench.physics.simulated import simulated_panel
from tests.bench.physics.simulated.helpers import GRANITE_30, GRANITE_60

BROADCAST_HZ = np.linspace(90e6, 560e6, 48)
FACTORY_HZ = np.array([100e6, 200e6, 500e6])
DESIGNS = [(GRANITE_30, 30), (GRANITE_30, 32.5), (GRANITE_60, 60)]


def levels_db(nominal, prefix, frequency_hz, angle_deg):
    panels = (simulated_panel(nominal, f"{prefix}{number}") for number in range(100))
    return np.array([to_db(reflection(each, frequency_hz, angle_deg, "TM")) for each in panels])


@pytest.mark.parametrize(("nominal", "angle_deg"), DESIGNS)
def test_ordinary_panels_meet_the_broadcast_limit_with_a_db_to_spare(nominal, angle_deg):
    assert levels_db(nominal, "P", BROADCAST_HZ, angle_deg).max() < -15


@pytest.mark.parametrize(("nominal", "angle_deg"), DESIGNS)
@pytest.mark.parametrize("prefix", ["FAULT-", "p-bad"])
def test_faulty_panels_miss_the_limit_by_3_db_or_more(nominal, angle_deg, prefix):
    assert levels_db(nominal, prefix, np.array([200e6]), angle_deg).min() > -11


def test_ordinary_panels_meet_the_factory_limits():
    assert np.all(levels_db(GRANITE_30, "P", FACTORY_HZ, 32.5) < [-6, -14, -16.5])


def test_panel_depends_on_its_id_and_the_seed_alone():
    first = simulated_panel(GRANITE_30, "壁-1")
    assert first == simulated_panel(GRANITE_30, "壁-1")
    assert first != simulated_panel(GRANITE_30, "壁-2")
    assert first != simulated_panel(GRANITE_30, "壁-1", seed=1)


def test_stack_without_fins_can_be_faulty_too():
    solid = load_stack("solid-normal")
    good, bad = (simulated_panel(solid, name) for name in ("P1", "BAD1"))
    assert bad.thickness_m > 1.5 * good.thickness_m
