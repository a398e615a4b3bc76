"""From the connection dialog's fields to a resource string, and a test of it."""

from collections.abc import Mapping
from contextlib import closing
from typing import Any

from bench.gui.logic.numbers import FormError, optional_number
from bench.model.message import Message
from drivers.resources import FORMS, Connection, LinkKind, build_resource

FIELDS = {
    "host": Message("Host or IP address"),
    "serial_port": Message("Serial port"),
    "visa_resource": Message("VISA resource"),
    "gpib_address": Message("GPIB address"),
    "board": Message("Board number"),
    "port": Message("Port"),
}
_WHOLE_NUMBERS = ("gpib_address", "board", "port")


def resource_from(kind: LinkKind, texts: Mapping[str, str]) -> str:
    """A number left empty takes its usual value."""
    given: dict[str, Any] = {}
    for key in FORMS[kind].fields:
        if key not in _WHOLE_NUMBERS:
            given[key] = texts[key].strip()
        elif (value := optional_number(texts[key], FIELDS[key])) is not None:
            if not value.is_integer():
                raise FormError(Message("Type a whole number."), FIELDS[key])
            given[key] = int(value)
    return build_resource(Connection(kind, **given))


def identify(resource: str, visa_library: str) -> str:
    """Who answers there. No sweep is set up."""
    from drivers.connect import open_analyser

    with closing(open_analyser(resource, visa_library=visa_library)) as analyser:
        return str(analyser.identity)
