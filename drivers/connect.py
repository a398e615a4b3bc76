"""From a resource string to a ready analyser, with the driver chosen by its identity."""

import re
import sys
from collections.abc import Callable
from importlib.metadata import entry_points

from drivers import hp8753, librevna
from drivers.analyser import Analyser, Identity
from drivers.bus import Bus, Patience
from drivers.errors import AnalyserError
from drivers.identify import discover
from drivers.links.link import Link
from drivers.links.prologix import PrologixLink
from drivers.links.visa import VisaLink
from drivers.resources import FORMS, Connection, LinkKind, build_resource, parse_resource
from drivers.scpi import dialect as scpi

ENTRY_POINT_GROUP = "panelbench.analysers"

# Returns None if the identity is not one of its analysers.
Driver = Callable[[Bus, Identity], Analyser | None]

_BUILT_IN: tuple[Driver, ...] = (hp8753.driver, scpi.driver, librevna.driver)
_USUAL_PATIENCE = Patience()


def open_analyser(
    resource: str, *, visa_library: str = "@py", patience: Patience = _USUAL_PATIENCE
) -> Analyser:
    """Connect and identify. No setting is touched until `configure`."""
    return attach(make_link(resource, visa_library, patience), patience)


def make_link(
    resource: str, visa_library: str = "@py", patience: Patience = _USUAL_PATIENCE
) -> Link:
    """The link for a resource string, not yet connected."""
    connection = parse_resource(resource)
    form = FORMS[connection.kind]
    if connection.kind is LinkKind.PROLOGIX_LAN:
        port = connection.port or form.usual_port
        name = build_resource(Connection(LinkKind.SOCKET, connection.host, port))
    elif connection.kind is LinkKind.PROLOGIX_USB:
        # On Windows VISA knows COM3 as ASRL3.
        prefix = "(?i)^COM" if sys.platform == "win32" else "^"
        name = f"ASRL{re.sub(prefix, '', connection.serial_port)}::INSTR"
    else:
        return VisaLink(build_resource(connection), visa_library, form.advice, patience.reply_s)
    adapter = VisaLink(name, visa_library, form.advice, patience.reply_s)
    return PrologixLink(adapter, connection.gpib_address)


def attach(link: Link, patience: Patience = _USUAL_PATIENCE) -> Analyser:
    """The analyser at the far end of a link, which it then owns."""
    bus = Bus(link, patience)
    try:
        return _drive(bus, discover(bus))
    except BaseException:
        link.close()
        raise


def _drive(bus: Bus, identity: Identity) -> Analyser:
    broken = ""
    # A laboratory's own drivers come first, so that one can replace a built-in driver.
    for entry in entry_points(group=ENTRY_POINT_GROUP):
        try:
            added: Driver = entry.load()
        except Exception as error:  # one broken package must not stop the other analysers
            broken += f" The added driver {entry.name} could not be loaded: {error}."
            continue
        if analyser := added(bus, identity):
            return analyser
    for driver in _BUILT_IN:
        if analyser := driver(bus, identity):
            return analyser
    raise AnalyserError(
        f"There is no driver for the {identity.maker} {identity.model}. Check that the resource "
        f"names the network analyser; the manual lists the models and how to add one.{broken}"
    )
