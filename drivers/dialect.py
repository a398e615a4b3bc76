"""What differs between analyser families: the commands for each step of a sweep."""

from abc import ABC, abstractmethod
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from drivers.analyser import SweepSettings
from drivers.bus import Bus
from drivers.complaints import Complaint
from drivers.errors import SettingsError

# Waits for the running sweep: given a look at whether it has ended, and the seconds between looks.
Wait = Callable[[Callable[[], bool], float], None]


@dataclass(frozen=True)
class State:
    """The analyser as read back."""

    settings: SweepSettings
    corrected: bool = False
    doubts: tuple[str, ...] = ()  # why sweeps taken like this may mislead


class Dialect(ABC):
    """Each method makes one attempt, and raises TransientError if it goes wrong."""

    identity_query = "*IDN?"

    def __init__(self, bus: Bus) -> None:
        self.bus = bus

    @abstractmethod
    def set_up(self, settings: SweepSettings) -> None:
        """From any state, reach this sweep, stepped, uncorrected and waiting for a trigger."""

    @abstractmethod
    def read_back(self, parameter: str) -> State: ...

    @abstractmethod
    def complaints(self) -> list[Complaint]:
        """Empty the error queue and return the entries that cast doubt on a sweep."""

    @abstractmethod
    def sweep(self, settings: SweepSettings, wait: Wait) -> None:
        """Take one fresh measurement, averages included, and hold it."""

    @abstractmethod
    def fetch(self, settings: SweepSettings) -> NDArray[np.complex128]: ...

    @abstractmethod
    def abort(self) -> None:
        """Stop a running sweep. The link has just been reset."""

    @abstractmethod
    def leave(self) -> None:
        """Switch the source off and let the display run again."""

    def fetch_as_text(self, settings: SweepSettings) -> NDArray[np.complex128] | None:
        """The held trace once more, as text; None if `fetch` reads text already."""
        return None

    def calibrate_response(self, settings: SweepSettings, wait: Wait) -> None:
        raise SettingsError(
            "This analyser's own calibration cannot be run from here. "
            "Measure a through instead, which is divided out on the PC."
        )
