"""Leakage through the joint between two shielding panels.

The gap is a lossy parallel-plate line, followed by a rectangular aperture with Fresnel
diffraction. The model was published without an experiment to confirm it.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import fresnel

from bench.model.arrays import FloatArray, to_db
from bench.model.constants import FREE_SPACE_IMPEDANCE_OHM, MU_0_H_M, SPEED_OF_LIGHT_M_S
from bench.model.errors import require_within


@dataclass(frozen=True)
class Joint:
    gap_m: float  # between the panels
    thickness_m: float  # of the wall
    length_m: float
    resistivity_ohm_m: float  # of the panels

    def __post_init__(self) -> None:
        require_within("length_m", self.length_m, 0.001, 1000)
        require_within("gap_mm", self.gap_m * 1e3, 0.001, self.length_m * 1e3)
        require_within("thickness_mm", self.thickness_m * 1e3, 0, 10_000)
        require_within("resistivity_ohm_m", self.resistivity_ohm_m, 0, 1e4)


def leakage_db(
    joint: Joint,
    frequency_hz: ArrayLike,
    source_m: float,
    receiver_m: float,
    *,
    angle_deg: ArrayLike = 0.0,
    along_m: FloatArray | float = 0.0,
    across_m: FloatArray | float = 0.0,
) -> FloatArray:
    """The field behind the wall over the field with no wall. The arrays broadcast.

    The antennas stand `source_m` and `receiver_m` from the wall's faces. The ray is turned by
    `angle_deg` towards the joint's length; the receiver is `along_m` and `across_m` off it.
    """
    frequencies_hz = np.asarray(frequency_hz, dtype=np.float64)
    cosine = np.cos(np.radians(angle_deg))
    length_m, depth_m = joint.length_m * cosine, joint.thickness_m / cosine
    path_m = source_m + receiver_m
    lever = source_m / path_m  # the line of sight meets the wall at this share of the offset
    scale = np.sqrt(2 * frequencies_hz / (SPEED_OF_LIGHT_M_S * lever * receiver_m))
    along = _slit(scale, length_m, lever * along_m)
    across = _slit(scale, joint.gap_m, lever * across_m)
    through = _line_transmission(joint, frequencies_hz, length_m, depth_m)
    return to_db(through * along * across * (path_m + depth_m) / path_m)


def _line_transmission(
    joint: Joint, frequency_hz: FloatArray, length_m: FloatArray, depth_m: FloatArray
) -> FloatArray:
    wavelength_m = SPEED_OF_LIGHT_M_S / frequency_hz
    impedance = joint.gap_m / np.minimum(length_m, wavelength_m / 2)
    surface_ohm = np.sqrt(np.pi * joint.resistivity_ohm_m * MU_0_H_M * frequency_hz)
    attenuation = surface_ohm / (length_m * impedance * FREE_SPACE_IMPEDANCE_OHM)
    one_way = np.exp(-(attenuation + 2j * np.pi / wavelength_m) * depth_m)
    # 2 / (2 cosh + (z + 1/z) sinh), in a form that cannot overflow in a very lossy gap.
    mismatch = (impedance - 1) / (impedance + 1)
    return np.abs((1 - mismatch**2) * one_way / (1 - (mismatch * one_way) ** 2))


def _slit(
    scale: FloatArray, width_m: FloatArray | float, offset_m: FloatArray | float
) -> FloatArray:
    """The field behind a slit over the free field; 1 for a very wide one."""
    sine_high, cosine_high = fresnel(scale * (width_m / 2 - offset_m))
    sine_low, cosine_low = fresnel(scale * (-width_m / 2 - offset_m))
    return np.hypot(sine_high - sine_low, cosine_high - cosine_low) / np.sqrt(2)
