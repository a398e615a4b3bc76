from dataclasses import replace

import numpy as np
import pytest

from bench.analysis.spiral import correct_by_spiral, fit_spiral, spiral_spread
from bench.model.errors import InputError
from bench.physics.antennas import specular_wave, through_wave
from bench.physics.optics import physical_optics
from tests.bench.physics.simulated.helpers import BAND_HZ, SITE_30, SITE_60

K = 2 * np.pi * BAND_HZ / 299_792_458
HIGH = BAND_HZ > 400e6


def spiral_trace(centre, path_m, edge, extra_m):
    edge_ratio = edge * np.sqrt(500e6 / BAND_HZ) * np.exp(-1j * K * extra_m)
    return centre * (1 + edge_ratio) * np.exp(-1j * K * path_m), edge_ratio


@pytest.mark.parametrize(("edge", "extra_m"), [(0.4j, 0.33), (-0.25, 0.24), (0.1 + 0.1j, 0.8)])
def test_fit_recovers_a_made_up_spiral(edge, extra_m):
    trace, edge_ratio = spiral_trace(0.2 - 0.1j, 14.88, edge, extra_m)

    fit = fit_spiral(BAND_HZ, trace, near_path_m=14.93, within_m=0.1, fitted=HIGH)

    assert fit.path_m == pytest.approx(14.88, abs=1e-4)
    assert fit.centre == pytest.approx(0.2 - 0.1j, abs=1e-3)
    np.testing.assert_allclose(fit.spiral, edge_ratio, atol=2e-3)
    assert fit.spread < 1e-3
    assert fit.ripple_after_db < 0.02 < 1 < fit.ripple_before_db


def test_fit_finds_the_path_within_5_mm_in_noise():
    trace, _ = spiral_trace(1, 20.1, 0.4, 0.33)
    noise = np.random.default_rng(0).normal(0, 0.003, (K.size, 2)) @ [1, 1j]
    fit = fit_spiral(BAND_HZ, trace + noise, near_path_m=20.12, within_m=0.05, fitted=HIGH)
    assert fit.path_m == pytest.approx(20.1, abs=0.005)


def test_err_is_the_relative_deviation_with_three_degrees_of_freedom_spent():
    frequency_hz = np.array([1.0, 4, 9, 16])
    edge_ratio = np.array([0.9, 1.1, 0.9, 1.1]) / np.sqrt(frequency_hz) * 1j
    assert spiral_spread(frequency_hz, edge_ratio) == pytest.approx(0.2)


@pytest.mark.parametrize("site", [SITE_30, SITE_60, replace(SITE_60, polarisation="TE")])
def test_correction_undoes_edge_waves_that_follow_physical_optics(site):
    truth = 0.15 * np.exp(1j * BAND_HZ / 400e6)
    optics, specular = (
        physical_optics(site, BAND_HZ),
        specular_wave(site, K) / through_wave(site, K),
    )
    plate, panel = specular * optics.of(-1), specular * optics.of(truth)
    drawn = replace(site, antenna_distance_m=site.antenna_distance_m + 0.5)

    corrected = correct_by_spiral(BAND_HZ, plate, panel, drawn, site.echo_time_s).reflection

    assert np.linalg.norm(corrected - truth) < 0.3 * np.linalg.norm(-panel / plate - truth)


def test_second_plate_reads_as_total_reflection():
    plate, _ = spiral_trace(0.2, 14.88, 0.4j, 0.33)
    corrected = correct_by_spiral(BAND_HZ, plate, plate, SITE_30, 49.6e-9).reflection
    np.testing.assert_allclose(corrected, -1, atol=1e-6)


def test_band_too_narrow_to_show_a_spiral_is_refused():
    plate, _ = spiral_trace(0.2, 14.88, 0.4j, 0.33)
    with pytest.raises(InputError, match="too narrow"):
        correct_by_spiral(BAND_HZ[:60], plate[:60], plate[:60], SITE_30, 49.6e-9)
