"""Stored runs, each of which can be replayed, and resumed if it is unfinished."""

from collections.abc import Sequence

from PyQt6.QtWidgets import QWidget

from bench.gui.common.parts import STRETCH, button, column, row
from bench.gui.common.table import Table
from bench.gui.desk import Desk
from bench.gui.logic.browsing import run_row
from bench.gui.logic.starting import Resumption
from bench.gui.look.language import tr
from bench.gui.records.report_dialog import ReportDialog
from bench.model.records import Run, RunStatus


class RunsTab(QWidget):
    def __init__(self, desk: Desk) -> None:
        super().__init__()
        self._desk = desk
        self._runs: Sequence[Run] = ()
        headings = (tr("Started"), tr("State"), tr("Analyser"), tr("Operator"), tr("Procedure"))
        self.table = Table(headings)
        self.table.chosen_changed.connect(self._follow)
        self.table.activated.connect(self._replay)
        self.replay_button = button(tr("Replay"), self._replay, "primary")
        self.resume_button = button(tr("Resume"), self._resume)
        self.report_button = button(tr("Report on this run…"), self._report)
        buttons = row(self.replay_button, self.resume_button, self.report_button, STRETCH)
        self.setLayout(column((self.table, 1), buttons, gap=6))

    def set_runs(self, runs: Sequence[Run]) -> None:
        self._runs = runs
        self.table.set_rows([run_row(run) for run in runs])

    def _chosen(self) -> Run | None:
        return next((self._runs[number] for number in self.table.chosen()), None)

    def _follow(self) -> None:
        run = self._chosen()
        self.replay_button.setEnabled(run is not None)
        self.report_button.setEnabled(run is not None)
        unfinished = run is not None and run.status is not RunStatus.DONE
        self.resume_button.setEnabled(unfinished and not self._desk.session.running)

    def _replay(self) -> None:
        if run := self._chosen():
            self._desk.playback.open(run.id)

    def _resume(self) -> None:
        if run := self._chosen():
            self._desk.session.start(Resumption(run.id))

    def _report(self) -> None:
        if run := self._chosen():
            ReportDialog(self, self._desk, run_id=run.id)
