"""Analyses measurement files that were dropped on the window or chosen here."""

from collections.abc import Iterable
from copy import deepcopy
from pathlib import Path

from PyQt6.QtGui import QShowEvent
from PyQt6.QtWidgets import QWidget

from bench.gui.common.dialogs import ask_open_paths
from bench.gui.common.notice_pane import NoticePane
from bench.gui.common.parts import STRETCH, button, card, column, label, row, scrolled
from bench.gui.common.simulated_strip import simulated_strip
from bench.gui.common.task_bar import TaskBar
from bench.gui.common.verdict_banner import VerdictBanner
from bench.gui.desk import Desk
from bench.gui.files.file_form import FileForm
from bench.gui.files.store_dialog import StoreDialog
from bench.gui.logic.file_analysis import FileAnalysis, analyse_files
from bench.gui.logic.file_choice import ROLES
from bench.gui.logic.plots import Plots
from bench.gui.logic.run_state import judgement_lines
from bench.gui.look.language import tr, words
from bench.gui.plots.plots_view import PlotsView
from bench.model.result import Gate

_SIDE_PX = 320


class FilesScreen(QWidget):
    def __init__(self, desk: Desk) -> None:
        super().__init__()
        self._desk, self._chosen = desk, desk.files
        self.analysis: FileAnalysis | None = None
        self._strip = simulated_strip()
        self.form = FileForm(desk)
        self.form.changed.connect(self._analyse)
        self._advice = label(role="instruction", wrap=True)
        self.banner = VerdictBanner(90)
        self.status = TaskBar()
        self.notices = NoticePane()
        self.plots = PlotsView()
        self.plots.allow_regate(True)
        self.plots.gate_chosen.connect(self._use_gate)
        add = button(tr("Add files…"), lambda: ask_open_paths(self, self.add_files))
        self._own_gate = button(tr("Find the gate again"), lambda: self._use_gate(None))
        self.store_button = button(tr("Store in a lot…"), self._store, "primary")
        files = row((add, 1), button(tr("Clear"), self._clear), gap=6)
        fields = scrolled(column(self.form, STRETCH))
        side = card(column(files, (fields, 1), self._own_gate, self.store_button, gap=8), 10)
        side.setFixedWidth(_SIDE_PX)
        upper = card(column(self._advice, self.banner, self.status), 8)
        main = column(upper, self.notices, (self.plots, 1), gap=8)
        self.setLayout(column(self._strip, (row(side, (main, 1), margin=8, gap=8), 1), gap=0))
        self._analyse()

    def showEvent(self, event: QShowEvent | None) -> None:
        self.form.refill()

    def add_files(self, paths: Iterable[Path]) -> None:
        self._chosen.add(paths)
        self.form.refill()
        self._analyse()

    def _clear(self) -> None:
        self._chosen.paths, self._chosen.roles = [], dict.fromkeys(ROLES)
        self.add_files([])

    def _use_gate(self, gate: Gate | None) -> None:
        self._chosen.gate = gate
        self._analyse()

    def _analyse(self) -> None:
        """The old verdict goes at once, so that it is never read as that of the new files."""
        self._show(None)
        self.status.cancel()
        if self._chosen.complete:
            chosen, data = deepcopy(self._chosen), self._desk.data
            self.status.start(
                lambda job: analyse_files(chosen, data, job), self._show, tr("Analysing…")
            )

    def _show(self, analysis: FileAnalysis | None) -> None:
        self.analysis = analysis
        judgement = analysis.judgement if analysis else None
        if analysis and judgement:
            lines = map(words, judgement_lines(judgement))
            self.banner.set_verdict(judgement.verdict, analysis.name, *lines)
        else:
            self.banner.set_verdict(None)
        self._advice.setText(self._next_step())
        self._advice.setVisible(judgement is None)
        self._strip.setVisible(bool(analysis and analysis.result.simulated))
        self.notices.set_notices(analysis.notices if analysis else ())
        self.plots.set_plots(analysis.plots if analysis else Plots())
        self.store_button.setEnabled(analysis is not None)
        self._own_gate.setVisible(self._chosen.gate is not None)

    def _next_step(self) -> str:
        if not self._chosen.paths:
            return tr("Drop the plate's file and the panel's file on this window.")
        if not self._chosen.complete:
            return tr("Say which file is the plate, and which the panel.")
        return (
            tr("Choose a specification to get a verdict.")
            if self.analysis
            else tr("No result yet.")
        )

    def _store(self) -> None:
        if self.analysis is not None:
            StoreDialog(self, self._desk, self.analysis)
