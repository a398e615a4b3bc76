import threading

import pytest
from PyQt6 import sip

from bench.gui.common.task_bar import TaskBar
from bench.gui.common.tasks import tasks_running
from bench.model.errors import InputError


@pytest.fixture
def bar(qtbot):
    bar = TaskBar()
    yield bar
    if not sip.isdeleted(bar):
        sip.delete(bar)


def settle(qtbot):
    qtbot.waitUntil(lambda: not tasks_running(), timeout=30_000)


def test_work_runs_off_the_gui_thread_and_its_answer_comes_on_it(qtbot, bar):
    threads = []

    bar.start(
        lambda job: threading.current_thread(),
        lambda worker: threads.extend((worker, threading.current_thread())),
    )
    settle(qtbot)

    assert [thread is threading.main_thread() for thread in threads] == [False, True]


def test_the_answer_to_an_earlier_question_is_never_shown(qtbot, bar):
    answers = []

    bar.start(lambda job: job.stop.wait() and "old", answers.append)
    bar.start(lambda job: "new", answers.append)
    settle(qtbot)

    assert answers == ["new"]


def test_work_stops_when_its_widget_is_deleted(qtbot, bar):
    answers = []
    bar.start(lambda job: job.stop.wait(), answers.append)

    sip.delete(bar)
    settle(qtbot)

    assert answers == []


@pytest.mark.parametrize(
    ("error", "shown"),
    [(InputError("No {such} file."), "No {such} file."), (KeyError(1), "Something unexpected")],
)
def test_an_error_becomes_a_message(qtbot, bar, error, shown):
    def fail(job):
        raise error

    bar.start(fail, print)
    settle(qtbot)

    assert bar.message.text().startswith(shown)
    assert not bar.busy
