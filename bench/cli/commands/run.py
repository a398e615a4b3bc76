"""`panelbench run`, `resume`, `replay`, `demo` and `validate`."""

from functools import partial
from pathlib import Path
from typing import Annotated

import typer

from bench.cli import options
from bench.cli.terminal import ExitStatus, print_json, say

Yes = Annotated[bool, typer.Option("--yes", "-y", help="Confirm every prompt.")]
Method = Annotated[
    str | None, typer.Option("--method", metavar="METHOD", help="auto, gate, spiral, gha or model.")
]
RealTime = Annotated[bool, typer.Option("--real-time", help="Simulate at true sweep speed.")]
Procedure = Annotated[str, typer.Argument(help="A procedure's name or file.")]


def register(app: typer.Typer) -> None:
    for command in (demo, run, resume, replay, validate):
        app.command()(command)


def demo(
    terminal: Annotated[
        bool, typer.Option("--terminal", help="Stay in the terminal even if there is a display.")
    ] = False,
    real_time: RealTime = False,
    json: options.Json = False,
    data: options.Data = None,
) -> None:
    """Inspect a small lot on the simulator; one panel is faulty."""
    from bench.cli import window

    if not (terminal or json or real_time) and window.has_screen():
        raise typer.Exit(window.open_window(data, demo=True))

    from bench.cli.running import conduct
    from bench.sequencer.demo import demo_request
    from bench.sequencer.runner import start_run

    request = demo_request(real_time)
    status = conduct(partial(start_run, request), data, yes=True, json=json)
    if status is ExitStatus.FAULT:
        raise typer.Exit(status)
    say(f"For its test report: panelbench report --lot {request.lot_id} --pdf {request.lot_id}.pdf")


def run(
    procedure: Procedure,
    analyser: Annotated[
        str,
        typer.Option("--analyser", metavar="NAME", help="sim, a named analyser or a resource."),
    ],
    lot: Annotated[str | None, typer.Option(metavar="ID", help="The panels' lot.")] = None,
    panel: options.Panels = None,
    panels_from: options.PanelsFrom = None,
    scan: Annotated[
        bool, typer.Option("--scan", help="Ask for each panel's identifier at the stand.")
    ] = False,
    site: Annotated[
        str | None, typer.Option("--site", metavar="SITE", help="In place of the procedure's.")
    ] = None,
    spec: options.Spec = None,
    method: Method = None,
    customer: options.Customer = None,
    product: options.Product = None,
    operator: options.Operator = "",
    weather: options.Weather = "",
    moisture: options.Moisture = None,
    retest: options.Retest = "",
    curve: Annotated[
        Path | None, typer.Option(metavar="FILE", help="The standard panel's laboratory curve.")
    ] = None,
    real_time: RealTime = False,
    yes: Yes = False,
    json: options.Json = False,
    data: options.Data = None,
) -> None:
    """Run a procedure. With no panel given, it takes those of the lot that are still to do."""
    from bench.cli.lots import listed_panels
    from bench.cli.running import conduct
    from bench.sequencer.runner import RunRequest, start_run

    request = RunRequest(
        procedure=procedure,
        analyser=analyser,
        lot_id=lot,
        panel_ids=listed_panels(panel, panels_from),
        scan_panels=scan,
        site=site,
        specification=spec,
        method=method,
        customer=customer,
        product=product,
        operator=operator,
        weather=weather,
        retest_reason=retest,
        moisture_percent=moisture,
        laboratory_curve=curve,
        real_time=real_time,
    )
    raise typer.Exit(conduct(partial(start_run, request), data, yes=yes, json=json))


def resume(
    run: Annotated[str | None, typer.Argument(help="By default the latest unfinished.")] = None,
    analyser: Annotated[
        str | None, typer.Option("--analyser", metavar="NAME", help="If its address has changed.")
    ] = None,
    yes: Yes = False,
    json: options.Json = False,
    data: options.Data = None,
) -> None:
    """Go on with an interrupted run from its last saved step."""
    from bench.cli.running import conduct
    from bench.sequencer.runner import resume_run

    go = partial(resume_run, run, analyser=analyser)
    raise typer.Exit(conduct(go, data, yes=yes, json=json))


def replay(
    source: Annotated[str, typer.Argument(metavar="RUN|ARCHIVE", help="A run, or an archive.")],
    method: Method = None,
    spec: options.Spec = None,
    speed: Annotated[
        float | None, typer.Option(help="Times the run's own pace; by default at once.")
    ] = None,
    step: Annotated[bool, typer.Option("--step", help="Wait for Enter at each sweep.")] = False,
    json: options.Json = False,
    data: options.Data = None,
) -> None:
    """Play a run again from its raw sweeps, with no analyser."""
    from bench.cli import running
    from bench.files.specifications import load_specification

    specification = None if spec is None else load_specification(spec, data)
    raise typer.Exit(
        running.replay(
            source,
            data,
            method=method,
            specification=specification,
            speed=speed,
            stepwise=step,
            json=json,
        )
    )


def validate(procedure: Procedure, json: options.Json = False, data: options.Data = None) -> None:
    """Check a procedure and the files that it names, and list its steps."""
    from bench.sequencer.procedure import load_procedure

    loaded = load_procedure(procedure, data)
    if json:
        print_json(loaded.model_dump(mode="json"))
        return
    print(f"{loaded.title or procedure}: valid")
    for number, step in enumerate(loaded.steps, 1):
        print(f"  {number}. {step.describe()}")
