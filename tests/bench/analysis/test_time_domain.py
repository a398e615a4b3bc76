import numpy as np
import pytest

from bench.analysis.time_domain import time_axis, time_response
from bench.model.sweep import Sweep
from tests.bench.analysis.echoes import BAND_HZ, wave


def test_echo_peaks_at_its_own_time_and_amplitude():
    sweep = Sweep(BAND_HZ, wave(49.6, 0.2j))
    time_s = time_axis(sweep, 50e-9)
    response = np.abs(time_response(sweep, time_s))
    assert time_s[response.argmax()] == pytest.approx(49.6e-9, abs=0.1e-9)
    assert response.max() == pytest.approx(0.2, rel=0.01)


@pytest.mark.parametrize("samples", [1, 7, 1500])
def test_response_equals_the_fourier_sum(samples):
    values = wave(20, 0.5) + wave(-3, 0.1j)
    time_s = np.linspace(-10e-9, 33e-9, samples)
    window = np.kaiser(801, 6)
    direct = np.exp(2j * np.pi * np.outer(time_s, BAND_HZ)) @ (values * window) / window.sum()
    np.testing.assert_allclose(time_response(Sweep(BAND_HZ, values), time_s), direct, atol=1e-9)


def test_axis_spans_a_whole_period_when_the_echo_is_unknown():
    assert np.ptp(time_axis(Sweep(BAND_HZ, wave(0)))) == pytest.approx(1 / 1.15e6)
