"""Who tested what, when, where and with what."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from bench.model.chart import Text
from bench.model.laboratory import Laboratory
from bench.model.message import Message, Value
from bench.model.records import IssuedReport
from bench.model.site import Site
from bench.reports.content import Content
from bench.reports.pdf.evidence import Evidence
from bench.reports.pdf.typesetter import Cell

NOT_STATED = Message("Not stated")
_MOST_RUNS_NAMED = 6


@dataclass(frozen=True)
class Issue:
    report: IssuedReport
    laboratory: Laboratory
    condition: str  # of the items, as received


def identity_facts(content: Content, issue: Issue) -> Iterator[tuple[Text, Cell]]:
    laboratory = issue.laboratory
    yield Message("Laboratory"), _stated([laboratory.name, laboratory.address])
    yield Message("Place of test"), _stated([laboratory.place or laboratory.address])
    if content.lot is not None:
        lot = content.lot.lot
        yield Message("Customer"), _stated([lot.customer])
        yield Message("Product"), _stated([lot.product])
        yield Message("Lot"), lot.id
        yield Message("Items"), _items(content)
    yield Message("Condition of the items"), _stated([issue.condition])
    times = [entry.made_at for entry in content.entries] or [content.runs[0].started_at]
    days = (f"{moment.astimezone():%Y-%m-%d}" for moment in (min(times), max(times)))
    yield Message("Date of test"), " – ".join(dict.fromkeys(days))
    yield Message("Date of issue"), f"{issue.report.issued_at.astimezone():%Y-%m-%d}"
    yield Message("Weather"), _stated(run.weather for run in content.runs)
    yield Message("Operator"), _stated(run.operator for run in content.runs)


def equipment_facts(content: Content, evidence: Evidence) -> Iterator[tuple[Text, Cell]]:
    runs = content.runs
    # A shipped title is translated; a user's own has no places, so it stays as it is.
    titles = dict.fromkeys(run.plan.title for run in runs)
    yield Message("Procedure"), [Message(title) for title in titles]
    named = ", ".join(run.id for run in runs)
    many = Message("{count} runs, listed in the CSV summary", {"count": len(runs)})
    yield Message("Runs"), named if len(runs) <= _MOST_RUNS_NAMED else many
    yield Message("Network analyser"), _stated(evidence.equipment)
    if evidence.settings:
        yield Message("Sweep"), [_sweep(settings) for settings in evidence.settings]
    if evidence.sites:
        yield Message("Site"), [_site(site) if site else NOT_STATED for site in evidence.sites]


def _stated(texts: Iterable[str]) -> Cell:
    return [text for text in dict.fromkeys(texts) if text] or NOT_STATED


def _items(content: Content) -> Text:
    if len(content.panels) == 1:
        return Message("Panel {panel}", {"panel": content.panels[0].id})
    return Message("{count} panels, listed under Results", {"count": len(content.panels)})


def _sweep(settings: dict[str, Value]) -> Message:
    return Message(
        "{parameter}, {start:g}–{stop:g} MHz, {points} points, IF bandwidth {bandwidth:g} Hz, "
        "{power:g} dBm, averaging {averages}",
        {
            "parameter": settings["parameter"],
            "start": float(settings["start_hz"]) / 1e6,
            "stop": float(settings["stop_hz"]) / 1e6,
            "points": settings["points"],
            "bandwidth": settings["if_bandwidth_hz"],
            "power": settings["power_dbm"],
            "averages": settings["averages"],
        },
    )


def _site(site: Site) -> Message:
    return Message(
        "{name}: {angle:g}°, {polarisation}, {antenna} antennas at {distance:g} m, "
        "panel {length:g} × {width:g} m",
        {
            "name": site.name,
            "angle": site.angle_deg,
            "polarisation": site.polarisation,
            "antenna": site.antenna.kind,
            "distance": site.antenna_distance_m,
            "length": site.panel_length_m,
            "width": site.panel_width_m,
        },
    )
