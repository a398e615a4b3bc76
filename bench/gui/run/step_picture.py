"""A picture of what to do. Each is drawn in a box 200 wide and 120 high."""

from collections.abc import Callable

from PyQt6.QtCore import QLineF, QPointF, QRectF, Qt
from PyQt6.QtGui import QColor, QPainter, QPainterPath, QPaintEvent, QPolygonF
from PyQt6.QtWidgets import QWidget

from bench.gui.common.site_sketch import draw_antenna, round_pen
from bench.gui.look.theme import theme

_WIDTH, _HEIGHT = 200, 120
_GROUND = 114
_STAND_TOP = QPointF(100, 88)
_BARCODE = (3, 1, 1, 2, 4, 1, 2, 1, 1, 3, 1, 4, 2, 1, 3)


class StepPicture(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.name = ""
        self.setFixedSize(_WIDTH, _HEIGHT)

    def set_name(self, name: str) -> None:
        if name != self.name:
            self.name = name
            self.update()

    def paintEvent(self, event: QPaintEvent | None) -> None:
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(Qt.PenStyle.NoPen)
            painter.setBrush(QColor(theme().window))
            painter.drawRoundedRect(QRectF(self.rect()), 6, 6)
            painter.setBrush(Qt.BrushStyle.NoBrush)
            _PICTURES.get(self.name, _analyser)(painter)


def _lines(painter: QPainter, colour: str, width: float, *points: tuple[float, float]) -> None:
    painter.setPen(round_pen(colour, width))
    painter.drawPolyline(QPolygonF([QPointF(*point) for point in points]))


def _through(painter: QPainter) -> None:
    _lines(painter, theme().control, 2, (8, _GROUND), (192, _GROUND))
    for tip, mast in ((66, 42), (134, 158)):
        _lines(painter, theme().control, 2, (mast, 46), (mast, _GROUND))
        draw_antenna(painter, QPointF(tip, 46), QPointF(100, 46), 44)
    _lines(painter, theme().accent, 3, (78, 46), (122, 46))
    _lines(painter, theme().accent, 3, (86, 38), (78, 46), (86, 54))
    _lines(painter, theme().accent, 3, (114, 38), (122, 46), (114, 54))


def _stand(painter: QPainter) -> None:
    _lines(painter, theme().control, 2, (8, _GROUND), (192, _GROUND))
    _lines(painter, theme().control, 3, (76, _GROUND), (76, 92), (124, 92), (124, _GROUND))
    for x in (44, 156):
        tip = QPointF(x, 32)
        painter.setPen(round_pen(theme().control, 1.2, dashed=True))
        painter.drawLine(QLineF(tip, _STAND_TOP))
        draw_antenna(painter, tip, _STAND_TOP, 26)


def _empty(painter: QPainter) -> None:
    _stand(painter)
    painter.setPen(round_pen(theme().bad, 1.5, dashed=True))
    painter.drawRect(QRectF(58, 78, 84, 11))
    _lines(painter, theme().bad, 4, (100, 64), (100, 26))
    _lines(painter, theme().bad, 4, (89, 37), (100, 26), (111, 37))


def _lower(painter: QPainter, thickness: float, colour: str) -> None:
    _stand(painter)
    top = 90 - thickness
    _lines(painter, theme().text, 1.5, (100, 4), (100, 46))
    _lines(painter, theme().text, 1.5, (78, top), (100, 46), (122, top))
    painter.fillRect(QRectF(95, 38, 10, 11), QColor(theme().text))
    painter.fillRect(QRectF(54, top, 92, thickness), QColor(colour))


def _plate(painter: QPainter) -> None:
    _lower(painter, 5, theme().curves[1])


def _panel(painter: QPainter) -> None:
    _lower(painter, 15, theme().accent)
    for x in range(60, 142, 11):
        painter.fillRect(QRectF(x, 80, 4, 7), QColor(theme().card))


def _joined(painter: QPainter) -> None:
    _lines(painter, theme().text, 4, (10, 60), (190, 60))
    for left in (64, 108):
        painter.fillRect(QRectF(left, 44, 28, 32), QColor(theme().text))
    painter.fillRect(QRectF(92, 50, 16, 20), QColor(theme().accent))


def _height(painter: QPainter) -> None:
    _lines(painter, theme().control, 2, (8, _GROUND), (192, _GROUND))
    for tip, mast, y in ((56, 40, 76), (128, 144, 50)):
        _lines(painter, theme().control, 2, (mast, y), (mast, _GROUND))
        draw_antenna(painter, QPointF(tip, y), QPointF(100, y), 30)
    _lines(painter, theme().accent, 3, (178, 20), (178, 84))
    _lines(painter, theme().accent, 3, (170, 29), (178, 20), (186, 29))
    _lines(painter, theme().accent, 3, (170, 75), (178, 84), (186, 75))


def _scan(painter: QPainter) -> None:
    x = 37.0
    for number, width in enumerate(_BARCODE * 2):
        if number % 2 == 0:
            painter.fillRect(QRectF(x, 28, 2.1 * width, 64), QColor(theme().text))
        x += 2.1 * width
    _lines(painter, theme().bad, 3, (22, 60), (178, 60))


def _moisture(painter: QPainter) -> None:
    drop = QPainterPath(QPointF(100, 14))
    drop.cubicTo(150, 76, 128, 104, 100, 104)
    drop.cubicTo(72, 104, 50, 76, 100, 14)
    painter.fillPath(drop, QColor(theme().accent))


def _recover(painter: QPainter) -> None:
    _lines(painter, theme().text, 4, (10, 60), (50, 60))
    _lines(painter, theme().text, 4, (150, 60), (190, 60))
    for left in (46, 126):
        painter.fillRect(QRectF(left, 42, 28, 36), QColor(theme().text))
    for y in (52, 68):
        _lines(painter, theme().text, 4, (74, y), (84, y))
    _lines(painter, theme().bad, 4, (110, 24), (97, 58), (113, 62), (100, 96))


def _note(painter: QPainter) -> None:
    _lines(painter, theme().text, 3, (66, 16), (134, 16), (134, 104), (66, 104), (66, 16))
    for y in (38, 54, 70, 86):
        _lines(painter, theme().accent, 3, (79, y), (121 if y < 86 else 100, y))


def _analyser(painter: QPainter) -> None:
    painter.setPen(round_pen(theme().text, 3))
    painter.drawRoundedRect(QRectF(30, 24, 140, 72), 5, 5)
    for x in (132, 154):
        painter.drawEllipse(QPointF(x, 80), 4, 4)
    painter.drawEllipse(QPointF(143, 48), 10, 10)
    painter.fillRect(QRectF(39, 33, 76, 54), QColor(theme().card))
    _lines(painter, theme().accent, 2.5, (44, 44), (60, 50), (74, 79), (88, 56), (110, 48))


# By a prompt's picture, or else by its kind.
_PICTURES: dict[str, Callable[[QPainter], None]] = {
    "through": _through,
    "empty": _empty,
    "plate": _plate,
    "panel": _panel,
    "standard": _panel,
    "board-plate": _plate,
    "board": _panel,
    "joined": _joined,
    "height": _height,
    "scan": _scan,
    "moisture": _moisture,
    "recover": _recover,
    "reason": _note,
}
