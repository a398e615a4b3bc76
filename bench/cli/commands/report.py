"""`panelbench report` and `reports`."""

from dataclasses import replace
from pathlib import Path
from typing import Annotated

import typer

from bench.cli import options
from bench.cli.terminal import check_outputs, print_json, say, text_output
from bench.model.errors import InputError

Pdf = Annotated[Path | None, typer.Option(metavar="OUT", help="The PDF file to write.")]


def register(app: typer.Typer) -> None:
    app.command()(report)
    app.command()(reports)


def report(
    run: Annotated[str | None, typer.Argument(help="A run; or give --lot.")] = None,
    lot: options.Lot = None,
    panel: Annotated[
        str | None, typer.Option(metavar="ID", help="Only this panel.", callback=options.cleaned)
    ] = None,
    pdf: Pdf = None,
    csv: options.Csv = None,
    language: Annotated[str, typer.Option(metavar="en|ja", help="English or Japanese.")] = "en",
    authorised_by: Annotated[
        str | None, typer.Option(metavar="NAME", help="In place of the one in laboratory.yaml.")
    ] = None,
    condition: Annotated[str, typer.Option(metavar="TEXT", help="Of the items.")] = "",
    amend: Annotated[
        str, typer.Option(metavar="REASON", help="Why the last issue is amended.")
    ] = "",
    json: options.Json = False,
    data: options.Data = None,
) -> None:
    """Issue the test report on a run, a lot or one panel, or write its CSV summary."""
    from bench.files.laboratory import FILE_NAME, load_laboratory
    from bench.model.lot import clean_text
    from bench.records.store import open_store
    from bench.reports.content import Subject, gather
    from bench.reports.issuing import issue_report
    from bench.reports.summary import write_summary

    subject = Subject(lot, run, panel)
    if pdf is None and csv is None:
        raise InputError("Say what to write: --pdf OUT, --csv OUT or both.")
    check_outputs(csv, json)
    if pdf is not None and csv is not None and Path(csv).resolve() == pdf.resolve():
        raise InputError("--pdf and --csv name the same file. Give each its own.")
    issued = None
    with open_store(data) as store:
        gather(store, subject)  # refuses an unknown subject before any file is opened
        if csv is not None:
            with text_output(csv) as stream:
                write_summary(store, subject, stream)
        if pdf is not None:
            laboratory = load_laboratory(data)
            if authorised_by is not None:
                laboratory = replace(laboratory, authorised_by=clean_text(authorised_by, "name"))
            issued = issue_report(
                store,
                pdf,
                subject,
                language=language,
                laboratory=laboratory,
                condition=condition,
                amendment_reason=amend,
            )
            say(f"Wrote report {issued.id} to {pdf}.")
            if issued.amends:
                say(f"It amends {issued.amends}: {issued.reason}")
            if not (laboratory.name and laboratory.authorised_by):
                say(f"Warning: give `name` and `authorised_by` in {store.folder / FILE_NAME}.")
    if json:
        print_json({"report": issued and issued.id, "amends": issued and issued.amends})


def reports(
    report: Annotated[str | None, typer.Argument(help="With --pdf, the report to copy.")] = None,
    lot: options.Lot = None,
    pdf: Pdf = None,
    json: options.Json = False,
    data: options.Data = None,
) -> None:
    """List the issued reports, or write one out again exactly as it was issued."""
    from bench.cli.listings import list_reports
    from bench.files.output import write_bytes
    from bench.records.store import open_store

    if (report is None) != (pdf is None):
        raise InputError("To copy a report, give both its number and --pdf OUT.")
    if report is None or pdf is None:
        list_reports(data, lot, json)
        return
    with open_store(data) as store:
        write_bytes(pdf, store.report_pdf(report))
    say(f"Wrote report {report} to {pdf}.")
    if json:
        print_json({"report": report})
