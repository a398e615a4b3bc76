"""Resource strings: built from plain fields, taken apart again, and explained."""

import re
from dataclasses import dataclass
from enum import StrEnum

from drivers.errors import SettingsError

USUAL_GPIB_ADDRESS = 16


class LinkKind(StrEnum):
    GPIB = "gpib"
    GATEWAY = "gateway"
    VXI11 = "vxi11"
    SOCKET = "socket"
    HISLIP = "hislip"
    PROLOGIX_LAN = "prologix-lan"
    PROLOGIX_USB = "prologix-usb"
    OTHER = "other"


@dataclass(frozen=True)
class Connection:
    """Where an analyser is. `FORMS[kind].fields` names the fields that count."""

    kind: LinkKind
    host: str = ""
    port: int | None = None  # None: the usual one for this kind
    gpib_address: int = USUAL_GPIB_ADDRESS
    board: int = 0
    serial_port: str = ""
    visa_resource: str = ""


@dataclass(frozen=True)
class Form:
    """One kind of link, as a dialog or an error message presents it."""

    label: str
    fields: tuple[str, ...]
    example: str
    advice: str  # what to check when nothing answers
    pattern: str
    usual_port: int | None = None


_HOST = r"(?P<host>[^\s:,]+)"
_LAN = rf"TCPIP\d*::{_HOST}(?:,(?P<port>\d+))?"
_BEHIND = r"::INTFC(?:[+;, ]+GPIB\d*::(?P<gpib_address>\d+)(?:::INSTR)?)?"

FORMS = {
    LinkKind.GPIB: Form(
        "GPIB card",
        ("board", "gpib_address"),
        "GPIB0::16::INSTR",
        "Check the GPIB cable and address, that the analyser is set to TALKER/LISTENER, "
        "and that the card's driver is installed.",
        r"GPIB(?P<board>\d+)?::(?P<gpib_address>\d+)(?:::INSTR)?",
    ),
    LinkKind.GATEWAY: Form(
        "LAN-to-GPIB gateway (VXI-11)",
        ("host", "gpib_address", "board", "port"),
        "TCPIP0::192.168.0.10::gpib0,16::INSTR",
        "Check that analyser and gateway are on, the LAN and GPIB cables, and both addresses.",
        rf"{_LAN}::gpib(?P<board>\d+),(?P<gpib_address>\d+)(?:::INSTR)?",
    ),
    LinkKind.VXI11: Form(
        "LAN analyser (VXI-11)",
        ("host", "port"),
        "TCPIP0::192.168.0.10::inst0::INSTR",
        "Check that the analyser is on, its LAN cable and its address.",
        rf"{_LAN}(?:::inst0)?(?:::INSTR)?",
    ),
    LinkKind.SOCKET: Form(
        "LAN analyser (raw socket)",
        ("host", "port"),
        "TCPIP0::192.168.0.10::5025::SOCKET",
        "Check that the analyser is on, its address and port, and that its socket server is on.",
        rf"TCPIP\d*::{_HOST}::(?P<port>\d+)::SOCKET",
        5025,
    ),
    LinkKind.HISLIP: Form(
        "LAN analyser (HiSLIP)",
        ("host", "port"),
        "TCPIP0::192.168.0.10::hislip0::INSTR",
        "Check that the analyser is on, its address, and that its HiSLIP server is on.",
        rf"TCPIP\d*::{_HOST}::hislip0(?:,(?P<port>\d+))?(?:::INSTR)?",
    ),
    LinkKind.PROLOGIX_LAN: Form(
        "Prologix adapter on the LAN",
        ("host", "gpib_address", "port"),
        "PRLGX-TCPIP0::192.168.0.10::1234::INTFC+GPIB0::16::INSTR",
        "Check that analyser and adapter are on, the LAN cable, and both addresses.",
        rf"PRLGX-TCPIP\d*::{_HOST}(?:::(?P<port>\d+))?{_BEHIND}",
        1234,
    ),
    LinkKind.PROLOGIX_USB: Form(
        "Prologix adapter on USB",
        ("serial_port", "gpib_address"),
        "PRLGX-ASRL0::COM3::INTFC+GPIB0::16::INSTR",
        "Check that the analyser is on, the USB cable, the serial port's name and your right to "
        "use it, and the GPIB address.",
        rf"PRLGX-ASRL\d*::(?P<serial_port>\S+?){_BEHIND}",
    ),
    LinkKind.OTHER: Form(
        "Other VISA resource",
        ("visa_resource",),
        "USB0::0x0957::0x0D09::MY12345678::INSTR",
        "Check that the analyser is on, its cable and the resource string.",
        r"(?P<visa_resource>(?:GPIB|TCPIP|USB|ASRL|VXI|PXI|visa://)\S*::INSTR)",
    ),
}

_RANGES = {
    "port": ("port", 1, 65_535),
    "gpib_address": ("GPIB address", 0, 30),
    "board": ("board number", 0, 99),
}
_TEXTS = {
    "host": ("host", r"[A-Za-z0-9_][A-Za-z0-9_.-]*", "a name or an address such as 192.168.0.10"),
    "serial_port": ("serial port", r"(?!.*::)[!-~]+", "a name such as COM3 or /dev/ttyUSB0"),
    "visa_resource": ("resource", FORMS[LinkKind.OTHER].pattern, "a VISA string ending in ::INSTR"),
}
_LONGEST_RESOURCE = 500


def build_resource(connection: Connection) -> str:
    """The resource string, or SettingsError that names the field at fault."""
    _require_valid(connection)
    host, board, address = connection.host, connection.board, connection.gpib_address
    port = connection.port or FORMS[connection.kind].usual_port
    unusual_port = f",{port}" if port else ""
    behind = f"INTFC+GPIB0::{address}::INSTR"
    return {
        LinkKind.GPIB: f"GPIB{board}::{address}::INSTR",
        LinkKind.GATEWAY: f"TCPIP0::{host}{unusual_port}::gpib{board},{address}::INSTR",
        LinkKind.VXI11: f"TCPIP0::{host}{unusual_port}::inst0::INSTR",
        LinkKind.SOCKET: f"TCPIP0::{host}::{port}::SOCKET",
        LinkKind.HISLIP: f"TCPIP0::{host}::hislip0{unusual_port}::INSTR",
        LinkKind.PROLOGIX_LAN: f"PRLGX-TCPIP0::{host}::{port}::{behind}",
        LinkKind.PROLOGIX_USB: f"PRLGX-ASRL0::{connection.serial_port}::{behind}",
        LinkKind.OTHER: connection.visa_resource,
    }[connection.kind]


def parse_resource(resource: str) -> Connection:
    """The fields of a resource string, or SettingsError that shows the valid forms."""
    text = resource.strip()
    for kind, form in FORMS.items():
        match = len(text) <= _LONGEST_RESOURCE and re.fullmatch(form.pattern, text, re.I | re.A)
        if match:
            found = {name: value for name, value in match.groupdict().items() if value}
            connection = Connection(
                kind,
                host=found.get("host", ""),
                port=int(found["port"]) if "port" in found else None,
                gpib_address=int(found.get("gpib_address", USUAL_GPIB_ADDRESS)),
                board=int(found.get("board", 0)),
                serial_port=found.get("serial_port", ""),
                visa_resource=found.get("visa_resource", ""),
            )
            _require_valid(connection)
            return connection
    examples = "".join(f"\n  {form.example}  ({form.label})" for form in FORMS.values())
    raise SettingsError(f"{text[:80]!r} is not a resource string. Write it like one of:{examples}")


def _require_valid(connection: Connection) -> None:
    for field in FORMS[connection.kind].fields:
        value = getattr(connection, field)
        if field in _TEXTS:
            name, pattern, wanted = _TEXTS[field]
            if not re.fullmatch(pattern, value, re.I | re.A):
                raise SettingsError(f"The {name} must be {wanted}, not {value!r}.")
        elif value is not None:
            name, lowest, highest = _RANGES[field]
            if not lowest <= value <= highest:
                raise SettingsError(f"The {name} must be from {lowest} to {highest}, not {value}.")
