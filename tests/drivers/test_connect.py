import socket

import pytest

from drivers.bus import Patience
from drivers.connect import attach, open_analyser
from drivers.errors import AnalyserError, SettingsError
from drivers.simulated.server import serve
from tests.drivers.helpers import HURRIED, TableLink, cables


@pytest.mark.parametrize(
    "form",
    [
        "TCPIP0::127.0.0.1,{}::gpib0,16::INSTR",
        "TCPIP0::127.0.0.1::{}::SOCKET",
        "TCPIP0::127.0.0.1::hislip0,{}::INSTR",
        "PRLGX-TCPIP0::127.0.0.1::{}::INTFC+GPIB0::16::INSTR",
    ],
)
def test_absent_analyser_is_an_error_that_says_where_and_what_to_check(form):
    with socket.socket() as ours:  # bound but not listening, so that it refuses
        ours.bind(("127.0.0.1", 0))
        with pytest.raises(AnalyserError, match=r"127\.0\.0\.1.*Check that") as failure:
            open_analyser(form.format(ours.getsockname()[1]), patience=HURRIED)

    assert not isinstance(failure.value, SettingsError)


def test_wrong_gpib_address_behind_a_prologix_adapter_is_reported():
    with (
        serve(cables, transport="prologix") as server,
        pytest.raises(AnalyserError, match=r"does not answer.*its address"),
    ):
        open_analyser(server.resource.replace("::16::", "::7::"), patience=Patience(reply_s=0.25))


def test_missing_visa_library_is_explained(tmp_path):
    with serve(cables) as server, pytest.raises(SettingsError, match="Give @py"):
        open_analyser(server.resource, visa_library=str(tmp_path / "visa.dll"))


def test_instrument_without_a_driver_is_named_and_left_alone():
    link = TableLink({"*IDN?": b"Siglent Technologies,SVA1032X,1,3.2\n"})

    with pytest.raises(AnalyserError, match="no driver for the Siglent Technologies SVA1032X"):
        attach(link)
    assert link.sent == ["(clear)", "*IDN?"]
    assert link.is_closed


def test_laboratory_adds_an_analyser_through_an_entry_point(tmp_path, monkeypatch):
    monkeypatch.undo()  # search the packages afresh
    (tmp_path / "acme_vna.py").write_text(
        "def driver(bus, identity):\n"
        "    return bus.ask('HELLO?') if identity.maker == 'Acme' else None\n"
    )
    metadata = tmp_path / "acme_vna-1.0.dist-info"
    metadata.mkdir()
    (metadata / "METADATA").write_text("Name: acme-vna\nVersion: 1.0\n")
    (metadata / "entry_points.txt").write_text(
        "[panelbench.analysers]\na_broken_one = not_installed:driver\nacme = acme_vna:driver\n"
    )
    monkeypatch.syspath_prepend(tmp_path)

    assert attach(TableLink({"*IDN?": b"Acme,V1,7,1.0\n", "HELLO?": b"ready\n"})) == "ready"
    with pytest.raises(AnalyserError, match="a_broken_one could not be loaded"):
        attach(TableLink({"*IDN?": b"Other,V1,7,1.0\n"}))
