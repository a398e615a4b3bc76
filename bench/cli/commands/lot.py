"""`panelbench lot`, and the commands that change a lot."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from bench.cli import options
from bench.cli.terminal import ExitStatus

if TYPE_CHECKING:
    from bench.records.store import Store

LotId = Annotated[str, typer.Argument(metavar="LOT", callback=options.cleaned)]
PanelId = Annotated[str, typer.Argument(metavar="PANEL", callback=options.cleaned)]


def register(app: typer.Typer) -> None:
    for command in (lot, edit_lot, cause, scrap, moisture):
        app.command()(command)


def lot(lot_id: LotId, json: options.Json = False, data: options.Data = None) -> None:
    """Show a lot's verdict, its panels and its mean."""
    from bench.cli.lots import show_lot
    from bench.model.verdict import Verdict
    from bench.records.status import lot_status
    from bench.records.store import open_store

    with open_store(data) as store:
        status = lot_status(store, lot_id)
    show_lot(status, json)
    raise typer.Exit(ExitStatus.DONE if status.verdict is Verdict.PASS else ExitStatus.NOT_PASSED)


def edit_lot(
    lot_id: LotId,
    spec: options.Spec = None,
    customer: options.Customer = None,
    product: options.Product = None,
    panel: options.Panels = None,
    panels_from: options.PanelsFrom = None,
    withdraw: Annotated[
        list[str] | None, typer.Option(metavar="ID", help="Take a mistyped panel off the list.")
    ] = None,
    json: options.Json = False,
    data: options.Data = None,
) -> None:
    """Make a lot, or change its customer, product or list of panels."""
    from bench.cli.lots import listed_panels
    from bench.files.specifications import load_specification
    from bench.records.lots import save_lot, withdraw_panel

    specification = None if spec is None else load_specification(spec, data)
    panel_ids = listed_panels(panel, panels_from)
    with _changing(lot_id, data, json) as store:
        save_lot(
            store,
            lot_id,
            specification=specification,
            customer=customer,
            product=product,
            panel_ids=panel_ids,
        )
        for panel_id in withdraw or ():
            withdraw_panel(store, lot_id, options.cleaned(panel_id) or "")


def cause(
    lot_id: LotId,
    panel_id: PanelId,
    text: Annotated[str, typer.Argument(metavar="CAUSE")],
    operator: options.Operator = "",
    json: options.Json = False,
    data: options.Data = None,
) -> None:
    """Enter why a panel failed, which lifts the hold on its lot."""
    from bench.records.lots import enter_cause

    with _changing(lot_id, data, json) as store:
        enter_cause(store, lot_id, panel_id, text, operator)


def scrap(
    lot_id: LotId,
    panel_id: PanelId,
    reason: Annotated[str, typer.Argument(metavar="REASON")],
    operator: options.Operator = "",
    json: options.Json = False,
    data: options.Data = None,
) -> None:
    """Scrap a panel: it stays on the record and leaves the lot's verdict and mean."""
    from bench.records.lots import scrap_panel

    with _changing(lot_id, data, json) as store:
        scrap_panel(store, lot_id, panel_id, reason, operator)


def moisture(
    lot_id: LotId,
    panel_id: PanelId,
    percent: Annotated[str, typer.Argument(metavar="PERCENT")],
    operator: options.Operator = "",
    json: options.Json = False,
    data: options.Data = None,
) -> None:
    """Record a panel's moisture."""
    from bench.model.lot import parse_moisture_percent
    from bench.records.lots import record_moisture

    with _changing(lot_id, data, json) as store:
        value = parse_moisture_percent(percent)
        record_moisture(store, lot_id, panel_id, value, operator)


@contextmanager
def _changing(lot_id: str, data: Path | None, json: bool) -> Iterator["Store"]:
    """One transaction, after which the lot is shown as it now stands."""
    from bench.cli.lots import show_lot
    from bench.records.status import lot_status
    from bench.records.store import open_store

    with open_store(data) as store:
        with store.transaction():
            yield store
        show_lot(lot_status(store, lot_id), json)
