"""What all simulated analysers share: the bus side, the passing of time, and staged faults.

An instrument has no thread of its own. It catches up with the clock whenever the bus touches it.
"""

import math
import time
from abc import ABC, abstractmethod
from collections import deque
from collections.abc import Callable
from dataclasses import dataclass
from threading import Condition

import numpy as np
from numpy.typing import NDArray

from drivers.identify import SIMULATED_SERIAL
from drivers.simulated.faults import Fault, FaultPlan
from drivers.simulated.output import Chunk, OutputQueue, Reply
from drivers.simulated.receiver import Hardware, Receiver, Response

_LOST_SHARE = 0.75
_LOSING_SPELL = 3  # replies
_FRAGMENT_BYTES = 61
_OVERLOAD_COMPRESSION = 0.7


@dataclass(frozen=True)
class Surroundings:
    """All that a simulated analyser is connected to."""

    response: Response
    faults: FaultPlan
    real_time: bool
    cable_delay_s: float
    random: np.random.Generator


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
        self._running: tuple[float, NDArray[np.complex128]] | None = None  # its end and its result
        self._averaged: list[NDArray[np.complex128]] = []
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
                sweep_ends_s = self._running[0] if self._running else math.inf
                self._changed.wait(min(deadline_s, sweep_ends_s) - now_s)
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
            if self._running and self._running[0] <= time.monotonic():
                self.trace, self._running = self._running[1], None
                self._sweep_ended()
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
        started_s = time.monotonic()
        values = self._average(count)
        if self.strikes(Fault.OVERLOAD):
            values = _OVERLOAD_COMPRESSION * values
            self._report(Fault.OVERLOAD)
        if self.strikes(Fault.PHASE_LOCK):
            values = values * np.exp(2j * np.pi * self._around.random.random(values.size))
            self._report(Fault.PHASE_LOCK)
        duration_s = count * self.receiver.sweep_time_s
        self.own_time_s += duration_s
        ends_s = started_s + (duration_s if self._around.real_time else 0.0)
        self._running = (math.inf if self.strikes(Fault.ENDLESS_SWEEP) else ends_s, values)

    def _stop_sweep(self) -> None:
        self._running = None

    def _average(self, count: int) -> NDArray[np.complex128]:
        """A moving average: older sweeps stay in it until a restart, or until pushed out."""
        depth = self.receiver.average_factor if self.receiver.averaging else 1
        older = [values for values in self._averaged if values.size == self.receiver.points]
        self._averaged = [*older, *(self._look() for _ in range(min(count, depth)))][-depth:]
        return np.mean(self._averaged, axis=0)

    def _restart_average(self) -> None:
        self._averaged = []

    def _look(self) -> NDArray[np.complex128]:
        receiver = self.receiver
        if not receiver.source_on:
            return receiver.noise(self._around.random)
        values = np.asarray(self._around.response(receiver.frequency_hz), np.complex128)
        if self._is_stepped():
            return values
        return values * receiver.ramp_droop(self._around.cable_delay_s)

    def _held_trace(self, *, free_running: bool) -> NDArray[np.complex128]:
        """What a request for data gets: without a fresh trigger, that is the old sweep."""
        if free_running and not self._running:
            self.trace = self._look()
        if self.trace.size != self.receiver.points:
            self.trace = np.zeros(self.receiver.points, np.complex128)
        return self.trace

    def _say(self, reply: Reply) -> None:
        if self._replies_at_risk:
            self._replies_at_risk -= 1
            if self._around.random.random() < _LOST_SHARE:
                return
        self._output.add(reply)

    def _trace_reply(
        self, values: NDArray[np.complex128], encode: Callable[[NDArray[np.complex128]], bytes]
    ) -> Reply:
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
