"""`panelbench check`: commissioning of an analyser, its link and its cables."""

from pathlib import Path
from typing import Annotated

import typer

from bench.cli import options, sweep_options
from bench.cli.terminal import ExitStatus, print_json
from bench.model.errors import InputError


def register(app: typer.Typer) -> None:
    app.command()(check)


def check(
    analyser: Annotated[str | None, typer.Option(help=sweep_options.ANALYSER_HELP)] = None,
    start_mhz: sweep_options.StartMhz = 80.0,
    stop_mhz: sweep_options.StopMhz = 1000.0,
    points: sweep_options.Points = 801,
    parameter: sweep_options.Parameter = "S21",
    if_bandwidth_hz: sweep_options.BandwidthHz = 300.0,
    power_dbm: sweep_options.PowerDbm = 0.0,
    averages: sweep_options.Averages = 1,
    sweep_time_s: sweep_options.SweepTimeS = None,
    traffic: Annotated[
        Path | None, typer.Option(metavar="OUT", help="Save the bus traffic to this file.")
    ] = None,
    replay: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="Check saved traffic again, with no analyser."),
    ] = None,
    data: options.Data = None,
    json: options.Json = False,
) -> None:
    """Check an analyser, its link and the cables. Join the far ends of the two cables first."""
    from bench.cli import commissioning
    from drivers.analyser import SweepSettings

    if analyser is not None and replay is None:
        settings = SweepSettings(
            start_hz=start_mhz * 1e6,
            stop_hz=stop_mhz * 1e6,
            points=points,
            parameter=parameter.upper(),
            if_bandwidth_hz=if_bandwidth_hz,
            power_dbm=power_dbm,
            averages=averages,
            sweep_time_s=sweep_time_s,
        )
        outcome = commissioning.check_analyser(analyser, settings, traffic, data)
    elif replay is not None and analyser is None and traffic is None:
        outcome = commissioning.check_traffic(replay)
    else:
        raise InputError("Give --analyser, or else --replay by itself.")
    if json:
        print_json(commissioning.summary(outcome))
    else:
        print(commissioning.describe(outcome))
    if not outcome.passed:
        raise typer.Exit(ExitStatus.NOT_PASSED)
