"""Says which file is which, and how they are to be analysed."""

from PyQt6.QtWidgets import QWidget

from bench.files.catalogue import Kind, names
from bench.gui.common.parts import choice, fill_choice, form
from bench.gui.common.signals import signal
from bench.gui.desk import Desk
from bench.gui.logic.file_choice import ROLES
from bench.gui.look.language import tr, words
from bench.model.wording import METHOD_NAMES

_PARAMETERS = ("S21", "S11", "S12", "S22")


class FileForm(QWidget):
    changed = signal()

    def __init__(self, desk: Desk) -> None:
        super().__init__()
        self._data, self._chosen = desk.data, desk.files
        self.roles = {role: choice() for role in ROLES}
        self.site, self.specification = choice(), choice()
        methods = [(words(name), method) for method, name in METHOD_NAMES.items()]
        self.method = choice(methods, self._chosen.method)
        parameters = [(tr("Automatic"), ""), *((name, name) for name in _PARAMETERS)]
        self.parameter = choice(parameters, self._chosen.parameter)
        rows = (
            (tr("Plate"), self.roles["plate"]),
            (tr("Panel"), self.roles["panel"]),
            (tr("Empty stand"), self.roles["empty"]),
            (tr("Through"), self.roles["through"]),
            (tr("Site"), self.site),
            (tr("Specification"), self.specification),
            (tr("Method"), self.method),
            (tr("Parameter"), self.parameter),
        )
        self.setLayout(form(*rows))
        self.refill()
        for _, box in rows:
            box.currentIndexChanged.connect(self._take)

    def refill(self) -> None:
        chosen = self._chosen
        plain = [path.name for path in chosen.paths]
        files = [
            (path.name if plain.count(path.name) == 1 else f"{path.parent.name}/{path.name}", path)
            for path in chosen.paths
        ]
        for role, box in self.roles.items():
            fill_choice(box, [(tr("None"), None), *files], chosen.roles[role])
        fill_choice(self.site, self._named("sites"), chosen.site)
        fill_choice(self.specification, self._named("specifications"), chosen.specification)

    def _named(self, kind: Kind) -> list[tuple[str, object]]:
        return [(tr("None"), ""), *((name, name) for name in names(kind, self._data))]

    def _take(self) -> None:
        chosen = self._chosen
        chosen.roles = {role: box.currentData() for role, box in self.roles.items()}
        chosen.site, chosen.specification = (
            self.site.currentData(),
            self.specification.currentData(),
        )
        chosen.method, chosen.parameter = self.method.currentData(), self.parameter.currentData()
        self.changed.emit()
