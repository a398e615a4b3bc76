"""The charts of a result, for the window, picture files and reports alike."""

import numpy as np

from bench.analysis.time_domain import time_axis, time_response
from bench.analysis.uncertainty import CAUSES
from bench.model.arrays import to_db
from bench.model.chart import Chart, Series, Text
from bench.model.message import Message
from bench.model.result import Gate, Result
from bench.model.specification import Limit, Specification
from bench.model.sweep import Sweep

_LOWEST_REFLECTION_DB = -50.0
_TIME_RANGE_DB = 80.0


def reflection_chart(
    result: Result, specification: Specification | None = None, *, title: Text | None = None
) -> Chart:
    frequency_mhz = result.frequency_hz / 1e6
    series = [
        Series(
            Message("Reflection, with its 95 % interval"),
            frequency_mhz,
            result.reflection_db,
            low=result.low_db,
            high=result.high_db,
        )
    ]
    if result.method != "gate":
        series.append(
            Series(Message("Gate alone"), frequency_mhz, to_db(result.uncorrected), "faint")
        )
    limits = specification.panel_limits if specification else ()
    series += _limit_series(limits)
    lowest_db = min([_LOWEST_REFLECTION_DB, *(limit.max_db - 10 for limit in limits)])
    usual = Message("Reflection (simulated)") if result.simulated else Message("Reflection")
    return Chart(
        title or usual,
        Message("Frequency (MHz)"),
        Message("Reflection (dB)"),
        tuple(series),
        y_range=(lowest_db, 5.0),
    )


def time_chart(plate: Sweep, panel: Sweep, gate: Gate) -> Chart:
    """The sweeps should be divided by the through, as the gate's times are."""
    time_s = time_axis(plate, gate.start_s + gate.width_s / 2)
    plate_db, panel_db = (to_db(time_response(sweep, time_s)) for sweep in (plate, panel))
    top_db = float(max(plate_db.max(), panel_db.max())) + 5
    bottom_db = top_db - _TIME_RANGE_DB
    outline = Series(
        Message("Gate"),
        np.repeat([gate.start_s, gate.stop_s], 2) * 1e9,
        np.array([bottom_db, top_db - 2, top_db - 2, bottom_db]),
        "dashed",
    )
    simulated = plate.simulated or panel.simulated
    return Chart(
        Message("Time response (simulated)") if simulated else Message("Time response"),
        Message("Time (ns)"),
        Message("Level (dB)"),
        (
            Series(Message("Plate"), time_s * 1e9, plate_db),
            Series(Message("Panel"), time_s * 1e9, panel_db),
            outline,
        ),
        y_range=(bottom_db, top_db),
    )


def budget_chart(result: Result) -> Chart:
    series = tuple(
        Series(Message(CAUSES.get(cause, cause)), result.frequency_hz / 1e6, half_width)
        for cause, half_width in result.budget.items()
    )
    # The band's ends may be far less certain than the rest, and would flatten it.
    top = 2 * float(np.quantile(result.high - np.abs(result.reflection), 0.8))
    return Chart(
        Message("Uncertainty by cause"),
        Message("Frequency (MHz)"),
        Message("95 % half-width of |R|"),
        series,
        y_range=(0.0, max(top, 0.01)),
    )


def _limit_series(limits: tuple[Limit, ...]) -> list[Series]:
    series = [
        Series(
            Message("Limit"),
            np.array([limit.start_hz, limit.stop_hz]) / 1e6,
            np.full(2, limit.max_db),
            "limit",
        )
        for limit in limits
        if not limit.is_spot
    ]
    if spots := [(limit.start_hz / 1e6, limit.max_db) for limit in limits if limit.is_spot]:
        frequency_mhz, level_db = np.transpose(spots)
        series.append(Series(Message("Limit"), frequency_mhz, level_db, "points"))
    return series
