"""Builds each screen when it is first wanted, so that the window opens at once."""

from functools import cached_property
from typing import TYPE_CHECKING, TypeVar

from PyQt6.QtWidgets import QStackedWidget, QWidget

from bench.gui.desk import Desk
from bench.gui.run.run_screen import RunScreen
from bench.gui.start.start_screen import StartScreen

if TYPE_CHECKING:
    from bench.gui.aiming.aiming_screen import AimingScreen
    from bench.gui.engineering.area import EngineeringArea
    from bench.gui.files.files_screen import FilesScreen
    from bench.gui.records.records_screen import RecordsScreen
    from bench.gui.run.replay_screen import ReplayScreen

Screen = TypeVar("Screen", bound=QWidget)


class Screens(QStackedWidget):
    def __init__(self, desk: Desk) -> None:
        super().__init__()
        self._desk = desk
        self.start = self._added(StartScreen(desk))
        # Built now, because building its plots would stall the start of a run.
        self.run = self._added(RunScreen(desk))

    @cached_property
    def aiming(self) -> "AimingScreen":
        from bench.gui.aiming.aiming_screen import AimingScreen

        return self._added(AimingScreen(self._desk))

    @cached_property
    def records(self) -> "RecordsScreen":
        from bench.gui.records.records_screen import RecordsScreen

        return self._added(RecordsScreen(self._desk))

    @cached_property
    def replay(self) -> "ReplayScreen":
        from bench.gui.run.replay_screen import ReplayScreen

        return self._added(ReplayScreen(self._desk.playback))

    @cached_property
    def files(self) -> "FilesScreen":
        from bench.gui.files.files_screen import FilesScreen

        return self._added(FilesScreen(self._desk))

    @cached_property
    def engineering(self) -> "EngineeringArea":
        from bench.gui.engineering.area import EngineeringArea

        return self._added(EngineeringArea(self._desk.data))

    def under(self, tab: str) -> QWidget:
        """The screen that belongs under a tab now."""
        if tab == "inspect":
            return self.start if self._desk.session.state is None else self.run
        if tab == "records" and self._desk.playback.is_open:
            return self.replay
        screen: QWidget = getattr(self, tab)
        return screen

    def _added(self, screen: Screen) -> Screen:
        self.addWidget(screen)
        return screen
