import numpy as np
import pytest

from bench.model.antenna_range import AntennaRange
from bench.model.errors import InputError
from bench.physics.validation.site_attenuation import nsa_db

FREQUENCY_HZ = np.array([30, 50, 100, 200, 300, 500, 1000]) * 1e6
# From a program that shares no code with this one; transmitter at 1 m, receiver from 1 to 4 m.
REFERENCE_DB = {
    (3, "horizontal"): [15.83, 7.80, -2.04, -9.58, -12.77, -17.26, -23.53],
    (3, "vertical"): [8.20, 4.02, -0.70, -3.61, -10.48, -16.38, -22.39],
    (10, "horizontal"): [29.76, 21.08, 9.74, 0.60, -3.25, -7.86, -13.76],
    (10, "vertical"): [16.71, 12.30, 6.42, 0.98, -1.51, -6.73, -13.61],
}


@pytest.mark.parametrize(("range_m", "polarisation"), REFERENCE_DB)
def test_theory_over_ground_meets_the_reference_values(range_m, polarisation):
    computed_db = nsa_db(FREQUENCY_HZ, AntennaRange(range_m, polarisation))

    np.testing.assert_allclose(computed_db, REFERENCE_DB[range_m, polarisation], atol=0.02)


def test_free_space_theory_is_friis_loss_less_the_factors_of_two_isotropic_antennas():
    wavelength_m = 299.792458e6 / FREQUENCY_HZ
    friis_db = 20 * np.log10(4 * np.pi * 7 / wavelength_m)
    isotropic_db = 20 * np.log10(9.73 / wavelength_m)

    computed_db = nsa_db(FREQUENCY_HZ, AntennaRange(7, free_space=True))

    np.testing.assert_allclose(computed_db, friis_db - 2 * isotropic_db, atol=0.02)


def test_the_scan_finds_the_narrow_lobes_of_18_ghz():
    frequency_hz, layout = np.array([18e9]), AntennaRange(3)

    every_tenth_mm = nsa_db(frequency_hz, layout, np.linspace(1, 4, 30_001))

    assert nsa_db(frequency_hz, layout) == pytest.approx(every_tenth_mm, abs=0.02)


@pytest.mark.parametrize(
    "fields",
    [
        {"range_m": 0},
        {"range_m": float("nan")},
        {"range_m": 3, "scan_m": (4, 1)},
        {"range_m": 3, "transmitter_height_m": -1},
    ],
)
def test_an_impossible_range_is_refused(fields):
    with pytest.raises(InputError):
        AntennaRange(**fields)
