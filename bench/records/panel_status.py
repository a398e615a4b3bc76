"""Where one panel stands, from its entries and what was noted about it."""

from collections.abc import Container, Iterator, Sequence

from bench.model.lot import Note, NoteKind, PanelStatus
from bench.model.message import Message, Notice
from bench.model.records import Entry
from bench.model.site import same_angle
from bench.model.specification import Specification
from bench.model.verdict import Verdict, worst_verdict


def panel_status(
    panel_id: str,
    entries: Sequence[Entry],
    notes: Sequence[Note],
    specification: Specification,
    doubted_runs: Container[str] = (),
) -> PanelStatus:
    history = sorted(entries, key=lambda entry: (entry.attempt, entry.made_at))
    notes = sorted(notes, key=lambda note: note.made_at)
    tests = [entry for entry in history if entry.replay_of is None]
    # Two stations may each hold a first attempt. Neither replaces the other, so both decide.
    deciding = [entry for entry in tests if not any(_replaces(other, entry) for other in tests)]
    verdict, flags = judge_panel(deciding, notes, specification)
    if gaps := tuple(_doubts(deciding, tests, notes, doubted_runs)):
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
        *(moisture_flags(_moisture_percent(notes), specification) if deciding else ()),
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


def _doubts(
    deciding: Sequence[Entry],
    tests: Sequence[Entry],
    notes: Sequence[Note],
    doubted_runs: Container[str],
) -> Iterator[Notice]:
    here = {entry.id for entry in tests}
    if any(note.kind is NoteKind.ELSEWHERE and note.entry_id not in here for note in notes):
        message = Message(
            "This panel has a result that is not in these records. "
            "Import the whole lot from the station that measured it."
        )
        yield Notice("result-elsewhere", message, blocks_pass=True)
    if any(entry.run_id in doubted_runs for entry in deciding):
        message = Message(
            "A check of the site did not pass in the run that measured this panel. "
            "Mend the site and retest the panel."
        )
        yield Notice("site-check-failed", message, blocks_pass=True)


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


def moisture_flags(percent: float | None, specification: Specification) -> Iterator[Notice]:
    limit_percent = specification.max_moisture_percent
    if limit_percent is None:
        return
    if percent is None:
        message = Message("The specification limits moisture, and none was entered for this panel.")
        yield Notice("moisture-unknown", message)
    elif percent > limit_percent:
        message = Message(
            "Moisture is {moisture:g} %, above the limit of {limit:g} %. "
            "Dry the panel and enter its moisture again.",
            {"moisture": percent, "limit": limit_percent},
        )
        yield Notice("too-moist", message, blocks_pass=True)
