import numpy as np
import pytest

from bench.analysis.gating import apply_gate, gated_ratio
from bench.model.arrays import to_db
from bench.model.result import Gate
from tests.bench.analysis.echoes import BAND_HZ, MID_BAND, Range, wave

GATE = Gate(44e-9, 56e-9)


@pytest.mark.parametrize(("time_ns", "kept"), [(50, 1), (47, 1), (44, 0.5), (56, 0.5), (30, 0)])
def test_gate_is_flat_inside_half_at_its_ends_and_shut_outside(time_ns, kept):
    assert abs(apply_gate(BAND_HZ, wave(time_ns), GATE)[400]) == pytest.approx(kept, abs=0.003)


def test_moving_the_gate_a_little_moves_the_result_a_little():
    site = Range(fixed=((56.0, 0.05),))
    levels = [
        abs(gated_ratio(site.plate(), site.panel(), Gate(44e-9, 55e-9 + step * 20e-12))[400])
        for step in range(60)
    ]
    steps = np.abs(np.diff(levels))
    assert np.ptp(levels) > 0.01
    assert steps.max() < 3 * steps.mean()


def test_ratio_agrees_with_scikit_rf():
    skrf = pytest.importorskip("skrf")
    site = Range()
    plate, panel = site.plate(), site.panel(0.1 + wave(1.0, 0.05))
    theirs = [
        skrf.time.time_gate(
            skrf.Network(f=BAND_HZ, s=sweep.values, f_unit="Hz"),
            start=44,
            stop=56,
            t_unit="ns",
            window=("tukey", 0.3),
            fft_window=None,
        ).s[:, 0, 0]
        for sweep in (plate, panel)
    ]
    difference_db = to_db(gated_ratio(plate, panel, GATE)) - to_db(theirs[1] / theirs[0])
    assert np.abs(difference_db[MID_BAND]).max() < 0.7
