"""A stored run, played again on the run screen."""

from PyQt6.QtCore import Qt, pyqtSlot
from PyQt6.QtGui import QShowEvent
from PyQt6.QtWidgets import QSlider, QWidget

from bench.gui.common.keys import bind
from bench.gui.common.parts import button, column, holder, label, row
from bench.gui.look.language import tr
from bench.gui.run.playback import Playback
from bench.gui.run.run_view import RunView


class ReplayScreen(QWidget):
    def __init__(self, playback: Playback) -> None:
        super().__init__()
        self._playback = playback
        self.play = button("", playback.toggle, "primary")
        self.play.setMinimumWidth(170)
        self.slider = QSlider(Qt.Orientation.Horizontal)
        self.slider.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.slider.valueChanged.connect(playback.seek)
        self._place = label(role="strong")
        self._problem = label(role="error", wrap=True)
        back = button(tr("Back  [←]"), lambda: self._step(-1))
        forward = button(tr("Next  [→]"), lambda: self._step(1))
        transport = row(
            label(tr("REPLAY"), "heading"), self.play, back, forward, (self.slider, 1), self._place
        )
        leave = button(tr("Close replay  [Esc]"), playback.close)
        self.view = RunView(holder(column(transport, self._problem)), column(leave))
        self.setLayout(column(self.view))
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        bind(self, playback.toggle, "Space")
        bind(self, lambda: self._step(-1), "Left", repeats=True)
        bind(self, lambda: self._step(1), "Right", repeats=True)
        bind(self, playback.close, "Esc")
        playback.changed.connect(self._refresh)
        self._refresh()

    def showEvent(self, event: QShowEvent | None) -> None:
        self.setFocus()

    def _step(self, frames: int) -> None:
        self._playback.seek(self._playback.position + frames)

    @pyqtSlot()
    def _refresh(self) -> None:
        playback = self._playback
        self.view.show_state(playback.state)
        self.play.setText(tr("Pause  [Space]") if playback.playing else tr("Play  [Space]"))
        self.slider.blockSignals(True)
        self.slider.setRange(0, max(len(playback.frames) - 1, 0))
        self.slider.setValue(playback.position)
        self.slider.blockSignals(False)
        count = len(playback.frames)
        self._place.setText(f"{min(playback.position + 1, count)} / {count}")
        self._problem.setText(playback.problem)
        self._problem.setVisible(bool(playback.problem and playback.frames))
