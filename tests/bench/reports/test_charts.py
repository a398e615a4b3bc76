import numpy as np
import pytest

from bench.model.result import Gate
from bench.model.specification import Limit, Specification
from bench.reports.charts import budget_chart, reflection_chart, time_chart
from tests.bench.analysis.echoes import Range, flat_result


def test_reflection_chart_shows_the_interval_and_both_kinds_of_limit():
    limits = (Limit(90e6, 560e6, -14), Limit(700e6, 700e6, -60))
    chart = reflection_chart(flat_result(-20, spread_db=1), Specification("both", limits))
    curve, band, spot = chart.series
    np.testing.assert_allclose([curve.low[0], curve.y[0], curve.high[0]], [-21, -20, -19])
    assert (list(band.x), list(band.y)) == ([90, 560], [-14, -14])
    assert (spot.style, list(spot.x), list(spot.y)) == ("points", [700], [-60])
    assert chart.y_range[0] < -60


def test_corrected_simulated_result_says_so_and_shows_the_gate_beside_it():
    chart = reflection_chart(flat_result(-20, method="model", simulated=True))
    assert "simulated" in str(chart.title)
    assert [series.style for series in chart.series] == ["line", "faint"]


def test_time_chart_shows_the_echo_within_its_gate():
    plate, panel, gate = time_chart(Range().plate(), Range().panel(), Gate(46e-9, 53e-9)).series
    peak = plate.y.argmax()
    assert plate.x[peak] == pytest.approx(49.6, abs=0.1)
    assert plate.y[peak] - panel.y[peak] == pytest.approx(20, abs=0.3)
    assert (gate.x.min(), gate.x.max()) == pytest.approx((46, 53))


def test_budget_chart_names_each_cause_in_words():
    labels = [str(series.label) for series in budget_chart(Range().result()).series]
    assert {"Noise and interference", "Edge waves", "Drift"} <= set(labels)
