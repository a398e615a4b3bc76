"""What all simulated analysers share: the bus side, the passing of time, and staged faults.

An instrument has no timer. It catches up with the clock whenever the bus touches it.
"""

import math
import time
from abc import ABC, abstractmethod
from collections import deque
from collections.abc import Callable
from concurrent.futures import Future
from dataclasses import dataclass
from threading import Condition

import numpy as np
from numpy.typing import NDArray

from drivers.identify import SIMULATED_SERIAL
from drivers.simulated.faults import Fault
from drivers.simulated.formats import Values
from drivers.simulated.output import Chunk, OutputQueue, Reply
from drivers.simulated.receiver import Hardware, Receiver
from drivers.simulated.surroundings import Surroundings

_SHORTEST_WAIT_S = 0.002
_LOST_SHARE = 0.75
_LOSING_SPELL = 3  # replies
_FRAGMENT_BYTES = 61
_OVERLOAD_COMPRESSION = 0.7


@dataclass(frozen=True)
class _RunningSweep:
    ends_s: float  # on the monotonic clock
    looks: Future[list[Values]]
    depth: int  # of the moving average
    spoiling: Values  # what a fault multiplies it by


class Instrument(ABC):
    def __init__(self, hardware: Hardware, surroundings: Surroundings) -> None:
        self.hardware = hardware
        self.receiver = Receiver(hardware)
        self.is_remote = False
        self.own_time_s = 0.0  # what the real one would have spent sweeping and sending traces
        self.trace = np.zeros(0, np.complex128)  # the last finished measurement, uncorrected
        self._around = surroundings
        self._changed = Condition()
        self._commands: deque[str] = deque()
        self._output = OutputQueue()
        self._running: _RunningSweep | None = None
        self._averaged: list[Values] = []
        self._replies_at_risk = 0
        self._last_trace_reply = b"1\n"
        self._preset()

    @property
    def identity(self) -> tuple[str, ...]:
        return self.hardware.maker, self.hardware.model, SIMULATED_SERIAL, self.hardware.firmware

    @property
    def is_sweeping(self) -> bool:
        return self._running is not None

    # The bus side, for transports

    def write(self, message: bytes) -> None:
        with self._changed:
            self.is_remote = True
            self._catch_up()
            self._commands.extend(self._split(message.decode("latin-1")))
            self._catch_up()
            self._changed.notify_all()

    def read(
        self, timeout_s: float, count: int | None = None, terminator: bytes = b""
    ) -> Chunk | None:
        deadline_s = time.monotonic() + timeout_s
        with self._changed:
            self._catch_up()
            while not self._output and (now_s := time.monotonic()) < deadline_s:
                sweep_ends_s = self._running.ends_s if self._running else math.inf
                self._changed.wait(max(_SHORTEST_WAIT_S, min(deadline_s, sweep_ends_s) - now_s))
                self._catch_up()
            return self._output.take(count, terminator) if self._output else None

    def read_timed_out(self) -> None:
        """The controller made it talk, and it had nothing to say."""
        with self._changed:
            self._nothing_to_say()

    def accepts(self, message: bytes) -> bool:
        """False while its input buffer has no room, which stalls the bus."""
        return True

    def clear(self) -> None:
        with self._changed:
            self._commands.clear()
            self._output.clear()
            self._stop_sweep()
            self._cleared()

    def serial_poll(self) -> int:
        with self._changed:
            self._catch_up()
            return self._status_byte()

    def strikes(self, fault: Fault) -> bool:
        with self._changed:
            return self._around.faults.strikes(fault)

    # What each family supplies

    @abstractmethod
    def _split(self, message: str) -> list[str]: ...

    @abstractmethod
    def _execute(self, command: str) -> None: ...

    @abstractmethod
    def _must_wait(self, command: str) -> bool:
        """Whether this command is held back until the running sweep ends."""

    @abstractmethod
    def _report(self, fault: Fault) -> None:
        """Make an overload or a lost lock known, in the family's own way."""

    @abstractmethod
    def _is_stepped(self) -> bool: ...

    def _preset(self) -> None:
        self.receiver = Receiver(self.hardware)
        self.trace = np.zeros(0, np.complex128)
        self.correction_on = False
        self._stop_sweep()
        self._restart_average()

    def _power_on(self) -> None:
        self._preset()

    def _status_byte(self) -> int:
        return 16 if self._output else 0

    def _sweep_ended(self) -> None:
        return

    def _cleared(self) -> None:
        return

    def _nothing_to_say(self) -> None:
        return

    # For the families to use

    def _catch_up(self) -> None:
        while True:
            sweep = self._running
            if sweep and sweep.ends_s <= time.monotonic() and sweep.looks.done():
                self._finish_sweep(sweep)
            if not self._commands or (self._running and self._must_wait(self._commands[0])):
                return
            self._execute(self._commands.popleft())

    def _meet_trigger(self) -> None:
        """Stage what happened since the last sweep. Call it first on any trigger command."""
        self._around.faults.sweeps_triggered += 1
        if self.strikes(Fault.POWER_CYCLE):
            self._power_on()
        if self.strikes(Fault.FRONT_PANEL):
            self._touch_front_panel()
        if self.strikes(Fault.CORRECTION_OFF):
            self.correction_on = False
        if self.strikes(Fault.LOST_REPLIES):
            self._replies_at_risk = _LOSING_SPELL
        if self.strikes(Fault.STALE_REPLY):
            stale = (b"1\n", self._last_trace_reply)[self._around.random.integers(2)]
            self._output.add(Reply(stale, is_stale=True))

    def _touch_front_panel(self) -> None:
        receiver = self.receiver
        other_bandwidth_hz = 100 if receiver.bandwidth_hz == 1000 else 1000
        touches: list[Callable[[], None]] = [
            lambda: receiver.set_stop(receiver.stop_hz - receiver.span_hz / 10),
            lambda: receiver.set_points(101 if receiver.points == 201 else 201),
            lambda: receiver.set_bandwidth(other_bandwidth_hz),
            lambda: receiver.set_power(-3 if receiver.power_dbm == -5 else -5),
        ]
        touches[self._around.random.integers(len(touches))]()

    def _start_sweep(self, count: int = 1) -> None:
        receiver, around = self.receiver, self._around
        duration_s = count * receiver.sweep_time_s
        self.own_time_s += duration_s
        ends_s = time.monotonic() + (duration_s if around.real_time else 0.0)
        if self.strikes(Fault.ENDLESS_SWEEP):
            ends_s = math.inf
        depth = receiver.average_factor if receiver.averaging else 1
        looks = around.look(receiver, self._is_stepped(), min(count, depth))
        spoiling = np.ones(receiver.points, np.complex128)
        if self.strikes(Fault.OVERLOAD):
            spoiling *= _OVERLOAD_COMPRESSION
            self._report(Fault.OVERLOAD)
        if self.strikes(Fault.PHASE_LOCK):
            spoiling *= np.exp(2j * np.pi * around.random.random(receiver.points))
            self._report(Fault.PHASE_LOCK)
        self._running = _RunningSweep(ends_s, looks, depth, spoiling)

    def _finish_sweep(self, sweep: _RunningSweep) -> None:
        self._stop_sweep()
        # Older sweeps stay in the average until it is restarted, or they are pushed out.
        older = [values for values in self._averaged if values.size == sweep.spoiling.size]
        self._averaged = [*older, *sweep.looks.result()][-sweep.depth :]
        self.trace = np.mean(self._averaged, axis=0) * sweep.spoiling
        self._sweep_ended()

    def _stop_sweep(self) -> None:
        self._running = None

    def _restart_average(self) -> None:
        self._averaged = []

    def _held_trace(self, *, free_running: bool) -> Values:
        """What a request for data gets: without a fresh trigger, that is the old sweep."""
        if free_running and not self._running:
            (self.trace,) = self._around.look(self.receiver, self._is_stepped(), 1).result()
        if self.trace.size != self.receiver.points:
            self.trace = np.zeros(self.receiver.points, np.complex128)
        return self.trace

    def _say(self, reply: Reply) -> None:
        if self._replies_at_risk:
            self._replies_at_risk -= 1
            if self._around.random.random() < _LOST_SHARE:
                return
        self._output.add(reply)

    def _trace_reply(self, values: Values, encode: Callable[[Values], bytes]) -> Reply:
        sent = values[:1] if self.strikes(Fault.SHORT_TRACE) else values
        data = encode(np.ascontiguousarray(sent))
        self._last_trace_reply = data
        transfer_s = len(data) / self.hardware.bytes_per_s
        self.own_time_s += transfer_s
        if self._around.real_time:
            time.sleep(transfer_s)
        if self.strikes(Fault.DROPPED_LINK):
            return Reply(data[: len(data) // 2], breaks_link=True)
        fragment_bytes = _FRAGMENT_BYTES if self.strikes(Fault.FRAGMENTS) else None
        return Reply(data, is_late=self.strikes(Fault.LATE_REPLY), fragment_bytes=fragment_bytes)

    def _binary(self, values: NDArray[np.float64], dtype: str) -> bytes:
        numbers = values.astype(dtype)
        if self.strikes(Fault.LINE_FEED_IN_DATA):
            # The lowest byte of each number: it moves the value by under 0.001 dB.
            lowest = 0 if dtype.startswith("<") else numbers.itemsize - 1
            numbers.view(np.uint8)[lowest :: numbers.itemsize] = ord("\n")
        return numbers.tobytes()

    def _block_ending(self, usual: bytes) -> bytes:
        return (b"" if usual else b"\n") if self.strikes(Fault.BLOCK_ENDING) else usual
