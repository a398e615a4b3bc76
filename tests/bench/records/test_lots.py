from dataclasses import replace

import pytest

from bench.files.specifications import load_specification
from bench.model.errors import InputError
from bench.model.message import Message, Notice
from bench.model.specification import Limit, Specification
from bench.records.lots import enter_cause, record_moisture, save_lot, scrap_panel, withdraw_panel
from bench.records.store import open_store
from tests.bench.records.helpers import add, change, status

BOTH = replace(load_specification("broadcast"), angles_deg=(30, 60))


def test_a_lot_whose_panels_each_pass_factory_fails_on_its_mean():
    add("P1", -16.5, spec="factory")
    add("P2", -17.5, spec="factory")

    lot = status()
    assert [panel.verdict for panel in lot.panels] == ["pass", "pass"]
    assert lot.mean_db == pytest.approx({100e6: -17, 200e6: -17, 500e6: -17})
    assert lot.verdict == "fail"
    assert "-17.00 dB at 500 MHz" in str(lot.notices[0])


def test_the_mean_is_of_decibels_not_of_magnitudes():
    # Their magnitudes average -17.57 dB, which would miss the limit of -17.6 dB.
    add("P1", -16.2, spec="factory")
    add("P2", -19.2, spec="factory")

    assert status().verdict == "pass"


@pytest.mark.parametrize(
    ("rule", "level_db", "verdict"),
    [("simple", -18.1, "pass"), ("guarded", -18.1, "undecided"), ("guarded", -17.5, "fail")],
)
def test_a_limit_on_the_mean_over_a_band_follows_the_decision_rule(rule, level_db, verdict):
    spec = Specification("own", (Limit(9e7, 5e8, -14),), (Limit(9e7, 5e8, -18),), rule)
    add("P1", level_db - 1, spec=spec)
    add("P2", level_db + 1, spec=spec)

    assert status().verdict == verdict


@pytest.mark.parametrize("stop_hz", [2e9, 3e9])
def test_a_limit_on_the_mean_outside_the_sweep_never_passes(stop_hz):
    add("P1", -30, spec=Specification("own", (Limit(9e7, 5e8, -14),), (Limit(2e9, stop_hz, -18),)))

    assert status().verdict == "undecided"


def test_a_lot_is_incomplete_while_a_listed_panel_is_unmeasured():
    change(save_lot, specification=load_specification("broadcast"), panel_ids=["P1", "P2", "typo"])
    add("P1", -20)
    add("P2", -20)
    assert status().verdict == "incomplete"

    change(withdraw_panel, "typo")
    assert status().verdict == "pass"
    with pytest.raises(InputError, match="Scrap it instead"):
        change(withdraw_panel, "P1")


def test_a_lot_is_incomplete_while_a_required_angle_is_unmeasured():
    add("P1", -20, spec=BOTH, angle_deg=30)
    assert status().verdict == "incomplete"

    add("P1", -16, spec=BOTH, angle_deg=60)
    assert status().verdict == "pass"
    assert status().mean_db[100e6] == pytest.approx(-16)


def test_a_failure_holds_the_lot_until_it_has_a_cause_even_if_a_retest_passes():
    add("P1", -10)
    add("P1", -20, retest_reason="it lay crooked")
    assert (status().verdict, status().on_hold) == ("undecided", True)

    change(enter_cause, "P1", "a stone under it")
    assert (status().verdict, status().on_hold) == ("pass", False)

    add("P1", -10, retest_reason="the customer asked")
    assert (status().verdict, status().on_hold) == ("fail", True)


def test_a_scrapped_panel_stays_on_the_record_and_leaves_the_mean():
    add("P1", -20, spec="factory")
    add("P2", -5, spec="factory")
    change(scrap_panel, "P2", "failed")
    change(enter_cause, None, "fins missing")

    lot = status()
    assert (lot.verdict, lot.mean_db[500e6]) == ("pass", pytest.approx(-20))
    assert [(panel.scrapped, len(panel.history)) for panel in lot.panels] == [(False, 1), (True, 1)]
    with pytest.raises(InputError, match="scrapped"):
        add("P2", -20, spec="factory", retest_reason="hope")


def test_a_lot_with_every_panel_scrapped_does_not_pass():
    add("P1", -20)
    change(scrap_panel, "P1", "dropped")

    assert status().verdict == "fail"


def test_a_retest_at_an_unknown_angle_does_not_clear_a_failure_at_a_known_one():
    add("P1", -10, angle_deg=60)
    add("P1", -20, retest_reason="other files")

    assert status().panels[0].verdict == "fail"


def test_a_result_that_cannot_be_trusted_stays_out_of_the_mean():
    add("P1", -20, spec="factory")
    add("P2", -1, spec="factory", notices=(Notice("plate-left-on", Message("x"), True),))

    assert (status().verdict, status().mean_db[500e6]) == ("undecided", pytest.approx(-20))


def test_one_file_under_two_names_and_a_missing_moisture_are_pointed_out():
    add("P1", -20, spec="factory", angle_deg=32.5, moisture_percent=6)
    add("P2", -20, spec="factory", angle_deg=32.5)

    codes = [[notice.code for notice in panel.notices] for panel in status().panels]
    assert codes == [[], ["same-as-other-panel", "moisture-unknown"]]


def test_a_panel_over_the_moisture_limit_does_not_pass_until_it_is_dry():
    add("P1", -20, spec="factory", moisture_percent=8.1)
    assert status().verdict == "undecided"

    change(record_moisture, "P1", 7.0)
    assert status().verdict == "pass"


@pytest.mark.parametrize("first_is_simulated", [True, False])
def test_simulated_and_real_results_never_mix(first_is_simulated):
    add("P1", -20, simulated=first_is_simulated)
    with pytest.raises(InputError, match="never mix"):
        add("P2", -20, simulated=not first_is_simulated)

    assert [panel.id for panel in status().panels] == ["P1"]


@pytest.mark.parametrize("name", ["=1+1", "<b>A&B</b>", "../x", "'; --", "北面-01", "{0}", "%"])
def test_a_name_stays_text(name, data_dir):
    add("P1", -20)
    add(name, -10, lot_id=name)

    lot = status(name)
    assert (lot.lot.id, lot.panels[0].id) == (name, name)
    assert name in str(lot.notices[0])
    with open_store() as store:
        assert [one.id for one in store.lots(name)] == [name]
    assert [path.name for path in data_dir.iterdir()] == ["records.sqlite"]
