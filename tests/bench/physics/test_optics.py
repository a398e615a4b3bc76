from dataclasses import replace

import numpy as np
import pytest
from scipy.special import fresnel

from bench.model.antenna import Antenna
from bench.model.errors import InputError
from bench.model.site import Site
from bench.physics.half_plane import plate_edge_ratio
from bench.physics.optics import physical_optics
from tests.bench.physics.simulated.helpers import BAND_HZ, SITE_30, SITE_60

C = 299_792_458


def fresnel_share(size_m, range_m, frequency_hz):
    sine, cosine = fresnel(size_m * np.sqrt(frequency_hz / (C * range_m)))
    return (1 + 1j) * (cosine - 1j * sine)


@pytest.mark.parametrize("polarisation", ["TM", "TE"])
@pytest.mark.parametrize("angle_deg", [0, 30, 60])
def test_distant_plate_follows_the_fresnel_integrals(angle_deg, polarisation):
    site = Site(angle_deg, polarisation, 150, 3.5, 6, 4, antenna=Antenna("short-dipole"))
    frequency_hz = np.array([1e9, 5e9, 20e9])
    seen_length_m = 6 * np.cos(np.radians(angle_deg))
    expected = fresnel_share(seen_length_m, 150, frequency_hz) * fresnel_share(4, 150, frequency_hz)

    edge_ratio = physical_optics(site, frequency_hz).edge_ratio()

    np.testing.assert_allclose(1 + edge_ratio, expected, atol=0.005)


@pytest.mark.parametrize("reflection", [0.2, -0.1j, 0.6 + 0.3j])
def test_panel_much_larger_than_the_beam_returns_its_own_reflection(reflection):
    site = Site(30, "TM", 3, 3.5, 4, 4, antenna=Antenna("horn", 20, 20))
    echo = physical_optics(site, np.array([4e9]))
    assert abs(echo.of(-1)[0]) == pytest.approx(1, abs=0.01)
    assert -echo.of(reflection)[0] / echo.of(-1)[0] == pytest.approx(reflection, abs=0.01)


def test_dense_sweep_agrees_with_frequencies_worked_out_one_by_one():
    dense = physical_optics(SITE_60, BAND_HZ).edge_ratio()
    np.testing.assert_allclose(
        dense[7::130], physical_optics(SITE_60, BAND_HZ[7::130]).edge_ratio(), atol=1e-3
    )


@pytest.mark.parametrize(
    ("site", "fringe"),
    [(SITE_30, 0.03), (replace(SITE_30, polarisation="TE"), 0.03), (SITE_60, 0.07)],
)
def test_half_plane_check_agrees_with_physical_optics_at_high_frequency(site, fringe):
    frequency_hz = np.linspace(1.5e9, 3e9, 7)
    optics = physical_optics(site, frequency_hz).edge_ratio()
    assert np.abs(optics).min() > 0.1
    np.testing.assert_allclose(plate_edge_ratio(site, frequency_hz), optics, atol=fringe)


def test_panel_of_thousands_of_fresnel_zones_is_refused_with_the_limit():
    with pytest.raises(InputError, match=r"reaches \d+ MHz"):
        physical_optics(SITE_30, np.array([100e9]))
