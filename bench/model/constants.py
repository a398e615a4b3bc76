"""Physical constants, kept here because importing SciPy's would slow every start."""

import math

SPEED_OF_LIGHT_M_S = 299_792_458.0
MU_0_H_M = 4e-7 * math.pi
FREE_SPACE_IMPEDANCE_OHM = MU_0_H_M * SPEED_OF_LIGHT_M_S
