"""A simulated LibreVNA-GUI with a device attached. It has no error queue, and *OPC? never waits."""

import time
from collections.abc import Callable
from functools import partial

from drivers.identify import SIMULATED_SERIAL
from drivers.simulated.faults import Fault
from drivers.simulated.formats import Values
from drivers.simulated.instrument import Instrument
from drivers.simulated.output import Reply
from drivers.simulated.receiver import Hardware, Receiver
from drivers.simulated.scpi import syntax
from drivers.simulated.scpi.syntax import CommandTree, Handler, RefusedError
from drivers.simulated.surroundings import Surroundings

_FLAG_LAG_S = 0.4
_COMMAND_ERROR = 32
_NUMBERS: dict[str, tuple[str, Callable[[Receiver, float], None]]] = {
    "VNA:FREQuency:START": ("start_hz", Receiver.set_start),
    "VNA:FREQuency:STOP": ("stop_hz", Receiver.set_stop),
    "VNA:ACQuisition:POINTS": ("points", Receiver.set_points),
    "VNA:ACQuisition:IFBW": ("bandwidth_hz", Receiver.set_bandwidth),
    "VNA:ACQuisition:AVG": ("average_factor", Receiver.set_average_factor),
    "VNA:STIMulus:LVL": ("power_dbm", Receiver.set_power),
}
_FIXED = {"DEVice:MODE": "VNA", "VNA:SWEEP": "FREQUENCY", "VNA:SWEEPTYPE": "LIN"}


def _word(is_true: bool) -> str:
    return "TRUE" if is_true else "FALSE"


class LibreVna(Instrument):
    def __init__(self, hardware: Hardware, surroundings: Surroundings) -> None:
        self._answers_everything = False  # as its older versions do
        self._events = 0
        self._tree = CommandTree(self._handlers())
        super().__init__(hardware, surroundings)

    def _handlers(self) -> dict[str, Handler]:
        handlers: dict[str, Handler] = {
            "*IDN?": lambda _: ",".join(self.identity),
            "*RST": lambda _: self._preset(),
            "*OPC?": lambda _: "1",
            "*ESR?": self._take_events,
            "DEVice:CONNect": lambda _: None,
            "DEVice:CONNect?": lambda _: SIMULATED_SERIAL,
            "DEVice:STAtus:ADCOVERload?": lambda _: _word(Fault.OVERLOAD in self._flags),
            "DEVice:STAtus:UNLOcked?": lambda _: _word(Fault.PHASE_LOCK in self._flags),
            "DEVice:STAtus:UNLEVel?": lambda _: _word(False),
            "VNA:CALibration:RESET": lambda _: None,
            "VNA:CALibration:ACTIVE?": lambda _: "None",
            "VNA:ACQuisition:SINGLE": self._set_single,
            "VNA:ACQuisition:SINGLE?": lambda _: _word(self._is_single),
            "VNA:ACQuisition:STOP": self._stop,
            "VNA:ACQuisition:FINished?": self._tell_finished,
            "VNA:TRACe:PARAMeter?": syntax.argument,
            "VNA:TRACe:PAUSED?": lambda _: _word(False),
            "VNA:TRACe:TYPE?": lambda _: "OVERWRITE",
            "VNA:TRACe:DATA?": self._send_trace,
        }
        for header, (name, setter) in _NUMBERS.items():
            handlers[header] = partial(self._set_number, setter)
            handlers[f"{header}?"] = partial(self._tell, name)
        for header, keyword in _FIXED.items():
            handlers[header] = partial(self._require_keyword, keyword)
            handlers[f"{header}?"] = partial(self._tell_keyword, keyword)
        return handlers

    def _preset(self) -> None:
        super()._preset()
        self.receiver.averaging, self.receiver.average_factor = True, 1
        self._flags: set[Fault] = set()
        self._is_single = self._is_fresh_trigger = False
        self._old_trace, self._old_until_s = self.trace, 0.0

    def _split(self, message: str) -> list[str]:
        return [command for line in message.split("\n") for command in syntax.split_message(line)]

    def _must_wait(self, command: str) -> bool:
        return False

    def _execute(self, command: str) -> None:
        self._answers_everything |= self.strikes(Fault.BLANK_LINES)
        is_query = command.partition(" ")[0].endswith("?")
        try:
            answer = self._tree.obey(command)
        except RefusedError:
            self._events |= _COMMAND_ERROR
            answer = "ERROR" if is_query or self._answers_everything else None
        if answer is not None or (self._answers_everything and not is_query):
            self._say(Reply(f"{answer or ''}\n".encode()))

    def _report(self, fault: Fault) -> None:
        self._flags.add(fault)

    def _is_stepped(self) -> bool:
        return True

    def _take_events(self, _: list[str]) -> str:
        events, self._events = self._events, 0
        return str(events)

    def _set_number(self, setter: Callable[[Receiver, float], None], arguments: list[str]) -> None:
        setter(self.receiver, syntax.number(arguments))
        self._flags.clear()

    def _tell(self, name: str, _: list[str]) -> str:
        return f"{getattr(self.receiver, name):.12g}"

    def _require_keyword(self, keyword: str, arguments: list[str]) -> None:
        syntax.choice(arguments, keyword)

    def _tell_keyword(self, keyword: str, _: list[str]) -> str:
        return keyword

    def _set_single(self, arguments: list[str]) -> None:
        self._is_single = syntax.choice(arguments, "TRUE", "FALSE") == "TRUE"
        if self._is_single:
            self._meet_trigger()
            if self.strikes(Fault.EARLY_FINISH):
                self._old_trace, self._old_until_s = self.trace, time.monotonic() + _FLAG_LAG_S
            self._flags.clear()
            self._is_single = self._is_fresh_trigger = self.receiver.source_on = True
            self._start_sweep(self.receiver.average_factor)

    def _stop(self, _: list[str]) -> None:
        self._stop_sweep()
        self.receiver.source_on = False

    def _tell_finished(self, _: list[str]) -> str:
        if time.monotonic() < self._old_until_s:
            return _word(True)
        # Even an instant sweep is seen running once, as every real one would be.
        is_running, self._is_fresh_trigger = self._is_fresh_trigger or self.is_sweeping, False
        return _word(not is_running)

    def _send_trace(self, arguments: list[str]) -> None:
        syntax.choice(arguments, *self.hardware.parameters)
        values = self._held_trace(free_running=not self._is_single)
        if time.monotonic() < self._old_until_s:
            values = self._old_trace
        self._say(self._trace_reply(values, self._encode))

    def _encode(self, values: Values) -> bytes:
        points = zip(self.receiver.frequency_hz, values, strict=False)
        return (",".join(f"[{f:g},{v.real:.9g},{v.imag:.9g}]" for f, v in points) + "\n").encode()
