"""Where a panel and a lot stand, worked out afresh from their entries and notes."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from bench.model.lot import LotStatus, MeanCheck, Note, NoteKind, PanelStatus
from bench.model.message import Message, Notice
from bench.model.records import Entry
from bench.model.site import same_angle
from bench.model.specification import Specification
from bench.model.verdict import Verdict, worst_verdict
from bench.records.means import check_means, mean_by_frequency_db
from bench.records.store import Store


def lot_status(store: Store, lot_id: str) -> LotStatus:
    with store.transaction(writing=False):
        lot = store.lot(lot_id)
        entries: dict[str, list[Entry]] = defaultdict(list)
        notes: dict[str, list[Note]] = defaultdict(list)
        for entry in store.entries(lot_id=lot_id):
            entries[entry.panel_id].append(entry)
        for note in store.notes(lot_id):
            notes[note.panel_id].append(note)
        panels = tuple(
            panel_status(name, entries[name], notes[name], lot.specification)
            for name in store.panel_ids(lot_id)
        )
        in_mean = [
            entry
            for panel in panels
            for entry in panel.deciding
            if entry.trusted and not panel.scrapped
        ]
        checks = check_means(store, in_mean, lot.specification)
    on_hold = any(panel.unexplained for panel in panels)
    return LotStatus(
        lot=lot,
        verdict=_lot_verdict(panels, checks, on_hold),
        on_hold=on_hold,
        panels=panels,
        mean_db=mean_by_frequency_db(in_mean),
        mean_checks=checks,
        notices=tuple(_lot_notices(panels, checks)),
    )


def panel_status(
    panel_id: str, entries: Sequence[Entry], notes: Sequence[Note], specification: Specification
) -> PanelStatus:
    history = sorted(entries, key=lambda entry: (entry.attempt, entry.made_at))
    notes = sorted(notes, key=lambda note: note.made_at)
    tests = [entry for entry in history if entry.replay_of is None]
    # Two stations may each hold a first attempt. Neither replaces the other, so both decide.
    deciding = [entry for entry in tests if not any(_replaces(other, entry) for other in tests)]
    verdict, flags = judge_panel(deciding, notes, specification)
    if gaps := tuple(_missing_attempts(deciding, tests)):
        verdict, flags = worst_verdict([verdict, Verdict.UNDECIDED]), flags + gaps
    explained = {note.entry_id for note in notes if note.kind is NoteKind.CAUSE}
    failures = [entry for entry in tests if entry.judgement.verdict is Verdict.FAIL]
    scrapped = any(note.kind is NoteKind.SCRAP for note in notes)
    return PanelStatus(
        id=panel_id,
        verdict=Verdict.FAIL if scrapped else verdict,
        deciding=tuple(deciding),
        history=tuple(history),
        notes=tuple(notes),
        flags=flags,
        unexplained=tuple(entry for entry in failures if entry.id not in explained),
        scrapped=scrapped,
        moisture_percent=_moisture_percent(notes),
    )


def judge_panel(
    deciding: Sequence[Entry], notes: Sequence[Note], specification: Specification
) -> tuple[Verdict, tuple[Notice, ...]]:
    """The verdict from a result at each angle and from what was noted since, with the reasons."""
    missing = tuple(_missing_angles(deciding, specification)) if deciding else ()
    flags = (
        *missing,
        *_drift_flags(deciding, notes),
        *_moisture_flags(_moisture_percent(notes), specification),
    )
    verdicts = [entry.judgement.verdict for entry in deciding] or [Verdict.INCOMPLETE]
    verdicts += [Verdict.INCOMPLETE for _ in missing]
    verdicts += [Verdict.UNDECIDED for flag in flags if flag.blocks_pass]
    return worst_verdict(verdicts), flags


def may_share_angle(first_deg: float | None, second_deg: float | None) -> bool:
    """Sweeps that came with no site may be of any angle."""
    return first_deg is None or second_deg is None or same_angle(first_deg, second_deg)


def _replaces(later: Entry, earlier: Entry) -> bool:
    # A test at an unknown angle cannot clear a failure at a known one.
    is_as_definite = later.angle_deg is not None or earlier.angle_deg is None
    is_same = is_as_definite and may_share_angle(later.angle_deg, earlier.angle_deg)
    return is_same and later.attempt > earlier.attempt


def _missing_angles(deciding: Sequence[Entry], specification: Specification) -> Iterator[Notice]:
    measured_deg = [entry.angle_deg for entry in deciding if entry.angle_deg is not None]
    for angle_deg in specification.angles_deg:
        if not any(same_angle(angle_deg, other_deg) for other_deg in measured_deg):
            message = Message("Still to be measured at {angle:g}°.", {"angle": angle_deg})
            yield Notice("angle-missing", message)


def _missing_attempts(deciding: Sequence[Entry], tests: Sequence[Entry]) -> Iterator[Notice]:
    """An archive of one run may bring a retest without the failure that led to it."""
    attempts = {entry.attempt for entry in tests}
    if any(entry.attempt > 1 and entry.attempt - 1 not in attempts for entry in deciding):
        message = Message(
            "This is a retest, and an earlier test is not in these records. "
            "Import the whole lot from the station that measured it."
        )
        yield Notice("attempt-missing", message, blocks_pass=True)


def _drift_flags(deciding: Sequence[Entry], notes: Sequence[Note]) -> Iterator[Notice]:
    margins_db = {one.replay_of or one.id: one.judgement.margin_db or 0.0 for one in deciding}
    for note in notes:
        if note.kind is not NoteKind.DRIFT or note.entry_id not in margins_db:
            continue
        drift_db = abs(note.value or 0.0)
        message = Message(
            "The plate sweeps before and after this panel differ by more than the procedure "
            "allows ({drift:.2f} dB in level). Retest it if its margin is small.",
            {"drift": drift_db},
        )
        yield Notice("plate-drift", message, blocks_pass=margins_db[note.entry_id] <= drift_db)


def _moisture_percent(notes: Sequence[Note]) -> float | None:
    readings = [note for note in notes if note.kind is NoteKind.MOISTURE]
    return max(reversed(readings), key=lambda note: note.made_at).value if readings else None


def _moisture_flags(percent: float | None, specification: Specification) -> Iterator[Notice]:
    limit_percent = specification.max_moisture_percent
    if percent is not None and limit_percent is not None and percent > limit_percent:
        message = Message(
            "Moisture is {moisture:g} %, above the limit of {limit:g} %. "
            "Dry the panel and enter its moisture again.",
            {"moisture": percent, "limit": limit_percent},
        )
        yield Notice("too-moist", message, blocks_pass=True)


def _lot_verdict(
    panels: Sequence[PanelStatus], checks: Sequence[MeanCheck], on_hold: bool
) -> Verdict:
    verdicts = [panel.verdict for panel in panels if not panel.scrapped]
    if panels and not verdicts:
        return Verdict.FAIL
    if not verdicts or Verdict.INCOMPLETE in verdicts:
        return Verdict.INCOMPLETE
    verdicts += [check.verdict for check in checks]
    return worst_verdict([*verdicts, Verdict.UNDECIDED] if on_hold else verdicts)


def _lot_notices(panels: Sequence[PanelStatus], checks: Sequence[MeanCheck]) -> Iterator[Notice]:
    if waiting := [panel.id for panel in panels if panel.unexplained]:
        message = Message(
            "The lot is on hold until a cause is entered for the failure of: {panels}.",
            {"panels": ", ".join(waiting)},
        )
        yield Notice("on-hold", message, blocks_pass=True)
    yield from (check.notice for check in checks if check.notice)
