"""The key to a plot. It stands above the curves, so that it never hides one."""

from collections.abc import Iterator

from PyQt6.QtCore import QPoint, QRect, Qt
from PyQt6.QtGui import QColor, QPainter, QPaintEvent, QResizeEvent
from PyQt6.QtWidgets import QWidget

from bench.gui.charts.series_item import series_pen
from bench.gui.look.theme import theme

Key = tuple[str, str, str]  # text, style and colour

_ROW_PX = 22
_SAMPLE_PX = 30
_GAP_PX = 16
_LONGEST_PX = 320
_MOST_ROWS = 4


class Legend(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.keys: list[Key] = []
        self.setFixedHeight(0)

    def set_keys(self, keys: list[Key]) -> None:
        if keys != self.keys:
            self.keys = keys
            self._fit()
            self.update()

    def resizeEvent(self, event: QResizeEvent | None) -> None:
        self._fit()

    def paintEvent(self, event: QPaintEvent | None) -> None:
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            for (text, style, colour), box in zip(self.keys, self._boxes(), strict=True):
                left = QPoint(box.left() + 2, box.center().y())
                painter.setPen(series_pen(style, colour))
                if style == "points":
                    painter.drawEllipse(left + QPoint(12, 0), 1, 1)
                else:
                    painter.drawLine(left, left + QPoint(_SAMPLE_PX - 8, 0))
                painter.setPen(QColor(theme().text))
                painter.drawText(
                    box.adjusted(_SAMPLE_PX, 0, _GAP_PX, 0),
                    Qt.AlignmentFlag.AlignVCenter | Qt.TextFlag.TextDontClip,
                    self._shortened(text),
                )

    def _shortened(self, text: str) -> str:
        return self.fontMetrics().elidedText(text, Qt.TextElideMode.ElideMiddle, _LONGEST_PX)

    def _boxes(self) -> Iterator[QRect]:
        left = top = 0
        for text, _, _ in self.keys:
            width = _SAMPLE_PX + self.fontMetrics().horizontalAdvance(self._shortened(text))
            if left and left + width > self.width():
                left, top = 0, top + _ROW_PX
            yield QRect(left, top, width, _ROW_PX)
            left += width + _GAP_PX

    def _fit(self) -> None:
        height = max((box.bottom() + 1 for box in self._boxes()), default=0)
        self.setFixedHeight(min(height, _MOST_ROWS * _ROW_PX))
