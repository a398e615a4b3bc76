"""One figure followed across panels and lots, so that drift shows before a panel fails."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from bench.analysis.control_chart import FEWEST_POINTS, ControlChart, control_chart
from bench.model.arrays import BoolArray, FloatArray
from bench.model.chart import Chart, Finding, Series, Text
from bench.model.errors import InputError
from bench.model.lot import Lot
from bench.model.message import Message, Notice
from bench.model.records import Entry
from bench.records.panel_status import may_share_angle, panel_status
from bench.records.store import Store

MOST_POINTS = 2000
# Older signals stay on the chart, but are no longer news.
RECENT_POINTS = 10


@dataclass(frozen=True, eq=False)
class Trend:
    entries: tuple[Entry, ...]  # oldest first; one specification and one angle
    values_db: FloatArray
    frequency_hz: float | None  # None: the values are margins
    simulated: bool

    @cached_property
    def control(self) -> ControlChart | None:
        return control_chart(self.values_db) if len(self.entries) >= FEWEST_POINTS else None

    @property
    def spread_db(self) -> float | None:
        return float(self.values_db.std(ddof=1)) if len(self.entries) > 1 else None

    @property
    def least_margin_db(self) -> float:
        return min(entry.judgement.margin_db or 0.0 for entry in self.entries)

    @property
    def lot_means_db(self) -> dict[str, float]:
        by_lot: dict[str, list[float]] = defaultdict(list)
        for entry, value_db in zip(self.entries, self.values_db, strict=True):
            by_lot[entry.lot_id].append(value_db)
        return {lot_id: float(np.mean(values_db)) for lot_id, values_db in by_lot.items()}

    @property
    def finding(self) -> Finding:
        if not self.entries:
            message = Message("There are no results to follow yet.")
            return Finding(Message("Trend"), notices=(Notice("no-results", message),))
        return Finding(
            title=Message("Trend"),
            facts=tuple(_facts(self)),
            charts=(_chart(self),),
            notices=tuple(_notices(self)),
            simulated=self.simulated,
        )


def trend(
    store: Store,
    *,
    lot_id: str | None = None,
    product: str | None = None,
    frequency_hz: float | None = None,
    angle_deg: float | None = None,
    simulated: bool = False,
) -> Trend:
    """The latest results that share the newest one's specification and angle.

    Scrapped panels count, since the process made them too. A named lot sets `simulated`.
    """
    if lot_id is not None:
        lots = [store.lot(lot_id)]
        simulated = lots[0].simulated
    else:
        lots = [
            lot
            for lot in store.lots(limit=-1)
            if lot.simulated == simulated and product in (None, lot.product)
        ]
    entries = _comparable(store, lots, angle_deg)
    values_db = [_value_db(entry, frequency_hz) for entry in entries]
    return Trend(tuple(entries), np.array(values_db), frequency_hz, simulated)


def _comparable(store: Store, newest_first: Sequence[Lot], angle_deg: float | None) -> list[Entry]:
    chosen: list[Entry] = []
    for lot in newest_first:
        if len(chosen) >= MOST_POINTS:
            break
        for entry in sorted(_deciding(store, lot), key=lambda entry: entry.made_at, reverse=True):
            first = chosen[0] if chosen else entry
            wanted_deg = first.angle_deg if angle_deg is None else angle_deg
            is_like = entry.specification_name == first.specification_name
            if is_like and may_share_angle(entry.angle_deg, wanted_deg):
                chosen.append(entry)
    return sorted(chosen, key=lambda entry: entry.made_at)[-MOST_POINTS:]


def _deciding(store: Store, lot: Lot) -> Iterator[Entry]:
    by_panel: dict[str, list[Entry]] = defaultdict(list)
    for entry in store.entries(lot_id=lot.id):
        by_panel[entry.panel_id].append(entry)
    for panel_id, entries in by_panel.items():
        for entry in panel_status(panel_id, entries, (), lot.specification).deciding:
            if entry.trusted and entry.judgement.margin_db is not None:
                yield entry


def _value_db(entry: Entry, frequency_hz: float | None) -> float:
    if frequency_hz is None:
        return entry.judgement.margin_db or 0.0
    levels_db = {round(spot.frequency_hz): spot.level_db for spot in entry.spots}
    if not np.isfinite(frequency_hz) or round(frequency_hz) not in levels_db:
        kept = ", ".join(f"{hz / 1e6:g}" for hz in levels_db) or "none"
        raise InputError(f"Lot {entry.lot_id} is followed at these frequencies in MHz: {kept}.")
    return levels_db[round(frequency_hz)]


def _facts(trend: Trend) -> Iterator[tuple[Text, Text]]:
    newest = trend.entries[-1]
    yield Message("Specification"), newest.specification_name
    if newest.angle_deg is not None:
        yield Message("Angle"), f"{newest.angle_deg:g}°"
    yield Message("Panels"), str(len(trend.entries))
    yield Message("Lots"), str(len(trend.lot_means_db))
    yield Message("Mean"), f"{trend.values_db.mean():.2f} dB"
    if trend.spread_db is not None:
        yield Message("Standard deviation"), f"{trend.spread_db:.2f} dB"
    yield Message("Least margin"), f"{trend.least_margin_db:.2f} dB"


def _chart(trend: Trend) -> Chart:
    number = np.arange(1.0, len(trend.entries) + 1)
    ends = number[[0, -1]]
    means_db = trend.lot_means_db
    by_lot_db = np.array([means_db[entry.lot_id] for entry in trend.entries])
    series = [
        Series(Message("Panels"), number, trend.values_db),
        Series(Message("Mean of each lot"), number, by_lot_db, "faint"),
    ]
    if control := trend.control:
        centre, reach = np.full(2, control.centre), 3 * control.sigma
        label = Message("Control limits")
        series.append(Series(label, ends, centre, "dashed", centre - reach, centre + reach))
        if (marked := control.signals).any():
            label = Message("Out of control")
            series.append(Series(label, number[marked], trend.values_db[marked], "points"))
    if trend.frequency_hz is None:
        y_label = Message("Margin (dB)")
        series.append(Series(Message("Limit"), ends, np.zeros(2), "limit"))
    else:
        y_label = Message("Reflection at {mhz:g} MHz (dB)", {"mhz": trend.frequency_hz / 1e6})
    return Chart(Message("Control chart"), Message("Panel, oldest first"), y_label, tuple(series))


def _notices(trend: Trend) -> Iterator[Notice]:
    control = trend.control
    if control is None:
        message = Message("Control limits need {count} panels.", {"count": FEWEST_POINTS})
        yield Notice("too-few", message)
        return
    if panel := _latest(trend, control.outlying):
        message = Message(
            "Panel {panel} lies outside the control limits. Look for what changed in its making.",
            {"panel": panel},
        )
        yield Notice("outlier", message)
    if panel := _latest(trend, control.shifted | control.sloping):
        message = Message(
            "The process is drifting, as seen at panel {panel}. Check the moulds, the materials "
            "and the standard panel before a panel fails.",
            {"panel": panel},
        )
        yield Notice("process-drift", message)
    if trend.frequency_hz is None and control.centre < 3 * control.sigma:
        message = Message(
            "The limit lies within the usual scatter of the process, so some panels will fail."
        )
        yield Notice("not-capable", message)


def _latest(trend: Trend, marked: BoolArray) -> str | None:
    recent = [index for index in np.flatnonzero(marked) if index >= marked.size - RECENT_POINTS]
    return trend.entries[recent[-1]].panel_id if recent else None
