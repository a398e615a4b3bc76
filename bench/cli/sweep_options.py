"""The options of the commands that talk to an analyser directly."""

from typing import Annotated

import typer

ANALYSER_HELP = "A resource string, a named analyser, sim or sim:MODEL."

StartMhz = Annotated[float, typer.Option(help="First frequency.")]
StopMhz = Annotated[float, typer.Option(help="Last frequency.")]
Points = Annotated[int, typer.Option(help="Number of frequencies.")]
Parameter = Annotated[str, typer.Option(metavar="S21", help="S11, S21, S12 or S22.")]
BandwidthHz = Annotated[float, typer.Option(help="IF bandwidth.")]
PowerDbm = Annotated[float, typer.Option(help="Source power.")]
Averages = Annotated[int, typer.Option(help="Sweeps averaged in the analyser.")]
SweepTimeS = Annotated[
    float | None, typer.Option(help="By default the fastest that is safe with long cables.")
]
