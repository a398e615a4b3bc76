import numpy as np
import pytest

from bench.analysis.arrivals import expected_arrivals
from bench.analysis.plate import check_plate, find_echo, plate_drift
from bench.model.sweep import Sweep
from tests.bench.analysis.echoes import BAND_HZ, SITE_30, Range, wave

LOUD_DIRECT = Range(fixed=((19.0, 0.6),))


@pytest.mark.parametrize("hint", [{"site": SITE_30}, {"empty": LOUD_DIRECT.empty()}])
def test_aiming_follows_the_plate_and_not_the_stronger_direct_wave(hint):
    echo = find_echo(LOUD_DIRECT.plate(), **hint)
    assert echo.delay_s == pytest.approx(49.6e-9, abs=0.02e-9)
    assert echo.level_db == pytest.approx(-13.98, abs=0.1)


def test_good_plate_raises_no_doubt():
    assert check_plate(Range().plate(), site=SITE_30) == ()


@pytest.mark.parametrize("hint", [{}, {"empty": Range().empty()}])
def test_missing_plate_is_noticed_at_once(hint):
    (notice,) = check_plate(Range().empty(seed=9), site=SITE_30, **hint)
    assert notice.blocks_pass


def test_panel_left_uncovered_is_too_weak_to_be_the_plate():
    (notice,) = check_plate(Range().panel(0.1), site=SITE_30)
    assert notice.code == "weak-plate"


def test_plate_at_another_distance_is_noticed_at_once():
    site = Range(echo_ns=84)
    (notice,) = check_plate(site.plate(), empty=site.empty(), site=SITE_30)
    assert (notice.code, notice.blocks_pass) == ("echo-misplaced", True)


@pytest.mark.parametrize(("gain_db", "late_ps"), [(0.2, 35), (-1.5, -900)])
def test_drift_of_the_plate_is_measured_through_raw_cables(gain_db, late_ps):
    cables = wave(400, 0.3)
    earlier, later = Range().plate(), Range().plate(5, gain=10 ** (gain_db / 20), late_ps=late_ps)
    drift = plate_drift(
        Sweep(BAND_HZ, earlier.values * cables),
        Sweep(BAND_HZ, later.values * cables),
        through=Sweep(BAND_HZ, cables),
        site=SITE_30,
    )
    assert drift.level_db == pytest.approx(gain_db, abs=0.02)
    assert drift.delay_s == pytest.approx(late_ps * 1e-12, abs=2e-12)


def test_arrivals_are_those_of_the_published_site():
    arrivals = expected_arrivals(SITE_30)
    assert arrivals.echo_s == pytest.approx(49.6e-9, abs=0.1e-9)
    assert arrivals.direct_s == pytest.approx(19e-9, abs=0.1e-9)
    extra_m = (np.array([arrivals.end_edge_s, arrivals.side_edge_s]) - arrivals.echo_s) * 2.998e8
    np.testing.assert_allclose(extra_m, 0.327, atol=0.005)
