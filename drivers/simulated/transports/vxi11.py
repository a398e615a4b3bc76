"""The core channel of VXI-11 (ONC RPC over TCP), without the port mapper."""

import struct
import time
from collections.abc import Callable

from drivers.simulated.faults import Fault
from drivers.simulated.output import Chunk
from drivers.simulated.transports.peer import GLANCE_S, LONGEST_MESSAGE_BYTES, Peer

_LAST_FRAGMENT = 0x8000_0000
_NOT_ACCESSIBLE, _BAD_LINK, _UNSUPPORTED, _TIMEOUT = 3, 4, 8, 15
_FLAG_END, _FLAG_TERMINATOR = 8, 128
_REASON_COUNT, _REASON_TERMINATOR, _REASON_END = 1, 2, 4
_LINK = 1
_LARGEST_TRANSFER_BYTES = 65_536


def _words(*values: int) -> bytes:
    return struct.pack(f">{len(values)}I", *values)


class _Call:
    """An XDR record, read from the front."""

    def __init__(self, record: bytes) -> None:
        self._record = record
        self._offset = 0

    def words(self, count: int) -> tuple[int, ...]:
        if self._offset + 4 * count > len(self._record):
            raise ConnectionAbortedError
        self._offset += 4 * count
        return struct.unpack_from(f">{count}I", self._record, self._offset - 4 * count)

    def opaque(self) -> bytes:
        (size,) = self.words(1)
        start = self._offset
        self._offset += size + -size % 4
        return self._record[start : start + size]


class Vxi11Session:
    def __init__(self, peer: Peer, device_name: str) -> None:
        self._peer = peer
        self._instrument = peer.instrument
        self._device_name = device_name
        self._message = b""
        self._chunk: Chunk | None = None  # the one in the reply being made
        self._procedures: dict[int, Callable[[_Call], bytes]] = {
            10: self._create_link,
            11: self._write,
            12: self._read,
            13: lambda _: _words(0, self._instrument.serial_poll()),
            15: self._clear,
            17: self._go_to_local,
            # trigger, remote, lock, unlock, destroy_link
            **dict.fromkeys((14, 16, 18, 19, 23), lambda _: _words(0)),
        }

    def run(self) -> None:
        while True:
            call = self._receive()
            xid, _, _, _, _, procedure = call.words(6)
            for _ in ("credentials", "verifier"):
                call.words(1)
                call.opaque()
            self._chunk = None
            results = self._procedures.get(procedure, lambda _: _words(_UNSUPPORTED))(call)
            reply = _words(xid, 1, 0, 0, 0, 0) + results
            record = _words(_LAST_FRAGMENT | len(reply)) + reply
            self._peer.forward(self._chunk or Chunk(b"", True), record)

    def _receive(self) -> _Call:
        record = b""
        while len(record) <= LONGEST_MESSAGE_BYTES:
            mark = int.from_bytes(self._peer.receive(4), "big")
            record += self._peer.receive(mark & ~_LAST_FRAGMENT)
            if mark & _LAST_FRAGMENT:
                return _Call(record)
        raise ConnectionAbortedError

    def _create_link(self, call: _Call) -> bytes:
        call.words(3)
        name = call.opaque().decode("latin-1").lower()
        error = 0
        if self._instrument.strikes(Fault.WRONG_DEVICE):
            error = _BAD_LINK
        elif self._instrument.strikes(Fault.IN_USE):
            error = _NOT_ACCESSIBLE
        elif name != self._device_name:
            error = _NOT_ACCESSIBLE if name.startswith("gpib") else _BAD_LINK
        return _words(error, _LINK, 0, _LARGEST_TRANSFER_BYTES)

    def _write(self, call: _Call) -> bytes:
        _, timeout_ms, _, flags = call.words(4)
        data = call.opaque()
        deadline_s = time.monotonic() + timeout_ms / 1000
        while not self._instrument.accepts(data):
            if time.monotonic() >= deadline_s:
                return _words(_TIMEOUT, 0)
            self._peer.pause(GLANCE_S)
        self._message = self._message[:LONGEST_MESSAGE_BYTES] + data
        if flags & _FLAG_END or data.endswith(b"\n"):
            message, self._message = self._message, b""
            self._instrument.write(message)
        return _words(0, len(data))

    def _read(self, call: _Call) -> bytes:
        _, count, timeout_ms, _, flags, character = call.words(6)
        terminator = bytes([character & 0xFF]) if flags & _FLAG_TERMINATOR else b""
        self._chunk = chunk = self._peer.await_chunk(timeout_ms / 1000, count, terminator)
        if chunk is None:
            return _words(_TIMEOUT, 0, 0)
        reason = _REASON_END if chunk.is_end else 0
        reason |= _REASON_COUNT if len(chunk.data) == count else 0
        reason |= _REASON_TERMINATOR if terminator and chunk.data.endswith(terminator) else 0
        return _words(0, reason, len(chunk.data)) + chunk.data + bytes(-len(chunk.data) % 4)

    def _clear(self, _: _Call) -> bytes:
        self._message = b""
        self._instrument.clear()
        return _words(0)

    def _go_to_local(self, _: _Call) -> bytes:
        self._instrument.is_remote = False
        return _words(0)
