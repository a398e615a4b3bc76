import threading

import numpy as np
import pytest

from bench.files.stacks import load_stack
from bench.model.arrays import to_db
from bench.model.errors import AbortedError, InputError, StoreError
from bench.model.records import RunStatus
from bench.physics.layers import reflection
from bench.physics.simulated import simulated_panel
from bench.records.lock import measuring_lock
from bench.records.status import lot_status
from bench.records.store import Store, open_store
from bench.sequencer.events import Advised, Analysed, Captured, SweepProgress
from bench.sequencer.prompts import Answer, Choice, PromptKind
from bench.sequencer.station import plate_scene
from drivers.errors import AnalyserError
from drivers.simulated.server import serve
from tests.bench.sequencer.helpers import (
    STEPS,
    Scripted,
    inspect,
    of_kind,
    saved_sweeps,
    verdicts,
    write_procedure,
)


def test_a_good_panel_passes_and_a_faulty_one_fails(quick):
    ended = inspect(quick, "P1", "BAD-2")[-1]

    assert verdicts(ended) == {"P1": "pass", "BAD-2": "fail"}
    assert ended.verdict == "fail"
    assert saved_sweeps(ended.run.id) == ["through", "plate", "P1", "BAD-2"]


@pytest.mark.parametrize("calibration", ["pc", "analyser"])
def test_the_reading_through_the_wire_is_the_panel_on_the_stand(tmp_path, calibration):
    steps = STEPS.replace("through", f"through\n    calibration: {calibration}")
    events = inspect(write_procedure(tmp_path, steps), "BAD-1")

    result = of_kind(events, Analysed)[0].detail.result
    stack = simulated_panel(load_stack("granite-30"), "BAD-1")
    truth_db = to_db(reflection(stack, result.frequency_hz, 30, "TM"))
    band = (result.frequency_hz > 150e6) & (result.frequency_hz < 770e6) & (truth_db > -15)
    np.testing.assert_allclose(result.reflection_db[band], truth_db[band], atol=1.5)
    assert result.simulated
    assert of_kind(events, Captured)[-1].capture.corrected == (calibration == "analyser")


def test_a_sweep_is_on_disk_with_its_settings_before_it_is_announced(quick):
    found = []

    def look(event):
        if isinstance(event, Captured):
            with open_store() as other:
                found.append(other.capture(event.capture.id))

    inspect(quick, "P1", listen=look)

    assert [capture.role for capture in found] == ["through", "plate", "panel"]
    # Slower than 15 ms a point, which the procedure never asked for: it was read back.
    assert all(capture.settings["sweep_time_s"] > 801 * 0.015 for capture in found)


def test_a_stop_during_a_true_speed_sweep_gives_no_verdict_and_leaks_no_thread(quick):
    threads, stop = set(threading.enumerate()), threading.Event()

    def stop_in_mid_sweep(event):
        if isinstance(event, SweepProgress):
            stop.set()

    ended = inspect(quick, "P1", real_time=True, stop=stop, listen=stop_in_mid_sweep)[-1]

    assert (ended.run.status, ended.verdict) == (RunStatus.ABORTED, None)
    assert saved_sweeps(ended.run.id) == []
    assert set(threading.enumerate()) <= threads
    with open_store() as store:
        status = lot_status(store, "L1")
    assert (status.verdict, status.on_hold) == ("incomplete", False)


@pytest.mark.parametrize("ending", [None, AbortedError("stop"), RuntimeError("a bug")])
def test_the_analyser_is_left_safe_however_the_run_ends(quick, ending):
    operator = Scripted({(PromptKind.ACT, "panel"): [ending]})
    with serve(plate_scene()) as server:
        try:
            inspect(quick, "P1", analyser=server.resource, operator=operator)
        except RuntimeError:
            assert isinstance(ending, RuntimeError)

        assert not server.instrument.receiver.source_on
        assert not server.instrument.is_remote


def test_a_plate_left_on_never_passes_and_an_outside_simulator_is_marked(quick):
    with serve(plate_scene()) as server:
        ended = inspect(quick, "P1", analyser=server.resource)[-1]

    assert verdicts(ended) == {"P1": "undecided"}
    assert ended.run.origin.simulated


def test_an_absent_analyser_leaves_no_run_and_no_lot(quick):
    with serve(plate_scene()) as server:
        resource = server.resource

    with pytest.raises(AnalyserError):
        inspect(quick, "P1", analyser=resource)

    with open_store() as store:
        assert (store.runs(), store.lots()) == ([], [])


def test_a_lasting_fault_waits_for_the_operator_and_the_run_goes_on(quick):
    with serve(plate_scene()) as server:
        operator = Scripted(
            {
                (PromptKind.ACT, "plate"): [lambda: server.faults.stage("overload:always")],
                PromptKind.RECOVER: [lambda: server.faults.withdraw() or Answer()],
            }
        )
        ended = inspect(quick, "P1", analyser=server.resource, operator=operator)[-1]

    assert PromptKind.RECOVER in [prompt.kind for prompt in operator.prompts]
    assert ended.run.status is RunStatus.DONE
    assert saved_sweeps(ended.run.id) == ["through", "plate", "P1"]


def test_a_lasting_fault_with_nobody_there_ends_the_run_without_a_verdict(quick):
    ended = inspect(quick, "P1", analyser="sim:hp8753et:overload:always")[-1]

    assert (ended.run.status, ended.verdict) == (RunStatus.FAULT, None)
    assert "overload" in ended.run.problem.lower()


def test_a_sweep_that_meets_a_full_disk_is_saved_once_there_is_room(quick, monkeypatch):
    def fill():
        def refuse(self, value):
            raise StoreError("The disk is full.")

        monkeypatch.setattr(Store, "add", refuse)

    def free(add=Store.add):
        monkeypatch.setattr(Store, "add", add)
        return Answer()

    operator = Scripted({(PromptKind.ACT, "panel"): [fill], PromptKind.RECOVER: [free]})
    ended = inspect(quick, "P1", operator=operator)[-1]

    assert verdicts(ended) == {"P1": "pass"}
    kinds = [prompt.kind for prompt in operator.prompts if prompt.picture in ("panel", "")]
    assert kinds == [PromptKind.ACT, PromptKind.RECOVER, PromptKind.REVIEW]


def test_a_second_program_on_the_folder_is_told_so(quick, data_dir):
    with measuring_lock(data_dir), pytest.raises(StoreError, match="Another panelbench"):
        inspect(quick, "P1")


def test_the_label_of_another_panel_does_not_confirm_the_prompt(quick):
    operator = Scripted({(PromptKind.ACT, "panel"): [Answer(text="P9"), Answer(Choice.SKIP)]})
    events = inspect(quick, "P1", operator=operator)

    assert "wrong-panel" in [event.notice.code for event in of_kind(events, Advised)]
    assert verdicts(events[-1]) == {"P1": "incomplete"}


def test_scanned_panels_join_the_lot_and_a_second_scan_of_one_is_refused(quick):
    scans = [Answer(text=name) for name in ("A", " A ", "B", "")]
    events = inspect(quick, scan_panels=True, operator=Scripted({PromptKind.PANEL: scans}))

    assert verdicts(events[-1]) == {"A": "pass", "B": "pass"}
    assert saved_sweeps(events[-1].run.id) == ["through", "plate", "A", "B"]


def test_moisture_is_asked_again_until_it_is_a_number(tmp_path):
    steps = STEPS.replace("- step: panel", "- step: moisture\n      - step: panel")
    operator = Scripted({PromptKind.MOISTURE: [Answer(text="wet"), Answer(text="８,5 %")]})
    procedure = write_procedure(tmp_path, steps)
    events = inspect(procedure, "P1", operator=operator, specification="factory")

    assert "too-moist" in [event.notice.code for event in of_kind(events, Advised)]
    with open_store() as store:
        assert lot_status(store, "L1").panels[0].moisture_percent == 8.5


@pytest.mark.parametrize(
    ("panels", "request_", "words"),
    [
        (("P1", "P1"), {}, "listed twice"),
        ((" ",), {}, "identifier"),
        (("P1",), {"lot_id": None}, "--lot"),
        ((), {}, "no panel waiting"),
        (("P1",), {"method": "gaet"}, "gate"),
        (("P1",), {"moisture_percent": float("nan")}, "moisture"),
    ],
)
def test_a_bad_request_is_refused_before_the_analyser_is_touched(quick, panels, request_, words):
    with pytest.raises(InputError, match=words):
        inspect(quick, *panels, analyser="sim:no-such-model", **request_)
