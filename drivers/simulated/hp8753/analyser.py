"""A simulated HP 8753, as strict as its programming guide."""

from collections.abc import Callable
from functools import partial

import numpy as np

from drivers.identify import SIMULATED_SERIAL
from drivers.settings import PARAMETERS
from drivers.simulated.faults import Fault
from drivers.simulated.formats import Values, as_displayed, hp_internal, hp_number
from drivers.simulated.hp8753.calibration import ResponseCalibration
from drivers.simulated.hp8753.mnemonics import (
    ANSWERS_OPC,
    CHOICES,
    GROUPS,
    INPUTS,
    NUMBERS,
    STANDARDS,
    SWITCH,
    TIME_DOMAIN,
    UNITS,
    VALUE,
    split_message,
)
from drivers.simulated.hp8753.status import Error, Status
from drivers.simulated.instrument import Instrument
from drivers.simulated.output import Reply
from drivers.simulated.receiver import Hardware
from drivers.simulated.surroundings import Surroundings

_INPUT_BUFFER_CHARACTERS = 15
_FLOAT_FORMS = {"FORM2": ">f4", "FORM3": ">f8", "FORM5": "<f4"}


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
            ("CALIRESP",): lambda: self._calibration.begin(),
            ("CALIRESP?",): lambda: self._answer_switch(self._calibration.through is not None),
            ("RESPDONE",): self._finish_calibration,
        }
        actions = {code: action for codes, action in spellings.items() for code in codes}
        return actions | {code: partial(self._measure_standard, code) for code in STANDARDS}

    def _preset(self) -> None:
        super()._preset()
        self.chosen = {group: codes[0] for group, codes in CHOICES.items()}
        self._other_switches: dict[str, bool] = {}
        self._calibration = ResponseCalibration(self.status)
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
        return split_message(message)

    def _must_wait(self, command: str) -> bool:
        return True

    def _execute(self, command: str) -> None:
        if command in ("OPC", "OPC?"):
            self._armed = command
        elif not self._obey(command):
            self.status.report(Error.SYNTAX)
        elif not self._running and ANSWERS_OPC.fullmatch(command):
            self._operation_complete()

    def _obey(self, command: str) -> bool:
        if command in self._actions:
            self._actions[command]()
        elif command in self.hardware.parameters or command in INPUTS:
            self._choose_parameter(command)
        elif command in GROUPS:
            self._choose(command)
        elif TIME_DOMAIN.fullmatch(command):
            self.status.report(Error.NOT_INSTALLED)
        elif command in NUMBERS:
            self._active = command
        elif switch := SWITCH.fullmatch(command):
            self._switch(switch[1], switch[2])
        elif command.endswith("?"):
            return self._query(command[:-1])
        elif value := VALUE.fullmatch(command):
            return self._set(value[1], float(value[2]) * UNITS[value[3]])
        else:
            return False
        return True

    def _query(self, code: str) -> bool:
        if code in NUMBERS:
            self._answer_number(code)
        elif code in GROUPS:
            self._answer_switch(self.chosen[GROUPS[code]] == code)
        elif code in self.status.masks:
            self._answer(str(self.status.masks[code]))
        elif code in (*self._actions, *PARAMETERS, *INPUTS, "LISFREQ"):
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
        elif code in NUMBERS:
            grid_hz = self.receiver.frequency_hz
            NUMBERS[code][1](self.receiver, value)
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
        elif is_on and code == "CORR" and self._calibration.through is None:
            self.status.report(Error.CALIBRATION_REQUIRED)
        elif owner:
            setattr(owner, name, is_on)
        else:
            self._other_switches[code] = is_on

    def _choose(self, code: str) -> None:
        if code == "LOGFREQ" and self.receiver.stop_hz < 4 * self.receiver.start_hz:
            code = "LINFREQ"  # a logarithmic sweep needs two octaves
        self.chosen[GROUPS[code]] = code
        self.receiver.is_logarithmic = self.chosen["sweep"] == "LOGFREQ"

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

    def _measure_standard(self, code: str) -> None:
        if self._calibration.choose_standard(code):
            self._trigger(self.receiver.average_factor if self.receiver.averaging else 1)

    def _finish_calibration(self) -> None:
        if self._calibration.finish(self.chosen["kit"], self.trace):
            self.correction_on = True

    def _lose_calibration(self) -> None:
        if self.correction_on:
            self.status.report(Error.CORRECTION_TURNED_OFF)
        self.correction_on, self._calibration.through = False, None

    def _raw(self) -> Values:
        return self._held_trace(free_running=self.chosen["trigger"] == "CONT")

    def _corrected(self) -> Values:
        raw = self._raw()
        return self._calibration.corrected(raw) if self.correction_on else raw

    def _send_display(self) -> None:
        frequency_hz = self.receiver.frequency_hz
        self._send(as_displayed(self._corrected(), frequency_hz, self.chosen["display"]))

    def _send_stimulus(self) -> None:
        rows = ((frequency_hz, -1, 0, 0) for frequency_hz in self.receiver.frequency_hz)
        self._answer("\n".join(",".join(map(hp_number, row)) for row in rows))

    def _send_calibration(self) -> None:
        if self._calibration.through is None:
            self.status.report(Error.DATA_NOT_AVAILABLE)
        else:
            self._send(self._calibration.through)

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
        self._answer(hp_number(getattr(self.receiver, NUMBERS[code][0])))

    def _answer_switch(self, is_on: bool | None) -> None:
        self._answer("1" if is_on else "0")
