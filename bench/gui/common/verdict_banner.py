"""A verdict in word, shape and colour, as large as the room allows."""

from PyQt6.QtCore import QRectF, Qt
from PyQt6.QtGui import QColor, QFont, QFontMetricsF, QPainter, QPaintEvent
from PyQt6.QtWidgets import QWidget

from bench.gui.common.verdict_sign import draw_sign
from bench.gui.look.language import words
from bench.gui.look.theme import theme
from bench.model.verdict import Verdict
from bench.model.wording import VERDICT_WORDS

_LEFT = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter
_DETAIL_SHARE = 0.4  # of the width


class VerdictBanner(QWidget):
    def __init__(self, height_px: int = 56) -> None:
        super().__init__()
        self.verdict: Verdict | None = None
        self.details: tuple[str, ...] = ()
        self.setFixedHeight(height_px)
        self.setMinimumWidth(3 * height_px)
        self.hide()

    def set_verdict(self, verdict: Verdict | None, *details: str) -> None:
        """Up to three short lines stand beside the word. None hides the banner."""
        self.verdict, self.details = verdict, details
        self.setAccessibleName(words(VERDICT_WORDS[verdict]) if verdict else "")
        self.setVisible(verdict is not None)
        self.update()

    def paintEvent(self, event: QPaintEvent | None) -> None:
        if self.verdict is None:
            return
        colour, ink = theme().verdict_colour(self.verdict), theme().on_colour
        height = self.height()
        edge = 0.14 * height
        detail_width = _DETAIL_SHARE * self.width() if self.details else 0
        word_width = self.width() - height - detail_width - 2 * edge
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(Qt.PenStyle.NoPen)
            painter.setBrush(QColor(colour))
            painter.drawRoundedRect(QRectF(self.rect()), 8, 8)
            side = height - 2 * edge
            draw_sign(painter, QRectF(edge, edge, side, side), self.verdict, ink, colour)
            painter.setPen(QColor(ink))
            word = words(VERDICT_WORDS[self.verdict])
            self._write(painter, QRectF(height, 0, word_width, height), word, 0.72 * height)
            left = self.width() - detail_width - edge
            self._write_details(painter, QRectF(left, edge / 2, detail_width, height - edge))

    def _write_details(self, painter: QPainter, box: QRectF) -> None:
        for number, line in enumerate(self.details):
            step = box.height() / len(self.details)
            place = QRectF(box.left(), box.top() + number * step, box.width(), step)
            self._write(painter, place, line, min(0.72 * step, 0.3 * self.height()))

    def _write(self, painter: QPainter, box: QRectF, text: str, size_px: float) -> None:
        """Shrinks the letters to fit, and shortens the text only when they would be too small."""
        font = QFont(self.font())
        font.setBold(True)
        font.setPixelSize(round(size_px))
        fit = min(1.0, box.width() / max(QFontMetricsF(font).horizontalAdvance(text), 1))
        font.setPixelSize(max(13, int(size_px * fit * 0.98)))
        painter.setFont(font)
        text = QFontMetricsF(font).elidedText(text, Qt.TextElideMode.ElideMiddle, box.width())
        painter.drawText(box, _LEFT | Qt.TextFlag.TextDontClip, text)
