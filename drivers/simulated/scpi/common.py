"""What the simulated SCPI analysers share: message exchange, stimulus settings and data."""

from abc import abstractmethod
from collections import deque
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import ClassVar

import numpy as np
from numpy.typing import NDArray

from drivers.simulated.faults import Fault
from drivers.simulated.formats import Values, as_displayed
from drivers.simulated.instrument import Instrument
from drivers.simulated.output import Reply
from drivers.simulated.receiver import Hardware, Receiver
from drivers.simulated.scpi import syntax
from drivers.simulated.scpi.syntax import CommandTree, Error, Handler, RefusedError
from drivers.simulated.surroundings import Surroundings

_BEGIN, _END = "\r", "\n"  # mark a message among the queued commands
_QUEUE_DEPTH = 100

_NUMBERS: dict[str, tuple[str, Callable[[Receiver, float], None]]] = {
    "[SENSe]:FREQuency:STARt": ("start_hz", Receiver.set_start),
    "[SENSe]:FREQuency:STOP": ("stop_hz", Receiver.set_stop),
    "[SENSe]:FREQuency:CENTer": ("centre_hz", Receiver.set_centre),
    "[SENSe]:FREQuency:SPAN": ("span_hz", Receiver.set_span),
    "[SENSe]:SWEep:POINts": ("points", Receiver.set_points),
    "[SENSe]:SWEep:TIME": ("sweep_time_s", Receiver.set_sweep_time),
    "[SENSe]:BANDwidth|BWIDth[:RESolution]": ("bandwidth_hz", Receiver.set_bandwidth),
    "[SENSe]:AVERage:COUNt": ("average_factor", Receiver.set_average_factor),
    "SOURce:POWer[:LEVel][:IMMediate][:AMPLitude]": ("power_dbm", Receiver.set_power),
}
_SWITCHES = {"[SENSe]:AVERage[:STATe]": "averaging", "OUTPut[:STATe]": "source_on"}

SWEEP_TYPE, BYTE_ORDER = "[SENSe]:SWEep:TYPE", "FORMat:BORDer"
GENERATION = "[SENSe]:SWEep:GENeration"
DISPLAY = "CALCulate[:SELected|TRACe]:FORMat"
_DISPLAYS = {"MLOG": "LOGM", "MLIN": "LINM", "POL": "POLA"}  # where the 8753's names differ


class ScpiInstrument(Instrument):
    # One-of-many settings; the first keyword of each is the preset.
    CHOICES: ClassVar[dict[str, tuple[str, ...]]] = {
        SWEEP_TYPE: ("LINear", "LOGarithmic"),
        BYTE_ORDER: ("NORMal", "SWAPped"),
        DISPLAY: ("MLOGarithmic", "MLINear", "PHASe", "REAL", "IMAGinary", "SWR", "POLar"),
    }
    FORMATS: ClassVar[dict[str, str]] = {"ASC,0": "", "ASC": "", "REAL,32": "f4", "REAL,64": "f8"}
    SEPARATOR: ClassVar[str] = ","
    COUNT_DIGITS: ClassVar[int] = 0  # of a block's header; 0 for as few as it needs

    def __init__(self, hardware: Hardware, surroundings: Surroundings) -> None:
        self.errors: deque[Error] = deque()
        self._answers: list[Reply] = []
        self._is_awaited = True  # whether *OPC? waits for the running sweep
        self._tree = CommandTree(self._handlers())
        super().__init__(hardware, surroundings)

    @abstractmethod
    def _is_free_running(self) -> bool: ...

    def _handlers(self) -> dict[str, Handler]:
        handlers: dict[str, Handler] = {
            "*IDN?": lambda _: self.SEPARATOR.join(self.identity),
            "*RST": lambda _: self._preset(),
            "*CLS": lambda _: self.errors.clear(),
            "*OPC?": lambda _: "1",
            "*WAI": lambda _: None,
            "*STB?": lambda _: str(self._status_byte()),
            "ABORt": lambda _: self._stop_sweep(),
            "SYSTem:PRESet": lambda _: self._preset(),
            "SYSTem:ERRor[:NEXT]?": self._next_error,
            "[SENSe]:AVERage:CLEar": lambda _: self._restart_average(),
            "[SENSe]:SWEep:TIME:AUTO": self._set_automatic_time,
            "[SENSe]:CORRection[:STATe]": self._set_correction,
            "[SENSe]:CORRection[:STATe]?": lambda _: "0",
            "FORMat[:DATA]": self._set_format,
            "FORMat[:DATA]?": lambda _: self._format,
        }
        for header, (name, setter) in _NUMBERS.items():
            handlers[header] = partial(self._set_number, setter)
            handlers[f"{header}?"] = partial(self._tell, name)
        for header, name in _SWITCHES.items():
            handlers[header] = partial(self._set_switch, name)
            handlers[f"{header}?"] = partial(self._tell, name)
        for header in self.CHOICES:
            handlers[header] = partial(self._choose, header)
            handlers[f"{header}?"] = partial(self._tell_choice, header)
        return handlers

    def _preset(self) -> None:
        super()._preset()
        self.chosen = {key: syntax.short_form(words[0]) for key, words in self.CHOICES.items()}
        self._format = next(iter(self.FORMATS))

    def _split(self, message: str) -> list[str]:
        lines = filter(None, map(syntax.split_message, message.split("\n")))
        return [command for commands in lines for command in (_BEGIN, *commands, _END)]

    def _must_wait(self, command: str) -> bool:
        return self._is_awaited and command.upper() in ("*OPC?", "*WAI")

    def _execute(self, command: str) -> None:
        if command == _BEGIN:
            if self._output.discard_unread():
                self._queue_error(Error.INTERRUPTED)
        elif command == _END:
            self._finish_message()
        else:
            try:
                if (answer := self._tree.obey(command)) is not None:
                    self._answers.append(Reply(f"{answer}\n".encode("latin-1")))
            except RefusedError as refusal:
                self._queue_error(refusal.error)

    def _finish_message(self) -> None:
        if self._answers:
            *earlier, last = self._answers
            lead = b"".join(answer.data.removesuffix(b"\n") + b";" for answer in earlier)
            self._answers.clear()
            self._say(replace(last, data=lead + last.data))

    def _queue_error(self, error: Error) -> None:
        if len(self.errors) < _QUEUE_DEPTH:
            self.errors.append(error)

    def _next_error(self, _: list[str]) -> str:
        number, text = self.errors.popleft().value if self.errors else (0, "No error")
        return f'{number:+d}{self.SEPARATOR}"{text}"'

    def _report(self, fault: Fault) -> None:
        self._queue_error(Error.OVERLOAD if fault is Fault.OVERLOAD else Error.PHASE_LOCK)

    def _cleared(self) -> None:
        self._answers.clear()

    def _nothing_to_say(self) -> None:
        if not self._commands:
            self._queue_error(Error.UNTERMINATED)

    def _status_byte(self) -> int:
        return super()._status_byte() | (4 if self.errors else 0)

    def _is_stepped(self) -> bool:
        return self.chosen.get(GENERATION, "STEP") == "STEP"

    def _set_number(self, setter: Callable[[Receiver, float], None], arguments: list[str]) -> None:
        setter(self.receiver, syntax.number(arguments))

    def _set_switch(self, name: str, arguments: list[str]) -> None:
        setattr(self.receiver, name, syntax.switch(arguments))

    def _tell(self, name: str, _: list[str]) -> str:
        value = getattr(self.receiver, name)
        return f"{value:d}" if isinstance(value, int) else f"{value:+.11E}"

    def _choose(self, header: str, arguments: list[str]) -> None:
        self.chosen[header] = syntax.choice(arguments, *self.CHOICES[header])
        self.receiver.is_logarithmic = self.chosen[SWEEP_TYPE] == "LOG"

    def _tell_choice(self, header: str, _: list[str]) -> str:
        return self.chosen[header]

    def _set_automatic_time(self, arguments: list[str]) -> None:
        self.receiver.set_sweep_time(0 if syntax.switch(arguments) else self.receiver.sweep_time_s)

    def _set_correction(self, arguments: list[str]) -> None:
        if syntax.switch(arguments):  # it holds no calibration
            raise RefusedError(Error.SETTINGS_CONFLICT)

    def _set_format(self, arguments: list[str]) -> None:
        name = ",".join(arguments).upper().replace("ASCII", "ASC")
        if name not in self.FORMATS:
            raise RefusedError(Error.ILLEGAL_VALUE)
        self._format = name

    def _parameter(self, word: str) -> str:
        return syntax.choice([word], *self.hardware.parameters)

    def _measured(self) -> Values:
        return self._held_trace(free_running=self._is_free_running())

    def _displayed(self) -> Values:
        display = _DISPLAYS.get(self.chosen[DISPLAY], self.chosen[DISPLAY])
        return as_displayed(self._measured(), self.receiver.frequency_hz, display)

    def _send_trace(self, values: Values) -> None:
        self._answers.append(self._trace_reply(values, lambda v: self._encode(v.view(np.float64))))

    def _send_axis(self, _: list[str]) -> None:
        self._send_numbers(self.receiver.frequency_hz)

    def _send_numbers(self, numbers: NDArray[np.float64]) -> None:
        self._answers.append(Reply(self._encode(numbers)))

    def _encode(self, numbers: NDArray[np.float64]) -> bytes:
        if not self.FORMATS[self._format]:
            return ",".join(f"{number:+.11E}" for number in numbers).encode() + b"\n"
        order = "<" if self.chosen[BYTE_ORDER] == "SWAP" else ">"
        data = self._binary(numbers, order + self.FORMATS[self._format])
        count = str(len(data)).zfill(self.COUNT_DIGITS)
        return f"#{len(count)}{count}".encode() + data + self._block_ending(b"\n")
