"""The sections that give limits, results and curves."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace

from reportlab.lib.units import mm
from reportlab.platypus import Flowable, KeepTogether

from bench.model.chart import Finding, Text
from bench.model.lot import LotStatus, PanelStatus
from bench.model.message import Message
from bench.model.records import Entry, Spot
from bench.model.specification import Limit, Specification
from bench.model.wording import NO_VALUE, VERDICT_WORDS, megahertz, signed
from bench.reports.content import Content
from bench.reports.pdf.evidence import Evidence, overview
from bench.reports.pdf.typesetter import Cell, Typesetter

SUPERSEDED = Message("SUPERSEDED")
_RULES = {
    "simple": Message(
        "Simple acceptance (ILAC-G8:09/2019): the measured value alone decides. "
        "A margin smaller than the uncertainty is noted under Remarks."
    ),
    "guarded": Message(
        "Guarded acceptance (ILAC-G8:09/2019): a pass needs the whole 95 % interval within the "
        "limit, and a failure needs it wholly outside. Anything else is undecided."
    ),
}
_MOST_SPOT_COLUMNS = 4
# An interval that reaches |R| = 0 has no lower end in dB.
_UNBOUNDED_DB = -100.0
_CHART_ROOM_PT = 95 * mm


def specification_facts(specification: Specification) -> Iterator[tuple[Text, Cell]]:
    yield Message("Specification"), specification.name
    yield Message("Each panel, at most"), [_limit(one) for one in specification.panel_limits]
    if specification.mean_limits:
        yield Message("Lot's mean, at most"), [_limit(one) for one in specification.mean_limits]
    if specification.angles_deg:
        yield Message("Angle"), ", ".join(map(_angle, specification.angles_deg))
    if specification.max_moisture_percent is not None:
        yield Message("Moisture, at most"), f"{specification.max_moisture_percent:g} %"
    yield Message("Decision rule"), _RULES[specification.rule]


def results(setter: Typesetter, content: Content, evidence: Evidence) -> Iterator[Flowable]:
    spots_hz = sorted({spot.frequency_hz for entry in content.entries for spot in entry.spots})
    spots_hz = spots_hz[:_MOST_SPOT_COLUMNS]
    header: list[Text] = [Message("Panel"), Message("Angle"), Message("Verdict")]
    header += [Message("Least margin (dB)"), Message("At"), Message("Reflection there (dB)")]
    header += [Message("95 % interval (dB)"), *(f"{hz / 1e6:g}\nMHz\n(dB)" for hz in spots_hz)]
    header += [Message("Moisture (%)")]
    shares = [16, 7, 16, 9, 11, 11, 17, *[7.5] * len(spots_hz), 10]
    rows = (
        _row(panel, entry, _standing(content, panel), evidence, spots_hz)
        for panel in content.panels
        for entry in panel.deciding or (None,)
    )
    yield from setter.heading(Message("Results"), 40 * mm)
    yield setter.table(header, rows, shares)
    if content.lot and content.subject.is_whole_lot:
        yield from _means(setter, content.lot)
    yield from _overviews(setter, content, evidence)


def curves(setter: Typesetter, content: Content, evidence: Evidence) -> Iterator[Flowable]:
    charts = []
    for entry in content.entries:
        verdict = setter.words(VERDICT_WORDS[entry.judgement.verdict])
        angle = "" if entry.angle_deg is None else f", {_angle(entry.angle_deg)}"
        title = f"{entry.panel_id}{angle}: {verdict}"
        charts.append(replace(evidence.charts[entry.id], title=title))
    if len(charts) == 1:
        yield from setter.heading(Message("Curves"), _CHART_ROOM_PT)
        yield setter.chart(charts[0])
    else:
        yield from setter.heading(Message("Curves"), 72 * mm)
        yield from (setter.chart_pair(charts[at : at + 2]) for at in range(0, len(charts), 2))


def finding(setter: Typesetter, found: Finding) -> Iterator[Flowable]:
    facts: list[tuple[Text, Cell]] = list(found.facts)
    if found.verdict is not None:
        facts.append((Message("Verdict"), found.verdict))
    yield from setter.heading(found.title)
    if facts:
        yield setter.facts(facts)
    yield from (setter.paragraph(notice.message) for notice in found.notices)
    yield from map(setter.chart, found.charts)


def _standing(content: Content, panel: PanelStatus) -> Cell:
    if panel.scrapped:
        return Message("Scrapped")
    return SUPERSEDED if panel.id in content.superseded else panel.verdict


def _row(
    panel: PanelStatus,
    entry: Entry | None,
    standing: Cell,
    evidence: Evidence,
    spots_hz: Sequence[float],
) -> list[Cell]:
    worst = evidence.worst.get(entry.id) if entry else None
    levels_db = {spot.frequency_hz: spot.level_db for spot in entry.spots} if entry else {}
    is_retest = entry is not None and entry.attempt > 1
    return [
        [panel.id, Message("(retest)")] if is_retest else panel.id,
        _angle(entry.angle_deg if entry else None),
        standing,
        signed(entry.judgement.margin_db if entry else None),
        megahertz(worst.frequency_hz if worst else None),
        signed(worst.level_db if worst else None),
        _interval(worst) if worst else NO_VALUE,
        *(signed(levels_db.get(frequency_hz)) for frequency_hz in spots_hz),
        NO_VALUE if panel.moisture_percent is None else f"{panel.moisture_percent:g}",
    ]


def _means(setter: Typesetter, lot: LotStatus) -> Iterator[Flowable]:
    mean_db, checks = lot.mean_db, lot.mean_checks
    if not (mean_db or checks):
        return
    yield from setter.heading(Message("Mean of the lot"), 45 * mm)
    yield setter.paragraph(
        Message("The mean is taken over the dB values of the panels that are not scrapped.")
    )
    if checks:
        header = [Message("Limit"), Message("Angle"), Message("Mean (dB)"), Message("Verdict")]
        rows: list[list[Cell]] = [
            [_limit(check.limit), _angle(check.angle_deg), signed(check.mean_db), check.verdict]
            for check in checks
        ]
        yield setter.table(header, rows, (2, 1, 1, 1))
    else:
        if len({entry.angle_deg for panel in lot.panels for entry in panel.deciding}) > 1:
            yield setter.paragraph(Message("At each frequency the worse angle is given."))
        yield KeepTogether(
            [setter.facts((megahertz(hz), signed(db, "dB")) for hz, db in mean_db.items())]
        )


def _overviews(setter: Typesetter, content: Content, evidence: Evidence) -> Iterator[Flowable]:
    by_angle: dict[float | None, list[Entry]] = defaultdict(list)
    for panel in content.panels:
        for entry in panel.deciding:
            if entry.trusted and not panel.scrapped:
                by_angle[entry.angle_deg].append(entry)
    for angle_deg, entries in by_angle.items():
        title = Message("All panels at {angle}", {"angle": _angle(angle_deg)})
        if len(entries) > 1:
            named = Message("All panels") if angle_deg is None else title
            yield setter.chart(overview(evidence, entries, named))


def _limit(limit: Limit) -> str:
    start = "" if limit.is_spot else f"{limit.start_hz / 1e6:g}–"
    return f"−{-limit.max_db:g} dB, {start}{limit.stop_hz / 1e6:g} MHz"


def _angle(angle_deg: float | None) -> str:
    return NO_VALUE if angle_deg is None else f"{angle_deg:g}°"


def _interval(spot: Spot) -> str:
    if spot.low_db < _UNBOUNDED_DB:
        return f"≤ {signed(spot.high_db)}"
    return f"{signed(spot.low_db)} … {signed(spot.high_db)}"
