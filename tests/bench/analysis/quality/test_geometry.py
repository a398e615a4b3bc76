from dataclasses import replace

import numpy as np
import pytest

from bench.model.result import Gate
from tests.bench.analysis.echoes import SITE_30, Range, blocking, codes, wave


@pytest.mark.parametrize(
    ("drawn_m", "warned", "blocked"),
    [(9.74, False, False), (10.4, True, False), (11.8, True, True)],
)
def test_drawing_may_be_half_a_metre_out_but_not_that_of_another_site(drawn_m, warned, blocked):
    result = Range().result(site=replace(SITE_30, antenna_distance_m=drawn_m))
    assert result.echo_time_s == pytest.approx(49.6e-9, abs=0.1e-9)
    assert ("echo-misplaced" in codes(result)) == warned
    assert bool(blocking(result)) == blocked


@pytest.mark.parametrize("gate_ns", [(16, 22), (200, 210), (49.5, 58), (64, 71)])
def test_gate_set_beside_the_echo_withholds_the_verdict(gate_ns):
    result = Range().result(gate=Gate(*np.array(gate_ns) * 1e-9, by_hand=True))
    assert blocking(result) == ["gate-misses-echo"]
    assert "49.6 ns" in str(result.notices[0])


def test_panel_whose_echo_falls_outside_the_gate_withholds_the_verdict():
    result = Range().result(0.03 + wave(9, 0.4), gate=Gate(46e-9, 53e-9, by_hand=True))
    assert blocking(result) == ["panel-outside-gate"]


@pytest.mark.parametrize(("points", "blocked"), [(101, False), (29, True)])
def test_too_few_points_fold_the_direct_wave_towards_the_echo(points, blocked):
    # 29 points repeat every 30.4 ns, which is the direct wave's lead.
    site = Range(frequency_hz=np.linspace(80e6, 1e9, points))
    result = site.result(site=SITE_30)
    assert "folding" in codes(result)
    assert ("folding" in blocking(result)) == blocked
