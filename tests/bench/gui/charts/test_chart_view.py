import csv

import numpy as np
import pytest
from PyQt6.QtCore import QPointF

from bench.gui.charts import export
from bench.gui.charts.chart_view import ChartView
from bench.gui.common.tasks import tasks_running
from bench.model.chart import Chart, Series, Surface

X = np.array([100.0, 200.0, 400.0])
Y = np.array([-10.0, -20.0, -15.0])


def chart(axes="linear", y=Y):
    curve = Series("<b>P1</b>", X, y, low=y - 1, high=y + 1)
    return Chart("Title", "Frequency (MHz)", "<i>Level</i> (dB)", (curve,), axes=axes)


@pytest.fixture
def view(qtbot):
    view = ChartView(chart())
    qtbot.addWidget(view)
    view.resize(600, 400)
    view.show()
    return view


@pytest.mark.parametrize(("axes", "x"), [("linear", 205), ("log-x", np.log10(205))])
def test_the_cursor_reads_the_nearest_point_with_its_units_and_interval(view, axes, x):
    view.set_chart(chart(axes))
    view.grab()

    place = view.plot.getViewBox().mapViewToScene(QPointF(x, -19.8))
    view.canvas.scene().sigMouseMoved.emit(place)

    assert view.pointer.readout.text() == "200 MHz,  -20 dB  (-21 … -19)   <b>P1</b>"


def test_markup_in_a_label_stays_text(view):
    assert view.plot.getAxis("left").label.toPlainText().strip() == "<i>Level</i> (dB)"


def test_a_zoom_outlasts_new_numbers_until_it_is_reset(view):
    box = view.plot.getViewBox()
    box.setXRange(150, 250, padding=0)
    box.sigRangeChangedManually.emit([True, True])

    view.set_chart(chart(y=Y - 1))
    view.grab()
    assert box.viewRange()[0] == pytest.approx([150, 250])

    view.show_all()
    view.grab()
    assert box.viewRange()[0][1] >= 400


def test_a_surface_puts_each_value_at_its_own_place(view):
    values = np.array([[0.0, 0.0, 0.0], [0.0, 0.0, 1.0]])
    view.set_chart(Chart("", "x", "y", surface=Surface("v", X, np.array([0.0, 1.0]), values)))
    view.grab()
    picture = view.canvas.viewport().grab().toImage()

    def lightness(x, y):
        place = view.plot.getViewBox().mapViewToScene(QPointF(x, y))
        return picture.pixelColor(view.canvas.mapFromScene(place)).lightness()

    assert lightness(390, 1.1) > 2 * max(lightness(390, 0.1), lightness(110, 1.1))


def test_exported_numbers_are_those_drawn_and_say_when_they_are_simulated(
    view, qtbot, monkeypatch, tmp_path
):
    path = tmp_path / "chart.csv"
    monkeypatch.setattr(export, "ask_save_path", lambda *asked: asked[-1](path))

    export.offer_export(view, view.chart, simulated=True)
    qtbot.waitUntil(lambda: not tasks_running(), timeout=60_000)

    header, *rows = csv.reader(path.read_text(encoding="utf-8-sig").splitlines())
    assert "SIMULATED" in header[2]
    np.testing.assert_allclose(np.array(rows)[:, 1:].astype(float), np.c_[X, Y, Y - 1, Y + 1])
