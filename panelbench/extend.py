"""What a laboratory needs to add a step or an analyser through an entry point."""

from collections.abc import Callable
from typing import Protocol

from bench.model.arrays import ComplexArray, FloatArray
from bench.model.chart import Finding
from bench.model.sweep import Sweep
from bench.sequencer.steps.base import Step
from drivers.analyser import Analyser, Identity, SweepSettings, Trace
from drivers.errors import SettingsError, SweepCancelledError

__all__ = [
    "Analyser",
    "Bench",
    "Bus",
    "Finding",
    "Identity",
    "SettingsError",
    "Step",
    "SweepCancelledError",
    "SweepSettings",
    "Trace",
]


class _Saved(Protocol):
    @property
    def sweep(self) -> Sweep: ...


class Bench(Protocol):
    """What `Step.run` is given."""

    def capture(
        self,
        label: str,
        *,
        role: str,
        instruction: str,
        scene: Callable[[FloatArray], ComplexArray],
    ) -> _Saved:
        """Instruct the operator, sweep and save. `scene` is what the simulator measures."""

    def record(self, finding: Finding, *, topic: str) -> None:
        """Keep the step's outcome. Its verdict counts for the run, and it goes on the report."""


class Bus(Protocol):
    """The open link that a driver is given. Its failures are AnalyserError."""

    def write(self, *commands: str) -> None: ...

    def ask(self, query: str) -> str: ...

    def ask_number(self, query: str) -> float: ...

    def read(self, timeout_s: float | None = None) -> str: ...

    def read_bytes(self, count: int) -> bytes: ...

    def close(self) -> None: ...
