"""`panelbench convert`."""

import io
from pathlib import Path
from typing import Annotated

import typer

from bench.cli import options
from bench.cli.terminal import print_json, say, text_output
from bench.model.errors import InputError

Parameter = Annotated[
    str | None,
    typer.Option(metavar="P", help="The trace to take. By default S21, or the only one."),
]
Touchstone = Annotated[
    str | None,
    typer.Option(metavar="OUT", help="Write a Touchstone file; - is standard output."),
]


def register(app: typer.Typer) -> None:
    app.command()(convert)


def convert(
    file: Annotated[Path, typer.Argument(help="Touchstone, CITIfile, or a CSV or text export.")],
    parameter: Parameter = None,
    csv: options.Csv = None,
    touchstone: Touchstone = None,
    as_json: options.Json = False,
) -> None:
    """Read any analyser's file, and write one trace as CSV or Touchstone."""
    from bench.files.sweeps import read_sweep, write_sweep_csv, write_touchstone

    _check_outputs(file, [target for target in (csv, touchstone) if target is not None], as_json)
    sweep = read_sweep(file, parameter)
    for notice in sweep.notices:
        say(f"Warning: {notice}")
    if sweep.simulated:
        say(f"{file} is simulated, not measured.")
    if touchstone is not None:
        text = io.StringIO()  # first, so that a refusal leaves an existing file as it was
        write_touchstone(sweep, text, [f"Converted from {file.name}"], _ports_suffix(touchstone))
        with text_output(touchstone) as stream:
            stream.write(text.getvalue())
    if csv is not None:
        with text_output(csv) as stream:
            write_sweep_csv(sweep, stream)
    if as_json:
        print_json(
            {
                "parameter": sweep.parameter,
                "points": sweep.points,
                "start_hz": sweep.frequency_hz[0],
                "stop_hz": sweep.frequency_hz[-1],
                "simulated": sweep.simulated,
                "warnings": [str(notice) for notice in sweep.notices],
            }
        )


def _check_outputs(file: Path, targets: list[str], as_json: bool) -> None:
    targets = targets + ["-"] * as_json
    if not targets:
        raise InputError("Say what to write: --csv OUT or --touchstone OUT (- is standard output).")
    if len(set(targets)) < len(targets):
        raise InputError("Two outputs would go to the same place. Give each a file of its own.")
    if any(target != "-" and Path(target).resolve() == file.resolve() for target in targets):
        raise InputError(f"That would overwrite {file} with one of its traces. Give another name.")


def _ports_suffix(target: str) -> str | None:
    suffix = Path(target).suffix.lower()
    if suffix in (".s1p", ".s2p"):
        return suffix
    if target != "-":
        say(
            "Other programs may not open a Touchstone file whose name does not end in .s1p or .s2p."
        )
    return None
