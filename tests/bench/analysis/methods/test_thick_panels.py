"""The sweeps come from openEMS, and the truth from a layer formula kept beside its script."""

from dataclasses import replace

import pytest

from benchmarks.thick_sites import stored_sites, thick_case

STORED = stored_sites()
EACH_SITE = pytest.mark.parametrize("stored", STORED, ids=lambda s: thick_case(s, "fine").name)


@EACH_SITE
def test_auto_errs_far_less_than_the_gate_on_a_finely_meshed_thick_panel(stored):
    case = thick_case(stored, "fine")
    auto = case.result("auto")
    assert auto.method == "model"
    assert case.rms_error(auto.reflection) < 0.6 * case.rms_error(auto.uncorrected)


@EACH_SITE
@pytest.mark.parametrize("mesh", ["fine", "coarse"])
@pytest.mark.parametrize("method", ["gate", "auto"])
def test_interval_holds_a_thick_panels_truth_however_its_edge_is_meshed(stored, mesh, method):
    case = thick_case(stored, mesh)
    assert case.coverage(case.result(method)) >= 0.9


@pytest.mark.parametrize("method", ["gate", "auto"])
def test_interval_holds_a_thick_panels_truth_when_the_thickness_is_not_given(method):
    case = thick_case(STORED[0], "coarse")
    case = replace(case, site=replace(case.site, panel_thickness_m=None, backing_depth_m=None))
    assert case.coverage(case.result(method)) >= 0.9
