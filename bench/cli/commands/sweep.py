"""`panelbench sweep`: one sweep, straight from an analyser."""

from dataclasses import asdict
from typing import Annotated

import typer

from bench.cli import options, sweep_options
from bench.cli.terminal import check_outputs, print_json, say


def register(app: typer.Typer) -> None:
    app.command()(sweep)


def sweep(
    analyser: Annotated[str, typer.Option(help=sweep_options.ANALYSER_HELP)],
    start_mhz: sweep_options.StartMhz = 80.0,
    stop_mhz: sweep_options.StopMhz = 1000.0,
    points: sweep_options.Points = 801,
    parameter: sweep_options.Parameter = "S21",
    if_bandwidth_hz: sweep_options.BandwidthHz = 300.0,
    power_dbm: sweep_options.PowerDbm = 0.0,
    averages: sweep_options.Averages = 1,
    sweep_time_s: sweep_options.SweepTimeS = None,
    csv: options.Csv = None,
    data: options.Data = None,
    json: options.Json = False,
) -> None:
    """Take one sweep, and print it as CSV unless --csv or --json is given."""
    from bench.cli.single_sweep import take_sweep, write_trace
    from drivers.analyser import SweepSettings

    check_outputs(csv, json)
    asked = SweepSettings(
        start_hz=start_mhz * 1e6,
        stop_hz=stop_mhz * 1e6,
        points=points,
        parameter=parameter.upper(),
        if_bandwidth_hz=if_bandwidth_hz,
        power_dbm=power_dbm,
        averages=averages,
        sweep_time_s=sweep_time_s,
    )
    identity, trace, warnings = take_sweep(analyser, asked, data)
    say(f"{identity}{' (simulated)' if identity.simulated else ''}")
    for warning in warnings:
        say(f"Warning: {warning}")
    if csv or not json:
        write_trace(trace, csv or "-")
    if json:
        print_json(
            {
                "analyser": str(identity),
                "simulated": identity.simulated,
                "settings": asdict(trace.settings),
                "warnings": warnings,
                "frequency_hz": trace.frequency_hz.tolist(),
                "real": trace.values.real.tolist(),
                "imag": trace.values.imag.tolist(),
            }
        )
