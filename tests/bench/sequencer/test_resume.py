import pytest

from bench.model.errors import AbortedError, InputError
from bench.records.store import open_store
from bench.sequencer.events import Analysed, Captured, Prompted, StepStarted
from bench.sequencer.prompts import Answer, Choice, PromptKind
from bench.sequencer.runner import interrupted_run, resume_run
from benchmarks.crash_resume import killed_run
from tests.bench.sequencer.helpers import (
    STEPS,
    Scripted,
    inspect,
    saved_sweeps,
    verdicts,
    write_procedure,
)

STOP_AT_SECOND_PANEL = {(PromptKind.ACT, "panel"): [None, AbortedError("lunch")]}


class PowerCut(BaseException):
    pass


@pytest.mark.parametrize(
    ("kind", "count"),
    [(StepStarted, 1), (Captured, 1), (Captured, 3), (Analysed, 1), (Prompted, 7)],
)
def test_a_run_cut_off_anywhere_goes_on_with_nothing_measured_twice(quick, kind, count):
    seen = []

    def cut(event):
        seen.extend([event] if isinstance(event, kind) else [])
        if len(seen) == count:
            raise PowerCut

    with pytest.raises(PowerCut):
        inspect(quick, "P1", "BAD-2", listen=cut)
    ended = resume_run()

    assert saved_sweeps(ended.run.id) == ["through", "plate", "P1", "BAD-2"]
    assert verdicts(ended) == {"P1": "pass", "BAD-2": "fail"}
    with open_store() as store:
        assert len(store.entries()) == 2
        assert interrupted_run(store) is None


@pytest.mark.parametrize("seed", range(3))
def test_a_killed_process_loses_and_doubles_no_sweep(tmp_path, seed):
    assert killed_run(tmp_path, seed).problems == []


def test_the_analysers_own_calibration_need_not_be_repeated(tmp_path):
    steps = STEPS.replace("through", "through\n    calibration: analyser")
    inspect(write_procedure(tmp_path, steps), "P1", "P2", operator=Scripted(STOP_AT_SECOND_PANEL))

    ended = resume_run()

    assert verdicts(ended) == {"P1": "pass", "P2": "pass"}
    with open_store() as store:
        assert [one.corrected for one in store.captures(ended.run.id)] == [False, True, True, False]


def test_a_skipped_step_stays_skipped_and_a_changed_file_changes_nothing(tmp_path):
    steps = STEPS.replace("- step: plate", "- {step: empty, optional: true}\n  - step: plate")
    script = {(PromptKind.ACT, "empty"): [Answer(Choice.SKIP)], **STOP_AT_SECOND_PANEL}
    inspect(write_procedure(tmp_path, steps), "P1", "P2", operator=Scripted(script))
    (tmp_path / "quick.yaml").write_text("nonsense")

    assert saved_sweeps(resume_run().run.id) == ["through", "plate", "P1", "P2"]


def test_a_panel_that_another_run_measured_meanwhile_is_not_measured_again(quick):
    first = inspect(quick, "P1", "P2", operator=Scripted(STOP_AT_SECOND_PANEL))[-1].run
    inspect(quick, "P2")

    resume_run(first.id)

    assert saved_sweeps(first.id) == ["through", "plate", "P1"]


def test_an_old_sweep_that_was_never_judged_does_not_replace_a_newer_result(quick):
    def cut(event):
        if isinstance(event, Captured) and event.capture.role == "panel":
            raise PowerCut

    with pytest.raises(PowerCut):
        inspect(quick, "P1", listen=cut)
    newer = inspect(quick, "P1")[-1].run

    resume_run()

    with open_store() as store:
        assert [entry.run_id for entry in store.entries()] == [newer.id]


def test_a_panel_withdrawn_meanwhile_is_left_out(quick, cli):
    inspect(quick, "P1", "typo", operator=Scripted(STOP_AT_SECOND_PANEL))
    cli("edit-lot", "L1", "--withdraw", "typo")

    assert verdicts(resume_run()) == {"P1": "pass"}


def test_there_must_be_something_to_resume(quick):
    with pytest.raises(InputError, match="No run"):
        resume_run()
    run = inspect(quick, "P1")[-1].run
    with pytest.raises(InputError, match="finished"):
        resume_run(run.id)
