"""Options that several commands share."""

from pathlib import Path
from typing import Annotated

import typer

Json = Annotated[bool, typer.Option("--json", help="Print one JSON object.")]
Csv = Annotated[
    str | None, typer.Option("--csv", metavar="OUT", help="Write a CSV file; - is standard output.")
]
Plot = Annotated[
    Path | None, typer.Option("--plot", metavar="OUT", help="Write a picture: PNG, SVG or PDF.")
]
Data = Annotated[
    Path | None,
    typer.Option("--data", metavar="DIR", help="The folder of records and of your own YAML files."),
]
