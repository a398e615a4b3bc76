"""The fixed gate, as a network analyser's time-domain option applies it."""

import numpy as np

from bench.analysis.sweeps import require_alike, step_hz
from bench.analysis.time_domain import convolve, delay, kaiser_window
from bench.model.arrays import ComplexArray, FloatArray
from bench.model.result import Gate
from bench.model.sweep import Sweep


def apply_gate(frequency_hz: FloatArray, values: ComplexArray, gate: Gate) -> ComplexArray:
    """Keep what arrives within the gate. The result droops by 6 dB at the band's ends."""
    kernel = gate_kernel(frequency_hz, gate)
    return convolve(values, kernel, kernel.size // 2, values.size)


def gate_kernel(frequency_hz: FloatArray, gate: Gate) -> ComplexArray:
    """The spectrum of a rectangle in time whose ends are rounded by a Kaiser window.

    Convolving with it equals a transform to time, a product and a transform back, and the gate's
    ends need not fall on samples. Nothing is assumed beyond the band.
    """
    step, reach = step_hz(frequency_hz), frequency_hz.size // 2
    lag_hz = np.linspace(-reach * step, reach * step, 2 * reach + 1)
    window = kaiser_window(lag_hz.size)
    rectangle = gate.width_s * step * np.sinc(lag_hz * gate.width_s)
    return rectangle * window / window[reach] * delay(lag_hz, gate.start_s + gate.width_s / 2)


def gated_echo(
    frequency_hz: FloatArray, values: ComplexArray, gate: Gate, echo_time_s: float
) -> ComplexArray:
    """The gated sweep with the droop of an echo at `echo_time_s` divided out."""
    unit = delay(frequency_hz, echo_time_s)
    return apply_gate(frequency_hz, values, gate) * ratio(
        unit, apply_gate(frequency_hz, unit, gate)
    )


def gated_ratio(plate: Sweep, panel: Sweep, gate: Gate) -> ComplexArray:
    """The panel's reflection, metal being −1. One gate serves both, so its droop cancels."""
    require_alike(plate, panel)
    return -ratio(
        apply_gate(plate.frequency_hz, panel.values, gate),
        apply_gate(plate.frequency_hz, plate.values, gate),
    )


def ratio(numerator: ComplexArray, denominator: ComplexArray) -> ComplexArray:
    """A quotient that stays finite where a dead sweep makes the denominator zero."""
    return numerator / np.where(np.abs(denominator) > 1e-60, denominator, 1e-60)
