"""The driver against an old LibreVNA-GUI, written out by hand: it answers every command."""

import pytest

from drivers.analyser import SweepSettings
from drivers.connect import attach
from drivers.errors import AnalyserError
from tests.drivers.helpers import TableLink

FINISHED, DATA = ":VNA:ACQ:FIN?", ":VNA:TRAC:DATA? S21"
REPLIES = {
    "*IDN?": b"LibreVNA-GUI\n",
    ":DEV:CONN?": b"206039903350\n",
    ":VNA:FREQ:START?": b"1000000\n",
    ":VNA:FREQ:STOP?": b"6000000000\n",
    ":VNA:ACQ:POINTS?": b"2\n",
    ":VNA:ACQ:IFBW?": b"300\n",
    ":VNA:STIM:LVL?": b"0\n",
    ":VNA:ACQ:AVG?": b"1\n",
    ":VNA:ACQ:SINGLE TRUE": b"ERROR\n",
    DATA: b"[1e+6,0.5,-0.25],[6e+9,-1e-5,2]\n",
}


class OldLink(TableLink):
    def write(self, command):
        self.replies.setdefault(command, b"ERROR\n" if "?" in command else b"\n")
        super().write(command)


def measured(changes):
    link = OldLink(REPLIES | {FINISHED: [b"TRUE\n", b"FALSE\n"] * 9} | changes)
    analyser = attach(link)
    analyser.configure(SweepSettings(1e6, 6e9, 2))
    return analyser.measure(), link


def test_version_without_a_trigger_is_restarted_by_a_setting_and_seen_to_run():
    trace, link = measured({FINISHED: [b"TRUE\n"] * 5 + [b"FALSE\n", b"TRUE\n"]})

    assert trace.values.tolist() == [0.5 - 0.25j, -1e-5 + 2j]
    assert link.sent.count(":VNA:FREQ:STOP 6000000000") == 2
    assert link.sent.count(FINISHED) == 7


def test_sweep_far_slower_than_estimated_is_waited_for():
    looks_in_12_s = 600
    trace, _ = measured({FINISHED: [b"TRUE\n", *[b"FALSE\n"] * looks_in_12_s, b"TRUE\n"]})

    assert not trace.notes


def test_zero_in_answer_to_an_unknown_query_is_not_taken_for_a_setting():
    unknown = [":VNA:TRAC:PARAM? S21", ":VNA:TRAC:PAUSED? S21", ":VNA:CAL:ACTIVE?"]

    trace, _ = measured(dict.fromkeys(unknown, b"0\n"))

    assert trace.values.tolist() == [0.5 - 0.25j, -1e-5 + 2j]
    assert not trace.corrected


@pytest.mark.parametrize(
    ("spoilt", "words"),
    [
        ({FINISHED: b"TRUE\n"}, "had not ended"),
        ({":DEV:CONN?": b"Not connected\n"}, "USB cable"),
        ({":VNA:TRAC:PAUSED? S21": b"TRUE\n"}, "is paused"),
        ({":VNA:TRAC:TYPE? S21": b"MAXHOLD\n"}, "holds its extremes"),
        ({DATA: b"[1e+6,0.5,-0.25],[3e+9,-1e-5,2]\n"}, "not on the linear grid"),
        ({DATA: b"[1e+6,0.5,-0.25],[6e+9,-1e-5,2\n"}, "a whole trace"),
        ({DATA: b"\n"}, "No answer"),
    ],
)
def test_old_or_damaged_data_is_never_returned_as_a_sweep(spoilt, words):
    with pytest.raises(AnalyserError, match=words):
        measured(spoilt)
