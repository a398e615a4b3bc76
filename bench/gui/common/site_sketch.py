"""Draws a site from the side, in metres. The panel's centre is the origin, and up is positive."""

import math

from PyQt6.QtCore import QLineF, QPointF, QRectF, Qt
from PyQt6.QtGui import QColor, QPainter, QPen, QPolygonF

from bench.gui.look.theme import theme
from bench.model.site import Site

Place = tuple[float, float]


def draw_antenna(painter: QPainter, tip: QPointF, target: QPointF, size_px: float) -> None:
    """A boom whose elements shorten towards the tip."""
    painter.save()
    painter.translate(tip)
    painter.rotate(-QLineF(tip, target).angle())
    painter.setPen(round_pen(theme().text, 2.2))
    painter.drawLine(QLineF(0, 0, -size_px, 0))
    for share in (0.1, 0.37, 0.66, 1.0):
        reach = size_px * (0.08 + 0.3 * share)
        painter.drawLine(QLineF(-share * size_px, -reach, -share * size_px, reach))
    painter.restore()


def round_pen(colour: str, width_px: float, *, dashed: bool = False) -> QPen:
    style = Qt.PenStyle.DashLine if dashed else Qt.PenStyle.SolidLine
    return QPen(QColor(colour), width_px, style, Qt.PenCapStyle.RoundCap, Qt.PenJoinStyle.RoundJoin)


class SiteSketch:
    """To scale, and as large as fits in `box`."""

    def __init__(self, painter: QPainter, box: QRectF, site: Site, antenna_px: float) -> None:
        self.painter, self.site, self._antenna_px = painter, site, antenna_px
        self.reach_m = site.antenna_distance_m * math.sin(site.angle_rad)
        self.rise_m = site.antenna_distance_m * math.cos(site.angle_rad)
        self.depth_m = site.panel_height_m or 0.0
        half_width_m = max(self.reach_m, site.panel_length_m / 2)
        room = box.adjusted(1.2 * antenna_px, 1.2 * antenna_px, -1.2 * antenna_px, -8)
        tall_m = self.rise_m + self.depth_m
        self.scale = min(room.width() / (2 * half_width_m), room.height() / tall_m)
        spare_px = room.height() - self.scale * tall_m
        self._origin = QPointF(
            room.center().x(), room.top() + spare_px / 2 + self.scale * self.rise_m
        )
        self._box = box

    def at(self, x_m: float, y_m: float) -> QPointF:
        return self._origin + QPointF(x_m, -y_m) * self.scale

    def draw_stand(self) -> None:
        if self.site.panel_height_m is None:
            return
        ground = self.at(0, -self.depth_m).y()
        self.painter.setPen(round_pen(theme().control, 2))
        self.painter.drawLine(QLineF(self._box.left() + 4, ground, self._box.right() - 4, ground))
        for side in (-1, 1):
            x_m = side * 0.3 * self.site.panel_length_m
            self.painter.drawLine(self.at(x_m, 0), self.at(x_m, -self.depth_m))

    def draw_antennas(self) -> None:
        left, right = (self.at(side * self.reach_m, self.rise_m) for side in (-1, 1))
        self.painter.setPen(round_pen(theme().accent, 1.5, dashed=True))
        self.painter.drawPolyline(QPolygonF([left, self.at(0, 0), right]))
        for tip in (left, right):
            draw_antenna(self.painter, tip, self.at(0, 0), self._antenna_px)

    def draw_panel(self) -> None:
        half_m = self.site.panel_length_m / 2
        thickness_px = max(6.0, (self.site.panel_thickness_m or 0) * self.scale)
        corner = self.at(half_m, 0) + QPointF(0, thickness_px)
        self.painter.fillRect(QRectF(self.at(-half_m, 0), corner), QColor(theme().accent))
