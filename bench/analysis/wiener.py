"""The best linear (Wiener) estimate of one part of a sweep.

The sweep is taken as carrier × wanted + other echoes + noise. The wanted part and the others are
each a sum of waves on a grid of delays, with a given mean power at each delay. Only delays that
have power are solved for, and their products come from FFTs, so the work hardly grows with the
number of points. Nothing is assumed beyond the band.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from bench.model.arrays import ComplexArray, FloatArray

Indices = NDArray[np.intp]

# In one round. Larger steps would let a neighbour take over part of the wanted echo.
_MOST_STEP = 10.0
# What a fit leaves is alike from point to point, so it averages away less than noise does.
_MISFIT_WEIGHT = 20.0
_MISFIT_REACH = 0.05  # of the band


@dataclass(frozen=True, eq=False)
class Estimate:
    values: ComplexArray
    noise_variance: FloatArray  # the part of the error that comes from noise
    leakage_variance: FloatArray  # the rest: what cannot be told from other echoes
    outside: ComplexArray  # the other echoes, at delays that the wanted part does not have


def estimate(
    values: ComplexArray,
    carrier: ComplexArray,
    noise_variance: FloatArray,
    wanted_power: FloatArray,
    other_power: FloatArray,
    rounds: int,
) -> Estimate:
    """The powers cover one period of delay, in FFT order; they are refined `rounds` times."""
    size = wanted_power.size
    wanted, others = np.flatnonzero(wanted_power), np.flatnonzero(other_power)
    count = wanted.size
    power = np.concatenate([wanted_power[wanted], other_power[others]])

    def spectrum(amplitudes: ComplexArray, delays: Indices) -> ComplexArray:
        spread = np.zeros(size, dtype=np.complex128)
        spread[delays] = amplitudes
        return np.fft.fft(spread)[: values.size]

    variance = noise_variance
    for rounds_left in range(rounds, -1, -1):
        gram, projection = _normal_equations(values, carrier, 1 / variance, wanted, others, size)
        mean, covariance = _posterior(gram, projection, power)
        found = spectrum(mean[:count], wanted)
        if rounds_left:
            power = _refined(power, mean, covariance)
            unexplained = values - carrier * found - spectrum(mean[count:], others)
            variance = _with_misfit(noise_variance, unexplained)

    rows = covariance[:count]
    total = _variance_by_point(rows[:, :count], wanted, size)[: values.size]
    noise = _variance_by_point(rows @ gram @ rows.conj().T, wanted, size)[: values.size]
    outside = spectrum(mean[count:] * (wanted_power[others] == 0), others)
    return Estimate(found, noise, np.maximum(total - noise, 0), outside)


def _normal_equations(
    values: ComplexArray,
    carrier: ComplexArray,
    weight: FloatArray,
    wanted: Indices,
    others: Indices,
    size: int,
) -> tuple[ComplexArray, ComplexArray]:
    def to_delay(spectrum: ComplexArray | FloatArray) -> ComplexArray:
        return np.fft.ifft(spectrum, size, norm="forward")

    def products(
        spectrum: ComplexArray | FloatArray, rows: Indices, columns: Indices
    ) -> ComplexArray:
        return to_delay(spectrum)[np.subtract.outer(rows, columns)]

    cross = products(weight * carrier.conj(), wanted, others)
    gram = np.block(
        [
            [products(weight * np.abs(carrier) ** 2, wanted, wanted), cross],
            [cross.conj().T, products(weight, others, others)],
        ]
    )
    weighted = weight * values
    projection = [to_delay(weighted * carrier.conj())[wanted], to_delay(weighted)[others]]
    return gram, np.concatenate(projection)


def _posterior(
    gram: ComplexArray, projection: ComplexArray, power: FloatArray
) -> tuple[ComplexArray, ComplexArray]:
    # Scaled by the powers, which span many decades, so that the inverse stays well conditioned.
    size = np.sqrt(power)
    unit, scale = np.eye(power.size), np.outer(size, size)
    # The mean is solved for: the inverse times the projection would lose it on a clean sweep.
    solved = np.linalg.solve(unit + scale * gram, np.column_stack([size * projection, unit]))
    return size * solved[:, 0], solved[:, 1:] * scale


def _refined(power: FloatArray, mean: ComplexArray, covariance: ComplexArray) -> FloatArray:
    """MacKay's evidence update (Neural Computation 4, 1992), held to a modest step."""
    determined = np.maximum(1 - covariance.diagonal().real / power, 1e-9)
    return np.clip(np.abs(mean) ** 2 / determined, power / _MOST_STEP, power * _MOST_STEP)


def _with_misfit(noise_variance: FloatArray, unexplained: ComplexArray) -> FloatArray:
    """Where the fit leaves more than noise, trust the sweep less.

    Such waves, strong only at one end of the band, would else be fitted at the wanted part's cost.
    """
    reach = max(round(_MISFIT_REACH * unexplained.size), 2)
    excess = np.abs(unexplained) ** 2 / noise_variance
    sums = np.cumsum(np.pad(excess, (reach + 1, reach), "reflect"))
    mean_excess = (sums[2 * reach + 1 :] - sums[: -2 * reach - 1]) / (2 * reach + 1)
    return noise_variance * (1 + _MISFIT_WEIGHT * np.maximum(mean_excess - 1.5, 0))


def _variance_by_point(covariance: ComplexArray, delays: Indices, size: int) -> FloatArray:
    by_lag = np.zeros(size, dtype=np.complex128)
    np.add.at(by_lag, np.subtract.outer(delays, delays), covariance)
    return np.maximum(np.fft.fft(by_lag).real, 0)
