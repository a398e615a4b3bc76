"""A measured curve, reduced to a few numbers whose errors are independent and of size 1."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from bench.model.arrays import FloatArray, from_db
from bench.model.site import Polarisation
from bench.model.stack import Stack
from bench.physics.layers import reflection
from bench.planning.panel.measured import Measured

Z_95 = 1.96

_BINS = 40
_MODEL_POINTS_PER_BIN = 3  # averaged as the curve is, or a bend in it would bias the fit
_LEAST_DEVIATION = 0.002  # of |R|; the layer model itself is no better
_ASSUMED_DEVIATION = (0.004, 0.02)  # for a curve with no interval: a floor, and a share of |R|
# A gated measurement's error ripples slowly, so neighbouring points do not count as independent.
_CORRELATION_SHARE_OF_BAND = 0.1
_UNCORRELATED_SHARE = 0.1
_DELAY_DEVIATION_S = 50e-12  # cables drift, and the plate lies a little above the face


@dataclass(frozen=True, eq=False)
class Observation:
    frequency_hz: FloatArray
    magnitude: FloatArray
    phase_rad: FloatArray | None
    whitening: FloatArray  # acts on the errors of magnitude, followed by those of phase
    angle_deg: float
    polarisation: Polarisation

    def residual(self, stack: Stack) -> FloatArray:
        model = reflection(stack, self.frequency_hz, self.angle_deg, self.polarisation)
        errors = [np.abs(model) - self.magnitude]
        if self.phase_rad is not None:
            errors.append(self.magnitude * np.sin(np.angle(model) - self.phase_rad))
        return self.whitening @ np.concatenate(errors)


def observe(measured: Measured, angle_deg: float, polarisation: Polarisation) -> Observation:
    """Averages the curve in bins, in which points with a wide interval count for little."""
    weight = 1 / (_deviation(measured) ** 2 + _LEAST_DEVIATION**2)
    fine = _bin_numbers(weight.size, _BINS * _MODEL_POINTS_PER_BIN)
    fine_weight = np.bincount(fine, weight)

    def mean(values: FloatArray) -> FloatArray:
        return np.bincount(fine, weight * values) / fine_weight

    frequency_hz, magnitude = mean(measured.frequency_hz), mean(from_db(measured.level_db))
    bins = _bin_numbers(fine_weight.size, _BINS)
    bin_weight = np.bincount(bins, fine_weight)
    averaging = (bins == np.unique(bins)[:, np.newaxis]) * fine_weight / bin_weight[:, np.newaxis]
    spread = np.sqrt(np.bincount(bins[fine]) / bin_weight)
    covariance = np.outer(spread, spread) * _correlation(averaging @ frequency_hz)
    whitening, phase_rad = _whitening(covariance) @ averaging, None
    if measured.phase_rad is not None:
        phase_rad = np.arctan2(mean(np.sin(measured.phase_rad)), mean(np.cos(measured.phase_rad)))
        delay = averaging @ (2 * np.pi * frequency_hz * _DELAY_DEVIATION_S * magnitude)
        of_phase = _whitening(covariance + np.outer(delay, delay)) @ averaging
        zeros = np.zeros_like(whitening)
        whitening = np.block([[whitening, zeros], [zeros, of_phase]])
    return Observation(frequency_hz, magnitude, phase_rad, whitening, angle_deg, polarisation)


def _deviation(measured: Measured) -> FloatArray:
    magnitude = from_db(measured.level_db)
    if measured.low_db is None or measured.high_db is None:
        return _ASSUMED_DEVIATION[0] + _ASSUMED_DEVIATION[1] * magnitude
    # An interval may be lopsided: cut off at zero, or stretched to one side by a known bias.
    above, below = from_db(measured.high_db) - magnitude, magnitude - from_db(measured.low_db)
    return np.maximum(above, below) / Z_95


def _bin_numbers(points: int, most_bins: int) -> NDArray[np.intp]:
    return np.arange(points) * min(most_bins, points) // points


def _correlation(frequency_hz: FloatArray) -> FloatArray:
    apart = np.abs(frequency_hz - frequency_hz[:, np.newaxis]) / np.ptp(frequency_hz)
    correlation = (1 - _UNCORRELATED_SHARE) * np.exp(-apart / _CORRELATION_SHARE_OF_BAND)
    np.fill_diagonal(correlation, 1)
    return correlation


def _whitening(covariance: FloatArray) -> FloatArray:
    return np.linalg.inv(np.linalg.cholesky(covariance))
