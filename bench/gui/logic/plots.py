"""What the plots show of a sweep or of a result."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from bench.analysis.arrivals import expected_arrivals
from bench.analysis.gating import gated_ratio
from bench.analysis.sweeps import calibrated
from bench.analysis.time_domain import time_axis, time_response
from bench.model.arrays import ComplexArray, to_db
from bench.model.chart import Chart, Series, Text
from bench.model.errors import InputError
from bench.model.message import Message
from bench.model.result import Gate, Result
from bench.model.site import Site
from bench.model.specification import Specification
from bench.model.sweep import Sweep
from bench.model.wording import METHOD_NAMES
from bench.sequencer.events import Sweeps

_FREQUENCY = Message("Frequency (MHz)")
_LEVEL = Message("Level (dB)")
_REFLECTION = Message("Reflection (dB)")
_RAW = Chart(Message("Raw sweep"), _FREQUENCY, _LEVEL)
_TIME = Chart(Message("Time response"), Message("Time (ns)"), _LEVEL)
_PLANE = Chart(
    Message("Complex plane"), Message("Real part"), Message("Imaginary part"), axes="equal"
)
_CORRECTION = Chart(Message("Correction"), _FREQUENCY, _REFLECTION)
NO_REFLECTION = Chart(Message("Reflection"), _FREQUENCY, _REFLECTION, y_range=(-50.0, 5.0))

_TIME_RANGE_DB = 60.0
_ROOM_FOR_LABELS_DB = 15.0


@dataclass(frozen=True)
class Arrival:
    """Neighbours are a few nanoseconds apart, so each name has its own side and row."""

    name: Text
    time_ns: float
    to_the_left: bool = False
    row: int = 0


@dataclass(frozen=True, eq=False)
class Plots:
    raw: Chart = _RAW
    time: Chart = _TIME
    reflection: Chart = NO_REFLECTION
    plane: Chart = _PLANE
    correction: Chart = _CORRECTION
    arrivals: tuple[Arrival, ...] = ()
    gate: Gate | None = None
    gated: tuple[Sweep, Sweep] | None = None  # plate and panel, ready for another gate
    method_note: Text = ""
    raw_first: bool = False  # there is no result to lead with
    simulated: bool = False

    @property
    def time_range_ns(self) -> tuple[float, float] | None:
        """Round the arrivals and the gate, so that the gate is wide enough to take hold of."""
        times_ns = [arrival.time_ns for arrival in self.arrivals]
        if self.gate is not None:
            ends_ns = self.gate.start_s * 1e9, self.gate.stop_s * 1e9
            reach_ns = 0 if times_ns else 2 * (ends_ns[1] - ends_ns[0])
            times_ns += [ends_ns[0] - reach_ns, ends_ns[1] + reach_ns]
        if len(times_ns) < 2:
            return None
        room_ns = 0.28 * (max(times_ns) - min(times_ns))
        return min(times_ns) - room_ns, max(times_ns) + room_ns


def sweep_plots(name: Text, raw: Sweep, divided: Sweep, site: Site | None) -> Plots:
    """A sweep that has no result, or none yet. `divided` is by the through."""
    return Plots(
        raw=replace(_RAW, series=(_levels(name, raw),)),
        time=_time_chart([(name, divided)], site.echo_time_s if site else None),
        arrivals=_arrivals(site, site.echo_time_s) if site else (),
        raw_first=True,
        simulated=raw.simulated,
    )


def result_plots(
    name: str,
    result: Result,
    sweeps: Sweeps,
    specification: Specification | None,
    site: Site | None,
    beside: Sequence[Series] = (),
) -> Plots:
    """`beside` are the curves to compare it with: the design's, and earlier panels'."""
    plate, panel = (
        calibrated(sweep, empty=sweeps.empty, through=sweeps.through)
        for sweep in (sweeps.plate, sweeps.panel)
    )
    frequency_mhz = result.frequency_hz / 1e6
    curve = result_series(name, result)
    reflection = reflection_plot([curve, *beside], specification)
    both = [(Message("Uncorrected"), result.uncorrected)]
    if result.method != "gate":
        both.insert(0, (METHOD_NAMES[result.method], result.reflection))
    plate_name = Message("Plate")
    return Plots(
        raw=replace(_RAW, series=(_levels(name, sweeps.panel), _levels(plate_name, sweeps.plate))),
        time=_time_chart([(name, panel), (plate_name, plate)], result.echo_time_s),
        reflection=reflection,
        plane=replace(_PLANE, series=_plane_series(both, specification)),
        correction=replace(
            _CORRECTION,
            series=tuple(Series(text, frequency_mhz, to_db(values)) for text, values in both),
            y_range=reflection.y_range,
        ),
        arrivals=_arrivals(site, result.echo_time_s) if site else (),
        gate=result.gate,
        gated=(plate, panel),
        method_note=result.reason or "",
        simulated=result.simulated,
    )


def result_series(name: str, result: Result) -> Series:
    return Series(
        name, result.frequency_hz / 1e6, result.reflection_db, "line", result.low_db, result.high_db
    )


def reflection_plot(curves: Sequence[Series], specification: Specification | None) -> Chart:
    limits = specification.panel_limits if specification else ()
    lines = [
        Series(
            Message("Limit"),
            np.array([limit.start_hz, limit.stop_hz]) / 1e6,
            np.full(2, limit.max_db),
            "limit",
        )
        for limit in limits
    ]
    lowest_db = min([-45.0, *(limit.max_db - 10 for limit in limits)])
    return replace(NO_REFLECTION, series=(*curves, *lines), y_range=(lowest_db, 3.0))


def gate_preview(plots: Plots, gate: Gate) -> Chart:
    """The reflection plot while the gate is dragged. It is quick, uncorrected and not judged."""
    assert plots.gated is not None
    plate, panel = plots.gated
    level_db = to_db(gated_ratio(plate, panel, gate))
    judged, *others = plots.reflection.series
    preview = Series(Message("With this gate (not judged)"), plate.frequency_hz / 1e6, level_db)
    before = Series(judged.label, judged.x, judged.y, "faint")
    limits = [series for series in others if series.style == "limit"]
    return replace(plots.reflection, series=(preview, before, *limits))


def design_series(
    design: str, site: Site | None, result: Result, data: Path | None
) -> list[Series]:
    """What the panel should reflect; nothing if its design is not known here."""
    from bench.files.stacks import load_stack
    from bench.physics.layers import reflection

    if not design or site is None:
        return []
    try:
        stack = load_stack(design, data)
        values = reflection(stack, result.frequency_hz, site.angle_deg, site.polarisation)
    except InputError:
        return []
    return [Series(Message("Design"), result.frequency_hz / 1e6, to_db(values), "dashed")]


def _levels(name: Text, sweep: Sweep) -> Series:
    return Series(name, sweep.frequency_hz / 1e6, to_db(sweep.values))


def _time_chart(sweeps: Sequence[tuple[Text, Sweep]], echo_time_s: float | None) -> Chart:
    if sweeps[0][1].points < 2:
        return _TIME
    time_s = time_axis(sweeps[0][1], echo_time_s)
    series = [Series(name, time_s * 1e9, to_db(time_response(s, time_s))) for name, s in sweeps]
    peak_db = 5 * round(max(float(each.y.max()) for each in series) / 5)
    y_range = (peak_db - _TIME_RANGE_DB, peak_db + _ROOM_FOR_LABELS_DB)
    return replace(_TIME, series=tuple(series), y_range=y_range)


def _arrivals(site: Site, echo_time_s: float) -> tuple[Arrival, ...]:
    """The drawing's times, moved together so that the echo's is the measured one."""
    drawn = expected_arrivals(site)
    first_edge_s, last_edge_s = sorted((drawn.end_edge_s, drawn.side_edge_s))
    marks = (
        (Message("Direct"), drawn.direct_s, True, 0),
        (Message("Echo"), drawn.echo_s, True, 1),
        ("", first_edge_s, False, 0),
        (Message("Edges"), last_edge_s, False, 0),
        (Message("Ground"), drawn.ground_s, False, 1),
    )
    return tuple(
        Arrival(name, (time_s + echo_time_s - drawn.echo_s) * 1e9, to_the_left, row)
        for name, time_s, to_the_left, row in marks
        if time_s is not None
    )


def _plane_series(
    curves: Sequence[tuple[Message, ComplexArray]], specification: Specification | None
) -> tuple[Series, ...]:
    series = [Series(name, values.real, values.imag) for name, values in curves]
    if specification is not None:
        strictest_db = min(limit.max_db for limit in specification.panel_limits)
        circle = 10 ** (strictest_db / 20) * np.exp(2j * np.pi * np.linspace(0, 1, 91))
        series.append(Series(Message("Limit"), circle.real, circle.imag, "limit"))
    return tuple(series)
