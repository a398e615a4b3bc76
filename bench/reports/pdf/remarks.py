"""The sections that say how the results were reached, and what qualifies them."""

from collections.abc import Iterator
from importlib.metadata import version

from reportlab.platypus import Flowable

from bench.model.chart import Text
from bench.model.lot import NoteKind, PanelStatus
from bench.model.message import Message
from bench.model.records import RunStatus
from bench.model.wording import METHOD_NAMES, VERDICT_WORDS, local_time, signed
from bench.records.remarks import gather_remarks
from bench.reports.content import Content
from bench.reports.pdf.evidence import Evidence
from bench.reports.pdf.typesetter import Cell, Typesetter

_METHODS = {
    "gate": Message("A time gate removes other echoes. Edge waves are not corrected."),
    "spiral": Message("After a time gate, edge waves are corrected by a spiral fit to the plate."),
    "gha": Message("After a time gate, edge waves are removed by harmonic analysis."),
    "model": Message(
        "Other echoes are removed in time, and edge waves are corrected by inverting a full-wave "
        "model of the finite panel."
    ),
}


def history(setter: Typesetter, content: Content) -> Iterator[Flowable]:
    rows = [row for panel in content.panels for row in _history_rows(setter, panel)]
    if rows:
        yield from setter.heading(Message("Retests, failures and scrapped panels"))
        yield setter.table([Message("Panel"), Message("Date"), Message("Event")], rows, (2, 2, 7))


def remarks(setter: Typesetter, content: Content) -> Iterator[Flowable]:
    rows: list[list[Cell]] = []
    for remark in gather_remarks(content.panels):
        is_all = len(remark.panel_ids) == len(content.panels) > 1
        names = Message("All panels") if is_all else ", ".join(remark.panel_ids)
        rows.append([names, list(remark.sentences)])
    if rows:
        yield from setter.heading(Message("Remarks"))
        yield setter.table([Message("Panels"), Message("Remark")], rows, (3, 8))


def method_facts(content: Content, evidence: Evidence) -> Iterator[tuple[Text, Cell]]:
    if content.entries:
        principle = Message(
            "The panel's echo is compared with that of a metal plate laid on it. Reflection is "
            "20 log10 |R|, so 0 dB is total reflection and a lower value is better."
        )
        yield Message("Principle"), principle
        for name, _ in evidence.methods:
            yield METHOD_NAMES[name], _METHODS[name]
        uncertainty = Message(
            "The 95 % interval is on |R|, and so is lopsided in dB. It combines noise, other "
            "echoes, drift, geometry and the method's own error. Its coverage has been checked "
            "on computed sweeps only, not at a real open site."
        )
        yield Message("Uncertainty"), uncertainty
    yield (
        Message("Departures from the method"),
        list(_departures(content, evidence)) or [Message("None recorded")],
    )
    used = "".join(f", {name} v{number}" for name, number in evidence.methods)
    yield Message("Software"), f"panelbench {version('panelbench')}{used}"


def _departures(content: Content, evidence: Evidence) -> Iterator[Text]:
    if evidence.hand_gated:
        names = ", ".join(dict.fromkeys(evidence.hand_gated))
        yield Message("The gate was set by hand for: {panels}.", {"panels": names})
    if evidence.own_calibration:
        yield Message("The through calibration was the analyser's own, not a division on the PC.")
    if any(not run.plan.procedure_yaml for run in content.runs):
        yield Message("Sweeps were read from files. Their date of test is the date of analysis.")
    for run in content.runs:
        if run.status is not RunStatus.DONE:
            yield Message("Run {run} was stopped before its end.", {"run": run.id})


def _history_rows(setter: Typesetter, panel: PanelStatus) -> Iterator[list[Cell]]:
    tests = [entry for entry in panel.history if entry.replay_of is None]
    events = []
    for entry in tests if any(entry.attempt > 1 for entry in tests) else ():
        angle = "" if entry.angle_deg is None else f"{entry.angle_deg:g}°, "
        outcome = f"{angle}{setter.words(VERDICT_WORDS[entry.judgement.verdict])}"
        lines = [
            Message(
                "Test {attempt}: {outcome}, margin {margin}.",
                {
                    "attempt": entry.attempt,
                    "outcome": outcome,
                    "margin": signed(entry.judgement.margin_db, "dB"),
                },
            )
        ]
        if reason := setter.words(entry.retest_reason):
            lines.append(Message("Reason: {reason}", {"reason": reason}))
        events.append((entry.made_at, lines))
    waiting = [Message("Failed. No cause has been entered.")]
    events += [(entry.made_at, waiting) for entry in panel.unexplained]
    readings = [note for note in panel.notes if note.kind is NoteKind.MOISTURE]
    for note in readings if len({note.value for note in readings}) > 1 else ():
        reading = Message("Moisture entered: {percent:g} %", {"percent": note.value or 0.0})
        events.append((note.made_at, [reading]))
    for note in panel.written:
        text = f"{note.text} ({note.author})" if note.author else note.text
        if note.kind is NoteKind.CAUSE:
            events.append((note.made_at, [Message("Cause of the failure: {text}", {"text": text})]))
        elif note.kind is NoteKind.SCRAP:
            events.append((note.made_at, [Message("Scrapped: {text}", {"text": text})]))
    for moment, lines in sorted(events, key=lambda event: event[0]):
        yield [panel.id, local_time(moment), lines]
