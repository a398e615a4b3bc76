"""A shape for each verdict, so that it can be told without colour."""

from PyQt6.QtCore import QPointF, QRectF, Qt
from PyQt6.QtGui import QColor, QIcon, QPainter, QPen, QPixmap, QPolygonF

from bench.gui.look.theme import theme
from bench.model.verdict import Verdict

Points = tuple[tuple[float, float], ...]

# In a square of side 100. A verdict with no outline here is round.
_OUTLINES: dict[Verdict, Points] = {
    Verdict.FAIL: ((4, 4), (96, 4), (96, 96), (4, 96)),
    Verdict.UNDECIDED: ((50, 0), (100, 96), (0, 96)),
}
_STROKES: dict[Verdict, tuple[Points, ...]] = {
    Verdict.PASS: (((26, 52), (43, 69), (74, 33)),),
    Verdict.FAIL: (((29, 29), (71, 71)), ((71, 29), (29, 71))),
    Verdict.UNDECIDED: (((50, 36), (50, 60)), ((50, 80), (50, 80.1))),
    Verdict.INCOMPLETE: (((28, 50), (72, 50)),),
}
_ICON_PX = 64


def draw_sign(painter: QPainter, box: QRectF, verdict: Verdict, fill: str, ink: str) -> None:
    painter.save()
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.translate(box.topLeft())
    painter.scale(box.width() / 100, box.height() / 100)
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(QColor(fill))
    if verdict in _OUTLINES:
        painter.drawPolygon(_polygon(_OUTLINES[verdict]))
    else:
        painter.drawEllipse(QRectF(0, 0, 100, 100))
    painter.setPen(
        QPen(QColor(ink), 12, cap=Qt.PenCapStyle.RoundCap, join=Qt.PenJoinStyle.RoundJoin)
    )
    for stroke in _STROKES[verdict]:
        painter.drawPolyline(_polygon(stroke))
    painter.restore()


def verdict_icons() -> dict[Verdict, QIcon]:
    return {verdict: _icon(verdict) for verdict in Verdict}


def _icon(verdict: Verdict) -> QIcon:
    picture = QPixmap(_ICON_PX, _ICON_PX)
    picture.fill(Qt.GlobalColor.transparent)
    with QPainter(picture) as painter:
        box = QRectF(picture.rect())
        draw_sign(painter, box, verdict, theme().verdict_colour(verdict), theme().on_colour)
    icon = QIcon(picture)
    icon.addPixmap(picture, QIcon.Mode.Selected)  # Qt would tint it
    return icon


def _polygon(points: Points) -> QPolygonF:
    return QPolygonF([QPointF(*point) for point in points])
