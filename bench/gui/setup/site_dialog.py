"""The form for a site, beside a drawing that follows the numbers."""

from collections.abc import Callable, Mapping
from pathlib import Path

from PyQt6.QtWidgets import QLineEdit, QWidget

from bench.files.sites import site_to_yaml
from bench.gui.common.dialogs import Dialog
from bench.gui.common.parts import card, choice, column, form, row
from bench.gui.logic import forms
from bench.gui.logic.jobs import describe_error
from bench.gui.look.language import tr, words
from bench.gui.setup.site_drawing import SiteDrawing
from bench.model.errors import InputError
from bench.model.message import Message
from bench.model.site import Site


class SiteDialog(Dialog):
    def __init__(
        self,
        parent: QWidget,
        data: Path | None,
        name: str,
        site: Site,
        saved: Callable[[str], None],
    ) -> None:
        super().__init__(parent, tr("Site"), tr("Save"), width_px=1180)
        self._data, self._opened_as, self._saved = data, name, saved
        self.name = QLineEdit(name)
        self.fields = {key: QLineEdit(text) for key, text in forms.site_texts(site).items()}
        self._polarisation = choice([("TM", "TM"), ("TE", "TE")], site.polarisation)
        self._antenna = choice(_antenna_kinds(), site.antenna.kind)
        self.drawing = SiteDrawing()
        self.drawing.set_site(site)
        for field in self.fields.values():
            field.textChanged.connect(self._follow)
        hints = {"panel_height_m": tr("no ground")}
        for key in forms.OPTIONAL_SITE_NUMBERS:
            self.fields[key].setPlaceholderText(hints.get(key, tr("not known")))
        for key in forms.ANTENNA_NUMBERS:
            self.fields[key].setPlaceholderText(tr("usual"))
        first = form(
            (tr("Name"), self.name),
            *self._rows(forms.SITE_NUMBERS),
            (tr("Polarisation"), self._polarisation),
        )
        second = form(
            *self._rows(forms.OPTIONAL_SITE_NUMBERS),
            (tr("Antennas"), self._antenna),
            *self._rows(forms.ANTENNA_NUMBERS),
        )
        self.present(row((first, 3), (second, 3), (card(column(self.drawing)), 4), gap=18))

    def submit(self) -> None:
        site = self._site()
        text = site_to_yaml(site)
        forms.save_own("sites", site.name, text, self._data, opened_as=self._opened_as)
        self._saved(site.name)
        self.accept()

    def _rows(self, names: Mapping[str, Message]) -> list[tuple[str, QWidget]]:
        return [(words(name), self.fields[key]) for key, name in names.items()]

    def _site(self) -> Site:
        texts = {key: field.text() for key, field in self.fields.items()}
        polarisation, antenna = self._polarisation.currentData(), self._antenna.currentData()
        return forms.site_from(texts, self.name.text(), polarisation, antenna)

    def _follow(self) -> None:
        try:
            self.drawing.set_site(self._site())
            self.status.say("")
        except InputError as error:
            self.status.say(describe_error(error, words))


def _antenna_kinds() -> list[tuple[str, object]]:
    return [
        (tr("Log-periodic"), "log-periodic"),
        (tr("Horn"), "horn"),
        (tr("Dipole"), "dipole"),
        (tr("Short dipole"), "short-dipole"),
    ]
