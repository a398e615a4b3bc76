"""The commands that look across the records, and that move them between folders."""

from pathlib import Path
from typing import Annotated

import typer

from bench.cli import options
from bench.cli.terminal import ExitStatus, print_json, say

Simulated = Annotated[bool, typer.Option("--simulated", help="Simulated results, not real ones.")]
Limit = Annotated[int, typer.Option(min=1, max=10**9, help="The most to list, newest first.")]


def register(app: typer.Typer) -> None:
    for command in (lots, runs, trends, standard, export):
        app.command()(command)
    app.command("import")(import_)
    app.command()(verify)


def lots(
    search: Annotated[str, typer.Argument(help="Part of a lot, customer, product or panel.")] = "",
    limit: Limit = 50,
    json: options.Json = False,
    data: options.Data = None,
) -> None:
    """List or search the lots."""
    from bench.cli.listings import list_lots

    list_lots(data, search, limit, json)


def runs(
    lot: options.Lot = None,
    limit: Limit = 50,
    json: options.Json = False,
    data: options.Data = None,
) -> None:
    """List the runs."""
    from bench.cli.listings import list_runs

    list_runs(data, lot, limit, json)


def trends(
    lot: options.Lot = None,
    product: options.Product = None,
    mhz: Annotated[
        float | None, typer.Option(help="Follow the reflection here, not the margin.")
    ] = None,
    angle_deg: Annotated[float | None, typer.Option(help="By default the latest panel's.")] = None,
    simulated: Simulated = False,
    csv: options.Csv = None,
    plot: options.Plot = None,
    json: options.Json = False,
    data: options.Data = None,
) -> None:
    """Mean, spread, margin and a control chart across panels and lots."""
    from bench.cli.findings import present
    from bench.cli.listings import TrendAnswer
    from bench.records.store import open_store
    from bench.records.trends import trend

    with open_store(data) as store:
        followed = trend(
            store,
            lot_id=lot,
            product=product,
            frequency_hz=None if mhz is None else mhz * 1e6,
            angle_deg=angle_deg,
            simulated=simulated,
        )
        if not (followed.entries or simulated) and any(each.simulated for each in store.lots()):
            say("Simulated lots are left out. Add --simulated to follow them.")
    present(TrendAnswer(followed), csv=csv, json=json, plot=plot if followed.entries else None)


def standard(
    simulated: Simulated = False,
    csv: options.Csv = None,
    plot: options.Plot = None,
    json: options.Json = False,
    data: options.Data = None,
) -> None:
    """The history of the standard panel, and whether it is due."""
    from bench.cli.findings import present
    from bench.cli.listings import StandardAnswer
    from bench.records.standard import standard_checks, standard_history
    from bench.records.store import open_store

    with open_store(data) as store:
        answer = StandardAnswer(
            standard_history(store, simulated), standard_checks(store, simulated)
        )
        if not answer.checks and standard_checks(store, simulated=True):
            say("Simulated checks are left out. Add --simulated to see them.")
    present(answer, csv=csv, json=json, plot=plot if answer.history.charts else None)


def export(
    archive: Annotated[Path, typer.Option(metavar="OUT", help="The file to write.")],
    run: Annotated[str | None, typer.Argument(help="A run; or give --lot.")] = None,
    lot: options.Lot = None,
    json: options.Json = False,
    data: options.Data = None,
) -> None:
    """Write a run or a lot to one self-contained file."""
    from bench.records.archive import export_archive
    from bench.records.store import open_store

    with open_store(data) as store:
        export_archive(store, archive, run_id=run, lot_id=lot)
    say(f"Wrote {archive}")
    if json:
        print_json({"archive": str(archive)})


def import_(
    archive: Annotated[Path, typer.Argument(help="A file that `export` wrote.")],
    json: options.Json = False,
    data: options.Data = None,
) -> None:
    """Merge an archive into the records. Doing it twice changes nothing."""
    from bench.records.archive import import_archive
    from bench.records.store import open_store

    with open_store(data) as store:
        merged = import_archive(store, archive)
    names = ", ".join([*(f"lot {one}" for one in merged.lot_ids), f"runs: {len(merged.run_ids)}"])
    say(f"Imported {names}. New records: {merged.new_records}.")
    if json:
        print_json(
            {"runs": merged.run_ids, "lots": merged.lot_ids, "new_records": merged.new_records}
        )


def verify(json: options.Json = False, data: options.Data = None) -> None:
    """Check that every record can be read and that none is missing."""
    from bench.records.integrity import find_damage
    from bench.records.store import open_store

    with open_store(data) as store:
        problems = find_damage(store)
    if json:
        print_json({"folder": str(store.folder), "problems": problems})
    else:
        print("\n".join(problems) or f"The records in {store.folder} are sound.")
    raise typer.Exit(ExitStatus.NOT_PASSED if problems else ExitStatus.DONE)
