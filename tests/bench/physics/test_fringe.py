from dataclasses import replace

import numpy as np
import pytest

from bench.physics.fringe import finite_echo
from bench.physics.half_plane import plate_edge_ratio
from bench.physics.optics import physical_optics
from bench.physics.strip import strip_basis, strip_reactions
from tests.bench.physics.simulated.helpers import SITE_30


def head_on(half_width_rad, direction, impedance):
    """The reaction of a strip lit head on by a unit plane wave, per unit of its width."""
    basis = strip_basis(half_width_rad)
    field = np.tile(np.array(direction, dtype=complex), (basis.points.size, 1))
    wave = (field, field)
    return strip_reactions(basis, half_width_rad, 0.0, wave, wave, np.array([impedance]))[0] / 2


def test_narrow_metal_strip_scatters_like_a_wire_of_a_quarter_its_width():
    half_width_rad = 0.02
    hankel = 1 - 2j / np.pi * (np.log(half_width_rad / 4) + np.euler_gamma)
    wire = 4 / (half_width_rad * hankel)
    assert 2 * head_on(half_width_rad, [0, 1], 0) == pytest.approx(wire, rel=0.01)


def test_narrow_metal_strip_across_the_field_has_the_static_polarisability():
    assert 2 * head_on(0.02, [1, 0], 0) == pytest.approx(1j * np.pi * 0.02, rel=0.02)


@pytest.mark.parametrize("direction", [[1, 0], [0, 1]])
@pytest.mark.parametrize("impedance", [0, 0.5, 1, 1 + 0.5j])
def test_wide_strip_reflects_like_an_endless_surface(direction, impedance):
    reflection = (impedance - 1) / (impedance + 1)
    assert head_on(40.0, direction, impedance) / -2 == pytest.approx(reflection, abs=0.02)


@pytest.mark.parametrize(("direction", "exact"), [([0, 1], -1j), ([1, 0], 1j * (np.sqrt(2) - 1))])
def test_matched_strip_has_the_edge_waves_of_maliuzhinets_half_plane(direction, exact):
    # Two widths a half wave apart, so that the wave from edge to edge cancels.
    widths_rad = (60.0, 60 + np.pi / 2)
    edges = np.mean([width * head_on(width, direction, 1) for width in widths_rad])
    assert edges == pytest.approx(exact, abs=0.03)


@pytest.mark.parametrize("polarisation", ["TM", "TE"])
def test_fringe_waves_bring_physical_optics_closer_to_the_half_plane_theory(polarisation):
    # A long, narrow plate: its ends and sides then do not hide each other's fringe.
    site = replace(SITE_30, polarisation=polarisation, panel_width_m=2.4)
    frequency_hz = np.linspace(600e6, 1000e6, 9)
    theory = plate_edge_ratio(site, frequency_hz)

    optics_error = np.linalg.norm(physical_optics(site, frequency_hz).edge_ratio() - theory)
    fringe_error = np.linalg.norm(finite_echo(site, frequency_hz).edge_ratio() - theory)

    assert fringe_error < 0.4 * optics_error


def test_perfect_absorber_still_scatters_from_its_edges():
    echo = finite_echo(SITE_30, np.array([100e6, 200e6, 400e6])).of(0.0)
    assert np.all((np.abs(echo) > 0.015) & (np.abs(echo) < 0.1))
