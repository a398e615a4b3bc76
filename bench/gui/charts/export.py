"""Saves a chart as a picture or as numbers."""

from dataclasses import replace
from pathlib import Path

from PyQt6.QtWidgets import QWidget

from bench.gui.common.dialogs import ask_save_path, tell
from bench.gui.common.tasks import Task
from bench.gui.logic.readout import chart_columns
from bench.gui.look.language import tr, translate, words
from bench.model.chart import Chart

_PATTERNS = "PNG (*.png);;SVG (*.svg);;PDF (*.pdf);;CSV (*.csv)"


def offer_export(parent: QWidget, chart: Chart, simulated: bool) -> None:
    if simulated:
        # On the axis, because its label reaches both a picture and a table's header.
        chart = replace(chart, y_label=f"{words(chart.y_label)} – {tr('SIMULATED')}")

    def save(path: Path) -> None:
        Task(
            parent,
            lambda _: _write(chart, path),
            done=lambda _: None,
            failed=lambda problem: tell(parent, tr("Not saved"), problem),
        )

    ask_save_path(parent, words(chart.title), _PATTERNS, save)


def _write(chart: Chart, path: Path) -> None:
    from bench.planning.answer import save_columns
    from bench.reports.pictures import save_charts

    if path.suffix.lower() == ".csv":
        save_columns(chart_columns(chart, words), path)
    else:
        save_charts([chart], path, translate=translate)
