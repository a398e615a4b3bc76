import pytest
from pyvisa import rname

from drivers.errors import SettingsError
from drivers.resources import FORMS, Connection, LinkKind, build_resource, parse_resource


@pytest.mark.parametrize("kind", LinkKind)
def test_each_example_is_of_its_kind_is_built_again_and_is_known_to_pyvisa(kind):
    example = FORMS[kind].example

    assert parse_resource(example).kind is kind
    assert build_resource(parse_resource(example)) == example
    assert all(rname.parse_resource_name(part) for part in example.split("+"))


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        (" gpib::16 ", "GPIB0::16::INSTR"),
        ("TCPIP::vna.lab::INSTR", "TCPIP0::vna.lab::inst0::INSTR"),
        ("tcpip0::gate,1024::GPIB1,7::instr", "TCPIP0::gate,1024::gpib1,7::INSTR"),
        ("TCPIP0::vna::hislip0,4881", "TCPIP0::vna::hislip0,4881::INSTR"),
        ("PRLGX-TCPIP::box::INTFC", "PRLGX-TCPIP0::box::1234::INTFC+GPIB0::16::INSTR"),
        (
            "PRLGX-ASRL::/dev/ttyUSB0::INTFC; GPIB0::9::INSTR",
            "PRLGX-ASRL0::/dev/ttyUSB0::INTFC+GPIB0::9::INSTR",
        ),
        ("TCPIP0::gate::hpib,16::INSTR", "TCPIP0::gate::hpib,16::INSTR"),
    ],
)
def test_resource_as_people_type_it(typed, meant):
    assert build_resource(parse_resource(typed)) == meant


@pytest.mark.parametrize("text", ["", "192.168.0.10", "TCPIP0::vna::SOCKET", "GPIB0::" + "1" * 600])
def test_malformed_resource_shows_the_valid_forms(text):
    with pytest.raises(SettingsError, match="GPIB0::16::INSTR"):
        parse_resource(text)


@pytest.mark.parametrize(
    ("connection", "field"),
    [
        (Connection(LinkKind.GPIB, gpib_address=31), "GPIB address"),
        (Connection(LinkKind.SOCKET), "host"),
        (Connection(LinkKind.SOCKET, "vna::inst0"), "host"),
        (Connection(LinkKind.SOCKET, "vna", 70_000), "port"),
        (Connection(LinkKind.PROLOGIX_USB, serial_port="COM3\n++rst"), "serial port"),
    ],
)
def test_bad_field_is_named(connection, field):
    with pytest.raises(SettingsError, match=f"The {field} must"):
        build_resource(connection)
