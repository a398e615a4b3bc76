"""The driver against replies written out by family, with no simulator.

These analysers answer only the commands that every model has, and refuse other queries
or answer them with 0.
"""

import struct

import pytest

from drivers.analyser import SweepSettings
from drivers.connect import attach
from drivers.errors import AnalyserError
from tests.drivers.helpers import TableLink

SETTINGS = SweepSettings(80e6, 1000e6, 2)
VALUES = [0.5 - 0.25j, -1 + 3.25j]  # little-endian, 3.25 holds a line-feed byte
DATA = struct.pack("<4d", 0.5, -0.25, -1, 3.25)
TEXT = b"+5.0E-001,-2.5E-001, -1.0E+000,+3.25E+000\n"
NO_ERROR = b'+0,"No error"\n'
COMMON = {
    "SYST:ERR?": NO_ERROR,
    "SENS1:FREQ:STAR?": b"+8.00000000000E+007\n",
    "SENS1:FREQ:STOP?": b"1000000000\n",
    "SENS1:SWE:POIN?": b"+2\n",
    "SOUR1:POW?": b"0\n",
    "SENS1:AVER:STAT?": b"0\n",
}
ENA = {
    "*IDN?": b"Agilent Technologies,E5071C,MY46100000,B.13.30\n",
    "SYST:PRES;*OPC?": b"+1\n",
    "SENS1:BAND?": b"+3.00000000000E+002\n",
    "TRIG:SING;*OPC?": b"+1\n",
    "CALC1:DATA:SDAT?": b"#6000032" + DATA + b"\n",
}
# Its replies, and what it must be sent, in this order.
FAMILIES = {
    "ENA": (
        ENA,
        "TRIG:SOUR BUS|INIT1:CONT ON|CALC1:PAR:COUN 1|CALC1:PAR1:DEF S21|SENS1:BAND 300|"
        "SENS1:SWE:GEN STEP|TRIG:SING;*OPC?|CALC1:PAR1:SEL|FORM:DATA REAL|FORM:BORD SWAP",
    ),
    "Copper Mountain": (
        {
            "*IDN?": b"CMT, M5065, 00000001, 19.1.2/2\n",
            "SYST:ERR?": b"0, No error\n",
            "SYST:PRES;*OPC?": b"1\n",
            "SENS1:BWID?": b"300\n",
            "TRIG:SING;*OPC?": b"1\n",
            "CALC1:SEL:DATA:SDAT?": TEXT,
        },
        "TRIG:SOUR BUS|CALC1:PAR1:DEF S21|SENS1:BWID 300|TRIG:SING;*OPC?|FORM:DATA ASC",
    ),
    "Siglent": (
        {
            "*IDN?": b"Siglent Technologies,SNA5012A,SNA5XCAX1R0001,V1.0.0.2\n",
            "SYST:PRES;*OPC?": b"1\n",
            "SENS1:BWID?": b"300\n",
            "TRIG:SING;*OPC?": b"1\n",
            "SENS1:DATA:CORR? S21": TEXT,
        },
        "TRIG:SOUR MAN|INIT1:CONT 1|CALC1:PAR1:DEF S21|SENS1:BWID 300|TRIG:SING;*OPC?",
    ),
    "PNA": (
        {
            "*IDN?": b"Keysight Technologies,N5222B,MY58421887,A.13.95.06\n",
            "SYST:PRES;*OPC?": b"+1\n",
            "SENS1:BAND?": b"+3.00000000000E+002\n",
            "CALC1:PAR:CAT:EXT?": b'"CH1_S11_1,S11,m,S21"\n',
            "SENS1:SWE:MODE SING;*OPC?": b"+1\n",
            "CALC1:DATA? SDATA": b"#232" + DATA + b"\n",
        },
        "TRIG:SOUR IMM|SENS1:SWE:MODE HOLD|CALC1:PAR:EXT 'm',S21|SENS1:SWE:GEN STEP|"
        "SENS1:SWE:MODE SING;*OPC?|CALC1:PAR:SEL 'm'|FORM REAL,64|FORM:BORD SWAP",
    ),
    "Rohde & Schwarz": (
        {
            "*IDN?": b"Rohde-Schwarz,ZNB8-4Port,1311601044100104,3.45\n",
            "*RST;*OPC?": b"1\n",
            "SENS1:BAND?": b"300\n",
            "CALC1:PAR:CAT?": b"'Trc1,S21,M,S21'\n",
            "INIT1:IMM;*OPC?": b"1\n",
            "CALC1:DATA? SDATA": b"#232" + DATA,
        },
        "INIT1:CONT OFF|CALC1:PAR:SDEF 'm','S21'|INIT1:IMM;*OPC?|CALC1:PAR:SEL 'm'|FORM REAL,64",
    ),
}


class StrictLink(TableLink):
    def write(self, command):
        super().write(command)
        if "?" in command and command not in self.replies:
            self.refuse()

    def refuse(self):
        self.replies["SYST:ERR?"] = [b'-113,"Undefined header"\n', NO_ERROR]


class ZeroLink(TableLink):
    def write(self, command):
        if "?" in command:
            self.replies.setdefault(command, b"0\n")
        super().write(command)


def measured(replies, kind=StrictLink):
    link = kind(COMMON | replies)
    analyser = attach(link)
    analyser.configure(SETTINGS)
    return analyser.measure(), link


@pytest.mark.parametrize("kind", [StrictLink, ZeroLink])
@pytest.mark.parametrize(("replies", "expected"), FAMILIES.values(), ids=FAMILIES)
def test_family_is_recognised_and_spoken_to_in_its_own_commands(replies, expected, kind):
    trace, link = measured(replies, kind)

    sent = iter(link.sent)
    assert [command for command in expected.split("|") if command not in sent] == []
    assert trace.values.tolist() == VALUES
    assert trace.settings == SETTINGS


def test_refused_query_is_asked_only_once_and_an_unconfirmed_stepped_sweep_is_noted():
    trace, link = measured(ENA)

    assert link.sent.count("SENS1:SWE:GEN?") == 1
    assert "did not confirm a stepped sweep" in trace.notes[0]


def test_correction_left_on_by_a_users_preset_is_switched_off():
    trace, link = measured(ENA | {"SENS1:CORR:STAT?": [b"1\n", b"1\n", b"0\n"]})

    assert "SENS1:CORR:STAT OFF" in link.sent
    assert not trace.corrected


@pytest.mark.parametrize(
    "spoilt",
    [
        {"CALC1:DATA:SDAT?": b"#216" + struct.pack("<4f", 0.5, -0.25, -1, 3.25) + b"\n"},
        {"CALC1:DATA:SDAT?": b"#232" + DATA + DATA + b"\n"},
        {"CALC1:DATA:SDAT?": b"#232" + DATA[:-8] + struct.pack("<d", 9.91e37) + b"\n"},
        {"CALC1:DATA:SDAT?": TEXT},
        {"CALC1:PAR1:DEF?": b"S11\n"},
        {"SENS1:SWE:TYPE?": b"LOG\n"},
        {"SENS1:SWE:GEN?": b"ANAL\n"},
        {"OUTP?": b"0\n"},
    ],
)
def test_spoilt_reply_is_never_returned_as_a_sweep(spoilt):
    with pytest.raises(AnalyserError, match="Gave up"):
        measured(ENA | spoilt)


@pytest.mark.parametrize("missing", [1, 8])
def test_line_feed_after_a_short_block_is_not_taken_for_data(missing):
    with pytest.raises(AnalyserError, match="cut short"):
        measured(ENA | {"CALC1:DATA:SDAT?": b"#232" + DATA[:-missing] + b"\n"})


def test_siglent_need_not_know_the_enas_trace_and_format_commands():
    class SiglentLink(StrictLink):
        def write(self, command):
            super().write(command)
            if command in ("CALC1:PAR:COUN 1", "CALC1:PAR1:SEL", "FORM:DATA ASC"):
                self.refuse()

    trace, _ = measured(FAMILIES["Siglent"][0], SiglentLink)

    assert trace.values.tolist() == VALUES
