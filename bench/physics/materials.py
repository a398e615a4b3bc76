"""Relative permittivity and permeability against frequency."""

from collections.abc import Iterable

import numpy as np

from bench.model.arrays import ComplexArray, FloatArray
from bench.model.constants import FREE_SPACE_IMPEDANCE_OHM, SPEED_OF_LIGHT_M_S
from bench.model.errors import InputError
from bench.model.material import Law, Material, Table


def permittivity(material: Material, frequency_hz: FloatArray) -> ComplexArray:
    value = _evaluate(material.permittivity, frequency_hz, material.name)
    if material.conductivity_s_m:
        wavenumber = 2 * np.pi * frequency_hz / SPEED_OF_LIGHT_M_S
        value = value - 1j * material.conductivity_s_m * FREE_SPACE_IMPEDANCE_OHM / wavenumber
    moisture = material.moisture
    if moisture and moisture.percent != moisture.reference_percent:
        extra_percent = moisture.percent - moisture.reference_percent
        value = value + extra_percent * moisture.permittivity_per_percent
        # Followed far towards dry, the straight line would give gain, or less than a vacuum.
        value = np.maximum(value.real, 1) + 1j * np.minimum(value.imag, 0)
    return value


def permeability(material: Material, frequency_hz: FloatArray) -> ComplexArray:
    return _evaluate(material.permeability, frequency_hz, material.name)


def known_band_hz(materials: Iterable[Material]) -> tuple[float, float]:
    """The band that every measured table covers. A law holds at any frequency."""
    laws = [law for each in materials for law in (each.permittivity, each.permeability)]
    tables = [law for law in laws if isinstance(law, Table)]
    return (
        max((table.frequency_hz[0] for table in tables), default=0.0),
        min((table.frequency_hz[-1] for table in tables), default=np.inf),
    )


def _evaluate(law: Law | Table, frequency_hz: FloatArray, name: str) -> ComplexArray:
    if isinstance(law, Table):
        return _interpolate(law, frequency_hz, name)
    value = np.full(frequency_hz.shape, law.constant, dtype=np.complex128)
    for term in law.relaxations:
        inertia = (frequency_hz / term.resonance_hz) ** 2 if term.resonance_hz else 0
        value += term.strength / (1 + 1j * frequency_hz / term.frequency_hz - inertia)
    return value


def _interpolate(table: Table, frequency_hz: FloatArray, name: str) -> ComplexArray:
    """Straight lines in log value against log frequency, which follow a ferrite's 1/f exactly."""
    lowest_hz, highest_hz = table.frequency_hz[0], table.frequency_hz[-1]
    slack = 1e-9
    outside = (frequency_hz < lowest_hz * (1 - slack)) | (frequency_hz > highest_hz * (1 + slack))
    if outside.any():
        raise InputError(
            f"The table of {name} covers {lowest_hz / 1e6:g} to {highest_hz / 1e6:g} MHz, but "
            f"{frequency_hz[outside].flat[0] / 1e6:g} MHz is needed. Narrow the band or extend "
            "the table."
        )
    values = np.array(table.values, dtype=np.complex128)
    # A passive value's phase lies from -π to 0, whichever sign its zero loss has.
    logarithm = np.log(np.abs(values)) - 1j * np.abs(np.angle(values))
    return np.exp(np.interp(np.log(frequency_hz), np.log(table.frequency_hz), logarithm))
