"""Text as large as fits its place, so that a long instruction is never cut off."""

from PyQt6.QtCore import Qt
from PyQt6.QtGui import QColor, QFont, QFontMetrics, QPainter, QPaintEvent
from PyQt6.QtWidgets import QWidget

from bench.gui.look.theme import theme

_SIZES_PX = (36, 30, 26, 22, 18, 15, 13)
_FLAGS = Qt.AlignmentFlag.AlignVCenter | Qt.TextFlag.TextWordWrap


class Instruction(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.text = ""

    def set_text(self, text: str) -> None:
        if text != self.text:
            self.text = text
            self.setAccessibleName(text)
            self.update()

    def paintEvent(self, event: QPaintEvent | None) -> None:
        font = QFont(self.font())
        font.setBold(True)
        for size_px in _SIZES_PX:
            font.setPixelSize(size_px)
            needed = QFontMetrics(font).boundingRect(self.rect(), _FLAGS, self.text)
            if needed.height() <= self.height() and needed.width() <= self.width():
                break
        with QPainter(self) as painter:
            painter.setFont(font)
            painter.setPen(QColor(theme().text))
            painter.drawText(self.rect(), _FLAGS, self.text)
