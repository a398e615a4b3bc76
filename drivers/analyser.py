"""What every analyser offers, whatever its maker."""

from collections.abc import Callable
from dataclasses import dataclass
from threading import Event
from typing import Protocol

import numpy as np
from numpy.typing import NDArray

# Called during a sweep with the share done (0 to 1) and the seconds left.
Progress = Callable[[float, float], None]


@dataclass(frozen=True)
class SweepSettings:
    """A linear sweep, as asked for or as read back."""

    start_hz: float
    stop_hz: float
    points: int
    parameter: str = "S21"
    if_bandwidth_hz: float = 300.0
    power_dbm: float = 0.0
    averages: int = 1
    sweep_time_s: float | None = None  # None: the fastest stepped sweep, as long cables need


@dataclass(frozen=True)
class Identity:
    maker: str
    model: str
    serial: str
    firmware: str
    simulated: bool = False

    def __str__(self) -> str:
        return f"{self.maker} {self.model}, serial {self.serial}, firmware {self.firmware}"


@dataclass(frozen=True, eq=False)
class Trace:
    frequency_hz: NDArray[np.float64]
    values: NDArray[np.complex128]
    settings: SweepSettings  # read back with this very sweep
    corrected: bool  # the analyser's own calibration was on
    notes: tuple[str, ...] = ()  # faults that a retry overcame


class Analyser(Protocol):
    @property
    def identity(self) -> Identity: ...

    def configure(self, settings: SweepSettings) -> SweepSettings:
        """Set the sweep up, with correction off, and return the settings as read back."""

    def measure(self, *, cancel: Event | None = None, progress: Progress | None = None) -> Trace:
        """Take one fresh, whole sweep with the configured settings, or raise AnalyserError."""

    def calibrate_response(
        self, *, cancel: Event | None = None, progress: Progress | None = None
    ) -> None:
        """Run the analyser's own through calibration; SettingsError if the driver has none."""

    def close(self) -> None:
        """Leave the analyser safe and under front-panel control. Never raises or hangs."""
