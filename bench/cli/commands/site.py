"""`panelbench site`: plan a test site, and check it, its antennas or a chamber."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated, Literal

import typer

from bench.cli import options
from bench.cli.site_plan import plan
from bench.model.errors import InputError


class Dipoles(StrEnum):
    HORIZONTAL = "horizontal"
    VERTICAL = "vertical"

    @property
    def orientation(self) -> Literal["horizontal", "vertical"]:
        return "horizontal" if self is Dipoles.HORIZONTAL else "vertical"


Range = Annotated[float, typer.Option(help="Between the antennas, on the plan.")]
Polarisation = Annotated[Dipoles, typer.Option(case_sensitive=False, help="Of both antennas.")]
Height = Annotated[float, typer.Option(help="Above the ground.")]
Scan = Annotated[
    tuple[float, float],
    typer.Option(metavar="LOW HIGH", help="The receiver's heights; equal for a fixed one."),
]
FreeSpace = Annotated[bool, typer.Option("--free-space", help="No ground, and no height scan.")]
StartMhz = Annotated[float | None, typer.Option(help="By default 30.")]
StopMhz = Annotated[float | None, typer.Option(help="By default 1000.")]
Points = Annotated[int | None, typer.Option(help="Evenly spaced; by default on round numbers.")]


def register(app: typer.Typer) -> None:
    group = typer.Typer(no_args_is_help=True, rich_markup_mode=None)
    for command in (plan, nsa, antenna, chamber):
        group.command()(command)
    app.add_typer(group, name="site", help="Plan a test site, or check a site or a chamber.")


def nsa(
    range_m: Range,
    polarisation: Polarisation = Dipoles.HORIZONTAL,
    transmitter_height_m: Height = 1.0,
    scan_m: Scan = (1.0, 4.0),
    free_space: FreeSpace = False,
    start_mhz: StartMhz = None,
    stop_mhz: StopMhz = None,
    points: Points = None,
    direct: Annotated[
        Path | None, typer.Option(metavar="F", help="The level with the cables joined.")
    ] = None,
    reading: Annotated[
        list[Path] | None,
        typer.Option(metavar="F", help="The highest level of the scan; or once for each height."),
    ] = None,
    factor: Annotated[
        list[Path] | None,
        typer.Option(metavar="F", help="Antenna factors: once for each, or once for a like pair."),
    ] = None,
    tolerance_db: Annotated[float, typer.Option(help="Of measurement from theory.")] = 4.0,
    csv: options.Csv = None,
    json: options.Json = False,
    plot: options.Plot = None,
    data: options.Data = None,
) -> None:
    """Normalised site attenuation: the theory, or a site's readings judged against it.

    To judge a site, give --direct, --reading and --factor.
    """
    from bench.cli.findings import present
    from bench.model.antenna_range import AntennaRange
    from bench.planning.answer import Answer
    from bench.planning.validation.nsa import measured_nsa, nsa_theory

    layout = AntennaRange(
        range_m, polarisation.orientation, transmitter_height_m, scan_m, free_space
    )
    answer: Answer
    if direct and reading and factor:
        _refuse("--reading", start_mhz=start_mhz, stop_mhz=stop_mhz, points=points)
        answer = measured_nsa(
            layout, direct=direct, readings=reading, factors=factor, tolerance_db=tolerance_db
        )
    elif direct or reading or factor:
        raise InputError("To judge a site, give all of --direct, --reading and --factor.")
    else:
        answer = nsa_theory(
            layout, points=points, **_given(1e6, start_hz=start_mhz, stop_hz=stop_mhz)
        )
    present(answer, csv=csv, json=json, plot=plot)


def antenna(
    attenuation: Annotated[
        Path | None,
        typer.Option(metavar="F", help="Measured site attenuation, or S21 after a through."),
    ] = None,
    known_factor: Annotated[
        Path | None, typer.Option(metavar="F", help="The other antenna's, if the two differ.")
    ] = None,
    sphere: Annotated[
        bool, typer.Option("--sphere", help="Solve the spherical dipole. Needs PyNEC or nec2c.")
    ] = False,
    diameter_mm: Annotated[float | None, typer.Option(help="The sphere's; by default 150.")] = None,
    gap_mm: Annotated[float | None, typer.Option(help="By default 1/30 of the diameter.")] = None,
    range_m: Range = 3.0,
    polarisation: Polarisation = Dipoles.HORIZONTAL,
    transmitter_height_m: Height = 1.0,
    scan_m: Scan = (1.0, 4.0),
    free_space: FreeSpace = False,
    start_mhz: StartMhz = None,
    stop_mhz: StopMhz = None,
    points: Points = None,
    csv: options.Csv = None,
    json: options.Json = False,
    plot: options.Plot = None,
    data: options.Data = None,
) -> None:
    """Antenna factor: from measured site attenuation, or of the spherical dipole by NEC2."""
    from bench.cli.findings import present, progress_bar
    from bench.model.antenna_range import AntennaRange
    from bench.planning.answer import Answer
    from bench.planning.validation.antenna_factor import measured_antenna_factor
    from bench.planning.validation.sphere import spherical_dipole

    layout = AntennaRange(
        range_m, polarisation.orientation, transmitter_height_m, scan_m, free_space
    )
    answer: Answer
    if sphere:
        _refuse("--sphere", attenuation=attenuation, known_factor=known_factor)
        numbers = _given(1e6, start_hz=start_mhz, stop_hz=stop_mhz)
        numbers |= _given(1e-3, diameter_m=diameter_mm, gap_m=gap_mm)
        with progress_bar("Solving the wire grid") as progress:
            answer = spherical_dipole(layout, points=points, progress=progress, **numbers)
    elif attenuation:
        _refuse("--attenuation", start_mhz=start_mhz, stop_mhz=stop_mhz, points=points)
        _refuse("--attenuation", diameter_mm=diameter_mm, gap_mm=gap_mm)
        answer = measured_antenna_factor(layout, attenuation=attenuation, known_factor=known_factor)
    else:
        raise InputError("Give --attenuation with a measured file, or --sphere.")
    present(answer, csv=csv, json=json, plot=plot)


def chamber(
    name: Annotated[
        str, typer.Argument(metavar="[CHAMBER]", help="A chamber's name or its file.")
    ] = "small",
    frequency_mhz: Annotated[float | None, typer.Option(help="By default the file's.")] = None,
    polarisation: Annotated[
        Dipoles | None, typer.Option(case_sensitive=False, help="By default the file's.")
    ] = None,
    transmitter_m: Annotated[
        tuple[float, float, float] | None,
        typer.Option(metavar="X Y Z", help="By default the file's."),
    ] = None,
    measured: Annotated[
        Path | None, typer.Option(metavar="F", help="A measured grid: x_m, y_m and nsa_db.")
    ] = None,
    antenna_factor_db: Annotated[
        float | None, typer.Option(help="Of each antenna, to work in site attenuation.")
    ] = None,
    csv: options.Csv = None,
    json: options.Json = False,
    plot: options.Plot = None,
    data: options.Data = None,
) -> None:
    """Trace a chamber's rays: its map, its usable area and the absorber that spoils it."""
    from bench.cli.findings import present, progress_bar
    from bench.planning.validation.chamber import chamber_map

    with progress_bar("Tracing rays") as progress:
        answer = chamber_map(
            name,
            data=data,
            frequency_hz=None if frequency_mhz is None else frequency_mhz * 1e6,
            polarisation=None if polarisation is None else polarisation.orientation,
            transmitter_m=transmitter_m,
            measured=measured,
            antenna_factor_db=antenna_factor_db,
            progress=progress,
        )
    present(answer, csv=csv, json=json, plot=plot)


def _given(scale: float, **numbers: float | None) -> dict[str, float]:
    """In SI units, without those left to the calculator's defaults."""
    return {key: scale * number for key, number in numbers.items() if number is not None}


def _refuse(mode: str, **others: object) -> None:
    for key, value in others.items():
        if value is not None:
            raise InputError(f"--{key.replace('_', '-')} does not go with {mode}. Leave one out.")
