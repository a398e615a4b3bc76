"""A panel's analysis as the terminal shows it: facts, charts, CSV columns and JSON keys."""

from collections.abc import Iterator, Mapping
from dataclasses import asdict, dataclass

import numpy as np
from numpy.typing import ArrayLike

from bench.analysis.sweeps import calibrated
from bench.model.chart import Finding
from bench.model.message import Notice
from bench.model.records import Entry
from bench.model.result import Result, Wave
from bench.model.site import Site
from bench.model.specification import Specification
from bench.model.verdict import Judgement, Verdict
from bench.reports.charts import budget_chart, reflection_chart, time_chart
from bench.sequencer.events import Sweeps

_LISTED_FREQUENCIES = 9


@dataclass(frozen=True, eq=False)
class Analysis:
    """An `Answer`, so that it is shown and written as the calculators' are."""

    sweeps: Sweeps
    site: Site | None
    requested_method: str
    result: Result
    specification: Specification | None
    judgement: Judgement | None
    entry: Entry | None = None  # once it is stored

    @property
    def notices(self) -> tuple[Notice, ...]:
        if self.entry is not None:
            return self.entry.notices
        return self.result.notices + (self.judgement.notices if self.judgement else ())

    @property
    def verdict(self) -> Verdict | None:
        if self.judgement is not None:
            return self.judgement.verdict
        return Verdict.UNDECIDED if any(notice.blocks_pass for notice in self.notices) else None

    def finding(self) -> Finding:
        sweeps, result = self.sweeps, self.result
        plate, panel = (
            calibrated(sweep, empty=sweeps.empty, through=sweeps.through)
            for sweep in (sweeps.plate, sweeps.panel)
        )
        return Finding(
            f"Reflection of {sweeps.panel.source}",
            facts=(*_method_facts(result), *_level_facts(result), *self._judging_facts()),
            charts=(
                reflection_chart(result, self.specification),
                time_chart(plate, panel, result.gate),
                budget_chart(result),
            ),
            verdict=self.verdict,
            notices=self.notices,
            simulated=result.simulated,
        )

    def columns(self) -> Mapping[str, ArrayLike]:
        result = self.result
        return {
            "frequency_mhz": result.frequency_hz / 1e6,
            "reflection_db": result.reflection_db.round(3),
            "low_db": result.low_db.round(3),
            "high_db": result.high_db.round(3),
        }

    def summary(self) -> Mapping[str, object]:
        result, judgement = self.result, self.judgement
        worst_hz = judgement and judgement.worst_frequency_hz
        return {
            "verdict": self.verdict,
            "method": result.method,
            "reason": result.reason and str(result.reason),
            "margin_db": judgement and judgement.margin_db,
            "worst_frequency_mhz": worst_hz and worst_hz / 1e6,
            "echo_ns": result.echo_time_s * 1e9,
            "gate_ns": [result.gate.start_s * 1e9, result.gate.stop_s * 1e9],
            "dynamic_range_db": np.median(result.dynamic_range_db),
            "waves": [asdict(wave) for wave in result.waves],
            "simulated": result.simulated,
            "run": self.entry and self.entry.run_id,
            "warning_codes": [notice.code for notice in self.notices],
        }

    def _judging_facts(self) -> Iterator[tuple[str, str]]:
        if self.specification is not None:
            yield "Specification", f"{self.specification.name}, {self.specification.rule} rule"
        judgement = self.judgement
        if judgement and judgement.margin_db is not None and judgement.worst_frequency_hz:
            worst_mhz = judgement.worst_frequency_hz / 1e6
            yield "Margin", f"{judgement.margin_db:+.1f} dB at {worst_mhz:.0f} MHz"
        if self.entry is not None:
            yield "Stored", f"lot {self.entry.lot_id}, run {self.entry.run_id}"


def _method_facts(result: Result) -> Iterator[tuple[str, str]]:
    gate = result.gate
    yield "Method", f"{result.method}. {result.reason}" if result.reason else result.method
    yield "Plate's echo", f"{result.echo_time_s * 1e9:.2f} ns"
    yield "Gate", f"{gate.start_s * 1e9:.2f} to {gate.stop_s * 1e9:.2f} ns"
    yield "Dynamic range", f"{np.median(result.dynamic_range_db):.0f} dB (median)"
    if "ripple_after_db" in result.settings:
        before_db, after_db = (result.settings[f"ripple_{when}_db"] for when in ("before", "after"))
        yield "Plate's ripple", f"{before_db:.1f} dB before the fit, {after_db:.1f} dB after"
    yield from map(_wave_fact, result.waves)


def _wave_fact(wave: Wave) -> tuple[str, str]:
    return (
        f"Wave, {wave.sweep}",
        f"{wave.extra_path_m:+7.3f} m {wave.level_db:6.1f} dB {wave.phase_deg:5.0f} deg  "
        + ("kept" if wave.kept else "dropped"),
    )


def _level_facts(result: Result) -> Iterator[tuple[str, str]]:
    """A few points spread over the band, clear of its uncertain ends."""
    indices = np.linspace(0, result.frequency_hz.size - 1, _LISTED_FREQUENCIES + 2)[1:-1]
    table = np.column_stack(
        [result.frequency_hz / 1e6, result.reflection_db, result.low_db, result.high_db]
    )
    for frequency_mhz, level_db, low_db, high_db in table[indices.round().astype(int)]:
        bounds = f"{low_db:.1f} to {high_db:.1f}" if low_db > -100 else f"at most {high_db:.1f}"
        yield f"At {frequency_mhz:.0f} MHz", f"{level_db:6.1f} dB  (95 %: {bounds})"
