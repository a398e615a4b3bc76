from dataclasses import replace

import pytest

from bench.gui.logic.follower import EARLIER_CURVES, Follower
from bench.gui.logic.run_state import headline
from bench.model.verdict import Verdict
from bench.sequencer import events
from bench.sequencer.request import RunRequest
from bench.sequencer.runner import start_run


@pytest.fixture
def played():
    """The events of one panel that passes at two angles."""
    heard = []
    request = RunRequest("inspect-both", lot_id="L1", panel_ids=("P1",), method="gate")
    start_run(request, listen=heard.append)
    return heard


def states_after(kind, played):
    follower, states = Follower(None, lambda state: None), []
    for event in played:
        follower(event)
        if isinstance(event, kind):
            states.append(follower.state)
    return states


def test_a_panel_is_not_listed_as_passed_before_its_last_angle(played):
    first, second = states_after(events.Analysed, played)

    assert headline(first).verdict is Verdict.PASS
    assert headline(first).details[0] == "P1, 30°"
    assert first.verdicts == {"P1": Verdict.INCOMPLETE}
    assert first.passed_angles_deg == {"P1": (30,)}
    assert second.verdicts == {"P1": headline(second).verdict}


def test_a_new_sweep_never_stands_under_the_last_verdict_and_old_curves_are_let_go(played):
    assert all(headline(state).verdict is None for state in states_after(events.Captured, played))

    one = next(event for event in played if isinstance(event, events.Analysed))
    many = [replace(one, entry=replace(one.entry, panel_id=str(n))) for n in range(20)]
    curves = states_after(events.Analysed, many)[-1].plots.reflection.series
    assert sum(series.style == "faint" for series in curves) == EARLIER_CURVES
