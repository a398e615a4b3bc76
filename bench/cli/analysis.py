"""The work behind `panelbench analyse`: reads the files, analyses, judges and stores."""

from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import asdict, dataclass, replace
from functools import cache
from pathlib import Path
from typing import cast, get_args

from bench.analysis.judging import judge
from bench.cli.analysis_answer import Analysis
from bench.cli.findings import progress_bar
from bench.cli.terminal import check_outputs
from bench.files.sweeps import read_sweep
from bench.model.errors import InputError
from bench.model.progress import Progress
from bench.model.records import Detail
from bench.model.result import Gate
from bench.model.specification import DecisionRule, Specification
from bench.model.sweep import Sweep
from bench.sequencer.assess import analyse_sweeps
from bench.sequencer.events import Sweeps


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


def check_files(files: SweepFiles, *, csv: str | None, plot: Path | None, json: bool) -> None:
    """Refuse, before anything is stored, outputs that cannot be written or that are a sweep."""
    check_outputs(csv, json, plot)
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
        gate = gate_ns and Gate(gate_ns[0] * 1e-9, gate_ns[1] * 1e-9, by_hand=True)
        result = analyse_sweeps(sweeps, site, method, gate, progress)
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
