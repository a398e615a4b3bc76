"""Runs the commissioning check on an analyser or on saved traffic, and words its outcome."""

from contextlib import ExitStack, closing
from dataclasses import asdict
from pathlib import Path

from pydantic import TypeAdapter, ValidationError

from bench.cli.findings import progress_bar
from bench.cli.stopping import stop_requests
from bench.cli.terminal import text_output
from bench.files.text import read_text
from bench.model.errors import InputError
from bench.sequencer.station import open_station
from drivers.analyser import SweepSettings
from drivers.commissioning import Check, Commissioning, commission
from drivers.connect import attach
from drivers.links.link import Link
from drivers.links.traffic import RecordingLink, ReplayLink
from drivers.settings import require_valid


def check_analyser(
    analyser: str, settings: SweepSettings, traffic: Path | None, data: Path | None
) -> Commissioning:
    require_valid(settings)
    with ExitStack() as stack:
        stream = stack.enter_context(text_output(str(traffic.absolute()))) if traffic else None

        def record(link: Link) -> Link:
            return RecordingLink(link, stream, {"settings": asdict(settings)}) if stream else link

        station = stack.enter_context(open_station(analyser, data=data, wrap_link=record))
        stop = stack.enter_context(stop_requests())
        advance = stack.enter_context(progress_bar("Checking"))
        return commission(station.analyser, settings, cancel=stop, progress=advance)


def check_traffic(path: Path) -> Commissioning:
    link = ReplayLink(read_text(path).split("\n"))
    try:
        settings = TypeAdapter(SweepSettings).validate_python(link.about.get("settings"))
    except ValidationError as error:
        raise InputError(f"The first line of {path} is damaged. Save the traffic again.") from error
    with closing(attach(link)) as analyser:
        return commission(analyser, settings)


def summary(outcome: Commissioning) -> dict[str, object]:
    return {
        "verdict": _word(outcome.passed),
        "analyser": str(outcome.identity),
        "simulated": outcome.identity.simulated,
        "settings": asdict(outcome.settings),
        "checks": [
            {"name": check.name, "verdict": _word(check.passed), "detail": _in_full(check)}
            for check in outcome.checks
        ],
    }


def describe(outcome: Commissioning) -> str:
    read = outcome.settings
    sweep_time = f", {read.sweep_time_s:.4g} s" if read.sweep_time_s else ""
    lines = [
        f"{outcome.identity}{' (simulated)' if outcome.identity.simulated else ''}",
        f"{read.parameter}, {read.start_hz / 1e6:g} to {read.stop_hz / 1e6:g} MHz, "
        f"{read.points} points, {read.if_bandwidth_hz:g} Hz, {read.power_dbm:g} dBm{sweep_time}",
        *(f"  {_word(c.passed):<8}{c.name:<15}{_in_full(c)}" for c in outcome.checks),
        f"Verdict: {_word(outcome.passed)}",
    ]
    return "\n".join(lines)


def _word(passed: bool | None) -> str:
    return {True: "pass", False: "fail", None: "skipped"}[passed]


def _in_full(check: Check) -> str:
    return f"{check.detail.rstrip('.')}. {check.remedy}" if check.passed is False else check.detail
