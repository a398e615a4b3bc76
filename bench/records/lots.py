"""The changes that people make to a lot, and the rules that guard them."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from bench.model.errors import InputError, require_within
from bench.model.lot import Lot, Note, NoteKind, PanelStatus, clean_identifier, clean_text
from bench.model.records import Entry, Origin, Run
from bench.model.specification import Specification
from bench.records.panel_status import may_share_angle, panel_status
from bench.records.store import Store

_ORIGIN_WORDS = {
    Origin.MEASURED: "real measurements",
    Origin.SIMULATOR: "simulated results from the simulator",
    Origin.COMPUTED: "simulated results from computed files",
}


def save_lot(
    store: Store,
    lot_id: str,
    *,
    specification: Specification | None = None,
    customer: str | None = None,
    product: str | None = None,
    panel_ids: Iterable[str] = (),
) -> Lot:
    """Make the lot or change what is given. Panels are added to those already listed."""
    lot_id = clean_identifier(lot_id, "lot")
    with store.transaction():
        lot = store.find_lot(lot_id)
        if lot is None:
            if specification is None:
                raise InputError(f"Lot {lot_id} is new, so it needs a specification (--spec).")
            lot = Lot(lot_id, specification)
        lot = replace(
            lot,
            specification=specification_for(lot, specification),
            customer=lot.customer if customer is None else clean_text(customer, "customer"),
            product=lot.product if product is None else clean_text(product, "product"),
        )
        store.put(lot)
        store.add_panels(lot_id, [clean_identifier(name, "panel") for name in panel_ids])
    return lot


def specification_for(lot: Lot, wanted: Specification | None) -> Specification:
    """The one that the lot is judged by. It can change only until something is measured."""
    own = lot.specification
    if wanted is None or wanted == own:
        return own
    if lot.origin is not None:
        raise InputError(
            f"Lot {lot.id} has results against {own.name} as it stood then, so its specification "
            f"cannot become {wanted.name}. Leave out --spec, use a new lot, or replay with --spec."
        )
    return wanted


def enlist(store: Store, run: Run, panel_ids: Sequence[str]) -> None:
    """Put a run's panels on its lot's list, with the moisture that was given for them all."""
    lot_id = run.lot_id or ""
    store.add_panels(lot_id, panel_ids)
    if run.moisture_percent is not None:
        for panel_id in panel_ids:
            record_moisture(store, lot_id, panel_id, run.moisture_percent, run.operator)


def require_origin(lot: Lot, origin: Origin) -> None:
    if lot.origin not in (None, origin):
        raise InputError(
            f"Lot {lot.id} holds {_ORIGIN_WORDS[lot.origin or origin]}, and these are "
            f"{_ORIGIN_WORDS[origin]}. The two never mix: give another lot."
        )


def claim_origin(store: Store, lot_id: str, origin: Origin) -> None:
    """Settle what kind of results the lot holds. Call it in the transaction that adds one."""
    lot = store.lot(lot_id)
    require_origin(lot, origin)
    if lot.origin is None:
        store.put(replace(lot, origin=origin))


def earlier_attempts(
    store: Store, lot_id: str, panel_id: str, angle_deg: float | None
) -> list[Entry]:
    return [
        entry
        for entry in store.entries(lot_id=lot_id, panel_id=panel_id)
        if entry.replay_of is None and may_share_angle(entry.angle_deg, angle_deg)
    ]


def require_testable(
    store: Store, lot_id: str, panel_id: str, angles_deg: Sequence[float], retest_reason: str
) -> None:
    """Refuse a scrapped panel, and a second test that has no reason. No angles means any."""
    if any(note.kind is NoteKind.SCRAP for note in store.notes(lot_id, panel_id)):
        raise InputError(f"Panel {panel_id} of lot {lot_id} is scrapped, so it cannot be tested.")
    earlier = [
        entry
        for angle_deg in angles_deg or (None,)
        for entry in earlier_attempts(store, lot_id, panel_id, angle_deg)
    ]
    if earlier and not retest_reason:
        raise InputError(
            f"Panel {panel_id} of lot {lot_id} already has a result "
            f"({earlier[-1].judgement.verdict}). A retest needs a reason (--retest REASON); "
            "the first result is kept."
        )


def enter_cause(
    store: Store, lot_id: str, panel_id: str | None, text: str, author: str = ""
) -> None:
    """Explain a panel's failures, or with no panel all of the lot's. That lifts the hold."""
    text = _required_text(text, "cause")
    with store.transaction():
        lot = store.lot(lot_id)
        names = store.panel_ids(lot_id) if panel_id is None else [panel_id]
        failures = [entry for name in names for entry in _status(store, lot, name).unexplained]
        if not failures:
            subject = f"Lot {lot_id}" if panel_id is None else f"Panel {panel_id}"
            raise InputError(f"{subject} has no failure that waits for a cause.")
        for entry in failures:
            store.add(Note(lot_id, entry.panel_id, NoteKind.CAUSE, text, None, entry.id, author))


def scrap_panel(store: Store, lot_id: str, panel_id: str, reason: str, author: str = "") -> None:
    reason = _required_text(reason, "reason")
    with store.transaction():
        if _status(store, store.lot(lot_id), panel_id).scrapped:
            raise InputError(f"Panel {panel_id} is scrapped already.")
        store.add(Note(lot_id, panel_id, NoteKind.SCRAP, reason, author=author))


def record_moisture(
    store: Store, lot_id: str, panel_id: str, percent: float, author: str = ""
) -> None:
    require_within("moisture", percent, 0, 100)
    with store.transaction():
        _status(store, store.lot(lot_id), panel_id)
        store.add(Note(lot_id, panel_id, NoteKind.MOISTURE, value=percent, author=author))


def withdraw_panel(store: Store, lot_id: str, panel_id: str) -> None:
    """Take a mistyped name off the list. One that has records can only be scrapped."""
    with store.transaction():
        status = _status(store, store.lot(lot_id), panel_id)
        if status.history or status.notes:
            raise InputError(f"Panel {panel_id} has records, which are kept. Scrap it instead.")
        store.remove_panel(lot_id, panel_id)


def _status(store: Store, lot: Lot, panel_id: str) -> PanelStatus:
    if not store.has_panel(lot.id, panel_id):
        raise InputError(f"Lot {lot.id} has no panel {panel_id}. `panelbench lot` lists them.")
    entries = store.entries(lot_id=lot.id, panel_id=panel_id)
    return panel_status(panel_id, entries, store.notes(lot.id, panel_id), lot.specification)


def _required_text(text: str, what: str) -> str:
    if cleaned := clean_text(text, what):
        return cleaned
    raise InputError(f"The {what} is empty. Say it in a few words; it goes on the report.")
