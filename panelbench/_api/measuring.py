"""Analysers and procedures."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from bench.model.errors import AbortedError, InputError
from bench.model.sweep import Sweep
from bench.model.verdict import Verdict
from bench.sequencer.events import Advised, Event, RunEnded
from bench.sequencer.instrument import as_sweep
from bench.sequencer.prompts import Answer, Prompt, PromptKind, Unattended
from bench.sequencer.runner import RunRequest, start_run
from bench.sequencer.station import open_station
from drivers.analyser import Analyser, SweepSettings
from drivers.settings import differences


class Connection:
    """An open analyser. Get one from `open_analyser`."""

    def __init__(self, analyser: Analyser) -> None:
        self._analyser = analyser
        self.identity: str = str(analyser.identity)
        self.simulated: bool = analyser.identity.simulated

    def sweep(
        self,
        start_hz: float,
        stop_hz: float,
        points: int,
        *,
        parameter: str = "S21",
        if_bandwidth_hz: float = 300.0,
        power_dbm: float = 0.0,
        averages: int = 1,
    ) -> Sweep:
        """One fresh raw sweep, slow enough for long cables, with exactly these settings."""
        asked = SweepSettings(
            start_hz, stop_hz, points, parameter, if_bandwidth_hz, power_dbm, averages
        )
        if changed := differences(asked, self._analyser.configure(asked)):
            raise InputError(
                f"The analyser would take {'; '.join(changed.values())}. Ask for that."
            )
        return as_sweep(self._analyser.measure(), self._analyser.identity.model, self.simulated)


@contextmanager
def open_analyser(analyser: str) -> Iterator[Connection]:
    """`sim`, a named analyser or a VISA resource. On leaving, its source is switched off."""
    with open_station(analyser) as station:
        yield Connection(station.analyser)


@dataclass(frozen=True)
class Outcome:
    """How a run came out. Its sweeps and results are in the records, under `run`."""

    run: str
    verdict: Verdict | None  # None if it stopped early or had nothing to judge
    panels: dict[str, Verdict]
    warnings: tuple[str, ...]
    problem: str  # why it stopped early; empty if it finished
    simulated: bool


def run_procedure(
    procedure: str | Path,
    *,
    analyser: str,
    confirm: Callable[[str], bool],
    lot: str | None = None,
    panels: Sequence[str] = (),
    method: str | None = None,
    retest_reason: str = "",
    data: str | Path | None = None,
) -> Outcome:
    """Run a procedure and keep its records.

    `confirm` gets each instruction, and returns True when it is done or False to stop the run.
    """
    if isinstance(panels, str):
        raise InputError(f"Give the panels as a list, as in [{panels!r}].")
    advice: list[str] = []

    def listen(event: Event) -> None:
        if isinstance(event, Advised):
            advice.append(str(event.notice))

    request = RunRequest(
        str(procedure), analyser, lot, tuple(panels), method=method, retest_reason=retest_reason
    )
    folder = None if data is None else Path(data)
    ended = start_run(request, data=folder, operator=_Confirming(confirm), listen=listen)
    return Outcome(
        run=ended.run.id,
        verdict=ended.verdict,
        panels={panel.id: panel.verdict for panel in ended.panels},
        warnings=(*advice, *_warnings(ended)),
        problem=ended.run.problem,
        simulated=ended.run.origin.simulated,
    )


class _Confirming(Unattended):
    def __init__(self, confirm: Callable[[str], bool]) -> None:
        self._confirm = confirm

    def ask(self, prompt: Prompt) -> Answer:
        if prompt.kind is PromptKind.ACT and not self._confirm(str(prompt.text)):
            raise AbortedError("The operator stopped the run.")
        return super().ask(prompt)


def _warnings(ended: RunEnded) -> Iterator[str]:
    yield from (f"{panel.id}: {notice}" for panel in ended.panels for notice in panel.notices)
    yield from (str(notice) for finding in ended.findings for notice in finding.notices)
