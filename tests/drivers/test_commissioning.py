from dataclasses import replace
from itertools import count

import numpy as np
import pytest

from drivers.commissioning import commission
from tests.drivers.helpers import SETTINGS, cables, connected


def noisy(share, spikes=0):
    random = np.random.default_rng(1)

    def response(frequency_hz):
        noise = share * random.normal(size=2 * frequency_hz.size).view(complex)
        noise[random.choice(frequency_hz.size, spikes)] = 1
        return cables(frequency_hz) * (1 + noise)

    return response


def checked(response, settings=SETTINGS, **options):
    with connected(response, **options) as (_, analyser):
        return {check.name: check for check in commission(analyser, settings).checks}


def failures(*arguments, **options):
    return {name for name, c in checked(*arguments, **options).items() if c.passed is False}


@pytest.mark.parametrize("model", ["hp8753et", "ena", "pna", "cmt", "znb", "sna", "librevna"])
def test_sound_analyser_passes_despite_some_noise_and_broadcast_stations(model):
    checks = checked(noisy(0.01, spikes=5), model=model)

    assert all(check.passed for name, check in checks.items() if name != "transfer")
    # One per cent of the field is 0.087 dB.
    assert float(checks["noise"].detail.split()[0]) == pytest.approx(0.087, rel=0.25)


def test_ramp_sweep_fails_the_long_cable_test_only_over_long_cables():
    fast = replace(SETTINGS, points=801, sweep_time_s=3.0)

    assert "long-cables" in failures(cables, fast)
    assert "long-cables" not in failures(cables, fast, cable_delay_s=5e-9)


def test_drift_fails_repeatability():
    sweeps = count()

    assert "repeatability" in failures(lambda f: cables(f) * 0.98 ** next(sweeps))


@pytest.mark.parametrize("response", [noisy(10), lambda frequency_hz: 0 * frequency_hz])
def test_open_cables_fail_on_noise(response):
    assert failures(response) == {"noise"}


def test_snapped_setting_and_retried_sweep_each_fail_their_own_check():
    assert failures(cables, replace(SETTINGS, points=500)) == {"settings"}
    assert failures(cables, faults=["overload"]) == {"faults"}


def test_link_that_damages_binary_data_fails_the_transfer_check(monkeypatch):
    with connected() as (server, analyser):
        intact = server.instrument._binary
        monkeypatch.setattr(
            server.instrument, "_binary", lambda *given: intact(*given).replace(b"\xbd", b"\x3d")
        )
        outcome = commission(analyser, SETTINGS)

    assert [check.name for check in outcome.checks if not check.passed] == ["transfer"]
