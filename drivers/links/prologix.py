"""A GPIB analyser behind a Prologix adapter, or one that copies its commands.

The adapter is driven over a plain socket or serial resource. Pyvisa-py's own Prologix resources
would not do: a write hangs for ever once the adapter has disconnected, and asking again for a
slow reply throws away one that has just arrived.
"""

import re
from collections.abc import Iterator
from contextlib import contextmanager, suppress

from drivers.errors import LinkError, NoReplyError
from drivers.links.link import Link

_SET_UP = ("++mode 1", "++auto 0", "++eos 3", "++eoi 1", "++eot_enable 0")
_LONGEST_WAIT_MS = 3000  # the adapter's limit
_QUIET_S = 0.03
_MOST_STALE_LINES = 5000


class PrologixLink:
    def __init__(self, port: Link, gpib_address: int) -> None:
        self._port = port
        self._gpib_address = gpib_address
        self._wait_ms = 0
        self._is_listening = False

    def reset(self) -> None:
        self._port.reset()
        self._wait_ms, self._is_listening = 0, False
        for command in (*_SET_UP, f"++addr {self._gpib_address}", "++clr"):
            self._port.write(command)
        # Some adapters keep an earlier run's output in a buffer that a device clear misses.
        with suppress(NoReplyError):
            for _ in range(_MOST_STALE_LINES):
                self._port.read_line(_QUIET_S)

    def write(self, command: str) -> None:
        self._is_listening = False
        self._port.write(re.sub(r"[\r\n\x1b+]", "\x1b\\g<0>", command))

    def read_line(self, timeout_s: float) -> bytes:
        with self._listening(timeout_s):
            return self._port.read_line(timeout_s)

    def read_bytes(self, count: int, timeout_s: float) -> bytes:
        with self._listening(timeout_s):
            return self._port.read_bytes(count, timeout_s)

    def pause(self, seconds: float) -> None:
        self._port.pause(seconds)

    def close(self) -> None:
        with suppress(LinkError):
            self._port.write("++loc")
        self._port.close()

    @contextmanager
    def _listening(self, timeout_s: float) -> Iterator[None]:
        if not self._is_listening:
            # The adapter gives up first, so that requests to read never pile up in it.
            wait_ms = min(_LONGEST_WAIT_MS, max(1, round(800 * timeout_s)))
            if wait_ms != self._wait_ms:
                self._port.write(f"++read_tmo_ms {wait_ms}")
                self._wait_ms = wait_ms
            self._port.write("++read eoi")
            self._is_listening = True
        try:
            yield
        except NoReplyError:
            self._is_listening = False
            raise
