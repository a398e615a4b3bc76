"""Options that several commands share."""

from pathlib import Path
from typing import Annotated

import typer


def cleaned(identifier: str | None) -> str | None:
    """An identifier to look up, cleaned as it was when it was stored."""
    if identifier is None:
        return None
    from bench.model.lot import clean_text

    return clean_text(identifier, "identifier")


Lot = Annotated[str | None, typer.Option("--lot", metavar="ID", help="The lot.", callback=cleaned)]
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
Spec = Annotated[
    str | None, typer.Option("--spec", metavar="SPEC", help="A specification's name or file.")
]
Panels = Annotated[
    list[str] | None, typer.Option("--panel", metavar="ID", help="A panel; give it once for each.")
]
PanelsFrom = Annotated[
    Path | None, typer.Option(metavar="FILE", help="A list of panels, or a spreadsheet's CSV.")
]
Customer = Annotated[str | None, typer.Option(metavar="TEXT", help="Whom the lot is for.")]
Product = Annotated[str | None, typer.Option(metavar="TEXT", help="What the panels are.")]
Operator = Annotated[str, typer.Option(metavar="NAME", help="Who does it, for the record.")]
Weather = Annotated[str, typer.Option(metavar="TEXT", help="For the record and the report.")]
Moisture = Annotated[float | None, typer.Option(metavar="PERCENT", help="The panels' moisture.")]
Retest = Annotated[
    str, typer.Option(metavar="REASON", help="Why a panel that has a result is tested again.")
]
