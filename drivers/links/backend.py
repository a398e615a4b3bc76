"""What pyvisa-py 0.8 leaves undone. Only this module reaches behind pyvisa's public face."""

import os
import socket
import sys
from contextlib import nullcontext, redirect_stdout
from typing import Any

from pyvisa import ResourceManager
from pyvisa.constants import RENLineOperation
from pyvisa.resources import Resource


class _WatchfulSocket(socket.socket):
    """Pyvisa-py takes a closed connection for a silent one, and spins on it until the timeout."""

    __slots__ = ()

    def recv(self, size: int, flags: int = 0, /) -> bytes:
        if data := super().recv(size, flags):
            return data
        raise ConnectionError("the other end closed the connection")


def open_resource(manager: ResourceManager, name: str, timeout_ms: int) -> Resource:
    # Its HiSLIP client may print a remark, which must not land in a CSV on standard output.
    with redirect_stdout(sys.stderr) if "hislip" in name else nullcontext():
        return manager.open_resource(name, open_timeout=timeout_ms)


def prepare_socket(device: Resource) -> None:
    """Raise if the port refused, which opening hides, and send short commands without delay."""
    if (connection := _socket(device)) is None:
        return
    if code := connection.getsockopt(socket.SOL_SOCKET, socket.SO_ERROR):
        raise ConnectionError(os.strerror(code))
    connection.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    connection.__class__ = _WatchfulSocket


def go_to_local(device: Resource) -> None:
    """Give the front panel back. Raises where the link has no way to."""
    session = _session(device)
    if session is None:
        device.visalib.gpib_control_ren(device.session, RENLineOperation.address_gtl)
    elif hasattr(session.interface, "device_local"):  # VXI-11
        session.interface.device_local(session.link, 0, 0, 1000)
    elif hasattr(session.interface, "async_remote_local_control"):  # HiSLIP
        session.interface.async_remote_local_control("justGTL")
    else:  # GPIB card, where pyvisa-py's own control_ren sends the wrong byte
        session.interface.ibloc()


def _session(device: Resource) -> Any:
    """Pyvisa-py's own session object, or None with a maker's VISA."""
    return getattr(device.visalib, "sessions", {}).get(device.session)


def _socket(device: Resource) -> socket.socket | None:
    """That of a raw socket or of a VXI-11 link."""
    interface = getattr(_session(device), "interface", None)
    connection = getattr(interface, "sock", interface)
    return connection if isinstance(connection, socket.socket) else None
