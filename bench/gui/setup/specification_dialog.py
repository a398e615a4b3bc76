"""The form for a specification, beside a plot of its limits."""

from collections.abc import Callable
from pathlib import Path

from PyQt6.QtWidgets import QLineEdit, QWidget

from bench.files.specifications import specification_to_yaml
from bench.gui.charts.chart_view import ChartView
from bench.gui.common.dialogs import Dialog
from bench.gui.common.parts import card, choice, column, form, row
from bench.gui.logic import forms
from bench.gui.logic.jobs import describe_error
from bench.gui.logic.numbers import number_text
from bench.gui.logic.plots import reflection_plot
from bench.gui.look.language import tr, words
from bench.gui.setup.limit_editor import LimitEditor
from bench.model.errors import InputError
from bench.model.specification import Specification


class SpecificationDialog(Dialog):
    def __init__(
        self,
        parent: QWidget,
        data: Path | None,
        name: str,
        specification: Specification,
        saved: Callable[[str], None],
    ) -> None:
        super().__init__(parent, tr("Specification"), tr("Save"), width_px=1100)
        self._data, self._opened_as, self._saved = data, name, saved
        self.name = QLineEdit(name)
        rules = [
            (tr("Simple: the value decides"), "simple"),
            (tr("Guarded: the whole interval must pass"), "guarded"),
        ]
        self._rule = choice(rules, specification.rule)
        self._angles = QLineEdit(", ".join(map(number_text, specification.angles_deg)))
        self._angles.setPlaceholderText(tr("any angle; or, for example, 30, 60"))
        self._moisture = QLineEdit(number_text(specification.max_moisture_percent))
        self._moisture.setPlaceholderText(tr("no limit"))
        self.limits = LimitEditor(forms.limit_rows(specification))
        self.limits.changed.connect(self._follow)
        self._chart = ChartView(reflection_plot([], specification), titled=False)
        details = form(
            (tr("Name"), self.name),
            (tr("Decision rule"), self._rule),
            (words(forms.ANGLES), self._angles),
            (words(forms.MOISTURE), self._moisture),
        )
        fields = column(details, (self.limits, 1), gap=14)
        self.present(row((fields, 3), (card(column(self._chart)), 2), gap=18))

    def submit(self) -> None:
        specification = self._specification()
        name, text = specification.name, specification_to_yaml(specification)
        forms.save_own("specifications", name, text, self._data, opened_as=self._opened_as)
        self._saved(name)
        self.accept()

    def _specification(self) -> Specification:
        return forms.specification_from(
            self.name.text(),
            self.limits.limits(),
            self._rule.currentData(),
            self._angles.text(),
            self._moisture.text(),
        )

    def _follow(self) -> None:
        try:
            self._chart.set_chart(reflection_plot([], self._specification()))
            self.status.say("")
        except InputError as error:
            self.status.say(describe_error(error, words))
