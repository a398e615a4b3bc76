"""One tool: its form beside its answer."""

from pathlib import Path

from PyQt6.QtWidgets import QWidget

from bench.gui.charts.finding_view import FindingView
from bench.gui.common.dialogs import ask_save_path
from bench.gui.common.parts import STRETCH, button, card, column, label, row, scrolled
from bench.gui.common.task_bar import TaskBar
from bench.gui.engineering.form import ToolForm
from bench.gui.engineering.tool import Request, Tool
from bench.gui.logic.jobs import Job
from bench.gui.look.language import tr, translate
from bench.model.chart import Finding
from bench.model.errors import InvalidValueError
from bench.planning.answer import Answer, save_columns

_LEAST_WIDTH_PX = 340
_MARGINS_AND_SCROLL_BAR_PX = 44


class ToolPage(QWidget):
    def __init__(self, tool: Tool, data: Path | None) -> None:
        super().__init__()
        self._tool, self._data = tool, data
        self.answer: Answer | None = None
        self.form = ToolForm(tool.fields, data, self.calculate)
        self.status = TaskBar()
        self.view = FindingView()
        self.calculate_button = button(tr("Calculate"), self.calculate, "primary")
        self.csv_button = button(tr("Save CSV"), self._ask_for_csv)
        self.picture_button = button(tr("Save picture"), self._ask_for_picture)
        purpose = label(translate(tool.purpose), "muted", wrap=True)
        fields = scrolled(column(self.form, STRETCH))
        inputs = card(column(purpose, (fields, 1), self.calculate_button))
        needed_px = self.form.minimumSizeHint().width() + _MARGINS_AND_SCROLL_BAR_PX
        inputs.setFixedWidth(max(needed_px, _LEAST_WIDTH_PX))
        saving = row(STRETCH, self.csv_button, self.picture_button)
        self.setLayout(row(inputs, (card(column(self.status, (self.view, 1), saving)), 1)))
        self._show(None, None)
        self.status.say(tr("Fill in the form, and press Calculate."), "muted")

    def calculate(self) -> None:
        # An old answer must not stand beside numbers that did not make it.
        self.status.cancel()
        self._show(None, None)
        try:
            values = self.form.values()
        except InvalidValueError as error:
            self.status.say(self._by_label(error))
            self.form.editors[error.key].setFocus()
            return

        def work(job: Job) -> tuple[Answer, Finding] | InvalidValueError:
            try:
                answer = self._tool.calculate(Request(values, self._data, job.progress))
            except InvalidValueError as error:
                return error
            return answer, answer.finding()

        self.status.start(work, self._finish, tr("Calculating"))

    def save_csv(self, path: Path) -> None:
        if (answer := self.answer) is not None:
            self.status.start(
                lambda _: save_columns(answer.columns(), path), lambda _: self._saved(path)
            )

    def save_picture(self, path: Path) -> None:
        def work(finding: Finding) -> None:
            from bench.reports.pictures import save_finding

            save_finding(finding, path, translate=translate)

        if (finding := self.view.finding) is not None:
            self.status.start(lambda _: work(finding), lambda _: self._saved(path), tr("Saving"))

    def _finish(self, outcome: tuple[Answer, Finding] | InvalidValueError) -> None:
        if isinstance(outcome, InvalidValueError):
            self.status.say(self._by_label(outcome))
        else:
            self._show(*outcome)

    def _by_label(self, error: InvalidValueError) -> str:
        return f"{self.form.label_of(error.key) or error.key}: {translate(error.problem)}"

    def _show(self, answer: Answer | None, finding: Finding | None) -> None:
        self.answer = answer
        self.view.set_finding(finding)
        self.csv_button.setEnabled(answer is not None)
        self.picture_button.setEnabled(bool(finding and finding.charts))

    def _saved(self, path: Path) -> None:
        self.status.say(tr("Saved as {path}", path=str(path)), "good")

    def _ask_for_csv(self) -> None:
        ask_save_path(self, self._tool.key, "CSV (*.csv)", self.save_csv)

    def _ask_for_picture(self) -> None:
        patterns = "PNG (*.png);;SVG (*.svg);;PDF (*.pdf)"
        ask_save_path(self, self._tool.key, patterns, self.save_picture)
