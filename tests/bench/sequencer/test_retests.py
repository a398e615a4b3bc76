import pytest

from bench.files.specifications import load_specification
from bench.model.errors import InputError
from bench.model.result import Gate
from bench.records.lots import save_lot
from bench.records.status import lot_status
from bench.records.store import open_store
from bench.sequencer.prompts import Answer, Choice, PromptKind
from tests.bench.sequencer.helpers import Scripted, inspect, saved_sweeps, verdicts

REVIEW = (PromptKind.REVIEW, "panel")


def history():
    with open_store() as store:
        return lot_status(store, "L1").panels[0].history


def test_a_second_run_of_a_panel_needs_a_reason_and_keeps_the_first_result(quick):
    inspect(quick, "P1")
    with pytest.raises(InputError, match="needs a reason"):
        inspect(quick, "P1")
    inspect(quick, "P1", retest_reason="rain")

    assert [(entry.attempt, entry.retest_reason) for entry in history()] == [(1, ""), (2, "rain")]


def test_a_repeat_at_the_stand_is_a_retest(quick):
    operator = Scripted({REVIEW: [Answer(Choice.REPEAT)], PromptKind.REASON: [Answer(text="gust")]})
    inspect(quick, "BAD-1", operator=operator)

    assert [entry.retest_reason for entry in history()] == ["", "gust"]


def test_without_a_reason_the_sweep_is_not_repeated(quick):
    ended = inspect(quick, "BAD-1", operator=Scripted({REVIEW: [Answer(Choice.REPEAT)]}))[-1]

    assert saved_sweeps(ended.run.id) == ["through", "plate", "BAD-1"]


def test_a_repeated_plate_serves_the_panels_and_both_sweeps_are_kept(quick):
    operator = Scripted({(PromptKind.REVIEW, "plate"): [Answer(Choice.REPEAT)]})
    run = inspect(quick, "P1", operator=operator)[-1].run

    assert saved_sweeps(run.id) == ["through", "plate", "plate", "P1"]
    with open_store() as store:
        assert store.capture(history()[0].sources.plate).sequence == 3


def test_a_gate_set_by_hand_is_recorded_beside_the_first_result(quick):
    gate = Gate(47e-9, 55e-9)
    inspect(quick, "P1", operator=Scripted({REVIEW: [Answer(Choice.REGATE, gate=gate)]}))

    with open_store() as store:
        gates = [store.detail(entry.id).result.gate for entry in history()]
    assert [one.by_hand for one in gates] == [False, True]
    assert gates[1].start_s == 47e-9


def test_a_run_takes_the_waiting_panels_and_the_specification_of_its_lot(quick):
    with open_store() as store:
        wide = load_specification("broadcast-wide")
        save_lot(store, "L1", specification=wide, panel_ids=["P1", "P2"])
    inspect(quick, "P1")

    # This design reflects -11 dB at 770 MHz, which only the wider band includes.
    assert verdicts(inspect(quick)[-1]) == {"P2": "fail"}
    with pytest.raises(InputError, match="cannot become"):
        inspect(quick, "P3", specification="broadcast")
