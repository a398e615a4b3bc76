import numpy as np
import pytest

from bench.model.antenna_range import AntennaRange
from bench.physics.validation import scenes

FREQUENCY_HZ = np.array([1e9, 3e9])
LAYOUT = AntennaRange(3, "horizontal", 1.5)


@pytest.mark.parametrize(("absorber_m", "share"), [((0, 0), 0), ((1000, 1000), 1)])
def test_no_absorber_covers_none_of_the_floors_echo_and_an_endless_one_all(absorber_m, share):
    covered = scenes.covered_share(FREQUENCY_HZ, LAYOUT, 1.2, absorber_m)

    np.testing.assert_allclose(covered, share, atol=0.002)


def test_a_small_patch_covers_as_much_as_its_area_radiates():
    # Huygens: area × cos θ × (1/d₁ + 1/d₂) / λ, at 45° and 2.12 m from each antenna.
    expected = 0.05**2 * np.sqrt(0.5) * (2 / 2.1213) * FREQUENCY_HZ / 299_792_458

    covered = scenes.covered_share(FREQUENCY_HZ, LAYOUT, 1.5, (0.05, 0.05))

    np.testing.assert_allclose(np.abs(covered), expected, rtol=0.001)


@pytest.mark.parametrize(
    ("rotation_deg", "permittivity"), [(0, scenes.ACROSS_GRAIN), (90, scenes.ALONG_GRAIN)]
)
def test_plywood_reflects_te_as_a_slab_with_the_permittivity_along_the_field(
    rotation_deg, permittivity
):
    frequency_hz = np.linspace(18e9, 26.5e9, 5)
    index = np.sqrt(permittivity - 0.5)
    face = (np.sqrt(0.5) - index) / (np.sqrt(0.5) + index)
    there_and_back = np.exp(-4j * np.pi * frequency_hz / 299_792_458 * index * 0.012)
    airy = face * (1 - there_and_back) / (1 - face**2 * there_and_back)

    np.testing.assert_allclose(
        scenes.plywood_reflection(frequency_hz, 45, "TE", rotation_deg), airy
    )
