"""Conducts a run, a resumed run or a replay for the window. All of it blocks."""

from pathlib import Path
from queue import SimpleQueue

from bench.gui.logic.follower import Follower
from bench.gui.logic.jobs import Job
from bench.gui.logic.operator import WindowOperator
from bench.gui.logic.starting import Demonstration, Order, Resumption, Start
from bench.records.store import open_store
from bench.sequencer import events
from bench.sequencer.demo import demo_request
from bench.sequencer.prompts import Answer
from bench.sequencer.replay import replay_run
from bench.sequencer.request import RunRequest
from bench.sequencer.runner import resume_run, start_run

_FRAMES = (events.Prompted, events.Captured, events.Analysed, events.Found, events.RunEnded)


def conduct(start: Start, data: Path | None, answers: SimpleQueue[Answer], job: Job) -> None:
    """Sends each new state to the window."""
    follower = Follower(data, job.send)
    operator = WindowOperator(answers, job.stop, follower.answered)

    def listen(event: events.Event) -> None:
        if isinstance(event, events.RunStarted):
            follower.recall(event.run)
        follower(event)

    if isinstance(start, Resumption):
        resume_run(start.run_id, data=data, operator=operator, listen=listen, stop=job.stop)
    else:
        request = demo_request() if isinstance(start, Demonstration) else _request(start)
        start_run(request, data=data, operator=operator, listen=listen, stop=job.stop)


def replay(run_id: str, data: Path | None, job: Job) -> None:
    """Sends the states that are worth stopping at: instructions, sweeps, results and the end."""
    follower = Follower(data, lambda _: None)
    with open_store(data) as store:
        for event in replay_run(store, run_id):
            job.check()
            if isinstance(event, events.StepStarted):
                follower.answered()
            follower(event)
            if isinstance(event, _FRAMES):
                job.send(follower.state)


def _request(order: Order) -> RunRequest:
    return RunRequest(
        procedure=order.procedure,
        analyser=order.analyser,
        lot_id=order.lot or None,
        panel_ids=order.panels,
        scan_panels=order.scan_panels,
        site=order.site or None,
        specification=order.specification or None,
        method=order.method or None,
        customer=order.customer or None,
        product=order.product or None,
        operator=order.operator,
        weather=order.weather,
        retest_reason=order.retest_reason,
        laboratory_curve=order.laboratory_curve,
        real_time=order.real_time,
    )
