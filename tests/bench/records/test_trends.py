import numpy as np
import pytest

from bench.analysis.control_chart import control_chart
from bench.model.errors import InputError
from bench.records.store import open_store
from bench.records.trends import trend
from tests.bench.records.helpers import add


def follow(**which):
    with open_store() as store:
        return trend(store, **which)


def test_control_limits_are_2_66_mean_moving_ranges_from_the_centre():
    chart = control_chart(np.array([10.0, 12.0] * 5))

    assert (chart.centre, 3 * chart.sigma) == (11, pytest.approx(2.66 * 2, abs=0.01))
    assert not chart.signals.any()


def test_each_rule_marks_the_point_that_completes_it():
    steady = [0.0, 2.0] * 12 + [1.0]

    assert control_chart(np.array([*steady, 7])).outlying.nonzero()[0].tolist() == [25]
    assert control_chart(np.array(steady + [1.5] * 9)).shifted.nonzero()[0].tolist() == [33]
    rise = np.array([*steady, 1.1, 1.2, 1.3, 1.4, 1.5])
    assert control_chart(rise).sloping.nonzero()[0].tolist() == [29]


def test_a_drifting_process_shows_across_lots_before_a_panel_fails():
    for number in range(10):
        add(f"A{number}", -20 + 0.2 * (-1) ** number, lot_id="first")
    assert follow().finding.notices == ()

    for number in range(7):
        add(f"B{number}", -19.8 + 0.4 * number, lot_id="second")

    followed = follow()
    assert "process-drift" in [notice.code for notice in followed.finding.notices]
    assert followed.least_margin_db == pytest.approx(3.4)
    assert followed.lot_means_db == pytest.approx({"first": 6.0, "second": 4.6})


def test_unlike_results_stay_apart():
    add("other angle", -30, angle_deg=60)
    add("simulated", -30, angle_deg=30, lot_id="L2", simulated=True)
    add("P1", -18, angle_deg=30)
    add("P2", -20, angle_deg=30)

    followed = follow(frequency_hz=200e6)
    assert followed.values_db == pytest.approx([-18, -20])
    assert followed.spread_db == pytest.approx(2**0.5)
    with pytest.raises(InputError, match="100, 200, 500"):
        follow(frequency_hz=300e6)
