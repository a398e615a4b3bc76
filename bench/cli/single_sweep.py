"""Takes one sweep outside any procedure."""

from pathlib import Path

from bench.cli.findings import progress_bar
from bench.cli.stopping import stop_requests
from bench.cli.terminal import text_output
from bench.files.sweeps import write_sweep_csv
from bench.model.errors import InputError
from bench.model.sweep import Sweep
from bench.sequencer.station import open_station
from drivers.analyser import Identity, SweepSettings, Trace
from drivers.settings import differences, require_valid


def take_sweep(
    analyser: str, asked: SweepSettings, data: Path | None
) -> tuple[Identity, Trace, list[str]]:
    """The trace and its warnings. Another grid than was asked for is refused."""
    require_valid(asked)
    with open_station(analyser, data=data) as station:
        identity = station.analyser.identity
        read = station.analyser.configure(asked)
        moved = differences(asked, read)
        if "points" in moved:
            raise InputError(
                f"The {identity.model} cannot sweep {asked.points} points. "
                f"Give --points {read.points}, which it offers."
            )
        with stop_requests() as stop, progress_bar("Sweeping") as advance:
            trace = station.analyser.measure(cancel=stop, progress=lambda share, _: advance(share))
    warnings = [f"The analyser took {change}." for change in moved.values()]
    return identity, trace, [*warnings, *trace.notes]


def write_trace(trace: Trace, target: str) -> None:
    with text_output(target) as stream:
        write_sweep_csv(Sweep(trace.frequency_hz, trace.values, trace.settings.parameter), stream)
