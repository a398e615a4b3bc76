from dataclasses import replace

import numpy as np
import pytest

from bench.model.result import Gate
from tests.bench.analysis.echoes import BAND_HZ, SITE_30, Range, blocking, codes, gated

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


def test_reflection_2_db_above_total_is_reported_even_within_a_wide_interval():
    hump = 0.5 + 0.75 * np.exp(-(((BAND_HZ - 500e6) / 150e6) ** 2))
    result = SITE.but(echo_ns=3.0, fixed=()).result(hump)
    assert result.low.max() < 1
    assert codes(result) == ["above-0-db"]


def test_interval_allows_for_a_stray_that_the_gate_cannot_shut_out():
    result = SITE.but(fixed=((52.2, -0.03),)).result(0.25, site=SITE_30)
    assert "echo-in-gate" in codes(result)
    assert ((result.low <= 0.25) & (result.high >= 0.25)).all()


@pytest.mark.parametrize("quality_factor", [10, 30])
def test_narrow_leak_that_outlasts_the_gate_does_not_pass_in_silence(quality_factor):
    leak = 0.08 + 0.17 / (1 + 2j * quality_factor * (BAND_HZ / 300e6 - 1))
    result = SITE.result(leak, site=SITE_30)
    peak = np.argmax(np.abs(leak))
    assert codes(result) == ["long-ringing"]
    # The truth is 0.25 and the limit 0.2. The last of the ringing is lost in noise.
    assert np.abs(result.reflection[peak]) < 0.21
    assert result.high[peak] > 0.24


def test_resonance_that_the_gate_holds_is_not_remarked():
    resonance = 0.08 + 0.17 / (1 + 4j * (BAND_HZ / 300e6 - 1))
    assert codes(SITE.result(resonance, site=SITE_30)) == []
