"""Analyses the chosen files, and stores the result in a lot."""

from dataclasses import dataclass
from pathlib import Path

from bench.analysis.judging import judge
from bench.files.sites import load_site
from bench.files.specifications import load_specification
from bench.files.sweeps import read_sweep
from bench.gui.logic.file_choice import FileChoice
from bench.gui.logic.jobs import Job
from bench.gui.logic.plots import Plots, result_plots
from bench.model.message import Notice
from bench.model.records import Detail, Entry
from bench.model.result import Result
from bench.model.site import Site
from bench.model.specification import Specification
from bench.model.verdict import Judgement
from bench.sequencer.assess import analyse_sweeps
from bench.sequencer.events import Sweeps
from bench.sequencer.outside import lot_specification, store_analysed


@dataclass(frozen=True, eq=False)
class FileAnalysis:
    name: str
    sweeps: Sweeps
    site: Site | None
    specification: Specification | None
    method: str  # as it was asked for
    result: Result
    judgement: Judgement | None
    plots: Plots

    @property
    def notices(self) -> tuple[Notice, ...]:
        return (*self.result.notices, *(self.judgement.notices if self.judgement else ()))


def analyse_files(chosen: FileChoice, data: Path | None, job: Job) -> FileAnalysis:
    paths = {role: path for role, path in chosen.roles.items() if path is not None}
    read = {role: read_sweep(path, chosen.parameter or None) for role, path in paths.items()}
    sweeps = Sweeps(**read)
    site = load_site(chosen.site, data) if chosen.site else None
    specification = load_specification(chosen.specification, data) if chosen.specification else None
    result = analyse_sweeps(sweeps, site, chosen.method, chosen.gate, job.progress, job.stop.is_set)
    angle_deg = site.angle_deg if site else None
    judgement = judge(result, specification, angle_deg=angle_deg) if specification else None
    name = paths["panel"].stem
    plots = result_plots(name, result, sweeps, specification, site)
    return FileAnalysis(name, sweeps, site, specification, chosen.method, result, judgement, plots)


def store_in_lot(
    analysis: FileAnalysis,
    data: Path | None,
    *,
    lot_id: str,
    panel_id: str,
    retest_reason: str,
    operator: str,
) -> Entry:
    specification = lot_specification(data, lot_id, analysis.specification)
    return store_analysed(
        data,
        lot_id=lot_id,
        panel_id=panel_id,
        sweeps=analysis.sweeps,
        detail=Detail(analysis.result, specification, analysis.site, analysis.method),
        retest_reason=retest_reason,
        operator=operator,
    )
