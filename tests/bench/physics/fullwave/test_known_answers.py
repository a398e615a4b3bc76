"""The solver beside exact solutions and other programs."""

from dataclasses import replace

import numpy as np
import pytest

from bench.model.antenna import Antenna
from bench.model.site import Site
from benchmarks import solver_checks as checks


def test_small_square_plate_has_its_published_polarisability():
    assert checks.square_polarisability() == pytest.approx(checks.SQUARE_POLARISABILITY, rel=0.01)


@pytest.mark.parametrize("absorber", ["none", "flush"])
def test_edges_scatter_as_the_exact_half_plane_does(absorber):
    assert checks.edge_term(absorber) == pytest.approx(checks.EDGE_TERM, abs=0.15)


def test_plate_agrees_with_nec2_in_both_polarisations():
    for name, theirs, ours in checks.nec2_plates():
        assert ours == pytest.approx(theirs, abs=0.02), name


@pytest.mark.parametrize("polarisation", ["TM", "TE"])
@pytest.mark.parametrize("thickness_m", [0.0, 0.06])
def test_panel_whose_edges_are_unlit_reflects_as_an_endless_one(polarisation, thickness_m):
    horn = Antenna("horn", 20, 20)
    site = Site(25, polarisation, 3.6, 0, 3.6, 3.2, None, thickness_m, thickness_m * 0.7, horn)
    response = checks.solved(site, np.array([900e6]))

    # The narrow beam is no exact solution of Maxwell's equations, but plate and panel share it.
    for reflection in (0, 0.2j, -0.4):
        assert -response.panel(reflection) / response.plate == pytest.approx(reflection, abs=0.01)


def test_head_on_turning_the_field_is_turning_a_thick_panel():
    tm = Site(0, "TM", 4.0, 0, 1.3, 0.9, panel_thickness_m=0.13)
    te = replace(tm, polarisation="TE", panel_length_m=0.9, panel_width_m=1.3)
    one, other = (checks.solved(site, np.array([250e6])) for site in (tm, te))
    assert one.plate == pytest.approx(other.plate, abs=0.003)
    assert one.panel(0.1) == pytest.approx(other.panel(0.1), abs=0.003)


@pytest.fixture(scope="module")
def thick():
    case = checks.openems_case("fine", every=4)
    sheet_site = replace(case.site, panel_thickness_m=0, backing_depth_m=None)
    return case, *(checks.solved(site, case.frequency_hz) for site in (case.site, sheet_site))


def test_concrete_body_explains_the_plate_that_openems_gives(thick):
    case, with_body, as_sheet = thick
    assert case.plate_error(with_body) < 0.06
    assert case.plate_error(with_body) < case.plate_error(as_sheet) / 3


def test_thick_model_recovers_the_reflection_from_openems_within_its_own_error(thick):
    case, with_body, _ = thick
    assert case.reflection_error(with_body) < case.reflection_error(None) / 2
    found = with_body.reflection(case.panel / case.plate * with_body.plate)
    assert np.all(np.abs(found - case.reflection) < 2 * with_body.error / np.abs(with_body.b))
