import itertools
import socket
import threading

import pytest
from hypothesis import given
from hypothesis import strategies as st

from drivers.connect import make_link
from drivers.errors import SettingsError
from drivers.simulated.models import MODELS
from drivers.simulated.server import serve
from tests.drivers.helpers import SETTINGS, cables, connected

WORDS = "STAR SPAN POIN NUMG SWET SING LOGFREQ DELA FORM1 OUTPFORM OUTPDATA CALIRESP STANC RESPDONE"
WORDS += " SENS:FREQ:SPAN SENS:SWE:POIN SENS:BAND FORM CALC:DATA? CALC:DATA:FDAT? TRIG:SING INIT"
WORDS += " :VNA:ACQ:POINTS :VNA:TRAC:DATA? CALC:PAR:SDEF S21 0 -1 1E99 1E999 ? ; ; ; , ' é"


@pytest.mark.parametrize("transport", MODELS["pna"].transports)
def test_closing_with_a_client_still_connected_leaves_no_thread_and_frees_the_port(transport):
    before = set(threading.enumerate())
    with serve(cables, model="pna", transport=transport) as server:
        link = make_link(server.resource)
        link.reset()
        link.write("*IDN?")
        link.read_line(20)
        link.write("SENS:SWE:MODE SING;*OPC?")
        link.read_line(20)

    assert set(threading.enumerate()) <= before
    with serve(cables, port=server.port) as successor:
        assert "127.0.0.1" in successor.resource
    link.close()


@pytest.mark.parametrize("transport", MODELS["pna"].transports)
def test_client_that_speaks_another_protocol_does_not_stop_the_server(transport):
    with connected(model="pna", transport=transport) as (server, _):
        with socket.create_connection(("127.0.0.1", server.port)) as stray:
            stray.sendall(b"GET / HTTP/1.1\r\n\r\n\xff\xff\xff\xff")
        link = make_link(server.resource)
        link.reset()
        link.write("*IDN?")

        assert b"N5222B" in link.read_line(20)
        link.close()


@pytest.mark.parametrize("model", ["hp8753et", "ena", "znb", "librevna"])
def test_analyser_still_answers_after_any_jumble_of_commands(model):
    with serve(cables, model=model) as server:

        @given(st.lists(st.sampled_from(WORDS.split()), max_size=12))
        def jumble(words):
            server.instrument.write(" ".join(words).encode())
            server.instrument.clear()
            server.instrument.write(b"*IDN?\n")
            assert b"SIMULATED" in server.instrument.read(0).data

        jumble()


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"model": "hp8510"}, "Choose from: hp8753c"),
        ({"model": "librevna", "transport": "vxi11"}, "Choose from: socket"),
        ({"faults": ["gremlins"]}, "Choose from: .*overload"),
        ({"faults": ["overload:often"]}, "overload:always"),
        ({"cable_delay_s": float("nan")}, "cable delay"),
    ],
)
def test_wrong_choice_lists_the_right_ones(options, words):
    with pytest.raises(SettingsError, match=words):
        serve(cables, **options)


def test_slow_response_lengthens_the_sweep_and_does_not_hold_the_bus():
    looks, released = itertools.count(), threading.Event()

    def slow(frequency_hz):
        return cables(frequency_hz) if released.wait(30) else 0 * frequency_hz

    def progress(*_):
        if next(looks) == 2:  # so the trigger and two reads have come back meanwhile
            released.set()

    with connected(slow) as (_, analyser):
        analyser.configure(SETTINGS)
        trace = analyser.measure(progress=progress)

    assert trace.notes == ()
    assert trace.values.all()


def test_port_in_use_is_explained():
    with serve(cables) as first, pytest.raises(SettingsError, match="in use"):
        serve(cables, port=first.port)
