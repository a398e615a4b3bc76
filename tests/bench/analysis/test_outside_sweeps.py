"""Measurements, and sites computed by other programs. They skip where those files are absent."""

import numpy as np
import pytest

from bench.analysis.reflection import analyse
from bench.files.sweeps import read_sweep
from benchmarks.accuracy import load_cases
from tests.bench.analysis.echoes import blocking

TWO_ANTENNA_GHZ = [9, 10, 11, 12, 13, 14, 16]


def measured(shared, folder, plate, panel, empty):
    plate, panel, empty = (
        name and read_sweep(shared / "real-files" / folder / name) for name in (plate, panel, empty)
    )
    result = analyse(plate, panel, empty=empty)
    assert blocking(result) == []
    return result


def levels_db(result, frequency_ghz):
    return np.interp(frequency_ghz, result.frequency_hz / 1e9, result.reflection_db)


# The expected levels were made with scikit-rf and a flat-topped gate set by hand.
@pytest.mark.parametrize("empty", ["noDUT_1.s2p", None])
@pytest.mark.parametrize(
    ("sample", "expected_db"),
    [
        ("hk11_1.s2p", [-0.3, -0.5, -2.0, -4.4, -1.5, -0.8, 0.0]),
        ("hk55_1.s2p", [-0.4, -0.6, -0.7, -9.6, -1.6, -0.9, 0.0]),
    ],
)
def test_resonant_samples_between_two_antennas(shared, sample, expected_db, empty):
    result = measured(shared, "set-two-antenna-s21", "metal_1.s2p", sample, empty)
    np.testing.assert_allclose(levels_db(result, TWO_ANTENNA_GHZ), expected_db, atol=0.5)


def test_one_antenna_whose_mismatch_is_stronger_than_the_plate(shared):
    result = measured(shared, "set-one-antenna-s11", "metal.s1p", "0.01.s1p", "noDUT.s1p")
    assert result.frequency_hz[result.reflection_db.argmin()] == pytest.approx(10.67e9, abs=30e6)


def test_free_space_bench_with_a_late_echo(shared):
    result = measured(shared, "set-free-space-csv", "s11metal.csv", "s11mut.csv", "s11ar.csv")
    expected_db = [-9.0, -8.0, -6.6, -6.4, -6.1]
    np.testing.assert_allclose(levels_db(result, [24, 26, 28, 30, 31]), expected_db, atol=0.7)


@pytest.mark.parametrize("site", ["30-field", "60-field", "60-quiet", "factory", "thick-60"])
def test_gates_interval_holds_the_truth(shared, site):
    for case in load_cases(shared / "sites" / site):
        result = case.result("gate")
        assert blocking(result) == []
        assert case.coverage(result) >= 0.9


def test_gate_is_within_1_5_db_at_30_degrees(shared):
    for case in load_cases(shared / "sites" / "30-field"):
        assert case.worst_error_db(case.result("gate").reflection) < 1.5


def test_auto_is_within_1_db_at_60_degrees_where_the_gate_is_not(shared):
    for case in load_cases(shared / "sites" / "60-field"):
        result = case.result("auto")
        assert case.worst_error_db(result.reflection) < 1 < case.worst_error_db(result.uncorrected)
        assert case.rms_error(result.reflection) <= 0.005
        assert case.half_width(result) <= 0.025
        assert case.coverage(result) >= 0.9
