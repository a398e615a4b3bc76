"""Questions and checked answers over a link."""

import math
import re
import time
from collections.abc import Callable
from dataclasses import dataclass
from threading import Event

from drivers.errors import BadReplyError, CutShortError, NoReplyError, SweepCancelledError
from drivers.links.link import Link

_SLOWEST_BYTES_PER_S = 20_000
_MOST_BLANK_LINES = 50


@dataclass(frozen=True)
class Patience:
    """How long, and how often, a driver tries."""

    reply_s: float = 3.0
    poll_s: float = 0.25  # between looks at a running sweep, and so at the stop button
    preset_s: float = 15.0
    sweep_factor: float = 1.5
    sweep_margin_s: float = 5.0
    untold_margin_s: float = 30.0  # more, where the analyser does not say how long it sweeps
    retry_pause_s: float = 0.5
    attempts: int = 3

    def sweep_allowance_s(self, duration_s: float, *, is_told: bool) -> float:
        margin_s = self.sweep_margin_s + (0.0 if is_told else self.untold_margin_s)
        return self.sweep_factor * duration_s + margin_s


class Bus:
    def __init__(self, link: Link, patience: Patience) -> None:
        self.link = link
        self.patience = patience
        self.cancel = Event()  # once set, it ends any wait

    def write(self, *commands: str) -> None:
        for command in commands:
            self.link.write(command)

    def read(self, timeout_s: float | None = None) -> str:
        """The next line that holds anything: some analysers end a block with a line feed."""
        for _ in range(_MOST_BLANK_LINES):
            line = self.link.read_line(timeout_s or self.patience.reply_s)
            if text := line.decode("latin-1").strip():
                return text
        raise BadReplyError("an answer", "")

    def read_bytes(self, count: int) -> bytes:
        return self.link.read_bytes(count, self.transfer_allowance_s(count))

    def read_announced(self, count: int) -> bytes:
        """The data of a block whose header has come."""
        try:
            return self.read_bytes(count)
        except NoReplyError as silence:
            raise CutShortError from silence

    def transfer_allowance_s(self, count: int) -> float:
        return self.patience.reply_s + count / _SLOWEST_BYTES_PER_S

    def poll(self) -> str | None:
        """A reply that may be long in coming, or None if it has not come yet."""
        try:
            return self.read(self.patience.poll_s)
        except NoReplyError:
            return None

    def ask(self, query: str) -> str:
        self.write(query)
        return self.read()

    def ask_number(self, query: str) -> float:
        return number(self.ask(query), query)

    def ask_switch(self, query: str) -> bool:
        return switch(self.ask(query), query)

    def wait(
        self, is_done: Callable[[], bool], allowance_s: float, step_s: float | None = None
    ) -> bool:
        """Ask `is_done` once a step; False if the allowance runs out.

        Steps are counted, not timed, so that recorded traffic replays exactly.
        """
        step_s = step_s or self.patience.poll_s
        started_s = time.monotonic()
        for step in range(1, math.ceil(allowance_s / step_s) + 1):
            self.require_not_cancelled()
            if is_done():
                return True
            self.link.pause(max(0.0, started_s + step * step_s - time.monotonic()))
        return False

    def operation_is_complete(self) -> bool:
        """Look once for the 1 that answers an operation-complete query."""
        reply = self.poll()
        if reply is not None and number(reply, "OPC?") != 1:
            raise BadReplyError("the 1 that ends an operation", reply)
        return reply is not None

    def complete(self, command: str) -> None:
        """Send a slow command that includes its operation-complete query, and wait for it."""
        self.write(command)
        if not self.wait(self.operation_is_complete, self.patience.preset_s):
            raise NoReplyError(f"The analyser did not finish {command!r}. Switch it off and on.")

    def close(self) -> None:
        self.link.close()

    def require_not_cancelled(self) -> None:
        if self.cancel.is_set():
            raise SweepCancelledError("The sweep was stopped.")


def number(reply: str, query: str) -> float:
    try:
        # The 8753 may leave blanks between the sign and the digits.
        value = float(re.sub(r"^([+-])\s+", r"\1", reply))
    except ValueError:
        value = math.nan
    if not math.isfinite(value):
        raise BadReplyError(f"the answer to {query}", reply)
    return value


def switch(reply: str, query: str) -> bool:
    words = {"ON": 1, "TRUE": 1, "OFF": 0, "FALSE": 0}
    value = words[reply.upper()] if reply.upper() in words else number(reply, query)
    if value not in (0, 1):
        raise BadReplyError(f"the answer to {query}", reply)
    return value == 1
