"""The measuring half of a simulated analyser: its settings, their limits, and what it sees."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from drivers.settings import PARAMETERS

Response = Callable[[NDArray[np.float64]], NDArray[np.complex128]]

# A ramp's rate differs from band to band, so that its error jumps at the edges. Illustrative.
_BAND_EDGES_HZ = (31e6, 121e6, 296e6, 536e6, 893e6)
_BAND_RATES = (0.6, 0.8, 1.0, 1.15, 0.9, 1.1)
_NOISE_FLOOR = 1e-5


@dataclass(frozen=True)
class Hardware:
    """One model's identity and limits."""

    maker: str
    model: str
    firmware: str
    frequency_hz: tuple[float, float]
    power_dbm: tuple[float, float]
    points: tuple[int, ...] | range
    bandwidths_hz: tuple[float, ...]
    preset_bandwidth_hz: float
    parameters: tuple[str, ...] = PARAMETERS
    bytes_per_s: float = 5e6


def clamp(value: float, limits: tuple[float, float]) -> float:
    return min(max(value, limits[0]), limits[1])


class Receiver:
    """A new one is in the preset state. Values beyond the model snap silently."""

    def __init__(self, hardware: Hardware) -> None:
        self.hardware = hardware
        self.start_hz, self.stop_hz = hardware.frequency_hz
        self.points = 201
        self.bandwidth_hz = hardware.preset_bandwidth_hz
        self.power_dbm = clamp(0.0, hardware.power_dbm)
        self.parameter = "S11"
        self.is_logarithmic = False
        self.source_on = True
        self.averaging = False
        self.average_factor = 16
        self.chosen_sweep_time_s = 0.0  # 0: as fast as it can

    def set_start(self, frequency_hz: float) -> None:
        self.start_hz = clamp(frequency_hz, self.hardware.frequency_hz)
        self.stop_hz = max(self.stop_hz, self.start_hz)

    def set_stop(self, frequency_hz: float) -> None:
        self.stop_hz = clamp(frequency_hz, self.hardware.frequency_hz)
        self.start_hz = min(self.start_hz, self.stop_hz)

    def set_centre(self, frequency_hz: float) -> None:
        self._set_band(frequency_hz, self.span_hz)

    def set_span(self, span_hz: float) -> None:
        self._set_band(self.centre_hz, max(0.0, span_hz))

    def _set_band(self, centre_hz: float, span_hz: float) -> None:
        lowest_hz, highest_hz = self.hardware.frequency_hz
        centre_hz = clamp(centre_hz, self.hardware.frequency_hz)
        half_hz = min(span_hz / 2, centre_hz - lowest_hz, highest_hz - centre_hz)
        self.start_hz, self.stop_hz = centre_hz - half_hz, centre_hz + half_hz

    def set_points(self, points: float) -> None:
        allowed = self.hardware.points
        self.points = next((n for n in allowed if n >= points), allowed[-1])

    def set_bandwidth(self, bandwidth_hz: float) -> None:
        self.bandwidth_hz = min(self.hardware.bandwidths_hz, key=lambda b: abs(b - bandwidth_hz))

    def set_power(self, power_dbm: float) -> None:
        self.power_dbm = clamp(power_dbm, self.hardware.power_dbm)

    def set_average_factor(self, factor: float) -> None:
        self.average_factor = round(clamp(factor, (1, 999)))

    def set_sweep_time(self, seconds: float) -> None:
        self.chosen_sweep_time_s = clamp(seconds, (0.0, 86_400.0))

    @property
    def centre_hz(self) -> float:
        return (self.start_hz + self.stop_hz) / 2

    @property
    def span_hz(self) -> float:
        return self.stop_hz - self.start_hz

    @property
    def sweep_time_s(self) -> float:
        return max(self.chosen_sweep_time_s, self.points * (1 / self.bandwidth_hz + 1e-4))

    @property
    def frequency_hz(self) -> NDArray[np.float64]:
        spaced = np.geomspace if self.is_logarithmic else np.linspace
        return spaced(self.start_hz, self.stop_hz, self.points)

    def ramp_droop(self, delay_s: float) -> NDArray[np.complex128]:
        """A delayed signal is off tune by sweep rate × delay; one pole stands for the IF filter."""
        band = np.searchsorted(_BAND_EDGES_HZ, self.frequency_hz)
        rate_hz_per_s = np.take(_BAND_RATES, band) * self.span_hz / self.sweep_time_s
        return 1 / (1 + 2j * rate_hz_per_s * delay_s / self.bandwidth_hz)

    def noise(self, random: np.random.Generator) -> NDArray[np.complex128]:
        return _NOISE_FLOOR * random.normal(size=2 * self.points).view(np.complex128)
