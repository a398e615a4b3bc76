"""The through, empty-stand and plate sweeps: taking them, renewing them, watching their drift."""

from collections.abc import Iterator
from contextlib import suppress
from datetime import datetime, timedelta
from functools import partial

import numpy as np

from bench.analysis.plate import check_plate, plate_drift
from bench.model.arrays import to_db
from bench.model.chart import Text
from bench.model.errors import AbortedError, InputError
from bench.model.lot import Note, NoteKind
from bench.model.message import Message, Notice, translatable
from bench.model.records import Capture, Sources, now
from bench.physics.simulated import EmptyStand, MetalPlate, Through
from bench.sequencer.assess import reference_for, uncorrected
from bench.sequencer.bench import Bench, Shot, SkippedError
from bench.sequencer.instrument import as_record

THROUGH_PROMPT = translatable(
    "Face the antennas to each other, tip to tip, at the through distance."
)
EMPTY_PROMPT = translatable("Aim both antennas at the centre of the stand, and leave it empty.")
PLATE_PROMPT = translatable("Cover the panel on the stand with the metal plate.")

# Two antennas a few metres apart over long cables lose 20 to 50 dB. An open cable reads near -90.
_WEAKEST_THROUGH_DB = -75.0
_CLOCK_SLACK = timedelta(minutes=1)


def through_shot(bench: Bench, text: Text) -> Shot:
    return Shot("through", text, bench.scenery.of(Through(), bench.site), "through")


def empty_shot(bench: Bench, text: Text, optional: bool) -> Shot:
    return Shot("empty", text, bench.scenery.of(EmptyStand(), bench.site), "empty", optional)


def plate_shot(bench: Bench, text: Text, optional: bool = False) -> Shot:
    return Shot("plate", text, bench.scenery.of(MetalPlate(), bench.site), "plate", optional)


def through_notices(through: Capture) -> Iterator[Notice]:
    level_db = float(np.median(to_db(through.sweep.values)))
    if level_db < _WEAKEST_THROUGH_DB:
        message = Message(
            "The through reads only {level:.0f} dB. Check the cables and the antennas' aim, "
            "then repeat the sweep.",
            {"level": level_db},
        )
        yield Notice("weak-through", message)


def _plate_notices(bench: Bench, plate: Capture) -> Iterator[Notice]:
    through, empty = reference_for(bench.journal.store, plate, "through"), _empty_for(bench, plate)
    try:
        yield from check_plate(
            uncorrected(plate, through),
            empty=uncorrected(empty, through) if empty else None,
            through=through.sweep if through else None,
            site=plate.site,
        )
    except InputError as error:
        yield unusable(error)
    if drift := _excess_drift(bench, plate):
        yield drift[0]


def unusable(error: InputError) -> Notice:
    message = Message("The sweep is saved but cannot be used: {problem}", {"problem": str(error)})
    return Notice("unusable-sweep", message, blocks_pass=True)


def sources_for(bench: Bench, capture: Capture) -> Sources:
    store = bench.journal.store
    plate = reference_for(store, capture, "plate")
    if plate is None:
        raise InputError("No plate sweep was taken with these settings. Repeat this sweep.")
    through, empty = reference_for(store, plate, "through"), _empty_for(bench, plate)
    return Sources(
        capture.id, plate.id, empty.id if empty else None, through.id if through else None
    )


def age_notices(bench: Bench, sources: Sources) -> Iterator[Notice]:
    """The plate may run out while the crane brings the panel, after it was last looked at."""
    plate, panel = (bench.journal.store.capture(one) for one in (sources.plate, sources.panel))
    if not _is_fresh(bench, plate, panel.taken_at):
        message = Message(
            "The plate sweep was over {minutes:g} minutes old when this panel was swept. "
            "Repeat the sweep: the plate will be measured again first.",
            {"minutes": bench.sections.plate.valid_minutes},
        )
        yield Notice("reference-old", message)


def renew_references(bench: Bench) -> None:
    """Before a panel is swept: a plate that is too old, or of other settings, is measured anew."""
    plate = _latest(bench, "plate")
    if plate is None:
        return
    if not (_is_current(bench, plate) and _is_fresh(bench, plate, now())):
        message = Message(
            "The plate sweep is older than {minutes:g} minutes, or the analyser has changed. "
            "It is measured again before the next panel.",
            {"minutes": bench.sections.plate.valid_minutes},
        )
        bench.advise(Notice("reference-expired", message))
        _renew(bench)
    else:
        _flag_drift(bench, plate)  # in case a crash came between its sweep and its flags


def settle_plate(bench: Bench, shot: Shot, plate: Capture) -> None:
    """Review it, then flag the drift of the sweep that is kept, or of the last if the run stops."""
    try:
        plate = bench.review(shot, plate, lambda capture: _plate_notices(bench, capture))
    except AbortedError:
        _flag_drift(bench, _latest(bench, "plate") or plate)
        raise
    _flag_drift(bench, plate)


def _flag_drift(bench: Bench, plate: Capture) -> None:
    """Mark the panels that lie between this plate sweep and one that disagrees with it."""
    drift = _excess_drift(bench, plate)
    if drift is None:
        return
    _, earlier, drift_db = drift
    store = bench.journal.store
    for entry in store.entries(run_id=plate.run_id):
        # The identifier is derived, so that a resumed run does not flag a panel twice.
        note_id = f"drift-{entry.id}"
        if entry.sources.plate == earlier.id and store.find(Note, note_id) is None:
            note = Note(
                entry.lot_id, entry.panel_id, NoteKind.DRIFT, "", drift_db, entry.id, id=note_id
            )
            bench.journal.save(partial(store.add, note))


def _renew(bench: Bench) -> None:
    through, empty = _latest(bench, "through"), _latest(bench, "empty")
    if through and not _is_current(bench, through):
        shot = through_shot(bench, through.instruction)
        bench.review(shot, bench.take(shot), through_notices)
    if empty and not (_is_current(bench, empty) and _is_fresh(bench, empty, now())):
        shot = empty_shot(bench, empty.instruction, optional=True)
        with suppress(SkippedError):
            bench.review(shot, bench.take(shot), lambda capture: ())
    shot = plate_shot(bench, Message(PLATE_PROMPT))
    settle_plate(bench, shot, bench.take(shot))


def _latest(bench: Bench, role: str) -> Capture | None:
    return bench.journal.store.last_capture(bench.journal.run.id, role=role, setup=bench.setup)


def _is_current(bench: Bench, capture: Capture) -> bool:
    instrument = bench.instrument
    is_same_analyser = capture.equipment == instrument.equipment
    return is_same_analyser and capture.settings == as_record(instrument.settings)


def _is_fresh(bench: Bench, capture: Capture, moment: datetime) -> bool:
    """A clock that went backwards leaves the age unknown, which counts as too old."""
    valid = timedelta(minutes=bench.sections.plate.valid_minutes)
    return -_CLOCK_SLACK <= moment - capture.taken_at <= valid


def _empty_for(bench: Bench, plate: Capture) -> Capture | None:
    """Subtracting a stale background adds echoes instead of removing them."""
    empty = reference_for(bench.journal.store, plate, "empty")
    return empty if empty and _is_fresh(bench, empty, plate.taken_at) else None


def _excess_drift(bench: Bench, plate: Capture) -> tuple[Notice, Capture, float] | None:
    """A warning, the plate sweep that served the panels before this one, and the change in dB."""
    store, limits = bench.journal.store, bench.sections.plate
    panel = reference_for(store, plate, "panel")
    earlier = reference_for(store, panel, "plate") if panel else None
    if earlier is None:
        return None
    through = reference_for(store, plate, "through")
    try:
        drift = plate_drift(
            uncorrected(earlier, through),
            uncorrected(plate, through),
            through=through.sweep if through else None,
            site=plate.site,
        )
    except InputError:
        return None  # the check of the plate itself says why
    drift_ps = drift.delay_s * 1e12
    if abs(drift.level_db) <= limits.max_drift_db and abs(drift_ps) <= limits.max_drift_ps:
        return None
    message = Message(
        "The plate's echo has moved by {level:+.2f} dB and {delay:+.0f} ps since its last sweep. "
        "If the plate lies badly, lay it again and repeat. If you keep this sweep, the panels "
        "between the two are flagged.",
        {"level": drift.level_db, "delay": drift_ps},
    )
    return Notice("plate-drift", message), earlier, drift.level_db
