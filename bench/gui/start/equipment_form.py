"""The half of the start form that says how to measure: procedure, analyser, site and limits."""

from collections.abc import Sequence
from dataclasses import replace

from PyQt6.QtWidgets import QCheckBox, QComboBox, QWidget

from bench.files.catalogue import Kind, names
from bench.gui.common.parts import button, choice, fill_choice, form, row
from bench.gui.common.signals import signal
from bench.gui.common.task_bar import TaskBar
from bench.gui.desk import Desk
from bench.gui.logic.settings import SIMULATOR, is_simulated
from bench.gui.logic.starting import Order, ProcedureCard
from bench.gui.look.language import tr, translate, words
from bench.gui.setup import editors
from bench.model.wording import METHOD_NAMES

_FIRST_ANALYSER_NAME = "analyser"


class EquipmentForm(QWidget):
    changed = signal()

    def __init__(self, desk: Desk, status: TaskBar) -> None:
        super().__init__()
        self._data, self._status = desk.data, status
        self._cards: dict[str, ProcedureCard] = {}
        self.procedure, self.analyser = choice(), choice()
        self.site, self.specification = choice(), choice()
        methods = [(words(name), method) for method, name in METHOD_NAMES.items()]
        self.method = choice([(tr("Default"), ""), *methods])
        self.real_time = QCheckBox(tr("Sweep at a real analyser's speed"))
        self._form = form(
            (tr("Procedure"), self.procedure),
            (tr("Analyser"), row((self.analyser, 1), button(tr("Connect…"), self.edit_analyser))),
            (tr("Site"), row((self.site, 1), button(tr("Edit…"), self.edit_site))),
            (
                tr("Specification"),
                row((self.specification, 1), button(tr("Edit…"), self.edit_specification)),
            ),
            (tr("Method"), self.method),
            ("", self.real_time),
        )
        self.setLayout(self._form)
        self.set_order(desk.order)
        for box in (self.procedure, self.analyser, self.site, self.specification, self.method):
            box.currentIndexChanged.connect(self._follow)
        self.real_time.toggled.connect(self._follow)

    @property
    def card(self) -> ProcedureCard | None:
        return self._cards.get(self.procedure.currentData())

    @property
    def simulated(self) -> bool:
        return is_simulated(self.analyser.currentData())

    def set_cards(self, cards: Sequence[ProcedureCard]) -> None:
        self._cards = {card.name: card for card in cards}
        self._offer_procedures(self.procedure.currentData())
        self._follow()

    def set_order(self, order: Order) -> None:
        self._offer_procedures(order.procedure)
        self._offer(self.analyser, "analysers", order.analyser)
        self._offer(self.site, "sites", order.site)
        self._offer(self.specification, "specifications", order.specification)
        self.method.setCurrentIndex(max(0, self.method.findData(order.method)))
        self.real_time.setChecked(order.real_time)
        self._follow()

    def filled(self, order: Order) -> Order:
        return replace(
            order,
            procedure=self.procedure.currentData(),
            analyser=self.analyser.currentData(),
            site=self.site.currentData(),
            specification=self.specification.currentData(),
            method=self.method.currentData(),
            real_time=self.real_time.isChecked(),
        )

    def edit_analyser(self) -> None:
        name = _FIRST_ANALYSER_NAME if self.simulated else self.analyser.currentData()
        self._edit(editors.edit_analyser, self.analyser, "analysers", name)

    def edit_site(self) -> None:
        name = self.site.currentData() or (self.card.site if self.card else "")
        self._edit(editors.edit_site, self.site, "sites", name)

    def edit_specification(self) -> None:
        name = self.specification.currentData() or (self.card.specification if self.card else "")
        self._edit(editors.edit_specification, self.specification, "specifications", name)

    def _edit(self, editor: editors.Editor, box: QComboBox, kind: Kind, name: str) -> None:
        def saved(new_name: str) -> None:
            self._offer(box, kind, new_name)
            self._follow()

        editor(self._status, self._data, name, saved)

    def _offer_procedures(self, chosen: str) -> None:
        titles = [(translate(card.title), name) for name, card in self._cards.items()]
        # Until the files have been read and checked, their names stand in for their titles.
        titles = titles or [(name, name) for name in names("procedures", self._data)]
        fill_choice(self.procedure, titles, chosen)

    def _offer(self, box: QComboBox, kind: Kind, chosen: str) -> None:
        usual = (tr("Default"), "")
        first = (tr("Simulator"), SIMULATOR) if kind == "analysers" else usual
        known = [name for name in names(kind, self._data) if name != first[1]]
        # A choice whose file has gone stays, to be refused by name rather than silently replaced.
        lost = [chosen] if chosen not in (*known, first[1]) else []
        fill_choice(box, [first, *((name, name) for name in (*known, *lost))], chosen)

    def _follow(self) -> None:
        card = self.card or ProcedureCard("", "")
        for box, own in ((self.site, card.site), (self.specification, card.specification)):
            box.setItemText(0, tr("Default: {name}", name=own) if own else tr("Default"))
        self._form.setRowVisible(self.real_time, self.simulated)
        self.changed.emit()
