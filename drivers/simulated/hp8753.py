"""A simulated HP 8753, as strict as its programming guide."""

import re
from collections.abc import Callable
from functools import partial

import numpy as np

from drivers.identify import SIMULATED_SERIAL
from drivers.settings import PARAMETERS
from drivers.simulated.faults import Fault
from drivers.simulated.formats import DISPLAY_FORMATS, Values, as_displayed, hp_internal, hp_number
from drivers.simulated.hp8753_status import Error, Status
from drivers.simulated.instrument import Instrument
from drivers.simulated.output import Reply
from drivers.simulated.receiver import Hardware, Receiver
from drivers.simulated.surroundings import Surroundings

_INPUT_BUFFER_CHARACTERS = 15
_UNITS = {"": 1.0, "HZ": 1.0, "KHZ": 1e3, "MHZ": 1e6, "GHZ": 1e9, "DB": 1.0, "V": 1.0}
_UNITS |= {"S": 1.0, "MS": 1e-3, "US": 1e-6, "NS": 1e-9, "PS": 1e-12, "FS": 1e-15}
_VALUE = re.compile(rf"([A-Z]+)([+-]?(?:\d+\.?\d*|\.\d+)(?:E[+-]?\d{{1,2}})?)({'|'.join(_UNITS)})")
_SWITCH = re.compile(r"(AVERO|CORR|CORI|SOUP|DEBU|TIMDTRAN|GATEO)(ON|OFF|1|0|\?)")

_NUMBERS: dict[str, tuple[str, Callable[[Receiver, float], None]]] = {
    "STAR": ("start_hz", Receiver.set_start),
    "STOP": ("stop_hz", Receiver.set_stop),
    "CENT": ("centre_hz", Receiver.set_centre),
    "SPAN": ("span_hz", Receiver.set_span),
    "POIN": ("points", Receiver.set_points),
    "IFBW": ("bandwidth_hz", Receiver.set_bandwidth),
    "POWE": ("power_dbm", Receiver.set_power),
    "SWET": ("sweep_time_s", Receiver.set_sweep_time),
    "AVERFACT": ("average_factor", Receiver.set_average_factor),
}
# One-of-many choices; the first of each is the preset.
_CHOICES = {
    "channel": ("CHAN1", "CHAN2"),
    "display": DISPLAY_FORMATS,
    "form": ("FORM4", "FORM1", "FORM2", "FORM3", "FORM5"),
    "kit": ("CALK7MM", "CALKN50", "CALK35MM"),
    "trigger": ("CONT", "HOLD"),
    "sweep": ("LINFREQ", "LOGFREQ"),
}
_GROUPS = {code: group for group, codes in _CHOICES.items() for code in codes}
_FLOAT_FORMS = {"FORM2": ">f4", "FORM3": ">f8", "FORM5": "<f4"}
_INPUTS = ("AR", "BR", "AB", "MEASA", "MEASB", "MEASR")
_STANDARDS = tuple(f"STAN{letter}" for letter in "ABCDEFG")
_ANSWERS_OPC = re.compile(r"SING|NUMG.*|PRES|\*?RST|CHAN\d|NOOP|WAIT|STAN.|RESPDONE")


class Hp8753(Instrument):
    def __init__(self, hardware: Hardware, surroundings: Surroundings) -> None:
        self.status = Status()
        self._armed: str | None = None  # OPC or OPC?, waiting for a command that answers it
        self._active = "STAR"
        self._actions = self._action_table()
        super().__init__(hardware, surroundings)

    def _action_table(self) -> dict[str, Callable[[], None]]:
        spellings: dict[tuple[str, ...], Callable[[], None]] = {
            ("IDN?", "*IDN?", "OUTPIDEN"): lambda: self._answer(",".join(self.identity)),
            ("PRES", "RST", "*RST"): self._preset,
            ("CLES", "CLS", "*CLS"): self.status.clear,
            ("NOOP", "WAIT", "EMIB", "AUTO"): lambda: None,
            ("AVERREST",): self._restart_average,
            ("SING",): partial(self._trigger, 1),
            ("SWEA",): lambda: self.receiver.set_sweep_time(0),
            ("TRIG?",): lambda: self._answer_switch(self.chosen["trigger"] == "HOLD"),
            ("OUTPSERN",): lambda: self._answer(SIMULATED_SERIAL),
            ("OUTPOPTS",): lambda: self._answer(""),
            ("OUTPCHAN",): lambda: self._answer(self.chosen["channel"][-1]),
            ("OUTPACTI",): lambda: self._answer_number(self._active),
            ("OUTPERRO",): lambda: self._answer(self.status.next_error()),
            ("OUTPSTAT", "STB?"): lambda: self._answer(str(self._status_byte())),
            ("ESR?",): lambda: self._answer(str(self.status.take_events())),
            ("ESB?",): lambda: self._answer(str(self.status.take_events_b())),
            ("OUTPDATA", "OUTPDATF"): lambda: self._send(self._corrected()),
            ("OUTPRAW1",): lambda: self._send(self._raw()),
            ("OUTPFORM",): self._send_display,
            ("OUTPLIML",): self._send_stimulus,
            ("OUTPCALC01",): self._send_calibration,
            ("CALIRESP",): self._begin_calibration,
            ("CALIRESP?",): lambda: self._answer_switch(self._calibration is not None),
            ("RESPDONE",): self._finish_calibration,
        }
        actions = {code: action for codes, action in spellings.items() for code in codes}
        return actions | {code: partial(self._measure_standard, code) for code in _STANDARDS}

    def _preset(self) -> None:
        super()._preset()
        self.chosen = {group: codes[0] for group, codes in _CHOICES.items()}
        self._other_switches: dict[str, bool] = {}
        self._calibration: Values | None = None
        self._is_calibrating = False
        self._standard: str | None = None
        self.status.preset()

    def _power_on(self) -> None:
        self._preset()
        self.status.power_on()

    def _touch_front_panel(self) -> None:
        super()._touch_front_panel()
        self.status.key_pressed()

    def accepts(self, message: bytes) -> bool:
        with self._changed:
            self._catch_up()
            waiting = sum(len(command) + 1 for command in self._commands)
            return not self._running or waiting + len(message) <= _INPUT_BUFFER_CHARACTERS

    def _split(self, message: str) -> list[str]:
        return re.findall(r"[^;\n]+", re.sub(r"[ \r\t]", "", message.upper()))

    def _must_wait(self, command: str) -> bool:
        return True

    def _execute(self, command: str) -> None:
        if command in ("OPC", "OPC?"):
            self._armed = command
        elif not self._obey(command):
            self.status.report(Error.SYNTAX)
        elif not self._running and _ANSWERS_OPC.fullmatch(command):
            self._operation_complete()

    def _obey(self, command: str) -> bool:
        if command in self._actions:
            self._actions[command]()
        elif command in self.hardware.parameters or command in _INPUTS:
            self._choose_parameter(command)
        elif command in _GROUPS:
            self.chosen[_GROUPS[command]] = command
            self.receiver.is_logarithmic = self.chosen["sweep"] == "LOGFREQ"
        elif command in _NUMBERS:
            self._active = command
        elif switch := _SWITCH.fullmatch(command):
            self._switch(switch[1], switch[2])
        elif command.endswith("?"):
            return self._query(command[:-1])
        elif value := _VALUE.fullmatch(command):
            return self._set(value[1], float(value[2]) * _UNITS[value[3]])
        else:
            return False
        return True

    def _query(self, code: str) -> bool:
        if code in _NUMBERS:
            self._answer_number(code)
        elif code in _GROUPS:
            self._answer_switch(self.chosen[_GROUPS[code]] == code)
        elif code in self.status.masks:
            self._answer(str(self.status.masks[code]))
        elif code in (*self._actions, *PARAMETERS, *_INPUTS, "LISFREQ"):
            # A known command with no answer of its own gives 0.
            self._answer_switch(code == self.receiver.parameter)
        else:
            return False
        return True

    def _set(self, code: str, value: float) -> bool:
        if code == "NUMG" and 1 <= value <= 999:
            self._trigger(round(value))
        elif code in self.status.masks:
            self.status.masks[code] = round(value)
        elif code in _NUMBERS:
            grid_hz = self.receiver.frequency_hz
            _NUMBERS[code][1](self.receiver, value)
            self._active = code
            if not np.array_equal(grid_hz, self.receiver.frequency_hz):
                self._lose_calibration()
        else:
            return False
        return True

    def _switch(self, code: str, word: str) -> None:
        owner, name = {
            "AVERO": (self.receiver, "averaging"),
            "SOUP": (self.receiver, "source_on"),
            "CORR": (self, "correction_on"),
        }.get(code, (None, ""))
        is_on = word in ("ON", "1")
        if word == "?":
            self._answer_switch(getattr(owner, name) if owner else self._other_switches.get(code))
        elif is_on and code in ("TIMDTRAN", "GATEO"):
            self.status.report(Error.NOT_INSTALLED)
        elif is_on and code == "CORR" and self._calibration is None:
            self.status.report(Error.CALIBRATION_REQUIRED)
        elif owner:
            setattr(owner, name, is_on)
        else:
            self._other_switches[code] = is_on

    def _choose_parameter(self, parameter: str) -> None:
        if parameter != self.receiver.parameter:
            self._lose_calibration()
        self.receiver.parameter = parameter

    def _trigger(self, count: int) -> None:
        self._meet_trigger()
        self.chosen["trigger"] = "HOLD"
        self._start_sweep(count)

    def _is_stepped(self) -> bool:
        receiver = self.receiver
        is_slow = receiver.sweep_time_s > 0.015 * receiver.points
        return is_slow or receiver.bandwidth_hz <= 30 or receiver.is_logarithmic

    def _sweep_ended(self) -> None:
        self.status.sweep_done()
        self._operation_complete()

    def _operation_complete(self) -> None:
        armed, self._armed = self._armed, None
        if armed == "OPC?":
            self._answer("1")
        elif armed:
            self.status.operation_complete()

    def _report(self, fault: Fault) -> None:
        self.status.report(Error.OVERLOAD if fault is Fault.OVERLOAD else Error.PHASE_LOCK_LOST)
        if fault is Fault.OVERLOAD:
            self.receiver.set_power(-np.inf)

    def _cleared(self) -> None:
        self._armed = None
        self.status.forget_syntax_error()

    def _nothing_to_say(self) -> None:
        if not self._running:
            self.status.report(Error.NOTHING_TO_SAY)

    def _status_byte(self) -> int:
        return self.status.byte(reply_waiting=bool(self._output))

    def _begin_calibration(self) -> None:
        self._is_calibrating, self._standard = True, None

    def _measure_standard(self, code: str) -> None:
        if not self._is_calibrating:
            self.status.report(Error.NO_CALIBRATION_IN_PROGRESS)
            return
        self._trigger(self.receiver.average_factor if self.receiver.averaging else 1)
        self._standard = code

    def _finish_calibration(self) -> None:
        # The type-N kit has opens and shorts of both sexes, which push the through down its menu.
        through = "STANE" if self.chosen["kit"] == "CALKN50" else "STANC"
        if not self._is_calibrating:
            self.status.report(Error.NO_CALIBRATION_IN_PROGRESS)
        elif self._standard != through:
            self.status.report(Error.STANDARDS_NEEDED)
        else:
            self._calibration = self._raw()
            self.correction_on, self._is_calibrating = True, False

    def _lose_calibration(self) -> None:
        if self.correction_on:
            self.status.report(Error.CORRECTION_TURNED_OFF)
        self.correction_on, self._calibration = False, None

    def _raw(self) -> Values:
        return self._held_trace(free_running=self.chosen["trigger"] == "CONT")

    def _corrected(self) -> Values:
        raw = self._raw()
        if not self.correction_on or self._calibration is None:
            return raw
        with np.errstate(divide="ignore", invalid="ignore"):
            return raw / np.resize(self._calibration, raw.size)

    def _send_display(self) -> None:
        frequency_hz = self.receiver.frequency_hz
        self._send(as_displayed(self._corrected(), frequency_hz, self.chosen["display"]))

    def _send_stimulus(self) -> None:
        rows = ((frequency_hz, -1, 0, 0) for frequency_hz in self.receiver.frequency_hz)
        self._answer("\n".join(",".join(map(hp_number, row)) for row in rows))

    def _send_calibration(self) -> None:
        if self._calibration is None:
            self.status.report(Error.DATA_NOT_AVAILABLE)
        else:
            self._send(self._calibration)

    def _send(self, values: Values) -> None:
        self._output.discard_unread()
        self._say(self._trace_reply(values, self._encode))

    def _encode(self, values: Values) -> bytes:
        form = self.chosen["form"]
        if form == "FORM4":
            return "".join(f"{hp_number(v.real)},{hp_number(v.imag)}\n" for v in values).encode()
        if form == "FORM1":
            data = hp_internal(values)
        else:
            data = self._binary(values.view(np.float64), _FLOAT_FORMS[form])
        count = len(data).to_bytes(2, "little" if form == "FORM5" else "big")
        return b"#A" + count + data + self._block_ending(b"")

    def _answer(self, text: str) -> None:
        self._output.discard_unread()  # the queue is one reply deep
        self._say(Reply(f"{text}\n".encode()))

    def _answer_number(self, code: str) -> None:
        self._answer(hp_number(getattr(self.receiver, _NUMBERS[code][0])))

    def _answer_switch(self, is_on: bool | None) -> None:
        self._answer("1" if is_on else "0")
