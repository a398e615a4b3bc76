import numpy as np
import pytest
from scipy.special import lpmv, spherical_jn, spherical_yn

from bench.model.antenna_range import AntennaRange
from bench.model.arrays import to_db
from bench.physics.validation import nec2c
from bench.physics.validation.nec import find_solver, installed_solvers
from bench.physics.validation.sphere import Sphere, site_attenuation_db, solve_sphere
from bench.physics.validation.wire_grid import THETA_DEG

SOLVERS = installed_solvers()
pytestmark = pytest.mark.skipif(not SOLVERS, reason="neither PyNEC nor nec2c is installed")
OFF_THE_NULL = THETA_DEG >= 30


def solved(frequency_hz):
    return solve_sphere(Sphere(), frequency_hz, find_solver()[1])


def exact_pattern(frequency_hz):
    """A solid sphere with a thin slot round its equator, as a sum of spherical waves."""
    x = 2 * np.pi * frequency_hz / 299_792_458 * 0.075
    total = 0
    for n in range(1, 16, 2):
        h, slope = (spherical_jn(n, x, d) - 1j * spherical_yn(n, x, d) for d in (False, True))
        weight = 1j**n * (2 * n + 1) / (n * (n + 1)) * lpmv(1, n, 0) / (h + x * slope)
        total = total + weight * lpmv(1, n, np.cos(np.radians(THETA_DEG)))
    return total / total[-1]


@pytest.mark.parametrize("frequency_hz", [30e6, 300e6, 600e6])
def test_a_small_sphere_has_a_short_dipoles_pattern(frequency_hz):
    over_dipole = solved(frequency_hz).pattern[OFF_THE_NULL] / np.sin(
        np.radians(THETA_DEG[OFF_THE_NULL])
    )

    assert np.abs(to_db(over_dipole)).max() < 0.5


@pytest.mark.parametrize("frequency_hz", [600e6, 1e9])
def test_the_grids_pattern_is_that_of_a_solid_sphere(frequency_hz):
    ratio = solved(frequency_hz).pattern[OFF_THE_NULL] / exact_pattern(frequency_hz)[OFF_THE_NULL]

    assert np.abs(to_db(ratio)).max() < 0.2


def test_at_30_mhz_the_factor_is_that_of_the_charge_induced_on_a_hemisphere():
    # A field E puts 3πε₀a²E on each half; nearly all of its current flows through the 50 Ω.
    volts = 50 * 2 * np.pi * 30e6 * 3 * np.pi * 8.854e-12 * 0.075**2

    assert solved(30e6).antenna_factor_db == pytest.approx(-20 * np.log10(volts), abs=0.3)


@pytest.mark.skipif(len(SOLVERS) < 2, reason="needs both PyNEC and nec2c")
def test_both_solvers_find_the_same_antenna():
    first, second = (solve_sphere(Sphere(), 450e6, solver) for solver in SOLVERS.values())

    assert first.impedance_ohm == pytest.approx(second.impedance_ohm, rel=1e-3)
    assert first.effective_length_m == pytest.approx(second.effective_length_m, rel=1e-3)


def whole_site_db(sphere, frequency_hz, polarisation, receiver_m):
    """Both spheres and the ground in one NEC2 run, with each feed's 50 Ω shared among its wires."""
    grid = sphere.wire_grid()
    tags = len(grid.ends_m)
    cards = ["CE"]
    for first_tag, centre in ((1, (0, 0, 1)), (1 + tags, (3, 0, receiver_m))):
        for angle in 2 * np.pi * np.arange(grid.sectors) / grid.sectors:
            cos, sin = np.cos(angle), np.sin(angle)
            turned = grid.ends_m.reshape(-1, 3) @ [[cos, sin, 0], [-sin, cos, 0], [0, 0, 1]]
            placed = turned[:, [0, 1, 2] if polarisation == "vertical" else [0, 2, 1]] + centre
            for tag, ends in enumerate(placed.reshape(-1, 6), start=first_tag):
                cards.append(
                    f"GW {tag} 1 {' '.join(f'{x:.8f}' for x in ends)} {grid.wire_radius_m}"
                )
    sender, receiver = grid.feed_tag, grid.feed_tag + tags
    cards += ["GE 1", "GN 1", f"FR 0 1 0 0 {frequency_hz / 1e6} 0"]
    cards += [f"LD 4 {tag} 0 0 {50 * grid.sectors} 0" for tag in (sender, receiver)]
    cards += [f"EX 0 {sender} {copy + 1} 0 2 0" for copy in range(grid.sectors)]
    listing = nec2c.run_deck([*cards, "XQ"]).partition("CURRENTS AND LOCATION")[2]
    rows = [row for line in listing.splitlines() if len(row := line.split()) == 10]
    current = sum(complex(float(row[6]), float(row[7])) for row in rows if row[1] == str(receiver))
    return -20 * np.log10(abs(50 * current))


@pytest.mark.skipif(nec2c.PROGRAM not in SOLVERS, reason="nec2c is not installed")
@pytest.mark.parametrize("polarisation", ["horizontal", "vertical"])
@pytest.mark.parametrize("frequency_hz", [30e6, 300e6, 1e9])
def test_coupled_spheres_lose_what_nec_finds_for_the_whole_site(frequency_hz, polarisation):
    coarse = Sphere(gap_m=0.02, rings=4, meridians=10)
    layout = AntennaRange(3, polarisation, scan_m=(1.6, 1.6))

    coupled_db = site_attenuation_db(solve_sphere(coarse, frequency_hz, nec2c.solve), layout)

    assert coupled_db == pytest.approx(
        whole_site_db(coarse, frequency_hz, polarisation, 1.6), abs=0.3
    )
