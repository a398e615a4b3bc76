"""An antenna of wires that is symmetric about the z axis, and what a wire solver finds for it."""

from dataclasses import dataclass

import numpy as np

from bench.model.arrays import ComplexArray, FloatArray

# From the axis to broadside; the other half of the pattern is its mirror image.
THETA_DEG = np.linspace(0, 90, 46)


@dataclass(frozen=True, eq=False)
class WireGrid:
    """One sector of wires, each of one segment, repeated round the z axis."""

    ends_m: FloatArray  # x1, y1, z1, x2, y2, z2 for each wire
    wire_radius_m: float
    sectors: int
    feed_tag: int  # counted from 1; its copies are all driven by 1 V, and so are one feed


@dataclass(frozen=True, eq=False)
class Radiation:
    """What 1 V at the feed causes in free space."""

    feed_current_a: complex
    far_field_v: ComplexArray  # distance × E_theta at THETA_DEG
