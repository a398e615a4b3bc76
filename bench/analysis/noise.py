"""The noise at each point of a sweep, so that broadcast channels can count for little."""

import numpy as np

from bench.model.arrays import ComplexArray, FloatArray

# Differences of this order pass noise, but hardly any echo near zero delay.
_DIFFERENCE = np.array([1, -4, 6, -4, 1]) / np.sqrt(70)
_AVERAGED_POINTS = 21
# Noise passes this multiple of its mean power at one point in 400.
_SPIKE = 6.0


def noise_variance(difference: ComplexArray) -> FloatArray:
    """The variance at each point of the difference of two sweeps, their echo at zero delay.

    The site's other echoes are common to both sweeps, so what is rough in the difference is noise.
    """
    rough = np.abs(np.convolve(difference, _DIFFERENCE, "valid")) ** 2
    power = np.pad(rough, _DIFFERENCE.size // 2, "edge")
    padded = np.pad(power, _AVERAGED_POINTS // 2, "reflect")
    neighbours = np.lib.stride_tricks.sliding_window_view(padded, _AVERAGED_POINTS)
    steady = np.maximum(np.median(neighbours, axis=1), np.median(power)) / np.log(2)
    # A lone carrier keeps only this share of its power at its own point.
    share = _DIFFERENCE.max() ** 2
    return np.where(power > _SPIKE * steady, power / share, steady)
