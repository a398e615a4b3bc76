from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bench.analysis.reflection import analyse
from bench.model.errors import InputError
from bench.model.message import Message, Notice
from bench.model.result import Gate
from bench.model.sweep import Sweep
from tests.bench.analysis.echoes import (
    BAND_HZ,
    MID_BAND,
    SITE_30,
    Range,
    blocking,
    gated,
    wave,
)

SITE = Range()


def test_panel_returning_a_tenth_of_the_field_reads_minus_20_db_with_no_warning():
    result = SITE.result(0.1)
    np.testing.assert_allclose(result.reflection[MID_BAND], 0.1, atol=0.005)
    assert ((result.low <= 0.1) & (result.high >= 0.1)).all()
    assert result.notices == ()


@pytest.mark.parametrize("echo_ns", [-20.0, 49.6, 610.0])
@pytest.mark.parametrize("with_empty", [False, True])
def test_echo_is_found_beside_a_wave_ten_times_stronger(echo_ns, with_empty):
    site = Range(echo_ns=echo_ns, echo=0.05, fixed=((echo_ns - 30, 0.5), (echo_ns + 40, 0.2)))
    empty = site.empty() if with_empty else None
    result = gated(site.plate(), site.panel(late_ps=30), empty=empty)
    assert result.echo_time_s == pytest.approx(echo_ns * 1e-9, abs=0.1e-9)


def test_wall_that_the_plate_hides_is_not_taken_for_the_plate():
    wall = wave(80, 0.3)
    result = gated(SITE.plate(), SITE.panel(0.3, extra=wall), empty=SITE.sweep(0, 3, extra=wall))
    assert result.echo_time_s == pytest.approx(49.6e-9, abs=0.1e-9)


def test_empty_stand_takes_out_an_echo_that_no_gate_could():
    site = SITE.but(fixed=((50.2, 0.02),))
    np.testing.assert_allclose(site.result(empty=site.empty()).reflection_db, -20, atol=0.1)
    assert np.ptp(site.result().reflection_db) > 3


def test_direct_wave_that_drifted_since_the_empty_stand_stays_out_of_the_gate():
    site = Range(fixed=((38.6, 0.12),))
    drifted = gated(site.plate(), site.panel(late_ps=50), empty=site.empty(), site=SITE_30)
    np.testing.assert_allclose(drifted.reflection_db[MID_BAND], -20, atol=1)
    forgotten = gated(site.plate(), site.panel(0, late_ps=50), empty=site.empty())
    assert blocking(forgotten) == ["no-panel"]


def test_raw_sweeps_with_their_through_give_the_same_as_calibrated_ones():
    cables = wave(405, 0.3) * np.exp(-np.sqrt(BAND_HZ / 1e9))
    plate, panel, empty = (
        Sweep(BAND_HZ, sweep.values * cables)
        for sweep in (SITE.plate(), SITE.panel(), SITE.empty())
    )
    raw = gated(plate, panel, empty=empty, through=Sweep(BAND_HZ, cables))
    np.testing.assert_allclose(raw.reflection, SITE.result(empty=SITE.empty()).reflection)


@pytest.mark.parametrize("site", [None, replace(SITE_30, antenna_distance_m=2.5)])
def test_gate_follows_a_resonant_sample_as_it_rings(site):
    frequency_hz = np.linspace(2e9, 18e9, 1601)
    dip = -1 + 0.7 / (1 + 1j * (frequency_hz - 11e9) / 0.4e9)
    arch = Range(5.0, 0.02, ((0.7, 0.03),), 2e-6, frequency_hz)
    site = site and replace(site, angle_deg=10, through_distance_m=3.5)
    result = arch.result(dip, site=site)
    assert result.reflection_db[900] == pytest.approx(20 * np.log10(0.3), abs=0.5)
    assert blocking(result) == []


def test_gate_takes_in_the_face_of_a_thick_absorber_that_lies_before_the_plate():
    frequency_hz = np.linspace(2e9, 18e9, 1601)
    arch = Range(12.0, 0.02, ((0.7, 0.03),), 2e-6, frequency_hz)
    result = arch.result(wave(-2.0, 0.05, frequency_hz))
    np.testing.assert_allclose(result.reflection_db[200:-200], -26.02, atol=1)
    assert blocking(result) == []


def test_gate_set_by_hand_is_used_as_given():
    gate = Gate(45e-9, 57e-9, by_hand=True)
    assert SITE.result(gate=gate).gate == gate


def test_interval_shows_what_a_gate_that_cuts_the_ringing_loses():
    truth = 0.1 + wave(4.0, 0.1)
    result = SITE.result(truth, gate=Gate(48e-9, 51.2e-9, by_hand=True))
    assert np.abs(result.reflection)[MID_BAND].max() < 0.13
    assert (result.high >= np.abs(truth))[MID_BAND].all()


def test_noise_widens_the_interval_and_costs_as_much_dynamic_range():
    quiet, noisy = SITE.but(noise=1e-3).result(), SITE.but(noise=1e-2).result()
    assert np.median(quiet.dynamic_range_db - noisy.dynamic_range_db) == pytest.approx(20, abs=4)
    assert (noisy.budget["noise"] > quiet.budget["noise"]).all()


def test_auto_gates_without_a_site_and_says_why():
    result = SITE.result(method="auto")
    assert result.method == "gate"
    assert "No site" in str(result.reason)


def test_result_inherits_the_doubts_and_the_simulated_mark_of_its_sweeps():
    doubt = Notice("overload", Message("Overload"), blocks_pass=True)
    empty = replace(SITE.empty(), simulated=True, notices=(doubt,))
    result = SITE.result(empty=empty)
    assert result.simulated
    assert result.notices == (doubt,)


def resampled(frequency_hz):
    return Sweep(frequency_hz, wave(50, 0.2, frequency_hz), source="odd.s2p")


@pytest.mark.parametrize(
    ("plate", "panel", "options", "words"),
    [
        (SITE.plate(), resampled(BAND_HZ[::2]), {}, "different frequency grids"),
        (SITE.plate(), resampled(BAND_HZ + 1e6), {}, "different frequency grids"),
        (SITE.plate(), SITE.panel(), {"empty": resampled(BAND_HZ[:400])}, "odd.s2p has 400"),
        (*[resampled(np.geomspace(1e8, 1e9, 201))] * 2, {}, "even steps"),
        (*[resampled(BAND_HZ[:3])] * 2, {}, "Gating needs from 16"),
        (SITE.plate(), SITE.panel(), {"through": Sweep(BAND_HZ, 0 * BAND_HZ)}, "is zero"),
        (SITE.plate(), Sweep(BAND_HZ, BAND_HZ * 1e200), {}, "too large"),
        (SITE.plate(), SITE.panel(), {"gate": Gate(45.0, 55.0)}, "repeats every 869.6 ns"),
        (SITE.plate(), SITE.panel(), {"method": "magic"}, "Choose from"),
        (SITE.plate(), SITE.panel(), {"method": "model"}, "needs the site"),
    ],
)
def test_input_that_cannot_be_analysed_is_refused_in_words(plate, panel, options, words):
    with pytest.raises(InputError, match=words):
        analyse(plate, panel, **options)


@settings(max_examples=30)
@given(
    points=st.integers(16, 120),
    start_hz=st.sampled_from([0.0, 3e5, 8e7, 2e10]),
    span_hz=st.sampled_from([1e3, 9e8, 4e10]),
    scales=st.tuples(*[st.sampled_from([0.0, 1e-25, 1.0, 1e20])] * 2),
    site=st.sampled_from([None, SITE_30]),
)
@pytest.mark.filterwarnings("error")
def test_mere_noise_gives_finite_numbers_and_never_a_trusted_result(
    points, start_hz, span_hz, scales, site
):
    frequency_hz = start_hz + np.linspace(0, span_hz, points)
    noise = np.random.default_rng(points).normal(size=(2, 2, points))
    plate, panel = (
        Sweep(frequency_hz, scale * (real + 1j * imaginary))
        for scale, (real, imaginary) in zip(scales, noise, strict=True)
    )
    result = analyse(plate, panel, site=site)
    assert np.isfinite([result.reflection, result.low, result.high, result.dynamic_range_db]).all()
    assert blocking(result)


@pytest.mark.parametrize("echo", [0.05, 0.002])
def test_auto_keeps_a_horns_far_stronger_mismatch_out_of_the_whole_band(echo):
    horn = Range(8.0, echo, ((0.1, 0.3), (1.0, 0.2)), 1e-5, np.linspace(26.5e9, 40e9, 401))
    result = horn.result(0.05, method="auto")
    assert (result.method, result.notices) == ("gate", ())
    np.testing.assert_allclose(np.abs(result.reflection), 0.05, atol=0.005)
    assert np.abs(np.abs(result.uncorrected) - 0.05).max() > 0.1


def test_gate_set_by_hand_reads_as_on_an_analyser_even_with_auto():
    result = Range().result(method="auto", gate=Gate(45e-9, 55e-9))
    np.testing.assert_array_equal(result.reflection, result.uncorrected)


def test_long_sweep_with_no_noise_keeps_the_truth_in_its_interval():
    horn = Range(12.0, 0.01, ((0.3, 0.3), (1.5, 0.2)), 0.0, np.linspace(2e9, 18e9, 20001))
    result = horn.result(0.1)
    assert ((result.low <= 0.1) & (result.high >= 0.1)).all()
    assert np.median(result.high - result.low) < 0.1


@pytest.mark.parametrize("panel_digits", [-5, -4, 0])
def test_frequencies_rounded_when_saved_give_the_same_result(panel_digits):
    site = Range(frequency_hz=np.linspace(80e6, 1000e6, 1601))
    plate, panel = (
        replace(sweep, frequency_hz=sweep.frequency_hz.round(digits))
        for sweep, digits in ((site.plate(), -5), (site.panel(), panel_digits))
    )
    np.testing.assert_allclose(gated(plate, panel).reflection, site.result().reflection)


def test_round_grids_a_fifth_of_a_step_apart_are_not_taken_for_one():
    first, second = (Range(frequency_hz=np.arange(80, 1000, 5) * 1e6 + hz) for hz in (0, 1e6))
    with pytest.raises(InputError, match="different frequency grids"):
        gated(first.plate(), second.panel())
