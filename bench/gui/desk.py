"""What the screens share, and what must outlive them when language or theme changes."""

from pathlib import Path

from PyQt6.QtCore import QObject

from bench.gui.common.signals import signal
from bench.gui.logic.file_choice import FileChoice
from bench.gui.logic.settings import load_settings, save_settings
from bench.gui.logic.starting import Order
from bench.gui.run.playback import Playback
from bench.gui.run.session import RunSession
from bench.model.records import Entry


class Desk(QObject):
    lot_wanted = signal(str)  # in the records
    explanation_wanted = signal(Entry)
    order_wanted = signal(Order)  # on the start form

    def __init__(self, parent: QObject, data: Path | None) -> None:
        super().__init__(parent)  # type: ignore[arg-type]
        self.data = data
        self.settings = load_settings(data)
        self.session = RunSession(self, data)
        self.playback = Playback(self, data)
        self.files = FileChoice()
        self.order = Order(
            procedure=self.settings.procedure,
            analyser=self.settings.analyser,
            lot=self.settings.lot,
            site=self.settings.site,
            specification=self.settings.specification,
            method=self.settings.method,
            operator=self.settings.operator,
        )

    def remember(self) -> None:
        for name in ("procedure", "analyser", "lot", "site", "specification", "method", "operator"):
            setattr(self.settings, name, getattr(self.order, name))
        save_settings(self.data, self.settings)
