from dataclasses import replace

import numpy as np
import pytest

from bench.analysis.judging import judge
from bench.model.message import Message, Notice
from bench.model.specification import Limit, Specification
from tests.bench.analysis.echoes import BAND_HZ, BROADCAST, codes, flat_result

GUARDED = replace(BROADCAST, rule="guarded")


@pytest.mark.parametrize(
    ("level_db", "simple", "guarded"),
    [
        (-16.0, "pass", "pass"),
        (-14.2, "pass", "undecided"),
        (-13.8, "fail", "undecided"),
        (-12.0, "fail", "fail"),
    ],
)
def test_simple_rule_goes_by_the_value_and_guarded_rule_by_the_interval(level_db, simple, guarded):
    result = flat_result(level_db, spread_db=0.5)
    assert judge(result, BROADCAST).verdict == simple
    assert judge(result, GUARDED).verdict == guarded
    flagged = codes(judge(result, BROADCAST)) == ["margin-within-interval"]
    assert flagged == (guarded == "undecided")


def test_one_point_over_the_limit_fails_and_is_named():
    levels_db = np.where(np.arange(801) == 200, -10.0, -20.0)
    judgement = judge(flat_result(levels_db), BROADCAST)
    assert judgement.verdict == "fail"
    assert judgement.margin_db == pytest.approx(-4)
    assert judgement.worst_frequency_hz == pytest.approx(310e6)


def test_reflection_outside_the_band_does_not_count():
    assert judge(flat_result(np.where(BAND_HZ > 565e6, -3, -20)), BROADCAST).verdict == "pass"


@pytest.mark.parametrize(("start_hz", "stop_hz"), [(100e6, 1e9), (80e6, 550e6), (8e9, 12e9)])
def test_sweep_that_does_not_cover_the_band_never_passes(start_hz, stop_hz):
    result = flat_result(-30, frequency_hz=np.linspace(start_hz, stop_hz, 201))
    judgement = judge(result, BROADCAST)
    assert judgement.verdict == "undecided"
    assert codes(judgement) == ["band-not-covered"]


def test_panel_that_fails_in_the_part_that_was_swept_has_failed():
    result = flat_result(-5, frequency_hz=np.linspace(200e6, 400e6, 201))
    assert judge(result, BROADCAST).verdict == "fail"


def test_sweep_that_ends_exactly_on_the_bands_ends_covers_it():
    result = flat_result(-20, frequency_hz=np.linspace(90e6 + 1e-3, 560e6 - 1e-3, 201))
    assert judge(result, BROADCAST).verdict == "pass"


def test_spot_limit_is_read_between_points():
    frequency_hz = np.array([100e6, 300e6])
    result = flat_result([-20.0, -10.0], frequency_hz=frequency_hz)
    limits = (Limit(200e6, 200e6, -14), Limit(100e6, 250e6, -14))
    assert judge(result, Specification("band", limits[1:])).margin_db == pytest.approx(-1.5)
    assert judge(result, Specification("spot", limits[:1])).margin_db == pytest.approx(1)


@pytest.mark.parametrize("level_db", [-30, -3])
def test_untrusted_result_is_neither_passed_nor_scrapped(level_db):
    doubt = Notice("swapped", Message("Swapped"), blocks_pass=True)
    assert judge(flat_result(level_db, notices=(doubt,)), BROADCAST).verdict == "undecided"


def test_result_at_an_angle_that_the_specification_does_not_name_never_passes():
    factory = replace(BROADCAST, angles_deg=(32.5,))
    assert judge(flat_result(-30), factory, angle_deg=32.5).verdict == "pass"
    judgement = judge(flat_result(-30), factory, angle_deg=60)
    assert (judgement.verdict, codes(judgement)) == ("undecided", ["wrong-angle"])
