import numpy as np
import pytest

from bench.analysis.harmonic import correct_by_harmonics, successive_fits
from bench.model.errors import InputError

C = 299_792_458
BAND_HZ = np.linspace(80e6, 1000e6, 801)


def trace(waves):
    return sum(a * np.exp(-2j * np.pi * BAND_HZ * path_m / C) for path_m, a in waves.items())


@pytest.mark.parametrize(
    "waves",
    [
        {15.0: 1, 15.33: 0.4j},
        {20.0: 0.2, 20.15: -0.08},  # half of what a Fourier transform resolves
        {14.2: 0.05j, 15.0: -1, 15.24: 0.3, 15.7: 0.1 - 0.1j, 16.4: 0.02},
    ],
)
def test_made_up_waves_are_recovered(waves):
    found = successive_fits(BAND_HZ, trace(waves), max(waves, key=lambda p: abs(waves[p])) + 0.1)[
        -1
    ]
    np.testing.assert_allclose(found.paths_m, list(waves), atol=1e-3)
    np.testing.assert_allclose(found.amplitudes, list(waves.values()), atol=3e-3)
    assert found.residual < 1e-6


def test_edge_waves_are_dropped_from_plate_and_panel_alike():
    plate, panel = trace({15: -1, 15.33: 0.4j}), trace({15: 0.1, 15.33: 0.05})

    correction = correct_by_harmonics(BAND_HZ, plate, panel, 15.05 / C)

    np.testing.assert_allclose(correction.reflection, 0.1, atol=1e-3)
    table = [
        (w.sweep, round(w.extra_path_m, 2), round(w.level_db), w.kept) for w in correction.waves
    ]
    assert table == [
        ("plate", 0, 0, True),
        ("plate", 0.33, -8, False),
        ("panel", 0, -20, True),
        ("panel", 0.33, -26, False),
    ]
    assert correction.steady


def test_panel_weaker_than_its_edge_wave_is_called_unsteady():
    plate, panel = trace({15: -1, 15.33: 0.4j}), trace({15: 0.02, 15.33: 0.05})
    assert not correct_by_harmonics(BAND_HZ, plate, panel, 15 / C).steady


def test_dead_panel_sweep_gives_no_reflection_rather_than_nan():
    correction = correct_by_harmonics(BAND_HZ, trace({15: -1}), trace({15: 0}), 15 / C)
    np.testing.assert_array_equal(correction.reflection, 0)


def test_too_few_points_are_refused():
    with pytest.raises(InputError, match="30 points"):
        successive_fits(BAND_HZ[:11], trace({15: 1})[:11], 15)
