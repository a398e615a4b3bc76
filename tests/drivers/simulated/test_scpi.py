"""The simulators against exchanges written out by family, with no driver."""

import struct

import numpy as np
import pytest

from tests.drivers.helpers import Counting


def constant(frequency_hz):
    return np.full(frequency_hz.size, 0.5 - 0.25j)


@pytest.mark.parametrize(
    ("model", "sent", "query", "reply"),
    [
        ("ena", "SENSe1:FREQuency:STARt 80 MHz", "sens:freq:star?", "+8.00000000000E+07"),
        ("ena", ":SENS1:FREQ:STAR 1E8;STOP 2E8", "SENS:FREQ:CENT?;:OUTP?", "+1.50000000000E+08;1"),
        ("ena", "SENS1:BWID:RES 290", "SENS1:BAND?", "+3.00000000000E+02"),
        ("ena", "SENS1:FREQ:STA 1E8", "SYST:ERR?", '-113,"Undefined header"'),
        ("ena", "SENS1:FREQ:STAR 1E8;SENS1:FREQ:STOP 2E8", "SYST:ERR?", '-113,"Undefined header"'),
        ("ena", "SENS1:SWE:POIN many", "SYST:ERR?", '-104,"Data type error"'),
        ("ena", "FORM REAL,64", "SYST:ERR?", '-224,"Illegal parameter value"'),
        ("ena", "TRIG:SING", "SYST:ERR?", '-211,"Trigger ignored"'),
        ("ena", "OUTP?", "SYST:ERR?", '-410,"Query INTERRUPTED"'),
        ("ena", "POIN 801;*CLS", "SENS:SWE:POIN?;:SYST:ERR?", '201;+0,"No error"'),
        ("pna", "CALC1:DATA? SDATA", "SYST:ERR?", '-221,"Settings conflict"'),
        ("pna", "CALC1:PAR:DEF:EXT 'm',S21", "CALC1:PAR:CAT:EXT?", '"CH1_S11_1,S11,m,S21"'),
        ("pna", "SENS:SWE:MODE SING", "SENS:SWE:MODE?", "HOLD"),
        ("znb", "SWE:POIN 801.0000000", "SWE:POIN?;:FORM:BORD?", "801;SWAP"),
        ("znb", "INIT1:IMM", "SYST:ERR?", '-213,"Init ignored"'),
        ("cmt", "*RST", "*IDN?", "CMT, M5180, SIMULATED, 22.1.0/2"),
        ("librevna", ":VNA:FREQ:START 1000000;STOP 2000000", ":VNA:FREQuency:STOP?", "2000000"),
        ("librevna", ":VNA:NONSENSE", "*ESR?", "32"),
        ("librevna", ":DEV:MODE VNA", "SYST:ERR?", "ERROR"),
    ],
)
def test_exchange(visa, model, sent, query, reply):
    device = visa(model=model)
    device.write(sent)

    assert device.query(query).strip() == reply


@pytest.mark.parametrize(
    ("model", "sent", "reply"),
    [
        (
            "ena",
            "FORM:DATA REAL;:CALC1:DATA:SDAT?",
            b"#6000032" + 2 * struct.pack(">2d", 0.5, -0.25),
        ),
        (
            "cmt",
            "FORM:DATA REAL32;BORD SWAP;:CALC1:SEL:DATA:SDAT?",
            b"#800000016" + 2 * struct.pack("<2f", 0.5, -0.25),
        ),
        ("znb", "FORM REAL,32;:CALC1:DATA? SDATA", b"#216" + 2 * struct.pack("<2f", 0.5, -0.25)),
        ("sna", "SENS:DATA:CORR? S11", b",".join(2 * [b"+5.00000000000E-01,-2.50000000000E-01"])),
    ],
)
def test_trace_byte_for_byte(visa, model, sent, reply):
    device = visa(constant, model=model)
    device.write("SENS1:SWE:POIN 2")
    device.write(sent)

    assert device.read_raw() == reply + b"\n"


def test_ena_operation_complete_does_not_wait_for_a_plain_trigger(visa):
    device = visa(Counting(), model="ena", real_time=True)
    device.write("TRIG:SOUR BUS")
    device.query("TRIG:SING;*OPC?")
    device.write("SENS1:SWE:TIME 1000")

    assert device.query("TRIG;*OPC?") == "1\n"
    assert device.query_ascii_values("CALC1:DATA:SDAT?")[0] == 1  # still the first sweep


def test_pna_droops_over_long_cables_until_told_to_step(visa):
    device = visa(constant, model="pna")
    device.write("SENS:FREQ:STAR 80E6;STOP 1E9;:CALC:PAR:SEL 'CH1_S11_1'")

    ramp_db = device.query_ascii_values("CALC:DATA? FDATA")
    stepped_db = device.query_ascii_values("SENS:SWE:GEN STEP;:CALC:DATA? FDATA")

    np.testing.assert_allclose(stepped_db, 10 * np.log10(0.5**2 + 0.25**2))
    assert max(ramp_db) < min(stepped_db) - 0.5


def test_librevna_can_claim_to_have_finished_and_give_the_old_sweep(visa, monkeypatch):
    monkeypatch.setattr("drivers.simulated.scpi.librevna._FLAG_LAG_S", 1000)
    device = visa(Counting(), model="librevna", faults=["early-finish:2"])
    device.write(":VNA:ACQ:POINTS 2;SINGLE TRUE")
    device.write(":VNA:ACQ:SINGLE TRUE")

    assert device.query(":VNA:ACQ:FIN?") == "TRUE"
    assert device.query(":VNA:TRAC:DATA? S21") == "[100000,1,0],[6e+09,1,0]"
