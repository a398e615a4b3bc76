"""`panelbench simulate`: serves a simulated analyser for any program to talk to."""

import json as json_text
import time
from functools import partial
from pathlib import Path
from typing import Annotated

import typer

from bench.cli import options
from bench.cli.terminal import say
from bench.model.errors import require_within

_WAKE_S = 0.1


def register(app: typer.Typer) -> None:
    app.command()(simulate)


def simulate(
    model: Annotated[
        str,
        typer.Option(
            help="hp8753c, hp8753d, hp8753e, hp8753es, hp8753et, "
            "ena, pna, cmt, znb, znl, sna or librevna."
        ),
    ] = "hp8753et",
    transport: Annotated[
        str | None,
        typer.Option(
            help="vxi11 (the default where the model has it), socket, hislip or prologix."
        ),
    ] = None,
    port: Annotated[int, typer.Option(help="0 takes any free one.")] = 0,
    sweep: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="Measure this file's trace, not the simulated plate."),
    ] = None,
    parameter: Annotated[
        str | None, typer.Option(metavar="S21", help="Which of the file's traces.")
    ] = None,
    fault: Annotated[
        list[str] | None,
        typer.Option(
            metavar="NAME[:N|:always]",
            help="Stage a fault once, at sweep N, or always. A wrong name lists them all.",
        ),
    ] = None,
    real_time: Annotated[
        bool, typer.Option("--real-time", help="Take as long to sweep as the real analyser.")
    ] = False,
    cable_delay_ns: Annotated[
        float, typer.Option(help="Sets how far a fast sweep droops; 0 for not at all.")
    ] = 400.0,
    data: options.Data = None,
    json: options.Json = False,
) -> None:
    """Serve a simulated analyser on this computer. The first line printed is its resource."""
    from bench.cli.resampling import resampled
    from bench.cli.stopping import stop_requests
    from bench.files.sweeps import read_sweep
    from bench.sequencer.station import plate_scene
    from drivers.simulated.server import serve

    require_within("--cable-delay-ns", cable_delay_ns, 0, 1e6)
    require_within("--port", port, 0, 65_535)
    scene = plate_scene(data) if sweep is None else partial(resampled, read_sweep(sweep, parameter))
    with (
        stop_requests() as stop,
        serve(
            scene,
            model=model.lower(),
            transport=transport and transport.lower(),
            port=port,
            real_time=real_time,
            faults=fault or (),
            cable_delay_s=cable_delay_ns * 1e-9,
        ) as server,
    ):
        # One line either way, since whoever reads it cannot wait for the end of the output.
        print(
            json_text.dumps({"resource": server.resource}) if json else server.resource, flush=True
        )
        say(f"Simulating the {server.instrument.hardware.model}. Stop with Ctrl-C.")
        while not stop.is_set():
            time.sleep(_WAKE_S)  # on Windows, Ctrl-C does not end a wait on the event itself
