"""A site to scale, with its measurements written on it."""

from PyQt6.QtCore import QLineF, QPointF, QRectF, Qt
from PyQt6.QtGui import QColor, QPainter, QPaintEvent
from PyQt6.QtWidgets import QWidget

from bench.gui.common.site_sketch import SiteSketch, round_pen
from bench.gui.look.theme import theme
from bench.model.site import Site

_ANTENNA_PX = 34
_ARC_PX = 56


class SiteDrawing(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.site: Site | None = None
        self.setMinimumSize(320, 260)

    def set_site(self, site: Site) -> None:
        self.site = site
        self.update()

    def paintEvent(self, event: QPaintEvent | None) -> None:
        if self.site is None:
            return
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            box = QRectF(self.rect()).adjusted(0, 0, 0, -26)
            sketch = SiteSketch(painter, box, self.site, _ANTENNA_PX)
            sketch.draw_stand()
            sketch.draw_panel()
            sketch.draw_antennas()
            _draw_angle(sketch)
            _write_lengths(sketch)


def _draw_angle(sketch: SiteSketch) -> None:
    centre, angle_deg = sketch.at(0, 0), sketch.site.angle_deg
    sketch.painter.setPen(round_pen(theme().control, 1))
    sketch.painter.drawLine(QLineF(centre, centre - QPointF(0, 1.3 * _ARC_PX)))
    circle = QRectF(centre - QPointF(_ARC_PX, _ARC_PX), centre + QPointF(_ARC_PX, _ARC_PX))
    sketch.painter.drawArc(circle, 90 * 16, round(-angle_deg * 16))
    _write(sketch.painter, centre + QPointF(14, -1.55 * _ARC_PX), f"{angle_deg:g}°")


def _write_lengths(sketch: SiteSketch) -> None:
    site, painter = sketch.site, sketch.painter
    beside_ray = sketch.at(-sketch.reach_m / 2, sketch.rise_m / 2) + QPointF(-38, 8)
    _write(painter, beside_ray, f"{site.antenna_distance_m:g} m")
    _write(painter, sketch.at(0, sketch.rise_m), f"← {2 * sketch.reach_m:.2f} m →")
    size = f"{site.panel_length_m:g} × {site.panel_width_m:g} m"
    _write(painter, sketch.at(0, 0) + QPointF(0, 22), size)
    if site.panel_height_m:
        place = sketch.at(site.panel_length_m / 2, -site.panel_height_m / 2) + QPointF(26, 0)
        _write(painter, place, f"↕ {site.panel_height_m:g} m")


def _write(painter: QPainter, centre: QPointF, text: str) -> None:
    box = QRectF(painter.fontMetrics().boundingRect(text)).adjusted(-3, 1, 3, -1)
    box.moveCenter(centre)
    painter.fillRect(box, QColor(theme().card))
    painter.setPen(QColor(theme().text))
    painter.drawText(box, Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextDontClip, text)
