"""Reads each result's curves once, and keeps only what the report prints of them."""

from dataclasses import dataclass, field, replace

import numpy as np

from bench.model.chart import Chart, Series
from bench.model.message import Message, Value
from bench.model.records import Entry, Spot
from bench.model.result import Result
from bench.model.site import Site
from bench.records.store import Store
from bench.reports.charts import reflection_chart
from bench.reports.content import Content

_LOWEST_DB = -40.0


@dataclass
class Evidence:
    charts: dict[str, Chart] = field(default_factory=dict)  # by entry
    worst: dict[str, Spot] = field(default_factory=dict)  # by entry: where the margin is least
    sites: dict[Site | None, None] = field(default_factory=dict)  # in order, each once
    methods: dict[tuple[str, int], None] = field(default_factory=dict)  # with their versions
    settings: list[dict[str, Value]] = field(default_factory=list)
    equipment: dict[str, None] = field(default_factory=dict)
    own_calibration: bool = False  # the analyser divided by the through
    hand_gated: list[str] = field(default_factory=list)  # panels


def collect(store: Store, content: Content) -> Evidence:
    evidence = Evidence()
    for entry in content.entries:
        detail = store.detail(entry.id)
        result = detail.result
        chart = reflection_chart(result, detail.specification, title=entry.panel_id)
        shown = tuple(series for series in chart.series if series.style != "faint")
        lowest_db = min(_LOWEST_DB, *(one.max_db - 10 for one in detail.specification.panel_limits))
        evidence.charts[entry.id] = replace(chart, series=shown, y_range=(lowest_db, 0.0))
        if entry.judgement.worst_frequency_hz is not None:
            evidence.worst[entry.id] = _spot(result, entry.judgement.worst_frequency_hz)
        evidence.sites[detail.site] = None
        evidence.methods[result.method, result.method_version] = None
        if result.gate.by_hand:
            evidence.hand_gated.append(entry.panel_id)
    # An analyser may be exchanged within a run, so every result's own sweep is asked.
    swept = (store.capture(entry.sources.panel) for entry in content.entries)
    for capture in swept if content.entries else store.captures(content.runs[0].id):
        evidence.equipment[capture.equipment] = None
        evidence.own_calibration |= capture.corrected
        if capture.settings and capture.settings not in evidence.settings:
            evidence.settings.append(capture.settings)
    return evidence


def overview(evidence: Evidence, entries: list[Entry], title: Message) -> Chart:
    """All those panels in one chart, with their mean where they share a grid."""
    charts = [evidence.charts[entry.id] for entry in entries]
    curves = [chart.series[0] for chart in charts]
    series = [Series(Message("Panels"), curve.x, curve.y, "faint") for curve in curves]
    if all(np.array_equal(curve.x, curves[0].x) for curve in curves):
        mean_db = np.mean([curve.y for curve in curves], axis=0)
        series.append(Series(Message("Mean"), curves[0].x, mean_db))
    return replace(charts[0], title=title, series=(*series, *charts[0].series[1:]))


def _spot(result: Result, frequency_hz: float) -> Spot:
    curves_db = (result.reflection_db, result.low_db, result.high_db)
    levels_db = (float(np.interp(frequency_hz, result.frequency_hz, one)) for one in curves_db)
    return Spot(frequency_hz, *levels_db)
