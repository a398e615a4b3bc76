"""The analyser as a run uses it: set up, swept with progress, and reconnected after a fault."""

from collections.abc import Callable
from dataclasses import asdict
from typing import TypeVar

from bench.model.errors import AbortedError
from bench.model.message import Message, Notice, Value
from bench.model.sweep import Sweep
from bench.sequencer.events import Advised, SweepProgress
from bench.sequencer.journal import Journal
from bench.sequencer.station import Scene, Station
from drivers.analyser import SweepSettings, Trace
from drivers.errors import AnalyserError, SettingsError, SweepCancelledError
from drivers.settings import differences

T = TypeVar("T")


def as_record(settings: SweepSettings) -> dict[str, Value]:
    return {name: value for name, value in asdict(settings).items() if value is not None}


def as_sweep(trace: Trace, name: str, simulated: bool) -> Sweep:
    notices = tuple(
        Notice("analyser-note", Message("The analyser reported: {note}", {"note": note}))
        for note in trace.notes
    )
    parameter = trace.settings.parameter
    return Sweep(trace.frequency_hz, trace.values, parameter, name, simulated, notices)


class Instrument:
    def __init__(self, station: Station, journal: Journal) -> None:
        self._station = station
        self._journal = journal

    @property
    def equipment(self) -> str:
        return str(self._station.analyser.identity)

    def configure(self, asked: SweepSettings) -> None:
        self._asked = asked
        self.settings = self._persist(lambda: self._station.analyser.configure(asked))
        if changed := differences(asked, self.settings):
            message = Message(
                "The analyser uses the nearest settings that it has: {changes}.",
                {"changes": "; ".join(changed.values())},
            )
            self._journal.publish(Advised(Notice("settings-changed", message)))

    def measure(self, scene: Scene, name: str) -> tuple[Sweep, Trace]:
        self._station.stage(scene)
        trace = self._persist(
            lambda: self._station.analyser.measure(
                cancel=self._journal.stop, progress=self._progress
            )
        )
        return as_sweep(trace, name, self._journal.run.origin.simulated), trace

    def calibrate_response(self) -> None:
        self._persist(
            lambda: self._station.analyser.calibrate_response(
                cancel=self._journal.stop, progress=self._progress
            )
        )

    def _progress(self, share_done: float, seconds_left: float) -> None:
        self._journal.publish(SweepProgress(share_done, seconds_left))

    def _persist(self, work: Callable[[], T]) -> T:
        """The driver has retried by itself; what still fails needs a pair of hands."""
        is_lost = False
        while True:
            try:
                if is_lost:
                    self._reconnect()
                return work()
            except SweepCancelledError as stopped:
                raise AbortedError("The operator stopped the run.") from stopped
            except SettingsError:
                raise
            except AnalyserError as fault:
                remedy = Message("{problem} Leave the stand as it is. Confirm to try again.")
                self._journal.recover(fault, remedy)
                is_lost = True

    def _reconnect(self) -> None:
        before = self.equipment
        self._station.reconnect()
        if self.equipment != before:
            raise SettingsError(
                f"Another analyser answers now ({self.equipment}). "
                "Resume the run, which will ask for new reference sweeps."
            )
        self.settings = self._station.analyser.configure(self._asked)
