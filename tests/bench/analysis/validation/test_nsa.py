import numpy as np
import pytest

from bench.analysis.validation.nsa import check_nsa
from bench.analysis.validation.readings import level_at
from bench.model.antenna_range import AntennaRange
from bench.model.sweep import Curve

FREQUENCY_HZ = np.array([30e6, 200e6, 1e9])
IDEAL = Curve(FREQUENCY_HZ, np.array([15.83, -9.58, -23.53]) + 40)
FACTORS = (Curve(FREQUENCY_HZ, np.full(3, 20.0)),) * 2


@pytest.mark.parametrize(
    ("doubt", "code"),
    [({"drift_db": 0.8}, "drift"), ({"stops_m": np.array([1.0, 2.5, 4.0])}, "coarse-scan")],
)
def test_a_doubtful_measurement_of_a_good_site_is_no_pass(doubt, code):
    assert check_nsa(IDEAL, FACTORS, AntennaRange(3)).verdict == "pass"

    check = check_nsa(IDEAL, FACTORS, AntennaRange(3), **doubt)

    assert check.verdict == "undecided"
    assert [notice.code for notice in check.notices] == [code]


def test_a_pass_over_part_of_the_band_says_so():
    part = Curve(FREQUENCY_HZ[:2], IDEAL.level_db[:2])

    check = check_nsa(part, FACTORS, AntennaRange(3))

    assert [notice.code for notice in check.notices] == ["part-of-band"]


def test_a_factor_that_rises_20_db_a_decade_is_exact_between_its_rows():
    table = Curve(np.array([100e6, 1e9]), np.array([10.0, 30.0]))

    assert level_at(table, np.array([200e6])) == pytest.approx(16.02, abs=0.01)
