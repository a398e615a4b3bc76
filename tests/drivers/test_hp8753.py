"""The driver against replies written out from the programming guide, with no simulator."""

from dataclasses import replace

import numpy as np
import pytest

from drivers.analyser import SweepSettings
from drivers.connect import attach
from drivers.errors import AnalyserError, SettingsError
from tests.drivers.helpers import TableLink

SETTINGS = SweepSettings(80e6, 1000e6, 3)
# 1, -2j and 0.5 + 8.625j as big-endian 32-bit floats. The last holds a line-feed byte.
BLOCK = b"#A\x00\x18" + bytes.fromhex("3f800000 00000000 00000000 c0000000 3f000000 410a0000")
VALUES = [1, -2j, 0.5 + 8.625j]
NO_ERROR = b'0,"NO ERRORS"\n'
REPLIES = {
    "*IDN?": b"HEWLETT PACKARD,8753E,0,7.48\n",
    "OUTPIDEN;": b"HEWLETT PACKARD,8753E,0,7.48\n",
    **dict.fromkeys(["OPC?;PRES;", "OPC?;CHAN1;", "OPC?;SING;"], b"1\n"),
    **dict.fromkeys(["S21?;", "LINFREQ?;", "SOUP?;"], b"1\n"),
    **dict.fromkeys(["AVERO?;", "CORR?;"], b"0\n"),
    "STAR?;": b"   8.000000000000000E+07\n",
    "STOP?;": b"   1.000000000000000E+09\n",
    "POIN?;": b"   3.000000000000000E+00\n",
    "IFBW?;": b"   3.000000000000000E+02\n",
    "POWE?;": b"   0.000000000000000E+00\n",
    "SWET?;": b"   1.250000000000000E+01\n",
    "OUTPERRO;": NO_ERROR,
    "FORM2;OUTPDATA;": BLOCK,
}


def measured(changes, settings=SETTINGS):
    link = TableLink(REPLIES | changes)
    analyser = attach(link)
    analyser.configure(settings)
    return analyser.measure(), link


def test_whole_exchange_for_one_sweep():
    link = TableLink(REPLIES)
    analyser = attach(link)
    analyser.configure(SETTINGS)
    set_up, link.sent = link.sent, []
    trace = analyser.measure()
    analyser.close()

    read_back = "OUTPERRO; S21?; LINFREQ?; SOUP?; STAR?; STOP?; POIN?; IFBW?; POWE?; AVERO?; SWET?;"
    assert set_up == [
        *("(clear)", "*IDN?", "OPC?;PRES;", "CLES;", "OUTPERRO;", "OPC?;CHAN1;"),
        "HOLD;S21;LINFREQ;CORROFF;POWE 0.00;",
        "STAR 80000000.000;STOP 1000000000.000;",
        *("POIN 3;IFBW 300;", "SWET 0.050000 S;", "AVEROOFF;", "SWET?;", "SOUP1;", "SOUP?;"),
        *read_back.split(),
        "CORR?;",
    ]
    assert link.sent == [
        *("OUTPERRO;", "OPC?;SING;", *read_back.split(), "CORR?;"),
        *("FORM2;OUTPDATA;", "OUTPERRO;", "SOUP0;CONT;"),
    ]
    assert trace.values.tolist() == VALUES
    assert link.is_closed
    assert not analyser.identity.simulated


@pytest.mark.parametrize(
    "variant",
    [
        {"POIN?;": b" 003.000000000000000E+00\r\n"},
        {"POIN?;": b"3"},
        {"POWE?;": b"-  0.000000000000000E+00\n"},
        {"S21?;": b"   1.000000000000000E+00\n"},
        {"OPC?;SING;": b"+1\n"},
        {"OUTPERRO;": b'   0.000000000000000E+00,"NO ERRORS   "\n'},
        {"OUTPERRO;": [b'  31,"ADDRESSED TO TALK WITH NOTHING TO SAY"\n', NO_ERROR] * 5},
        {"OUTPERRO;": [b'66,"CORRECTION TURNED OFF"\n', NO_ERROR]},  # left from before our time
        {"FORM2;OUTPDATA;": BLOCK + b"\n"},
        {"SOUP?;": b"0\n"},
        {"*IDN?": b"Agilent Technologies,8753ES,MY40001541,7.74\n"},
        {"*IDN?": b"1\n   8.000000000000000E+07\nHEWLETT PACKARD,8753E,0,7.48\n"},
        {"*IDN?": b"", "OUTPIDEN;": b"HEWLETT PACKARD,8753C,0,4.13\n"},
        {"*IDN?": b"0\n", "OUTPIDEN;": b"HEWLETT PACKARD,8753C,0,4.13\n"},
        {"*IDN?": b"", "OUTPIDEN;": b"", "IDN?;": b"HEWLETT PACKARD,8753A,0,1.00\n"},
    ],
)
def test_every_known_variant_of_a_reply_is_understood(variant):
    trace, _ = measured(variant)

    assert trace.values.tolist() == VALUES
    assert trace.settings == replace(SETTINGS, sweep_time_s=12.5)
    assert not trace.notes


@pytest.mark.parametrize(
    "spoilt",
    [
        {"FORM2;OUTPDATA;": BLOCK[:-4]},
        {"FORM2;OUTPDATA;": BLOCK + BLOCK},  # the first is an old one
        {"FORM2;OUTPDATA;": BLOCK + b"\x00\x00\x00\x00"},
        {"FORM2;OUTPDATA;": b"#A\x18\x00" + BLOCK[4:]},
        {"FORM2;OUTPDATA;": BLOCK[:-4] + bytes.fromhex("7fc00000")},  # not a number
        {"OPC?;SING;": b"0\n"},
        {"OPC?;SING;": b"1\n1\n"},
        {"STAR?;": b"nan\n"},
        {"STAR?;": [REPLIES["STAR?;"], b"  -2.000000000000000E-08\n"]},  # the transform is on
        {"S21?;": [b"1\n", b"0\n"]},
        {"LINFREQ?;": [b"1\n", b"0\n"]},
        {"SOUP?;": [b"1\n", b"1\n", b"0\n", b"1\n", b"0\n", b"1\n", b"0\n"]},
        {"CORR?;": [b"0\n", b"1\n"]},
        {"OUTPERRO;": b'8,"PHASE LOCK LOST"\n'},  # a queue that never empties
    ],
)
def test_spoilt_reply_is_never_returned_as_a_sweep(spoilt):
    with pytest.raises(AnalyserError, match="Gave up after 3 tries"):
        measured(spoilt)


def test_sweep_that_never_ends_is_tried_only_twice():
    link = TableLink(REPLIES | {"OPC?;SING;": b""})
    analyser = attach(link)
    analyser.configure(SETTINGS)

    with pytest.raises(AnalyserError, match="external trigger"):
        analyser.measure()
    assert link.sent.count("OPC?;SING;") == 2


def test_averaging_takes_a_group_of_sweeps_since_sing_takes_only_one():
    group = "AVERREST;OPC?;NUMG 4;"
    replies = {"AVERO?;": b"1\n", "AVERFACT?;": b"   4.000000000000000E+00\n", group: b"1\n"}

    trace, link = measured(replies, replace(SETTINGS, averages=4))

    assert {"AVERFACT 4;AVEROON;", group} <= set(link.sent)
    assert trace.settings.averages == 4


def test_looking_for_the_end_of_a_sweep_leaves_room_in_the_20_deep_error_queue():
    link = TableLink(REPLIES | {"OPC?;SING;": b""})
    steps = []

    def pause(_):
        steps.append(1)
        if len(steps) == 52:  # 13 s, at four steps a second
            link.unread += b"1\n"

    link.pause = pause
    analyser = attach(link)
    analyser.configure(SETTINGS)

    assert analyser.measure().values.tolist() == VALUES
    assert len(steps) == 52
    assert link.empty_reads <= 12


@pytest.mark.parametrize(
    ("model", "asked", "sent"),
    [
        ("8753D", {"points": 500, "if_bandwidth_hz": 3700}, "POIN 801;IFBW 3000;"),
        ("8753E", {"points": 21, "if_bandwidth_hz": 3700}, "POIN 21;IFBW 3700;"),
        ("8753C", {"points": 5000, "if_bandwidth_hz": 1}, "POIN 1601;IFBW 10;"),
        ("8753ET", {"if_bandwidth_hz": 30}, "SWEA;"),
        ("8753ES", {"points": 801}, "SWET 12.500000 S;"),
    ],
)
def test_only_values_that_the_model_offers_are_sent(model, asked, sent):
    identity = f"HEWLETT PACKARD,{model},0,1.00\n".encode()

    link = TableLink(REPLIES | {"*IDN?": identity, "POIN?;": b"1601\n", "IFBW?;": b"10\n"})

    attach(link).configure(replace(SETTINGS, **asked))

    assert sent in link.sent


def test_transmission_reflection_model_is_never_sent_a_reverse_parameter():
    link = TableLink(REPLIES | {"*IDN?": b"HEWLETT PACKARD,8753ET,0,7.74\n"})

    with pytest.raises(SettingsError, match="only S11 and S21"):
        attach(link).configure(replace(SETTINGS, parameter="S22"))
    assert link.sent == ["(clear)", "*IDN?"]


@pytest.mark.parametrize(
    ("asked", "kept", "words"),
    [
        ({}, {"STAR?;": b"3E5\n"}, "start frequency 0.3 MHz"),
        ({}, {"STOP?;": b"3E9\n"}, "stop frequency 3000 MHz"),
        ({}, {"IFBW?;": b"3000\n"}, "IF bandwidth 3000 Hz"),
        ({}, {"SWET?;": b"0.02\n"}, "too fast for long cables"),
        ({"points": 801}, {}, "points 3 in place of 801"),
        ({"averages": 4}, {}, "averages 1 in place of 4"),
    ],
)
def test_ignored_setting_is_the_analysers_fault_and_not_one_of_its_limits(asked, kept, words):
    with pytest.raises(AnalyserError, match=f"ignored a setting.*{words}") as failure:
        measured(kept, replace(SETTINGS, **asked))

    assert not isinstance(failure.value, SettingsError)


def test_setting_lost_on_the_bus_is_sent_again():
    trace, _ = measured({"IFBW?;": [b"3000\n", b"300\n"]})

    assert trace.settings.if_bandwidth_hz == 300


def test_sweep_fast_enough_to_ramp_carries_a_warning():
    trace, _ = measured(
        {"SWET?;": b"   2.000000000000000E-02\n"}, replace(SETTINGS, sweep_time_s=0.02)
    )

    assert "reads low over long cables" in trace.notes[0]


def test_text_trace_is_one_line_a_point():
    lines = (f"{v.real:24.15E},{v.imag:24.15E}\n" for v in np.array(VALUES))
    analyser = attach(TableLink(REPLIES | {"FORM4;OUTPDATA;": "".join(lines).encode()}))
    analyser.configure(SETTINGS)

    assert analyser.read_again_as_text().tolist() == VALUES
