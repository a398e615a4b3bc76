"""One client's connection, and a way to wait on the instrument that ends when it does."""

import select
import socket
import time
from collections.abc import Callable
from threading import Event

from drivers.simulated.instrument import Instrument
from drivers.simulated.output import Chunk

LONGEST_MESSAGE_BYTES = 2**20
GLANCE_S = 0.02  # how soon a waiting transport notices that the server is closing
_LOOK_S = 0.002  # how soon the end of a sweep is passed on

# Wraps data in a protocol's frame, given whether they end the reply.
Frame = Callable[[bytes, bool], bytes]


class Peer:
    """Its methods raise OSError once the client has gone or the server is closing."""

    def __init__(self, connection: socket.socket, instrument: Instrument) -> None:
        self.instrument = instrument
        self._connection = connection
        self._closed = Event()
        connection.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)

    def hang_up(self) -> None:
        """Callable from any thread."""
        self._closed.set()
        try:
            self._connection.shutdown(socket.SHUT_RDWR)
        except OSError:
            return  # the client was first

    def send(self, data: bytes) -> None:
        self._connection.sendall(data)

    def has_input(self, within_s: float = 0.0) -> bool:
        return bool(select.select([self._connection], [], [], within_s)[0])

    def receive_some(self, most: int = 65_536) -> bytes:
        # Windows does not wake a blocked recv when another thread shuts the socket down.
        while not self.has_input(10 * GLANCE_S):
            self.pause(0)
        if data := self._connection.recv(most):
            return data
        raise ConnectionAbortedError

    def receive(self, count: int) -> bytes:
        if count > LONGEST_MESSAGE_BYTES:
            raise ConnectionAbortedError
        data = bytearray()
        while len(data) < count:
            data += self.receive_some(count - len(data))
        return bytes(data)

    def pause(self, seconds: float) -> None:
        if self._closed.wait(seconds):
            raise ConnectionAbortedError

    def await_chunk(
        self, timeout_s: float, count: int | None = None, terminator: bytes = b""
    ) -> Chunk | None:
        """Make the instrument talk, as a bus controller does."""
        deadline_s = time.monotonic() + timeout_s
        while True:
            self.pause(0)
            left_s = deadline_s - time.monotonic()
            if chunk := self.instrument.read(min(GLANCE_S, left_s), count, terminator):
                return chunk
            if left_s <= GLANCE_S:
                self.instrument.read_timed_out()
                return None
            # A client that has gone must not go on to take the next client's reply.
            if self.has_input() and not self._connection.recv(1, socket.MSG_PEEK):
                raise ConnectionAbortedError

    def relay(self, frame: Frame | None = None) -> None:
        """Pass on, unasked, whatever the instrument has to say."""
        self.pause(0)
        while chunk := self.instrument.read(0):
            self.forward(chunk, frame(chunk.data, chunk.is_end) if frame else None)

    def relay_until_input(self, frame: Frame | None = None) -> None:
        """Keep relaying while a sweep runs, since its end may release a reply."""
        while self.instrument.is_sweeping and not self.has_input(_LOOK_S):
            self.relay(frame)
        self.relay(frame)

    def forward(self, chunk: Chunk, framed: bytes | None = None) -> None:
        """Send a chunk, in its protocol's frame if it has one, with the faults that it carries."""
        if chunk.is_late:
            # Until the client has given up: it then speaks again, or hangs up.
            while not self.has_input(GLANCE_S):
                self.pause(0)
        self.send(chunk.data if framed is None else framed)
        if chunk.breaks_link:
            raise ConnectionAbortedError
