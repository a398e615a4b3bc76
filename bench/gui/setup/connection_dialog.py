"""Builds the resource string for each kind of link, tests it, and keeps it under a name."""

from collections.abc import Callable
from pathlib import Path

from PyQt6.QtWidgets import QCheckBox, QLineEdit, QWidget

from bench.files.analysers import AnalyserFile, save_analyser
from bench.gui.common.dialogs import Dialog
from bench.gui.common.parts import STRETCH, button, choice, column, form, label
from bench.gui.logic.connecting import FIELDS, identify, resource_from
from bench.gui.logic.jobs import describe_error
from bench.gui.look.language import tr, translate, words
from bench.model.errors import InputError
from drivers.errors import SettingsError
from drivers.resources import FORMS, Connection, LinkKind, parse_resource

_OWN_VISA, _MAKERS_VISA = "@py", "@ivi"


class ConnectionDialog(Dialog):
    def __init__(
        self,
        parent: QWidget,
        data: Path | None,
        name: str,
        known: AnalyserFile | None,
        saved: Callable[[str], None],
    ) -> None:
        super().__init__(parent, tr("Connect an analyser"), tr("Save"), width_px=720)
        self._data, self._saved = data, saved
        connection = parse_resource(known.resource) if known else Connection(LinkKind.GATEWAY)
        uses_makers = known is not None and known.visa_library != _OWN_VISA
        self._makers_library = known.visa_library if known and uses_makers else _MAKERS_VISA
        self.name = QLineEdit(name)
        kinds = [(translate(each.label), kind) for kind, each in FORMS.items()]
        self.kind = choice(kinds, connection.kind)
        self.fields = {key: QLineEdit(_text(getattr(connection, key))) for key in FIELDS}
        self._makers_visa = QCheckBox(tr("Use the VISA library installed on this computer"))
        self._makers_visa.setChecked(uses_makers)
        self.resource = label(role="strong", wrap=True)
        self.test_button = button(tr("Test"), self._test)
        self._form = form(
            (tr("Name"), self.name),
            (tr("Link"), self.kind),
            *((words(FIELDS[key]), field) for key, field in self.fields.items()),
            (tr("Resource"), self.resource),
        )
        self.kind.currentIndexChanged.connect(self._follow)
        for field in self.fields.values():
            field.textChanged.connect(self._follow)
        self._follow()
        self.present(column(self._form, self._makers_visa, STRETCH), self.test_button)

    def submit(self) -> None:
        name = self.name.text().strip()
        analyser = AnalyserFile(resource=self._resource(), visa_library=self._library())
        save_analyser(name, analyser, self._data)
        self._saved(name)
        self.accept()

    def _resource(self) -> str:
        texts = {key: field.text() for key, field in self.fields.items()}
        return resource_from(LinkKind(self.kind.currentData()), texts)

    def _library(self) -> str:
        return self._makers_library if self._makers_visa.isChecked() else _OWN_VISA

    def _follow(self) -> None:
        link = FORMS[LinkKind(self.kind.currentData())]
        for key, field in self.fields.items():
            self._form.setRowVisible(field, key in link.fields)
        self.fields["port"].setPlaceholderText(str(link.usual_port or tr("usual")))
        self.status.cancel()
        try:
            self.resource.setText(self._resource())
        except (InputError, SettingsError):
            self.resource.setText(tr("for example {example}", example=link.example))

    def _test(self) -> None:
        try:
            resource, library = self._resource(), self._library()
        except (InputError, SettingsError) as error:
            self.status.say(describe_error(error, words))
            return
        self.status.start(lambda _: identify(resource, library), self._answered, tr("Calling…"))

    def _answered(self, identity: str) -> None:
        self.status.say(tr("It answers: {identity}", identity=identity), "good")


def _text(value: object) -> str:
    return "" if value is None else str(value)
