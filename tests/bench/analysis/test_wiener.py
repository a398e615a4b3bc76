import numpy as np

from bench.analysis.wiener import estimate

POINTS, DELAYS = 60, 120
WAVES = np.exp(-2j * np.pi * np.outer(np.arange(POINTS), np.arange(DELAYS)) / DELAYS)


def test_estimate_and_variance_equal_the_dense_textbook_solution():
    random = np.random.default_rng(0)
    values = random.normal(size=POINTS) + 1j * random.normal(size=POINTS)
    carrier = 1 + 0.4 * WAVES[:, 3]
    noise = random.uniform(0.01, 1, POINTS)
    wanted, others = np.zeros((2, DELAYS))
    wanted[[-1, 0, 1, 2]] = 0.5, 2, 1, 0.1
    others[[9, 10, 100]] = 3, 1, 0.2

    found = estimate(values, carrier, noise, wanted, others, rounds=0)

    prior = (WAVES * wanted) @ WAVES.conj().T
    cross = prior * carrier.conj()
    total = carrier[:, None] * cross + (WAVES * others) @ WAVES.conj().T + np.diag(noise)
    gain = cross @ np.linalg.inv(total)
    np.testing.assert_allclose(found.values, gain @ values, atol=1e-9)
    np.testing.assert_allclose(found.noise_variance, np.abs(gain) ** 2 @ noise, atol=1e-9)
    np.testing.assert_allclose(
        found.noise_variance + found.leakage_variance,
        np.diag(prior - gain @ cross.conj().T).real,
        atol=1e-9,
    )
