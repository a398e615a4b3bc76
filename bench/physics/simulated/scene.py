"""The parts of a simulated sweep that do not come from the panel.

Waves are on the scale of `antennas.coupling`.
"""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from bench.model.arrays import ComplexArray, FloatArray, from_db
from bench.model.constants import SPEED_OF_LIGHT_M_S
from bench.model.site import Site
from bench.physics.antennas import completed, coupling, place_antennas
from bench.physics.optics import wavenumber_of
from bench.physics.rays import antenna_offset_m, ground_path_m
from bench.physics.simulated.conditions import Conditions

_CABLES_M = 2 * 40.0
_CABLE_SPEED_M_S = 0.66 * SPEED_OF_LIGHT_M_S
_CABLE_LOSS_DB_M_AT_1_GHZ = 0.12
_ANTENNA_CUT_OFF_HZ = 20e6
_SQUARE_DEGREES_IN_A_SPHERE = 41253
_GROUND_PERMITTIVITY = 15.0
_TELEVISION_HZ = (512e6, 560e6)
_CARRIER_BANDS_HZ = ((80e6, 108e6), (170e6, 222e6), (810e6, 890e6))
_CARRIER_WIDTH_HZ = 0.5e6
_NEAR_ECHOES, _NEAR_DELAY_S = 3, (8e-9, 14e-9)
_FAR_ECHOES, _FAR_DELAY_S = 10, (15e-9, 300e-9)


@dataclass(frozen=True, eq=False)
class Surroundings:
    """What stays the same at one site from day to day."""

    stray_delays_s: FloatArray  # after the plate's echo
    stray_amplitudes: ComplexArray
    carriers_hz: FloatArray

    def stray_echoes(self, frequency_hz: FloatArray) -> ComplexArray:
        """Relative to the plate's echo, for a clutter level of 1."""
        total = np.zeros(frequency_hz.shape, dtype=np.complex128)
        for delay_s, amplitude in zip(self.stray_delays_s, self.stray_amplitudes, strict=True):
            total += delayed(frequency_hz, delay_s, amplitude)
        return total

    def noise_level(self, frequency_hz: FloatArray, conditions: Conditions) -> FloatArray:
        """Broadcasts are not locked to the analyser's source, so they read as more noise."""
        television = (frequency_hz >= _TELEVISION_HZ[0]) & (frequency_hz <= _TELEVISION_HZ[1])
        detuning_hz = np.abs(frequency_hz[:, None] - self.carriers_hz).min(axis=1)
        return np.sqrt(
            conditions.noise**2
            + television * conditions.television**2
            + (detuning_hz < _CARRIER_WIDTH_HZ) * conditions.carriers**2
        )


def draw_surroundings(site: Site, random: np.random.Generator) -> Surroundings:
    near_s = random.uniform(*_NEAR_DELAY_S, _NEAR_ECHOES)
    # One comes early, if it can: nothing arrives before the direct wave.
    if near_s[0] < site.echo_time_s - site.direct_time_s:
        near_s[0] *= -1
    delays_s = np.concatenate([near_s, random.uniform(*_FAR_DELAY_S, _FAR_ECHOES)])
    levels = from_db(random.uniform(-12, 0, delays_s.size))
    return Surroundings(
        stray_delays_s=delays_s,
        stray_amplitudes=levels * np.exp(2j * np.pi * random.random(delays_s.size)),
        carriers_hz=np.concatenate([random.uniform(*band, 2) for band in _CARRIER_BANDS_HZ]),
    )


def delayed(frequency_hz: FloatArray, delay_s: float, amplitude: ArrayLike) -> ComplexArray:
    return np.asarray(amplitude, dtype=np.complex128) * np.exp(-2j * np.pi * frequency_hz * delay_s)


def cables(frequency_hz: FloatArray) -> ComplexArray:
    """Both cables, with the skin effect's loss."""
    loss_db = _CABLE_LOSS_DB_M_AT_1_GHZ * _CABLES_M * np.sqrt(frequency_hz / 1e9)
    return delayed(frequency_hz, _CABLES_M / _CABLE_SPEED_M_S, from_db(-loss_db))


def antenna_pair(site: Site, frequency_hz: FloatArray) -> ComplexArray:
    """Turns a wave into S21 at the antennas' terminals, by Friis's formula."""
    width_e_deg, width_h_deg, _ = completed(site.antenna)
    gain = _SQUARE_DEGREES_IN_A_SPHERE / (width_e_deg * width_h_deg)
    match = (1 + _ANTENNA_CUT_OFF_HZ / (1j * frequency_hz)) ** -4
    return gain * match / (2 * wavenumber_of(frequency_hz))


def direct_wave(site: Site, wavenumber: FloatArray) -> ComplexArray:
    """Antennas closer than a hand's breadth, as at normal incidence, count as isolated."""
    if antenna_offset_m(site) < 0.05:
        return np.zeros(wavenumber.shape, dtype=np.complex128)
    return coupling(*place_antennas(site), wavenumber)


def ground_wave(site: Site, wavenumber: FloatArray) -> ComplexArray:
    path_m = ground_path_m(site)
    if path_m is None or site.panel_height_m is None:
        return np.zeros(wavenumber.shape, dtype=np.complex128)
    sine_squared = (2 * antenna_offset_m(site) / path_m) ** 2
    air, soil = math.sqrt(1 - sine_squared), math.sqrt(_GROUND_PERMITTIVITY - sine_squared)
    if site.polarisation == "TM":
        air *= _GROUND_PERMITTIVITY
    # Fresnel's coefficient, relative to that of metal.
    share = (air - soil) / (air + soil) * (1 if site.polarisation == "TM" else -1)
    transmitter, receiver = place_antennas(site)
    return share * coupling(transmitter.mirrored(-site.panel_height_m), receiver, wavenumber)
