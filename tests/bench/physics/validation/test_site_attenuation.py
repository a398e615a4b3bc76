import numpy as np
import pytest

from bench.model.antenna_range import AntennaRange
from bench.model.errors import InputError
from bench.physics.validation.site_attenuation import nsa_db
from tests.bench.physics.validation.references import NSA_DB, NSA_FREQUENCY_HZ


@pytest.mark.parametrize(("range_m", "polarisation"), NSA_DB)
def test_theory_over_ground_meets_the_reference_values(range_m, polarisation):
    computed_db = nsa_db(NSA_FREQUENCY_HZ, AntennaRange(range_m, polarisation))

    np.testing.assert_allclose(computed_db, NSA_DB[range_m, polarisation], atol=0.02)


def test_free_space_theory_is_friis_loss_less_the_factors_of_two_isotropic_antennas():
    wavelength_m = 299.792458e6 / NSA_FREQUENCY_HZ
    friis_db = 20 * np.log10(4 * np.pi * 7 / wavelength_m)
    isotropic_db = 20 * np.log10(9.73 / wavelength_m)

    computed_db = nsa_db(NSA_FREQUENCY_HZ, AntennaRange(7, free_space=True))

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
