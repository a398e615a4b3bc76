"""What a solved model says between, and beyond, the points where it was solved."""

from dataclasses import replace

import numpy as np
import pytest

from bench.model.site import Site
from bench.physics.fullwave import ModelTooLargeError, SiteModel, site_model
from bench.physics.fullwave.build import face_impedance
from bench.physics.fullwave.plan import plan_step, plan_steps
from bench.physics.fullwave.solver import Scatterer
from benchmarks.solver_checks import solved

SITE = Site(45, "TM", 4.0, 2.0, 2.0, 1.4, panel_thickness_m=0.0)
BAND_HZ = (100e6, 900e6)
BETWEEN_HZ = np.array([109e6, 233e6, 471e6, 777e6])


@pytest.fixture(scope="module")
def model():
    return site_model(SITE, *BAND_HZ)


@pytest.mark.parametrize("distance_m", [4.0, 3.5, 4.55])
def test_model_serves_any_frequency_and_a_drawing_wrong_by_half_a_metre(model, distance_m):
    afresh = solved(replace(SITE, antenna_distance_m=distance_m), BETWEEN_HZ)
    response = model.response(BETWEEN_HZ, distance_m)
    np.testing.assert_allclose(response.plate, afresh.plate, atol=0.015)
    np.testing.assert_allclose(response.panel(0.1), afresh.panel(0.1), atol=0.004)


@pytest.mark.parametrize("reflection", [0, 0.03j, -0.2 + 0.1j, 0.7, -1])
def test_reflection_is_recovered_from_a_panels_echo(model, reflection):
    response = model.response(BETWEEN_HZ)
    found = response.reflection(response.panel(reflection))
    np.testing.assert_allclose(found, reflection, atol=1e-12)


def test_plate_left_on_reads_close_to_total_reflection(model):
    response = model.response(BETWEEN_HZ)
    assert np.all(np.abs(20 * np.log10(np.abs(response.reflection(response.plate)))) < 1.5)


def test_model_solved_for_half_the_band_goes_on_within_its_wider_error(model):
    kept = model.frequency_hz < 450e6
    half = SiteModel(model.site, model.frequency_hz[kept], model.terms[kept])
    above_hz = np.linspace(half.solved_to_hz * 1.0001, 900e6, 30)
    whole, continued = model.response(above_hz), half.response(above_hz)

    miss = np.abs(continued.panel(0.1) - whole.panel(0.1))
    assert miss[0] < 1e-3
    assert np.all(miss < 2 * continued.error)
    assert continued.error[-1] > 1.3 * whole.error[-1]


@pytest.mark.parametrize("distance_m", [-1.0, 1.0, 12.0])
def test_distance_far_from_the_drawing_widens_the_error(model, distance_m):
    response = model.response(BETWEEN_HZ, distance_m)
    assert np.all(np.isfinite(response.plate))
    assert np.all(response.error > 0.1)


def test_nothing_is_claimed_below_the_solved_band(model):
    response = model.response(np.array([0.0, 300e3, 30e6]))
    assert np.all(np.isfinite(response.plate))
    assert np.all(response.error > 0.5)


@pytest.mark.parametrize("thickness_m", [0.0, 0.13])
@pytest.mark.parametrize(("angle_deg", "length_m"), [(30, 4.0), (60, 6.5)])
def test_published_sites_are_solved_over_their_whole_band(angle_deg, length_m, thickness_m):
    site = Site(angle_deg, "TM", 11.8, 3.5, length_m, 3.5, panel_thickness_m=thickness_m)
    assert plan_steps(site, 80e6, 1e9)[-1].frequency_hz >= 1e9


def test_wide_band_is_solved_from_its_low_end():
    steps = plan_steps(Site(60, "TM", 11.8, 3.5, 6.5, 3.5), 300e3, 6e9)
    assert steps[0].frequency_hz < 10e6
    assert 1e9 < steps[-1].frequency_hz < 6e9


@pytest.mark.parametrize(
    ("changes", "band_hz"),
    [
        ({"panel_length_m": 50, "panel_width_m": 50}, (1e9, 3e9)),
        ({}, (18e9, 26.5e9)),
        ({}, (80e6, 1e300)),
        ({"panel_thickness_m": 2.0}, (500e6, 1e9)),
        ({"panel_width_m": 0.01}, (80e6, 1e9)),
    ],
)
def test_site_beyond_the_solver_is_refused_before_any_work(changes, band_hz):
    reports = []
    with pytest.raises(ModelTooLargeError):
        site_model(replace(SITE, **changes), *band_hz, progress=reports.append)
    assert not reports


@pytest.mark.parametrize("reflection", [0.5j, -0.5j, -0.7, 0.7])
def test_error_allows_for_what_the_quadratic_misses_of_a_poor_absorber(model, reflection):
    panel = Scatterer(SITE, plan_step(SITE, 109e6).panel, np.array([SITE.antenna_distance_m]))
    impedance = face_impedance(SITE, reflection)
    direct = panel.echoes(panel.solve(impedance), impedance)
    response = model.response(np.array([109e6]))
    error = response.panel_error(np.array([reflection]))
    assert np.abs(response.panel(reflection) - direct) < 2 * error < 0.05
