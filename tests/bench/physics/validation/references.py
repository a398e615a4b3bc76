"""Normalised site attenuation over metal ground, by range and polarisation."""

import numpy as np

NSA_FREQUENCY_HZ = np.array([30, 50, 100, 200, 300, 500, 1000]) * 1e6
# From a program that shares no code with this one; transmitter at 1 m, receiver from 1 to 4 m.
NSA_DB = {
    (3, "horizontal"): [15.83, 7.80, -2.04, -9.58, -12.77, -17.26, -23.53],
    (3, "vertical"): [8.20, 4.02, -0.70, -3.61, -10.48, -16.38, -22.39],
    (10, "horizontal"): [29.76, 21.08, 9.74, 0.60, -3.25, -7.86, -13.76],
    (10, "vertical"): [16.71, 12.30, 6.42, 0.98, -1.51, -6.73, -13.61],
}
