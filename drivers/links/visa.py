"""A link through pyvisa: GPIB card, VXI-11, HiSLIP, raw socket or serial port."""

import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import cast

import pyvisa
from pyvisa.constants import StatusCode
from pyvisa.resources import MessageBasedResource, SerialInstrument

from drivers.errors import LinkError, NoReplyError, SettingsError
from drivers.links import backend

_LONGEST_LINE_BYTES = 2**23  # holds the longest sweep as text
_CHUNK_BYTES = 2**16
_OPEN_TIMEOUT_MS = 3000
_SERIAL_BAUD = 115_200

_IN_USE = "It may be in use: close any other program that talks to it."
# pyvisa-py reports a refused VXI-11 link as a bare Exception with this text.
_REFUSALS = {
    "error creating link: 3": f"{_IN_USE} Check the GPIB address too.",
    "error creating link: 11": _IN_USE,
    "error creating link: 4": "Behind a gateway the resource must name the GPIB address, "
    "as in TCPIP0::192.168.0.10::gpib0,16::INSTR.",
}


class VisaLink:
    def __init__(self, resource: str, library: str, advice: str, write_timeout_s: float) -> None:
        self._name = resource
        self._advice = advice
        self._write_timeout_s = write_timeout_s
        # Pyvisa shares one manager among all users of a library, so it is never closed here.
        self._manager = _resource_manager(library)
        # A byte stream has no end-of-message signal and no device clear.
        self._is_stream = resource.upper().endswith("::SOCKET") or resource.upper()[:4] == "ASRL"
        self._opened: MessageBasedResource | None = None
        self._unread = bytearray()

    def reset(self) -> None:
        # Reconnecting, where clearing might seem enough, also drops replies that are on their way.
        self._disconnect()
        with self._translated("Cannot connect to"):
            opened = backend.open_resource(self._manager, self._name, _OPEN_TIMEOUT_MS)
            self._opened = device = cast(MessageBasedResource, opened)
            device.timeout = 1000 * self._write_timeout_s
            if isinstance(device, SerialInstrument):
                device.baud_rate = _SERIAL_BAUD
            backend.prepare_socket(device)
            if self._is_stream:
                device.read_termination = "\n"
            else:
                device.clear()

    def write(self, command: str) -> None:
        with self._translated("Cannot write to"):
            self._device(self._write_timeout_s).write_raw(command.encode("ascii") + b"\n")

    def read_line(self, timeout_s: float) -> bytes:
        is_whole = bool(self._unread)
        while not is_whole and len(self._unread) < _LONGEST_LINE_BYTES:
            chunk = self._receive(_CHUNK_BYTES, timeout_s)
            is_whole = len(chunk) < _CHUNK_BYTES or chunk.endswith(b"\n")
        return self._take(self._unread.find(b"\n") + 1 or len(self._unread))

    def read_bytes(self, count: int, timeout_s: float) -> bytes:
        while len(self._unread) < count:
            self._receive(count - len(self._unread), timeout_s)
        return self._take(count)

    def pause(self, seconds: float) -> None:
        time.sleep(seconds)

    def close(self) -> None:
        if self._opened is not None and not self._is_stream:
            with suppress(Exception):
                backend.go_to_local(self._opened)
        self._disconnect()

    def _receive(self, most: int, timeout_s: float) -> bytes:
        with self._translated("Cannot read from"):
            data = self._device(timeout_s).read_bytes(most, chunk_size=most, break_on_termchar=True)
        # Past the end of a message HiSLIP returns nothing, at once and for ever.
        if not data:
            raise self._silence()
        self._unread += data
        return data

    def _silence(self) -> NoReplyError:
        return NoReplyError(f"No answer from {self._name}. {self._advice}")

    def _take(self, count: int) -> bytes:
        taken = bytes(self._unread[:count])
        del self._unread[:count]
        return taken

    def _device(self, timeout_s: float) -> MessageBasedResource:
        if self._opened is None:
            raise ConnectionError("not connected")
        self._opened.timeout = 1000 * timeout_s
        return self._opened

    def _disconnect(self) -> None:
        opened, self._opened = self._opened, None
        self._unread.clear()
        if opened is not None:
            with suppress(Exception):
                opened.close()

    @contextmanager
    def _translated(self, failure: str) -> Iterator[None]:
        try:
            yield
        except Exception as error:  # the back ends raise all sorts, down to a bare Exception
            if getattr(error, "error_code", None) == StatusCode.error_timeout:
                raise self._silence() from error
            cause = " ".join(str(error).split()).rstrip(".") or type(error).__name__
            advice = _REFUSALS.get(cause, self._advice)
            raise LinkError(f"{failure} {self._name} ({cause}). {advice}") from error


def _resource_manager(library: str) -> pyvisa.ResourceManager:
    try:
        return pyvisa.ResourceManager(library)
    except Exception as error:  # whatever loading a maker's library raises
        raise SettingsError(
            f"Cannot load the VISA library {library!r}. Give @py for the built-in one, "
            "@ivi for an installed maker's VISA, or the path of its library file."
        ) from error
