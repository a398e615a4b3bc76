"""The simulated open site: what an analyser would measure there."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np
from numpy.typing import ArrayLike

from bench.model.arrays import ComplexArray, FloatArray, from_db
from bench.model.site import Site
from bench.model.sweep import Sweep
from bench.physics import layers
from bench.physics.antennas import specular_wave, through_wave
from bench.physics.fringe import finite_echo
from bench.physics.fullwave import site_model
from bench.physics.optics import wavenumber_of
from bench.physics.simulated import scene
from bench.physics.simulated.conditions import FIELD, Conditions
from bench.physics.simulated.targets import (
    EmptyStand,
    FlatAbsorber,
    MetalPlate,
    Panel,
    Target,
    Through,
)

_WARM_UP_S = 3600.0
_LOWEST_HZ = 1e3


class SimulatedSite:
    """The seed fixes the surroundings and the sequence of noise; each sweep draws new noise.

    With `full_wave`, the panel's echo comes from the site model that the `model` method inverts.
    That includes a thick body, but takes as long to build, and proves nothing about that method.
    """

    def __init__(
        self, site: Site, *, seed: int = 0, conditions: Conditions = FIELD, full_wave: bool = False
    ) -> None:
        self.site = site
        self.conditions = conditions
        self._full_wave = full_wave
        self._random = np.random.default_rng(abs(seed))
        self._surroundings = scene.draw_surroundings(site, self._random)

    def s21(
        self, target: Target, frequency_hz: ArrayLike, *, elapsed_s: float = 0.0
    ) -> ComplexArray:
        """The raw transmission between the analyser's ports, cables included."""
        band_hz = _band(frequency_hz)
        return self._relative(target, band_hz, elapsed_s) * _raw_through(self.site, band_hz)

    def sweep(self, target: Target, frequency_hz: ArrayLike, *, elapsed_s: float = 0.0) -> Sweep:
        """As `s21`, but divided by a faultless through taken at the start."""
        values = self._relative(target, _band(frequency_hz), elapsed_s)
        return Sweep(np.asarray(frequency_hz), values, simulated=True)

    def true_reflection(self, target: Target, frequency_hz: ArrayLike) -> ComplexArray:
        """R of the target if it were endless: what a perfect measurement would give."""
        band_hz = _band(frequency_hz)
        match target:
            case Panel(stack):
                return layers.reflection(
                    stack, band_hz, self.site.angle_deg, self.site.polarisation
                )
            case FlatAbsorber(reflection):
                return np.full(band_hz.shape, reflection, dtype=np.complex128)
            case MetalPlate():
                return np.full(band_hz.shape, -1, dtype=np.complex128)
        return np.zeros(band_hz.shape, dtype=np.complex128)

    def _relative(self, target: Target, frequency_hz: FloatArray, elapsed_s: float) -> ComplexArray:
        level = self._surroundings.noise_level(frequency_hz, self.conditions)
        real, imaginary = self._random.normal(size=(2, frequency_hz.size)) * level / math.sqrt(2)
        waves = 1 if isinstance(target, Through) else self._waves(target, frequency_hz)
        return waves * self._drift(frequency_hz, elapsed_s) + real + 1j * imaginary

    def _waves(self, target: Target, frequency_hz: FloatArray) -> ComplexArray:
        site, conditions = self.site, self.conditions
        paths = _paths(site, conditions.distance_error, self._full_wave, frequency_hz.tobytes())
        echo = conditions.clutter * self._surroundings.stray_echoes(frequency_hz)
        if isinstance(target, MetalPlate):
            saved_m = 2 * conditions.plate_lift_m * math.cos(site.angle_rad)
            echo += paths.plate * np.exp(1j * wavenumber_of(frequency_hz) * saved_m)
        elif not isinstance(target, EmptyStand):
            echo += paths.panel(self.true_reflection(target, frequency_hz))
        return paths.direct + conditions.ground * paths.ground + echo * paths.specular

    def _drift(self, frequency_hz: FloatArray, elapsed_s: float) -> ComplexArray:
        warmth = -math.expm1(-max(elapsed_s, 0) / _WARM_UP_S)
        delay_s = warmth * self.conditions.drift_s + self._random.normal() * self.conditions.sway_s
        gain = from_db(-warmth * self.conditions.drift_db)
        return scene.delayed(frequency_hz, delay_s, gain)


@dataclass(frozen=True, eq=False)
class _Paths:
    """The waves that geometry alone fixes, relative to the through."""

    direct: ComplexArray
    ground: ComplexArray
    specular: ComplexArray
    plate: ComplexArray  # this and `panel` are relative to `specular`
    panel: Callable[[ComplexArray], ComplexArray]  # of a panel with this R


@lru_cache(maxsize=8)
def _paths(drawn: Site, distance_error: float, full_wave: bool, frequency_bytes: bytes) -> _Paths:
    distance_m = drawn.antenna_distance_m * (1 + distance_error)
    site = replace(drawn, antenna_distance_m=min(distance_m, 200))
    frequency_hz = np.frombuffer(frequency_bytes)
    wavenumber = wavenumber_of(frequency_hz)
    through = _through(site, frequency_hz)
    if full_wave:
        model = site_model(drawn, frequency_hz.min(), frequency_hz.max())
        response = model.response(frequency_hz, site.antenna_distance_m)
        plate, panel = response.plate, response.panel
    else:
        echo = finite_echo(site, frequency_hz)
        plate, panel = echo.of(-1.0), echo.of
    return _Paths(
        direct=scene.direct_wave(site, wavenumber) / through,
        ground=scene.ground_wave(site, wavenumber) / through,
        specular=specular_wave(site, wavenumber) / through,
        plate=plate,
        panel=panel,
    )


def _band(frequency_hz: ArrayLike) -> FloatArray:
    return np.maximum(np.atleast_1d(np.asarray(frequency_hz, dtype=np.float64)), _LOWEST_HZ)


def _through(site: Site, frequency_hz: FloatArray) -> ComplexArray:
    """A through distance of 0 means that the cables are joined."""
    if site.through_distance_m == 0:
        return 1 / scene.antenna_pair(site, frequency_hz)
    return through_wave(site, wavenumber_of(frequency_hz))


def _raw_through(site: Site, frequency_hz: FloatArray) -> ComplexArray:
    antennas = scene.antenna_pair(site, frequency_hz)
    return scene.cables(frequency_hz) * antennas * _through(site, frequency_hz)
