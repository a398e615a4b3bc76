"""`panelbench design`: the panel designer's calculators."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated, Literal

import typer

from bench.cli import options
from bench.model.errors import InputError


class Wave(StrEnum):
    TM = "TM"
    TE = "TE"

    @property
    def polarisation(self) -> Literal["TM", "TE"]:
        return "TM" if self is Wave.TM else "TE"


_STACK_HELP = "A stack's name, such as granite-30, or its file."
_DIMENSIONS = "pitch, fin-width, fin-depth, face, core, air-gap"
StackName = Annotated[str, typer.Argument(metavar="STACK", help=_STACK_HELP)]
Polarisation = Annotated[Wave, typer.Option(case_sensitive=False, help="Fins absorb TM.")]
Points = Annotated[int | None, typer.Option(help="Evenly spaced; by default on round numbers.")]
StartMhz = Annotated[float, typer.Option(help="The lowest frequency.")]
StopMhz = Annotated[float, typer.Option(help="The highest frequency.")]
Changes = Annotated[
    list[str] | None,
    typer.Option("--set", metavar="NAME=MM", help=f"Change one of {_DIMENSIONS}, moisture (%)."),
]
Tolerances = Annotated[
    list[str] | None,
    typer.Option("--tolerance", metavar="NAME=MM", help="± three standard deviations."),
]


def register(app: typer.Typer) -> None:
    group = typer.Typer(no_args_is_help=True, rich_markup_mode=None)
    for command in (reflect, optimise, fit, ghost, leak, stacks):
        group.command()(command)
    app.add_typer(group, name="design", help="Design a panel, or explain why one failed.")


def reflect(
    stack: StackName,
    angle_deg: Annotated[float | None, typer.Option(help="By default the stack's own.")] = None,
    polarisation: Polarisation = Wave.TM,
    start_mhz: Annotated[float | None, typer.Option(help="By default 10.")] = None,
    stop_mhz: Annotated[float | None, typer.Option(help="By default 1500.")] = None,
    points: Points = None,
    limit_db: Annotated[float, typer.Option(help="For the width of the band.")] = -14.0,
    changes: Changes = None,
    csv: options.Csv = None,
    json: options.Json = False,
    plot: options.Plot = None,
    data: options.Data = None,
) -> None:
    """Compute a stack's reflection, band and weight."""
    from bench.cli.findings import present
    from bench.files.stacks import load_stack
    from bench.planning.panel import reflect as calculator
    from bench.planning.panel.dimensions import parse_values

    answer = calculator.reflect(
        load_stack(stack, data).with_values(parse_values(changes or ())),
        angle_deg=angle_deg,
        polarisation=polarisation.polarisation,
        start_hz=_scaled(start_mhz, 1e6),
        stop_hz=_scaled(stop_mhz, 1e6),
        points=points,
        limit_db=limit_db,
    )
    present(answer, csv=csv, json=json, plot=plot)


def optimise(
    stack: StackName,
    angle_deg: Annotated[
        list[float] | None, typer.Option(help="Repeat for several; by default the stack's own.")
    ] = None,
    polarisation: Polarisation = Wave.TM,
    limit_db: Annotated[float, typer.Option(help="To stay under.")] = -18.0,
    start_mhz: Annotated[float, typer.Option(help="Of the band to cover.")] = 90.0,
    stop_mhz: Annotated[float, typer.Option(help="Of the band to cover.")] = 560.0,
    free: Annotated[
        list[str] | None,
        typer.Option(metavar="NAME[=LOW:HIGH]", help=f"Of {_DIMENSIONS}; by default the pitch."),
    ] = None,
    changes: Changes = None,
    max_thickness_mm: Annotated[float | None, typer.Option(help="Of all the layers.")] = None,
    max_weight_kg_m2: Annotated[float | None, typer.Option(help="Of all the layers.")] = None,
    min_core_mm: Annotated[float, typer.Option(help="A core is absent or this thick.")] = 15.0,
    spec: Annotated[str, typer.Option(help="The specification for the yield.")] = "broadcast",
    tolerance: Tolerances = None,
    csv: options.Csv = None,
    json: options.Json = False,
    plot: options.Plot = None,
    data: options.Data = None,
) -> None:
    """Find the dimensions with the widest band, and their yield."""
    from bench.cli.findings import present, progress_bar
    from bench.files.specifications import load_specification
    from bench.files.stacks import load_stack
    from bench.planning.panel import optimise as calculator
    from bench.planning.panel.dimensions import parse_ranges, parse_values
    from bench.planning.panel.facts import incidence_deg
    from bench.planning.panel.search import Constraints, Goal

    nominal = load_stack(stack, data).with_values(parse_values(changes or ()))
    angles_deg = tuple(angle_deg or [incidence_deg(nominal, None)])
    goal = Goal(angles_deg, polarisation.polarisation, limit_db, start_mhz * 1e6, stop_mhz * 1e6)
    constraints = Constraints(_scaled(max_thickness_mm, 1e-3), max_weight_kg_m2, min_core_mm / 1e3)
    with progress_bar("Searching") as progress:
        answer = calculator.optimise(
            nominal,
            goal,
            load_specification(spec, data),
            free=parse_ranges(free or ()),
            constraints=constraints,
            tolerances=parse_values(tolerance or ()),
            progress=progress,
        )
    present(answer, csv=csv, json=json, plot=plot)


def fit(
    curve: Annotated[
        Path | None, typer.Argument(metavar="[CURVE]", help="From `analyse`, or a laboratory.")
    ] = None,
    stack: Annotated[str | None, typer.Option(help=f"As drawn. {_STACK_HELP}")] = None,
    lot: Annotated[str | None, typer.Option(help="With --id, in place of CURVE.")] = None,
    panel: Annotated[str | None, typer.Option("--id", help="A stored panel.")] = None,
    angle_deg: Annotated[
        float | None, typer.Option(help="By default the record's, else the stack's.")
    ] = None,
    polarisation: Annotated[
        Wave | None, typer.Option(case_sensitive=False, help="By default the record's, else TM.")
    ] = None,
    start_mhz: Annotated[float | None, typer.Option(help="Ignore the curve below this.")] = None,
    stop_mhz: Annotated[float | None, typer.Option(help="Ignore the curve above this.")] = None,
    tolerance: Tolerances = None,
    csv: options.Csv = None,
    json: options.Json = False,
    plot: options.Plot = None,
    data: options.Data = None,
) -> None:
    """Rank the faults that could explain a measured curve."""
    from bench.cli.findings import present, progress_bar
    from bench.planning.panel.dimensions import parse_values
    from bench.planning.panel.fit import diagnose
    from bench.planning.panel.sources import gather

    measured, nominal = gather(
        curve, stack, lot_id=lot, panel_id=panel, angle_deg=angle_deg, data=data
    )
    with progress_bar("Fitting") as progress:
        answer = diagnose(
            measured,
            nominal,
            angle_deg=angle_deg,
            polarisation=polarisation.polarisation if polarisation else None,
            start_hz=_scaled(start_mhz, 1e6),
            stop_hz=_scaled(stop_mhz, 1e6),
            tolerances=parse_values(tolerance or ()),
            progress=progress,
        )
    present(answer, csv=csv, json=json, plot=plot)


def ghost(
    height_m: Annotated[float, typer.Option(help="Of the wall.")],
    reflection_db: Annotated[float, typer.Option(help="Of its panels; 0 is a plain wall.")] = -14.0,
    width_m: Annotated[float, typer.Option(help="Of the wall.")] = 50.0,
    frequency_mhz: Annotated[float, typer.Option(help="Of the broadcast.")] = 557.0,
    mast_km: Annotated[float, typer.Option(help="From the centre of the map.")] = 20.0,
    building_km: Annotated[float, typer.Option(help="On the same line.")] = 50.0,
    side_km: Annotated[float, typer.Option(help="Of the square map.")] = 100.0,
    protection_db: Annotated[float, typer.Option(help="Direct wave over echo needed.")] = 20.0,
    guard_us: Annotated[float, typer.Option(help="Earlier echoes do no harm.")] = 126.0,
    csv: options.Csv = None,
    json: options.Json = False,
    plot: options.Plot = None,
) -> None:
    """Map where a building's echo spoils television reception."""
    from bench.cli.findings import present
    from bench.planning.panel.ghost import Scene, ghost_map

    scene = Scene(
        height_m=height_m,
        width_m=width_m,
        frequency_hz=frequency_mhz * 1e6,
        mast_x_m=mast_km * 1e3,
        building_x_m=building_km * 1e3,
        side_m=side_km * 1e3,
        protection_db=protection_db,
        guard_s=guard_us / 1e6,
    )
    present(ghost_map(scene, reflection_db), csv=csv, json=json, plot=plot)


def leak(
    gap_mm: Annotated[float, typer.Option(help="Between the panels.")],
    thickness_mm: Annotated[float, typer.Option(help="Of the wall.")],
    length_m: Annotated[float, typer.Option(help="Of the joint.")],
    resistivity_ohm_m: Annotated[float, typer.Option(help="Of the panels.")],
    distances_m: Annotated[
        tuple[float, float], typer.Option(metavar="D1 D2", help="Source and receiver to the wall.")
    ],
    angle_deg: Annotated[float, typer.Option(help="From the wall's normal.")] = 0.0,
    start_mhz: StartMhz = 1000.0,
    stop_mhz: StopMhz = 4000.0,
    points: Points = None,
    map_mhz: Annotated[float | None, typer.Option(help="By default that of most leakage.")] = None,
    csv: options.Csv = None,
    json: options.Json = False,
    plot: options.Plot = None,
) -> None:
    """Compute the leakage through a joint between shielding panels."""
    from bench.cli.findings import present
    from bench.physics.leak import Joint
    from bench.planning.panel import leak as calculator

    answer = calculator.leak(
        Joint(gap_mm / 1e3, thickness_mm / 1e3, length_m, resistivity_ohm_m),
        *distances_m,
        angle_deg=angle_deg,
        start_hz=start_mhz * 1e6,
        stop_hz=stop_mhz * 1e6,
        points=points,
        map_hz=_scaled(map_mhz, 1e6),
    )
    present(answer, csv=csv, json=json, plot=plot)


def stacks(json: options.Json = False, data: options.Data = None) -> None:
    """List the stacks that have a name."""
    from bench.cli.terminal import print_json, say
    from bench.files.catalogue import names
    from bench.files.stacks import load_stack

    found = {}
    for name in names("stacks", data):
        try:
            found[name] = load_stack(name, data).description
        except InputError as error:
            say(f"Warning: {error}")
    if json:
        print_json({"stacks": found})
        return
    for name, description in found.items():
        print(f"{name:<14} {description}")


def _scaled(value: float | None, factor: float) -> float | None:
    return None if value is None else value * factor
