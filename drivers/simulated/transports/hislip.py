"""HiSLIP 1.0 in synchronised mode. A client opens two connections, and each is served here."""

import struct

from drivers.simulated.faults import Fault
from drivers.simulated.transports.peer import LONGEST_MESSAGE_BYTES, Peer

_HEADER = struct.Struct(">2sBBIQ")  # "HS", type, control code, parameter, payload size
_INITIALISE, _DATA, _DATA_END, _CLEAR_COMPLETE, _REMOTE_LOCAL = 0, 6, 7, 8, 10
_MESSAGE_SIZE, _ASYNC_INITIALISE, _ASYNC_CLEAR, _STATUS_QUERY = 15, 17, 19, 21
_ERROR, _ASYNC_CLEAR_ACKNOWLEDGE = 3, 23
_VERSION_AND_SESSION = 0x0100_0001
_GO_TO_LOCAL = (2, 6)


def _message(kind: int, control: int = 0, parameter: int = 0, payload: bytes = b"") -> bytes:
    return _HEADER.pack(b"HS", kind, control, parameter, len(payload)) + payload


class HislipSession:
    def __init__(self, peer: Peer) -> None:
        self._peer = peer
        self._instrument = peer.instrument
        self._unfinished = b""
        self._message_id: int | None = None  # of the last message; its replies carry it

    def run(self) -> None:
        while True:
            if self._message_id is not None:
                self._peer.relay_until_input(self._frame)
            prologue, kind, control, parameter, size = _HEADER.unpack(self._peer.receive(16))
            if prologue != b"HS" or (
                kind == _INITIALISE and self._instrument.strikes(Fault.IN_USE)
            ):
                return
            payload = self._peer.receive(size)
            if kind in (_DATA, _DATA_END):
                self._take_data(kind, parameter, payload)
            else:
                self._peer.send(self._answer(kind, control))

    def _frame(self, data: bytes, is_end: bool) -> bytes:
        return _message(_DATA_END if is_end else _DATA, 0, self._message_id or 0, data)

    def _take_data(self, kind: int, message_id: int, payload: bytes) -> None:
        self._unfinished = self._unfinished[:LONGEST_MESSAGE_BYTES] + payload
        if kind == _DATA_END:
            self._message_id = message_id
            self._instrument.write(self._unfinished)
            self._unfinished = b""

    def _answer(self, kind: int, control: int) -> bytes:
        """A response's type is its request's plus one, the asynchronous clear apart."""
        if kind == _ASYNC_CLEAR:
            self._instrument.clear()
            return _message(_ASYNC_CLEAR_ACKNOWLEDGE)
        if kind == _INITIALISE:
            return _message(kind + 1, parameter=_VERSION_AND_SESSION)
        if kind == _MESSAGE_SIZE:
            return _message(kind + 1, payload=LONGEST_MESSAGE_BYTES.to_bytes(8, "big"))
        if kind == _STATUS_QUERY:
            return _message(kind + 1, self._instrument.serial_poll())
        if kind == _REMOTE_LOCAL and control in _GO_TO_LOCAL:
            self._instrument.is_remote = False
        is_known = kind in (_ASYNC_INITIALISE, _CLEAR_COMPLETE, _REMOTE_LOCAL)
        return _message(kind + 1) if is_known else _message(_ERROR, 1)
