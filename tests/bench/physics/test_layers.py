import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from bench.files.materials import load_material
from bench.files.stacks import load_stack
from bench.model.arrays import to_db
from bench.model.constants import FREE_SPACE_IMPEDANCE_OHM, SPEED_OF_LIGHT_M_S
from bench.model.material import AIR, Law, Material, Relaxation
from bench.model.stack import Dimension, Fins, Pyramids, Slab, Stack
from bench.physics.layers import reflection, weight_kg_m2
from bench.physics.materials import permeability

BAND_HZ = np.linspace(90e6, 560e6, 48)
FERRITE = load_material("ferrite")
GRANITE_30 = load_stack("granite-30")


@pytest.mark.parametrize(
    ("name", "angle_deg", "expected_db"),
    [
        ("granite-30", 30, [-30.17, -32.47, -18.00, -10.94]),
        ("granite-60", 60, [-18.56, -18.61, -16.92, -14.70]),
    ],
)
def test_published_panels_match_an_independent_program(name, angle_deg, expected_db):
    values = reflection(load_stack(name), [100e6, 200e6, 500e6, 770e6], angle_deg, "TM")
    np.testing.assert_allclose(to_db(values), expected_db, atol=0.01)


@pytest.mark.parametrize("polarisation", ["TM", "TE"])
def test_metal_under_air_is_minus_one_delayed_by_the_round_trip(polarisation):
    delay_s = 2 * 0.3 * np.cos(np.radians(40)) / SPEED_OF_LIGHT_M_S
    values = reflection(Stack("", (Slab(AIR, 0.3),)), BAND_HZ, 40, polarisation)
    np.testing.assert_allclose(values, -np.exp(-2j * np.pi * BAND_HZ * delay_s))


def test_bare_glass_reflects_no_tm_wave_at_brewsters_angle():
    pane = Stack("", (Slab(Material("", Law(4)), 0.1),), metal_backing=False)
    brewster_deg = np.degrees(np.arctan(2))
    assert np.abs(reflection(pane, BAND_HZ, brewster_deg, "TM")).max() < 1e-9
    # At best its two faces add: 2r / (1 + r²) with Fresnel's r = 0.6.
    assert np.abs(reflection(pane, BAND_HZ, brewster_deg, "TE")).max() == pytest.approx(0.882, 1e-3)


def test_resistive_sheet_a_quarter_wave_from_metal_absorbs_everything():
    sheet = Slab(Material("", conductivity_s_m=1 / (FREE_SPACE_IMPEDANCE_OHM * 1e-6)), 1e-6)
    screen = Stack("", (Slab(AIR, SPEED_OF_LIGHT_M_S / 300e6 / 4), sheet))
    assert to_db(reflection(screen, 300e6, 0, "TM")) < -80


@pytest.mark.parametrize("polarisation", ["TM", "TE"])
def test_fins_with_no_room_between_them_are_a_solid_slab(polarisation):
    fins, slab = Stack("", (Fins(FERRITE, 0.005, 0.01, 0.01),)), Stack("", (Slab(FERRITE, 0.005),))
    np.testing.assert_allclose(
        reflection(fins, BAND_HZ, 45, polarisation), reflection(slab, BAND_HZ, 45, polarisation)
    )


def test_fins_absorb_almost_nothing_of_the_other_polarisation():
    assert to_db(reflection(load_stack("granite-60"), BAND_HZ, 60, "TE")).min() > -0.5


def test_pyramids_reflect_far_less_than_a_block_of_their_foam():
    foam = Material("", Law(2 - 1j))
    block, pyramids = (Stack("", (shape(foam, 0.6),)) for shape in (Slab, Pyramids))
    fresnel = (1 - np.sqrt(2 - 1j)) / (1 + np.sqrt(2 - 1j))
    assert reflection(block, 3e9, 0, "TM") == pytest.approx(fresnel, abs=1e-4)
    assert to_db(reflection(pyramids, 3e9, 0, "TM")) < to_db(fresnel) - 20


def test_damp_fibre_cement_loses_what_was_published():
    stack = load_stack("vfrc-30")
    levels_db = [
        to_db(reflection(stack.varied(Dimension.MOISTURE, percent), [200e6, 500e6], 30, "TM"))
        for percent in (7.0, 8.1)
    ]
    assert all(1.5 <= loss_db <= 4 for loss_db in levels_db[1] - levels_db[0])


def test_resonance_peaks_in_pure_loss():
    material = Material("", permeability=Law(1, (Relaxation(10, 400e6, 100e6),)))
    assert permeability(material, np.array([100e6])) == pytest.approx(1 - 40j)


@given(st.sampled_from(GRANITE_30.dimensions), st.floats(0.3, 3), st.floats(0, 89), st.booleans())
def test_no_panel_returns_more_than_it_receives(dimension, factor, angle_deg, is_tm):
    stack = GRANITE_30.varied(dimension, factor * GRANITE_30.value(dimension))
    assert np.abs(reflection(stack, BAND_HZ, angle_deg, "TM" if is_tm else "TE")).max() <= 1


def test_weight_counts_fins_by_their_fill_and_pyramids_by_a_third():
    assert weight_kg_m2(GRANITE_30) == pytest.approx(2.3 * 15 + 5 * 17 * 8 / 27 + 2.65 * 10)
    assert weight_kg_m2(Stack("", (Pyramids(Material("", density_kg_m3=60), 0.5),))) == 10
    assert weight_kg_m2(Stack("", (Slab(Material("unweighed"), 0.5),))) is None


@pytest.mark.parametrize("angle_deg", [30, 60])
def test_granite_both_meets_the_broadcast_limit_with_margin(angle_deg):
    assert to_db(reflection(load_stack("granite-both"), BAND_HZ, angle_deg, "TM")).max() < -15.9
