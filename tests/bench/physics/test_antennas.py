import numpy as np
import pytest

from bench.model.antenna import Antenna
from bench.model.site import Site
from bench.physics.antennas import (
    AimedAntenna,
    coupling,
    place_antennas,
    specular_wave,
    through_wave,
)

X, Y, Z = np.eye(3)
FAR_M = 1e5


def along_x(antenna):
    return AimedAntenna(antenna, np.zeros(3), X, Z)


def far_level(antenna, angle_deg, sideways):
    angle = np.radians(angle_deg)
    point = FAR_M * (np.cos(angle) * X + np.sin(angle) * sideways)
    return FAR_M * np.linalg.norm(along_x(antenna).fields(point, 10.0)[0])


@pytest.mark.parametrize(("e_deg", "h_deg"), [(65, 110), (20, 25), (50, 15), (100, 200)])
def test_power_halves_at_the_datasheets_beamwidths(e_deg, h_deg):
    antenna = Antenna("horn", e_deg, h_deg)
    assert far_level(antenna, 0, Z) == pytest.approx(1, rel=1e-4)
    assert far_level(antenna, e_deg / 2, Z) ** 2 == pytest.approx(0.5, rel=1e-3)
    assert far_level(antenna, h_deg / 2, Y) ** 2 == pytest.approx(0.5, rel=1e-3)


@pytest.mark.parametrize(("e_deg", "h_deg"), [(180, 2), (2, 360), (180, 360), (2, 2)])
def test_no_beamwidths_make_a_lobe_stronger_than_the_axis(e_deg, h_deg):
    antenna = Antenna("horn", e_deg, h_deg)
    levels = [far_level(antenna, angle, side) for angle in range(0, 181, 5) for side in (Y, Z)]
    assert max(levels) <= 1 + 1e-6


@pytest.mark.parametrize("angle_deg", [10, 30, 50, 70])
def test_dipole_has_the_pattern_of_a_half_wave_wire(angle_deg):
    angle = np.radians(angle_deg)
    exact = np.cos(np.pi / 2 * np.sin(angle)) / np.cos(angle)
    assert far_level(Antenna("dipole"), angle_deg, Z) == pytest.approx(exact, abs=0.02)
    assert far_level(Antenna("dipole"), 2 * angle_deg, Y) == pytest.approx(1, rel=1e-4)


def test_short_dipole_obeys_faradays_law_in_its_near_field():
    dipole, point, wavenumber, step = along_x(Antenna("short-dipole")), [0.3, 0.2, 0.4], 2.0, 1e-5
    ahead, behind = (dipole.fields(point + s * np.eye(3), wavenumber)[0] for s in (step, -step))
    curl = np.cross(np.eye(3), (ahead - behind) / (2 * step)).sum(axis=0)
    np.testing.assert_allclose(
        curl, -1j * wavenumber * dipole.fields(point, wavenumber)[1], atol=1e-6
    )


@pytest.mark.parametrize("polarisation", ["TM", "TE"])
def test_antenna_and_its_image_leave_no_field_along_the_metal(polarisation):
    transmitter = place_antennas(Site(40, polarisation, 5, 3, 2, 2))[0]
    point = [0.7, -0.4, -3.0]
    own, image = (a.fields(point, 4.0)[0] for a in (transmitter, transmitter.mirrored(-3.0)))
    np.testing.assert_allclose(own[:2], -image[:2])


@pytest.mark.parametrize("polarisation", ["TM", "TE"])
def test_specular_wave_is_the_through_of_the_same_length(polarisation):
    site, wavenumber = Site(60, polarisation, 5, 10, 2, 2), np.array([2.0, 15.0])
    np.testing.assert_allclose(specular_wave(site, wavenumber), through_wave(site, wavenumber))


def test_phase_centres_lengthen_the_path_most_at_low_frequency():
    site = Site(30, "TM", 5, 100, 2, 2, antenna=Antenna(phase_centre_wavelengths=0.5))
    wavelength_m = np.array([3.0, 0.3])
    level = np.abs(through_wave(site, 2 * np.pi / wavelength_m))
    np.testing.assert_allclose(level, 1 / (100 + wavelength_m), rtol=1e-4)


def test_link_between_unlike_antennas_is_reciprocal():
    horn = along_x(Antenna("horn"))
    other = AimedAntenna(Antenna(), np.array([4.0, 1.0, 2.0]), -X, (Y + Z) / np.sqrt(2))
    assert coupling(horn, other, 3.0) == pytest.approx(coupling(other, horn, 3.0))
