import io
from contextlib import closing
from dataclasses import replace

import pytest

from drivers.connect import attach, make_link
from drivers.errors import AnalyserError, SettingsError
from drivers.links.traffic import RecordingLink, ReplayLink
from drivers.simulated.server import serve
from tests.drivers.helpers import PATIENT, SETTINGS, cables


def one_sweep(link, settings=SETTINGS):
    with closing(attach(link, PATIENT)) as analyser:
        analyser.configure(settings)
        return analyser.measure()


def recorded(**options):
    stream = io.StringIO()
    with serve(cables, **options) as server:
        trace = one_sweep(RecordingLink(make_link(server.resource, patience=PATIENT), stream, {}))
    return trace, stream.getvalue().split("\n")


@pytest.mark.parametrize("model", ["hp8753et", "znb", "librevna"])
def test_traffic_replays_to_the_same_sweep_faults_and_all(model):
    trace, lines = recorded(model=model, transport="socket", faults=["dropped-link"])
    link = ReplayLink(lines)

    again = one_sweep(link)

    assert again.values.tolist() == trace.values.tolist()
    assert again.notes == trace.notes != ()
    assert link.is_finished


def test_replay_notices_a_driver_that_says_something_else_or_more():
    _, lines = recorded()

    with pytest.raises(AnalyserError, match=r"departs from line \d+.*POIN 401"):
        one_sweep(ReplayLink(lines), replace(SETTINGS, points=401))
    with pytest.raises(AnalyserError, match="file ends"):
        one_sweep(ReplayLink(lines[:20]))


@pytest.mark.parametrize(
    "text", ["", "f,re,im", "[1]", "[" * 2000, '{"format": "panelbench-traffic", "version": 2}']
)
def test_other_files_are_refused(text):
    with pytest.raises(SettingsError, match="traffic file"):
        ReplayLink([text])
