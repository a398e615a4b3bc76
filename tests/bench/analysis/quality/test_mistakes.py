import numpy as np
import pytest

from bench.analysis.judging import judge
from bench.model.sweep import Sweep
from tests.bench.analysis.echoes import BAND_HZ, BROADCAST, SITE_30, Range, blocking, gated, wave

SITE = Range(noise=1e-3)
CABLE_OFF = SITE.but(fixed=()).empty(seed=7)
MISTAKES = {
    "swapped": (SITE.panel(), SITE.plate(), {"swapped"}),
    "same file twice": (SITE.plate(), SITE.plate(), {"same-sweep"}),
    "panel's file twice": (SITE.panel(), SITE.panel(), {"same-sweep"}),
    "plate left on": (SITE.plate(), SITE.plate(seed=8, late_ps=20), {"plate-left-on"}),
    "plate forgotten": (SITE.empty(seed=8), SITE.panel(), {"swapped", "no-echo"}),
    "nothing on the stand": (SITE.empty(8), SITE.empty(9), {"no-echo", "plate-left-on"}),
    "panel forgotten": (SITE.plate(), SITE.empty(seed=8), {"no-panel"}),
    "cable off for the panel": (SITE.plate(), CABLE_OFF, {"no-panel", "set-up-changed"}),
    "cable off for the plate": (CABLE_OFF, SITE.panel(), {"swapped", "no-echo"}),
    "file of zeros": (SITE.plate(), Sweep(BAND_HZ, np.zeros(801)), {"no-panel", "set-up-changed"}),
    "loose connector": (SITE.plate(), SITE.panel(0.3, gain=0.5), {"set-up-changed"}),
    "antenna moved": (SITE.plate(), SITE.panel(late_ps=900), {"set-up-changed"}),
    "panel lies a metre low": (SITE.plate(), SITE.panel(wave(7, 0.5)), None),
}


@pytest.mark.parametrize("site", [None, SITE_30], ids=["no site", "site"])
@pytest.mark.parametrize("empty", [None, SITE.empty()], ids=["no empty", "empty"])
@pytest.mark.parametrize("mistake", MISTAKES)
def test_mistake_is_named_and_never_passes(mistake, empty, site):
    plate, panel, expected = MISTAKES[mistake]
    result = gated(plate, panel, empty=empty, site=site)
    assert judge(result, BROADCAST).verdict != "pass"
    if expected is not None:
        assert expected & set(blocking(result))


@pytest.mark.parametrize("empty", [SITE.plate(), SITE.plate(seed=8)])
def test_plate_given_as_the_empty_stand_is_named(empty):
    assert blocking(SITE.result(empty=empty)) == ["plate-as-empty"]


@pytest.mark.parametrize("empty", [SITE.panel(0.3), SITE.sweep(0.3, seed=8)])
def test_panel_given_as_the_empty_stand_does_not_make_it_a_perfect_absorber(empty):
    assert blocking(SITE.result(0.3, empty=empty)) == ["no-panel"]


@pytest.mark.parametrize("reflection", [0.015, 0.1j, -0.5, 0.8])
def test_very_good_and_very_bad_panels_are_not_taken_for_mistakes(reflection):
    assert blocking(SITE.result(reflection, site=SITE_30)) == []


def test_side_lobes_of_a_horns_mismatch_do_not_pass_for_a_panel():
    horn = Range(2.0, 0.002, ((0.1, 0.3),), 1e-5, np.linspace(26.5e9, 40e9, 401))
    assert blocking(horn.result(0.0)) == ["no-panel"]
    assert blocking(horn.result(0.1)) == []
