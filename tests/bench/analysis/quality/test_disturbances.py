from dataclasses import replace

import numpy as np

from bench.model.result import Gate
from tests.bench.analysis.echoes import BAND_HZ, Range, blocking, codes, gated

SITE = Range()


def test_television_is_reported_with_its_band():
    noise = np.random.default_rng(4).normal(size=BAND_HZ.size) * 0.02
    television = noise * ((BAND_HZ >= 512e6) & (BAND_HZ <= 560e6))
    (notice,) = gated(SITE.plate(), SITE.panel(extra=television)).notices
    start_mhz, stop_mhz = map(int, notice.message.values["bands"].split("–"))
    assert notice.code == "interference"
    assert abs(start_mhz - 512) <= 5
    assert abs(stop_mhz - 560) <= 5


def test_usual_drift_passes_unremarked_and_more_is_reported_with_its_size():
    assert codes(gated(SITE.plate(), SITE.panel(late_ps=40))) == []
    result = gated(SITE.plate(), SITE.panel(late_ps=200, gain=0.944))
    assert (codes(result), blocking(result)) == (["drift"], [])
    assert "-0.50 dB and +200 ps" in str(result.notices[0])
    assert (result.budget["drift"] > 0.056 * 0.09).all()


def test_stray_echo_inside_the_gate_is_reported_until_the_empty_stand_takes_it_out():
    site, gate = SITE.but(fixed=((54.0, 0.02),)), Gate(46e-9, 57e-9, by_hand=True)
    (notice,) = site.result(gate=gate).notices
    assert notice.code == "echo-in-gate"
    assert "-20 dB" in str(notice)
    assert codes(site.result(gate=gate, empty=site.empty())) == []


def test_reflection_above_0_db_is_reported():
    hump = 0.5 + 1.0 * np.exp(-(((BAND_HZ - 800e6) / 150e6) ** 2))
    assert codes(SITE.result(hump)) == ["above-0-db"]


def test_sweeps_of_different_parameters_are_reported():
    panel = replace(SITE.panel(), parameter="S11")
    assert codes(gated(SITE.plate(), panel)) == ["mixed-parameters"]
