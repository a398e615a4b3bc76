"""`panelbench site plan`."""

from typing import Annotated

import typer

from bench.cli import options
from bench.model.errors import InputError


def plan(
    site: Annotated[
        str | None, typer.Option(metavar="S", help="Start from this site: a name or a file.")
    ] = None,
    angle_deg: Annotated[float | None, typer.Option(help="From the panel's normal.")] = None,
    length_m: Annotated[
        float | None, typer.Option(help="Of the panel, in the plane of incidence.")
    ] = None,
    width_m: Annotated[
        float | None, typer.Option(help="Of the panel. Default: the width for equal edge paths.")
    ] = None,
    distance_m: Annotated[
        float | None,
        typer.Option(help="Antenna tip to panel centre. Default: the least that keeps the rules."),
    ] = None,
    height_m: Annotated[
        float | None, typer.Option(help="Of the panel's face above the ground. Default: 3.")
    ] = None,
    polarisation: Annotated[str | None, typer.Option(metavar="TM|TE", help="Default: TM.")] = None,
    start_mhz: Annotated[float, typer.Option(help="Of the sweep.")] = 80.0,
    stop_mhz: Annotated[float, typer.Option(help="Of the sweep.")] = 1000.0,
    stack: Annotated[
        str | None,
        typer.Option(metavar="S", help="The edge error of this panel. Default: any at -14 dB."),
    ] = None,
    csv: options.Csv = None,
    plot: options.Plot = None,
    json: options.Json = False,
    data: options.Data = None,
) -> None:
    """Lay out a site: mast positions, arrival times, room for the gate and the edge error.

    Give --site, or --angle-deg and --length-m. Other options override the site's values.
    """
    from bench.cli.findings import present, progress_bar
    from bench.files.sites import load_site
    from bench.files.stacks import load_stack
    from bench.planning.site_plan import lay_out, plan_site

    band_hz = (start_mhz * 1e6, stop_mhz * 1e6)
    if site is None and (angle_deg is None or length_m is None):
        raise InputError("Give --site (such as open-30), or both --angle-deg and --length-m.")
    layout = lay_out(
        None if site is None else load_site(site, data),
        band_hz,
        angle_deg=angle_deg,
        length_m=length_m,
        width_m=width_m,
        distance_m=distance_m,
        height_m=height_m,
        polarisation=polarisation,
    )
    panel = None if stack is None else load_stack(stack, data)
    with progress_bar("Working out the edge waves") as progress:
        answer = plan_site(layout, *band_hz, stack=panel, progress=progress)
    present(answer, csv=csv, json=json, plot=plot)
