import math
from dataclasses import replace

import pytest

from drivers.errors import SettingsError
from drivers.settings import differences, require_valid
from tests.drivers.helpers import SETTINGS


@pytest.mark.parametrize(
    "change",
    [
        {"start_hz": math.nan},
        {"stop_hz": math.inf},
        {"stop_hz": 80e6},
        {"points": 1},
        {"points": 10**400},
        {"if_bandwidth_hz": 0},
        {"power_dbm": 60},
        {"averages": -1},
        {"sweep_time_s": 0},
        {"parameter": "S21;PRES"},
    ],
)
def test_impossible_settings_are_refused(change):
    with pytest.raises(SettingsError, match="must be"):
        require_valid(replace(SETTINGS, **change))


def test_differences_name_what_moved_and_pass_over_rounding():
    read = replace(SETTINGS, start_hz=80e6 + 0.4, stop_hz=900e6, points=401, sweep_time_s=6.3)

    assert differences(SETTINGS, read) == {
        "stop_hz": "stop frequency 900 MHz in place of 1000 MHz",
        "points": "number of points 401 in place of 201",
    }
