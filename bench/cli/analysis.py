"""The work behind `panelbench analyse`: reads the files, analyses, judges and stores."""

from collections.abc import Iterator, Mapping
from contextlib import ExitStack, contextmanager
from dataclasses import asdict, dataclass, replace
from functools import cache
from pathlib import Path
from typing import cast, get_args

import numpy as np
from numpy.typing import ArrayLike

from bench.analysis.judging import judge
from bench.analysis.methods.choice import Progress
from bench.analysis.reflection import analyse
from bench.analysis.sweeps import calibrated
from bench.cli.findings import progress_bar
from bench.files.sweeps import read_sweep
from bench.model.chart import Finding
from bench.model.errors import InputError
from bench.model.message import Notice
from bench.model.records import Detail, Entry
from bench.model.result import Gate, Result, Wave
from bench.model.site import Site
from bench.model.specification import DecisionRule, Specification
from bench.model.sweep import Sweep
from bench.model.verdict import Judgement, Verdict
from bench.reports.charts import budget_chart, reflection_chart, time_chart
from bench.sequencer.events import Sweeps

_LISTED_FREQUENCIES = 9


@dataclass(frozen=True)
class SweepFiles:
    plate: Path
    panel: Path
    empty: Path | None
    through: Path | None
    parameter: str | None

    def read(self) -> Sweeps:
        def optional(path: Path | None) -> Sweep | None:
            return None if path is None else read_sweep(path, self.parameter)

        return Sweeps(
            read_sweep(self.plate, self.parameter),
            read_sweep(self.panel, self.parameter),
            optional(self.empty),
            optional(self.through),
        )


@dataclass(frozen=True)
class Remarks:
    """What is stored with a result, beside its sweeps."""

    retest_reason: str = ""
    operator: str = ""
    weather: str = ""
    moisture_percent: float | None = None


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


def check_outputs(files: SweepFiles, *, csv: str | None, plot: Path | None, json: bool) -> None:
    """Refuse, before anything is stored, outputs that would clash or overwrite a sweep."""
    if json and csv == "-":
        raise InputError("--json and --csv - both need standard output. Give --csv a file name.")
    sweeps = (files.plate, files.panel, files.empty, files.through)
    inputs = {path.resolve() for path in sweeps if path is not None}
    for output in (csv, plot):
        if output is not None and Path(output).resolve() in inputs:
            raise InputError(f"{output} is one of the sweeps. Write the result to another file.")


def choose_specification(
    name: str | None, rule: str | None, lot_id: str | None, panel_id: str | None, data: Path | None
) -> Specification | None:
    if (lot_id is None) != (panel_id is None):
        raise InputError("To store the result, give both --lot and --id.")
    specification = None
    if name is not None:
        from bench.files.specifications import load_specification

        specification = load_specification(name, data)
    if rule is not None:
        if rule not in get_args(DecisionRule):
            raise InputError(f"There is no rule {rule!r}. Choose simple or guarded.")
        if specification is None:
            raise InputError("--rule needs a specification to decide by. Give --spec too.")
        specification = replace(specification, rule=cast(DecisionRule, rule))
    if lot_id is not None:
        from bench.sequencer.outside import lot_specification

        return lot_specification(data, lot_id, specification)
    return specification


def analyse_files(
    files: SweepFiles,
    site_name: str | None,
    method: str,
    gate_ns: tuple[float, float] | None,
    specification: Specification | None,
    data: Path | None,
) -> Analysis:
    site = None
    if site_name is not None:
        from bench.files.sites import load_site

        site = load_site(site_name, data)
    sweeps = files.read()
    with _bar_when_needed() as progress:
        result = analyse(
            sweeps.plate,
            sweeps.panel,
            empty=sweeps.empty,
            through=sweeps.through,
            site=site,
            method=method,
            gate=gate_ns and Gate(gate_ns[0] * 1e-9, gate_ns[1] * 1e-9, by_hand=True),
            progress=progress,
        )
    angle_deg = None if site is None else site.angle_deg
    judgement = judge(result, specification, angle_deg=angle_deg) if specification else None
    return Analysis(sweeps, site, method, result, specification, judgement)


def store(
    analysis: Analysis, lot_id: str, panel_id: str, remarks: Remarks, data: Path | None
) -> Analysis:
    from bench.sequencer.outside import store_analysed

    assert analysis.specification is not None, "a lot always has a specification"
    entry = store_analysed(
        data,
        lot_id=lot_id,
        panel_id=panel_id,
        sweeps=analysis.sweeps,
        detail=Detail(
            analysis.result, analysis.specification, analysis.site, analysis.requested_method
        ),
        **asdict(remarks),
    )
    return replace(analysis, judgement=entry.judgement, entry=entry)


@contextmanager
def _bar_when_needed() -> Iterator[Progress]:
    """Only a site that is new takes long enough to need one."""
    with ExitStack() as stack:
        bar = cache(lambda: stack.enter_context(progress_bar("Modelling the site, this once")))
        yield lambda fraction: bar()(fraction) if fraction < 1 else None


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
