import numpy as np
import pytest

from bench.analysis.validation.height_scan import check_height_scan, floor_finding
from bench.model.antenna_range import AntennaRange
from bench.model.errors import InputError
from bench.model.sweep import Sweep

LAYOUT = AntennaRange(3, "horizontal", 1.5, (1.0, 2.0))
FREQUENCY_HZ = np.linspace(1e9, 3e9, 101)
K = 2 * np.pi * FREQUENCY_HZ / 299_792_458


def scan(echo, stops=21, *, moves=True, drift_s=0.0):
    """A direct wave of constant strength, and a floor wave that is `echo` times as strong."""
    sweeps = []
    for stop, height_m in enumerate(np.linspace(1, 2, stops) if moves else np.ones(stops)):
        direct, floor = (np.exp(-1j * K * np.hypot(3, height_m + h)) for h in (-1.5, 1.5))
        cables = np.exp(-2j * np.pi * FREQUENCY_HZ * (45e-9 + drift_s * stop / stops))
        sweeps.append(Sweep(FREQUENCY_HZ, cables * (direct + echo * floor)))
    return check_height_scan(sweeps, LAYOUT)


@pytest.mark.parametrize(("echo", "verdict"), [(0.05, "pass"), (0.065, "fail")])
def test_the_change_is_the_standing_wave_ratio_of_the_echo(echo, verdict):
    result = scan(echo)

    assert result.largest_db == pytest.approx(20 * np.log10((1 + echo) / (1 - echo)), abs=0.01)
    assert result.verdict == verdict


@pytest.mark.parametrize("drift_s", [0, 300e-12, -300e-12])
def test_a_mast_that_never_moved_does_not_pass_a_bad_site(drift_s):
    result = scan(0.5, moves=False, drift_s=drift_s)

    assert result.verdict == "undecided"
    assert [notice.code for notice in result.notices] == ["mast-still"]


@pytest.mark.parametrize("drift_s", [300e-12, -300e-12])
def test_warming_cables_are_not_taken_for_a_mast_that_stands_still(drift_s):
    assert scan(0.02, drift_s=drift_s).verdict == "pass"


def test_steps_that_could_skip_the_ripple_do_not_pass():
    result = scan(0.02, stops=5)

    assert result.verdict == "undecided"
    assert "steps of at most 6.2 cm" in str(result.notices[0])


def test_a_scan_without_a_middle_is_refused():
    with pytest.raises(InputError, match="middle"):
        scan(0, stops=4)


def test_the_least_absorber_is_chosen_by_area_and_not_by_order():
    layouts = [("all", 20, scan(0.01)), ("none", 0, scan(0.3)), ("some", 6, scan(0.05))]

    finding = floor_finding(layouts)

    facts = {str(name): str(value) for name, value in finding.facts}
    assert facts["Least absorber that passes"] == "some (6 m²)"
    assert facts["Least that meets the aim of ±0.5 dB"] == "all (20 m²)"
    assert finding.verdict == "pass"


def test_a_comparison_in_which_no_layout_is_enough_fails():
    assert floor_finding([("none", 0, scan(0.3)), ("some", 1, scan(0.1))]).verdict == "fail"
