"""The bar that leads to each screen, and switches language, theme and sound."""

from collections.abc import Mapping
from functools import partial

from PyQt6.QtWidgets import QFrame

from bench.files.translations import LANGUAGES
from bench.gui.common.parts import STRETCH, button, row, set_tip
from bench.gui.common.signals import signal
from bench.gui.logic.settings import Settings
from bench.gui.look.language import tr

ENGINEERING = "engineering"


class TopBar(QFrame):
    screen_chosen = signal(str)
    look_changed = signal()

    def __init__(self, titles: Mapping[str, str], settings: Settings) -> None:
        super().__init__()
        self.setProperty("role", "bar")
        self._settings = settings
        self.tabs = {
            name: button(title, partial(self.screen_chosen.emit, name), "tab")
            for name, title in titles.items()
        }
        for number, tab in enumerate(self.tabs.values(), start=1):
            tab.setCheckable(True)
            set_tip(tab, f"Ctrl+{number}")
        codes = list(LANGUAGES)
        self._next_language = codes[(codes.index(settings.language) + 1) % len(codes)]
        self.language = button(LANGUAGES[self._next_language], self._switch_language, "switch")
        other_theme = tr("Light") if settings.theme == "dark" else tr("Dark")
        self.theme = button(other_theme, self._switch_theme, "switch")
        self.sound = button(self._sound_text(), self._switch_sound, "switch")
        daily = [tab for name, tab in self.tabs.items() if name != ENGINEERING]
        layout = row(*daily, STRETCH, self.tabs[ENGINEERING], gap=0)
        layout.addSpacing(40)
        for switch in (self.sound, self.theme, self.language):
            layout.addWidget(switch)
        layout.setContentsMargins(8, 0, 8, 1)
        self.setLayout(layout)

    def mark(self, shown: str) -> None:
        for name, tab in self.tabs.items():
            tab.setChecked(name == shown)

    def _switch_language(self) -> None:
        self._settings.language = self._next_language
        self.look_changed.emit()

    def _switch_theme(self) -> None:
        self._settings.theme = "light" if self._settings.theme == "dark" else "dark"
        self.look_changed.emit()

    def _switch_sound(self) -> None:
        self._settings.sound = not self._settings.sound
        self.sound.setText(self._sound_text())

    def _sound_text(self) -> str:
        return tr("Sound: on") if self._settings.sound else tr("Sound: off")
