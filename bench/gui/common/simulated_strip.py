"""The band across a screen whose figures were not measured."""

from PyQt6.QtCore import Qt
from PyQt6.QtWidgets import QLabel

from bench.gui.common.parts import label
from bench.gui.look.language import tr


def simulated_strip() -> QLabel:
    strip = label(tr("SIMULATION: no real panel is measured here"), "simulated")
    strip.setAlignment(Qt.AlignmentFlag.AlignCenter)
    strip.hide()
    return strip
