"""`panelbench analyse`: a panel's reflection from sweeps that were saved as files."""

from pathlib import Path
from typing import Annotated

import typer

from bench.cli import options
from bench.model.errors import InputError


def register(app: typer.Typer) -> None:
    app.command()(analyse)


def analyse(
    plate: Annotated[Path, typer.Option(metavar="FILE", help="The metal plate's sweep.")],
    panel: Annotated[Path, typer.Option(metavar="FILE", help="The panel's sweep.")],
    empty: Annotated[
        Path | None, typer.Option(metavar="FILE", help="The empty stand's sweep, to subtract.")
    ] = None,
    through: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="The through sweep, if the others are still raw."),
    ] = None,
    site: Annotated[
        str | None,
        typer.Option("--site", metavar="SITE", help="A site's name or file, to correct the edges."),
    ] = None,
    parameter: Annotated[
        str | None,
        typer.Option(metavar="S21", help="The trace to read; by default S21, or the only one."),
    ] = None,
    gate_ns: Annotated[
        tuple[float, float] | None,
        typer.Option(metavar="START STOP", help="Set the gate by hand."),
    ] = None,
    method: Annotated[
        str, typer.Option("--method", metavar="METHOD", help="auto, gate, spiral, gha or model.")
    ] = "auto",
    spec: options.Spec = None,
    rule: Annotated[
        str | None,
        typer.Option("--rule", metavar="RULE", help="simple or guarded, in place of the spec's."),
    ] = None,
    lot: Annotated[
        str | None, typer.Option(metavar="ID", help="With --id, store the result in this lot.")
    ] = None,
    panel_id: Annotated[
        str | None, typer.Option("--id", metavar="PANEL", help="The panel's identifier.")
    ] = None,
    retest: options.Retest = "",
    operator: options.Operator = "",
    weather: options.Weather = "",
    moisture: options.Moisture = None,
    csv: options.Csv = None,
    plot: options.Plot = None,
    json: options.Json = False,
    data: options.Data = None,
) -> None:
    """Work out a panel's reflection and its 95 % interval from saved sweeps, and judge it."""
    from bench.cli import analysis
    from bench.cli.findings import present

    files = analysis.SweepFiles(plate, panel, empty, through, parameter)
    analysis.check_files(files, csv=csv, plot=plot, json=json)
    remarks = analysis.Remarks(retest, operator, weather, moisture)
    if lot is None and remarks != analysis.Remarks():
        raise InputError("--retest, --operator, --weather and --moisture need --lot and --id.")
    specification = analysis.choose_specification(spec, rule, lot, panel_id, data)
    answer = analysis.analyse_files(files, site, method.lower(), gate_ns, specification, data)
    if lot is not None and panel_id is not None:
        answer = analysis.store(answer, lot, panel_id, remarks, data)
    present(answer, csv=csv, json=json, plot=plot)
