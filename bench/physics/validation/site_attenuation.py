"""Normalised site attenuation (NSA) of an ideal site: the loss between antennas of factor 0 dB/m.

The antennas are short dipoles that face each other, and only their far fields count.
"""

import numpy as np
from numpy.typing import ArrayLike

from bench.model.antenna_range import AntennaRange, Orientation
from bench.model.arrays import ComplexArray, FloatArray, to_db
from bench.model.constants import SPEED_OF_LIGHT_M_S
from bench.model.errors import InputError
from bench.physics.optics import wavenumber_of

# 20 log10(5 × 50 Ω / 2π), for frequency in MHz and distance in metres.
NSA_CONSTANT_DB = 32.0
# Heights tried in a continuous scan: a peak is missed by under 0.01 dB.
HEIGHTS_PER_LOBE = 40
# Counted as frequencies × heights.
MAX_FIELDS = 30_000_000
FIELDS_AT_ONCE = 100_000


def field_to_nsa_db(frequency_hz: ArrayLike, field_per_m: ArrayLike) -> FloatArray:
    """NSA for a field that is scaled to be 1/distance in free space."""
    return NSA_CONSTANT_DB - to_db(np.asarray(frequency_hz) / 1e6) - to_db(field_per_m)


def ray_field(
    frequency_hz: ArrayLike, range_m: float, rise_m: ArrayLike, polarisation: Orientation
) -> ComplexArray:
    """The field of one ray between two dipoles, `range_m` apart on the plan."""
    path_m = np.hypot(range_m, rise_m)
    patterns = (range_m / path_m) ** 2 if polarisation == "vertical" else 1.0
    return patterns * np.exp(-1j * wavenumber_of(frequency_hz) * path_m) / path_m


def two_ray_field(
    frequency_hz: ArrayLike,
    layout: AntennaRange,
    receiver_height_m: ArrayLike,
    floor_reflection: ArrayLike = -1.0,
) -> ComplexArray:
    """Direct wave plus floor wave. The reflection is that of the tangential field: metal is -1."""
    height_m = np.asarray(receiver_height_m)
    direct, floor = (
        ray_field(frequency_hz, layout.range_m, height_m + offset_m, layout.polarisation)
        for offset_m in (-layout.transmitter_height_m, layout.transmitter_height_m)
    )
    sign = -1 if layout.polarisation == "vertical" else 1
    return direct + sign * np.asarray(floor_reflection) * floor


def lobe_spacing_m(frequency_hz: float, layout: AntennaRange) -> float:
    """The least rise of the receiver from one maximum to the next, within its scan."""
    heights_m = np.linspace(*layout.scan_m, 50)
    floor_m, direct_m = (heights_m + sign * layout.transmitter_height_m for sign in (1, -1))
    path_per_rise = floor_m / np.hypot(layout.range_m, floor_m) - direct_m / np.hypot(
        layout.range_m, direct_m
    )
    return SPEED_OF_LIGHT_M_S / frequency_hz / float(path_per_rise.max())


def continuous_scan_m(frequency_hz: ArrayLike, layout: AntennaRange) -> FloatArray:
    """Heights close enough to stand for a continuous scan at all these frequencies."""
    band_hz = np.asarray(frequency_hz, dtype=np.float64)
    step_m = min(0.02, lobe_spacing_m(float(band_hz.max()), layout) / HEIGHTS_PER_LOBE)
    if np.ptp(layout.scan_m) / step_m * max(band_hz.size, 100) > MAX_FIELDS:
        raise InputError(
            f"A height scan at {band_hz.size} frequencies up to {band_hz.max() / 1e6:g} MHz is too "
            "much to compute. Use fewer frequencies, a lower band or a shorter scan."
        )
    return layout.heights_m(step_m)


def nsa_db(
    frequency_hz: FloatArray, layout: AntennaRange, heights_m: FloatArray | None = None
) -> FloatArray:
    """Theoretical NSA: the strongest signal over the scan, or over the given heights only."""
    if layout.free_space:
        return field_to_nsa_db(frequency_hz, 1 / layout.range_m)
    if heights_m is None:
        heights_m = continuous_scan_m(frequency_hz, layout)
    parts = min(frequency_hz.size, 1 + frequency_hz.size * heights_m.size // FIELDS_AT_ONCE)
    strongest = [
        np.abs(two_ray_field(part_hz[:, None], layout, heights_m)).max(axis=1)
        for part_hz in np.array_split(frequency_hz, parts)
    ]
    return field_to_nsa_db(frequency_hz, np.concatenate(strongest))
