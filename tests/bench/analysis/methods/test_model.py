"""The sweeps come from the simulator, whose edge waves are not those of the full-wave model."""

from dataclasses import replace

import numpy as np
import pytest

from bench.analysis.reflection import analyse, prepare
from bench.files.stacks import load_stack
from bench.model.errors import AbortedError
from bench.model.result import Gate
from bench.model.site import Site
from bench.model.sweep import Sweep
from bench.physics.simulated import FIELD, MetalPlate, Panel, SimulatedSite
from tests.bench.analysis.echoes import codes

# Small, so that its model is solved in a moment; long and narrow, so that the gate errs.
SITE = Site(30, "TM", 5.0, 3.5, 3.4, 2.1, panel_height_m=3.0, panel_thickness_m=0.0)
BAND_HZ = np.linspace(200e6, 800e6, 401)
INNER = slice(20, -40)


@pytest.fixture(scope="module")
def inspection():
    simulated = SimulatedSite(SITE, seed=3, conditions=replace(FIELD, distance_error=0.06))
    panel = Panel(load_stack("granite-30"))
    return (
        simulated.sweep(MetalPlate(), BAND_HZ),
        simulated.sweep(panel, BAND_HZ, elapsed_s=1500),
        np.abs(simulated.true_reflection(panel, BAND_HZ)),
    )


def rms_error(result, truth):
    return np.sqrt(np.mean((np.abs(result.reflection) - truth)[INNER] ** 2))


def coverage(result, truth):
    return np.mean((result.low <= truth) & (truth <= result.high))


def test_auto_corrects_the_edges_and_errs_far_less_than_the_gate(inspection):
    plate, panel, truth = inspection
    corrected = analyse(plate, panel, site=SITE)
    gated = analyse(plate, panel, site=SITE, method="gate")
    assert corrected.method == "model"
    assert "edge waves are corrected" in str(corrected.reason)
    assert rms_error(corrected, truth) < rms_error(gated, truth) / 2
    assert np.median(corrected.high - corrected.low) < np.median(gated.high - gated.low) / 2
    np.testing.assert_array_equal(corrected.uncorrected, gated.reflection)


@pytest.mark.parametrize("method", ["gate", "spiral", "gha", "model"])
def test_every_methods_interval_holds_the_truth_and_its_own_value(inspection, method):
    plate, panel, truth = inspection
    result = analyse(plate, panel, site=SITE, method=method)
    assert result.method == method
    assert coverage(result, truth) >= 0.9
    assert coverage(result, np.abs(result.reflection)) == 1


def test_distance_is_taken_from_the_echo_and_not_from_the_drawing(inspection):
    result = analyse(*inspection[:2], site=SITE)
    assert result.settings["distance_m"] == pytest.approx(5.3, abs=0.02)


def test_same_sweeps_give_the_same_result(inspection):
    first, second = (analyse(*inspection[:2], site=SITE) for _ in range(2))
    np.testing.assert_array_equal(first.reflection, second.reflection)
    np.testing.assert_array_equal(first.high, second.high)


def test_gate_set_by_hand_about_the_echo_changes_the_model_little(inspection):
    plate, panel, truth = inspection
    result = analyse(plate, panel, site=SITE, gate=Gate(19e-9, 30e-9, by_hand=True))
    assert result.method == "model"
    assert rms_error(result, truth) < 1.5 * rms_error(analyse(plate, panel, site=SITE), truth)


def test_interval_is_wider_when_the_thickness_is_not_given(inspection):
    sheet = analyse(*inspection[:2], site=SITE)
    unknown = analyse(*inspection[:2], site=replace(SITE, panel_thickness_m=None))
    assert "panel_thickness_m" in str(unknown.reason)
    assert (unknown.high > sheet.high + 0.01).all()


def test_auto_does_not_use_a_model_that_fails_to_explain_the_plate(inspection):
    # Both sweeps ripple as if a second edge lay 2 ns behind the first.
    ripple = 1 + 0.25 * np.exp(-2j * np.pi * BAND_HZ * 2e-9)
    plate, panel = (Sweep(BAND_HZ, sweep.values * ripple) for sweep in inspection[:2])
    chosen, forced = (analyse(plate, panel, site=SITE, method=each) for each in ("auto", "model"))
    assert (chosen.method, forced.method) == ("gate", "model")
    assert "plate-unexplained" in set(codes(chosen)) & set(codes(forced))
    assert forced.budget["model"].min() > 0.1


def test_site_beyond_the_solver_falls_back_to_the_gate_and_says_so():
    frequency_hz = np.linspace(20e9, 40e9, 1601)
    echo = 0.3 * np.exp(-2j * np.pi * frequency_hz * SITE.echo_time_s)
    prepare(SITE, frequency_hz)
    result = analyse(Sweep(frequency_hz, -echo), Sweep(frequency_hz, 0.1 * echo), site=SITE)
    assert (result.method, codes(result)) == ("gate", ["model-too-large"])
    np.testing.assert_allclose(result.reflection_db, -20, atol=0.01)


def test_untrusted_sweeps_do_not_wait_for_a_model(inspection):
    plate, panel, _ = inspection
    new_site = replace(SITE, panel_width_m=2.2)
    assert analyse(panel, plate, site=new_site, cancel=lambda: True).method == "gate"


def test_building_a_new_sites_model_reports_progress_and_can_be_cancelled():
    fractions = []
    with pytest.raises(AbortedError):
        prepare(
            replace(SITE, panel_width_m=2.3),
            BAND_HZ,
            progress=fractions.append,
            cancel=lambda: max(fractions, default=0) > 0.01,
        )
    assert 0 < fractions[-1] < 1
