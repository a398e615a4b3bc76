"""The simulator against exchanges written out from the programming guide, with no driver."""

import struct

import numpy as np
import pytest
from pyvisa import VisaIOError

from tests.drivers.helpers import Counting, cables

STEPPED = "S21;STAR 80 MHZ;STOP 1 GHZ;POIN 801;SWET 12.5 S;"


def constant(frequency_hz):
    return np.full(frequency_hz.size, 0.5 - 0.25j)


def is_silent(device):
    device.timeout = 50
    with pytest.raises(VisaIOError):
        device.read_raw()
    device.timeout = 20_000
    return True


@pytest.mark.parametrize(
    ("sent", "query", "reply"),
    [
        ("", "IDN?;", "HEWLETT PACKARD,8753ET,SIMULATED,7.74"),
        ("POIN801", "POIN?", "   8.010000000000000E+02"),
        ("poin 500;", "POIN?;", "   8.010000000000000E+02"),
        ("STAR 8.000000e+07 Hz", "STAR;OUTPACTI;", "   8.000000000000000E+07"),
        ("STAR1000000000HZ;", "STAR?", "   1.000000000000000E+09"),
        ("CENT 500 MHZ;SPAN 200 MHZ", "STAR?;STOP?;", "   6.000000000000000E+08"),
        ("STAR 30 KHZ", "STAR?", "   3.000000000000000E+05"),
        ("POWE-5.000e+00", "POWE?", "  -5.000000000000000E+00"),
        ("POWE 10 DB", "POWE?", "   5.000000000000000E+00"),
        ("IFBW 250", "IFBW?", "   3.000000000000000E+02"),
        ("SWET 12500 MS", "SWET?", "   1.250000000000000E+01"),
        ("AVERO1", "AVERO?", "1"),
        ("CORR OFF", "CORR?", "0"),
        ("S21;PRES", "S11?", "1"),
        ("SING", "HOLD?", "1"),
        ("", "OPC?; SING;", "1"),
        ("", "OPC?;PRES;", "1"),
        ("", "NOOP?", "0"),
        ("", "OUTPERRO;", '0,"NO ERRORS"'),
        ("CORRON", "OUTPERRO;", '63,"CALIBRATION REQUIRED"'),
        ("TIMDTRANON", "OUTPERRO;", '1,"OPTIONAL FUNCTION; NOT INSTALLED"'),
        ("GATESTAR 1 NS", "OUTPERRO;", '1,"OPTIONAL FUNCTION; NOT INSTALLED"'),
        ("STAR 250 MHZ;STOP 1 GHZ;LOGFREQ", "LOGFREQ?", "1"),
        ("STAR 260 MHZ;STOP 1 GHZ;LOGFREQ", "LINFREQ?", "1"),
        ("STANC", "OUTPERRO;", '69,"NO CALIBRATION CURRENTLY IN PROGRESS"'),
        ("CALKN50;CALIRESP;STANC;RESPDONE", "OUTPERRO;", '68,"ADDITIONAL STANDARDS NEEDED"'),
        ("CALIRESP;STANC;RESPDONE", "CORR?", "1"),
        ("CALIRESP;STANC;RESPDONE;POIN 51", "CORR?", "0"),
    ],
)
def test_exchange(visa, sent, query, reply):
    device = visa()
    device.write(sent)

    assert device.query(query) == reply + "\n"


@pytest.mark.parametrize(
    "wrong", ["SENS1:SWE:POIN 801", "POINTS 801", "POIN 801 FT", "*OPC?", "S22"]
)
def test_wrong_command_does_nothing_but_set_the_error_until_a_device_clear(visa, wrong):
    device = visa()
    device.write(f"CLES;{wrong};S21;")

    assert device.read_stb() & 8
    assert device.query("OUTPERRO;") == '33,"SYNTAX ERROR"\n'
    assert (float(device.query("POIN?")), device.query("S21?")) == (201, "1\n")
    assert [device.query("ESR?") for _ in range(2)] == ["32\n", "32\n"]
    device.clear()
    assert device.query("ESR?") == "0\n"


def test_operation_complete_query_after_the_sweep_command_never_answers(visa):
    device = visa()
    device.write("SING;OPC?;")

    assert is_silent(device)
    assert device.query("OUTPERRO;").startswith("31,")


def test_serial_poll_sees_the_end_of_a_sweep(visa):
    device = visa()
    device.write("CLES;ESE1;SRE32;")
    assert device.read_stb() == 0

    device.write("OPC;SING;")
    assert device.read_stb() == 32 + 64


def test_running_sweep_holds_queries_and_stalls_a_long_write(visa):
    device = visa(real_time=True)
    device.write("SWET 100 S;SING;")
    device.write("POIN?;")
    assert is_silent(device)

    device.timeout = 50
    with pytest.raises(VisaIOError):
        device.write("STAR 80000000;STOP 1000000000;")


@pytest.mark.parametrize(
    ("form", "header", "point"),
    [
        ("FORM1", "23 41 12 c6", bytes.fromhex("e000 4000 00 00")),
        ("FORM2", "23 41 19 08", struct.pack(">2f", 0.5, -0.25)),
        ("FORM3", "23 41 32 10", struct.pack(">2d", 0.5, -0.25)),
        ("FORM4", "", b"   5.000000000000000E-01,  -2.500000000000000E-01\n"),
        ("FORM5", "23 41 08 19", struct.pack("<2f", 0.5, -0.25)),
    ],
)
def test_array_format_byte_for_byte(visa, form, header, point):
    device = visa(constant)
    device.write(f"{STEPPED}SING;{form};OUTPDATA;")

    assert device.read_raw() == bytes.fromhex(header) + 801 * point


def test_formatted_trace_is_decibels_and_a_zero_and_the_stimulus_can_be_listed(visa):
    device = visa()
    device.write(f"{STEPPED}POIN 3;LOGM;SING;")

    shown = np.loadtxt(device.query("FORM4;OUTPFORM;").splitlines(), delimiter=",")
    stimulus = np.loadtxt(device.query("OUTPLIML;").splitlines(), delimiter=",")

    np.testing.assert_allclose(shown, [[-20, 0]] * 3)
    assert stimulus[:, 0].tolist() == [80e6, 540e6, 1000e6]


def test_data_without_a_new_trigger_are_the_old_sweep(visa):
    device = visa(Counting())
    device.write(f"{STEPPED}SING;")

    firsts = [float(device.query(f"{before}OUTPDATA;")[:24]) for before in ("", "", "SING;")]

    assert firsts == [1, 1, 2]


@pytest.mark.parametrize(
    ("timing", "is_stepped"),
    [("SWEA", False), ("IFBW 100;SWEA", False), ("SWET 12.1", True), ("IFBW 30;SWEA", True)],
)
def test_ramp_over_long_cables_reads_low_with_no_error(visa, timing, is_stepped):
    device = visa(cables)
    device.write(f"{STEPPED}{timing};SING;")

    level_db = np.loadtxt(device.query("OUTPFORM;").splitlines(), delimiter=",")[:, 0]

    assert np.allclose(level_db, -20) if is_stepped else level_db.max() < -20.5
    assert device.query("OUTPERRO;").startswith("0,")
