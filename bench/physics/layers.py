"""Plane-wave reflection of an endless layered panel, by transmission lines.

Impedances are relative to that of free space. Fins count as a uniform anisotropic layer, which
holds while their pitch is well below a wavelength and can differ by 3 dB from an exact solution.
"""

from collections.abc import Iterator

import numpy as np
from numpy.typing import ArrayLike

from bench.model.arrays import ComplexArray, FloatArray
from bench.model.constants import SPEED_OF_LIGHT_M_S
from bench.model.site import Polarisation
from bench.model.stack import Fins, Layer, Pyramids, Slab, Stack
from bench.physics.materials import permeability, permittivity

PYRAMID_SLICES = 200

# Permittivity, permeability and thickness in metres.
_Slice = tuple[ComplexArray, ComplexArray, float]


def reflection(
    stack: Stack, frequency_hz: ArrayLike, angle_deg: ArrayLike, polarisation: Polarisation
) -> ComplexArray:
    """R at the face; metal is -1. Frequencies and angles broadcast against each other."""
    impedance = surface_impedance(stack, frequency_hz, angle_deg, polarisation)
    outside = _air_impedance(angle_deg, polarisation)
    return (impedance - outside) / (impedance + outside)


def surface_impedance(
    stack: Stack, frequency_hz: ArrayLike, angle_deg: ArrayLike, polarisation: Polarisation
) -> ComplexArray:
    frequencies_hz = np.asarray(frequency_hz, dtype=np.float64)
    sine_squared = np.sin(np.radians(angle_deg)) ** 2
    wavenumber = 2 * np.pi * frequencies_hz / SPEED_OF_LIGHT_M_S
    impedance = np.zeros(np.broadcast(wavenumber, sine_squared).shape, dtype=np.complex128)
    if not stack.metal_backing:
        impedance += _air_impedance(angle_deg, polarisation)
    for layer in stack.layers:
        if not layer.thickness_m:
            continue
        for epsilon, mu, thickness_m in _slices(layer, frequencies_hz, sine_squared, polarisation):
            # Either root serves: its sign cancels between the line's impedance and the tanh.
            index = np.sqrt(epsilon * mu - sine_squared + 1e-30j)
            line = index / epsilon if polarisation == "TM" else mu / index
            tanh = np.tanh(1j * wavenumber * index * thickness_m)
            impedance = line * (impedance + line * tanh) / (line + impedance * tanh)
    return impedance


def _air_impedance(angle_deg: ArrayLike, polarisation: Polarisation) -> FloatArray:
    cosine = np.cos(np.radians(angle_deg))
    return cosine if polarisation == "TM" else 1 / cosine


def _slices(
    layer: Layer, frequency_hz: FloatArray, sine_squared: FloatArray, polarisation: Polarisation
) -> Iterator[_Slice]:
    """The layer as uniform slices, from its back to its front."""
    epsilon = permittivity(layer.material, frequency_hz)
    mu = permeability(layer.material, frequency_hz)
    match layer:
        case Slab():
            yield epsilon, mu, layer.thickness_m
        case Fins():
            epsilons = _mix(epsilon, permittivity(layer.filler, frequency_hz), layer.fill)
            mus = _mix(mu, permeability(layer.filler, frequency_hz), layer.fill)
            if polarisation == "TM":
                epsilon, mu = _oblique(epsilons, mus[0], sine_squared)
            else:
                mu, epsilon = _oblique(mus, epsilons[0], sine_squared)
            yield epsilon, mu, layer.thickness_m
        case Pyramids():
            for fill in (1 - (np.arange(PYRAMID_SLICES) + 0.5) / PYRAMID_SLICES) ** 2:
                yield (
                    1 + fill * (epsilon - 1),
                    1 + fill * (mu - 1),
                    layer.thickness_m / PYRAMID_SLICES,
                )


def _mix(fin: ComplexArray, filler: ComplexArray, fill: float) -> tuple[ComplexArray, ComplexArray]:
    """A property of the fin layer along the fins, and across them."""
    return fill * fin + (1 - fill) * filler, 1 / (fill / fin + (1 - fill) / filler)


def _oblique(
    crossing: tuple[ComplexArray, ComplexArray], running: ComplexArray, sine_squared: FloatArray
) -> tuple[ComplexArray, ComplexArray]:
    """Isotropic equivalents for the field that crosses the fins and the one that runs along them.

    Off the normal the first also points into the panel, where it meets the fins lengthwise.
    """
    along, across = crossing
    return across, running + (1 / across - 1 / along) * sine_squared


def weight_kg_m2(stack: Stack) -> float | None:
    """Without the metal backing. None if a material's density is not known."""
    total = 0.0
    for layer in stack.layers:
        shares = [(layer.material, 1 / 3 if isinstance(layer, Pyramids) else 1.0)]
        if isinstance(layer, Fins):
            shares = [(layer.material, layer.fill), (layer.filler, 1 - layer.fill)]
        for material, share in shares:
            if material.density_kg_m3 is None:
                return None
            total += material.density_kg_m3 * share * layer.thickness_m
    return total
