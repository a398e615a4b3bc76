"""The steps of a sweep in SCPI, for any family in the table."""

import re
from contextlib import suppress

import numpy as np
from numpy.typing import NDArray

from drivers.analyser import Analyser, Identity, SweepSettings
from drivers.bus import Bus, number, switch
from drivers.complaints import Complaint, drain_errors, require_none
from drivers.dialect import Dialect, State, Wait
from drivers.errors import BadReplyError, CutShortError, NoReplyError, SettingsChangedError
from drivers.scpi.families import Family, family_of
from drivers.supervisor import SupervisedAnalyser
from drivers.traces import TEXT_BYTES_PER_POINT, complex_values, numbers_in

_UNANSWERED_READ = 420  # looking for the end of a sweep can raise it
_OUT_OF_RANGE = (221, 222, 224)  # the read-back shows what was taken instead
_PROBE_S = 1.0
_WORD = "[A-Za-z]{3}|S[0-9]{2}"  # as against the 0 that may answer an unknown query

_SWEEP_TIME, _CORRECTION = "SENS1:SWE:TIME?", "SENS1:CORR:STAT?"
_SOURCE, _SWEEP_TYPE, _GENERATION = "OUTP?", "SENS1:SWE:TYPE?", "SENS1:SWE:GEN?"
_NO_SUCH_QUERY = "SENS1:NONE?"
_RAMP_DOUBT = (
    "The analyser did not confirm a stepped sweep, and a ramp reads low over long cables. "
    "Run panelbench check with the cables connected."
)


def driver(bus: Bus, identity: Identity) -> Analyser | None:
    family = family_of(identity)
    return None if family is None else SupervisedAnalyser(Scpi(bus, family), identity)


class Scpi(Dialect):
    """Commands that not every model has are tried once, and left out if it refuses them."""

    def __init__(self, bus: Bus, family: Family) -> None:
        super().__init__(bus)
        self._family = family
        self._is_answered: dict[str, bool] = {}

    def set_up(self, settings: SweepSettings) -> None:
        family = self._family
        self.bus.complete(f"{family.preset};*OPC?")
        self.bus.write("*CLS")
        self.complaints()
        averaging: tuple[str, ...] = ("SENS1:AVER:STAT OFF",)
        if settings.averages > 1:
            averaging = ("SENS1:AVER:COUN {averages}", "SENS1:AVER:STAT ON", *family.group_averages)
        self._send(settings, *family.arm, *family.define, *family.select, *averaging)
        self.bus.write(
            "SENS1:SWE:TYPE LIN",
            f"SOUR1:POW {settings.power_dbm:.2f}",
            f"SENS1:FREQ:STAR {settings.start_hz:.3f}",
            f"SENS1:FREQ:STOP {settings.stop_hz:.3f}",
            f"SENS1:SWE:POIN {settings.points}",
            f"{family.bandwidth} {settings.if_bandwidth_hz:.10g}",
        )
        require_none([c for c in self.complaints() if abs(c.number or 0) not in _OUT_OF_RANGE])
        self._set_optional(settings)

    def _set_optional(self, settings: SweepSettings) -> None:
        family = self._family
        self.bus.write(*family.optional)
        answers = {family.parameter_query: _WORD, _SWEEP_TYPE: _WORD, _SOURCE: "", _CORRECTION: ""}
        if family.can_ramp:
            self.bus.write("SENS1:SWE:GEN STEP")
            answers[_GENERATION] = _WORD
        if family.has_sweep_time:
            answers[_SWEEP_TIME] = ""
            if settings.sweep_time_s:
                self.bus.write("SENS1:SWE:TIME:AUTO OFF", f"SENS1:SWE:TIME {settings.sweep_time_s}")
        for query, pattern in answers.items():
            if query not in self._is_answered:
                self._is_answered[query] = self._probe(query, pattern)
        # A user's own preset may leave either of these the wrong way.
        if not self._optional_switch(_SOURCE, otherwise=True):
            self._switch_source_on()
        if self._optional_switch(_CORRECTION, otherwise=False):
            self.bus.write("SENS1:CORR:STAT OFF")
        self.complaints()

    def _switch_source_on(self) -> None:
        self.bus.write("OUTP ON")
        # From firmware that says 0 to any query it lacks, a 0 does not mean "off".
        if not self.bus.ask_switch(_SOURCE) and self._probe(_NO_SUCH_QUERY):
            self._is_answered[_SOURCE] = False

    def _probe(self, query: str, pattern: str = "") -> bool:
        """Silence alone may be a lost reply, so it counts as a refusal only the second time."""
        for _ in range(2):
            self.complaints()
            self.bus.write(query)
            with suppress(NoReplyError):
                reply = self.bus.read(min(_PROBE_S, self.bus.patience.reply_s))
                return not self.complaints() and bool(re.search(pattern, reply))
            if self.complaints():
                break
        return False

    def read_back(self, parameter: str) -> State:
        bus, family = self.bus, self._family
        measured = family.parameter_answer.format(parameter=parameter)
        self._require(family.parameter_query, measured, f"it is not measuring {parameter}")
        self._require(_SWEEP_TYPE, "LIN", "the sweep is not linear")
        self._require(_GENERATION, "STEP", "the sweep is not stepped")
        if not self._optional_switch(_SOURCE, otherwise=True):
            raise SettingsChangedError("the source is off")
        is_averaging = bus.ask_switch("SENS1:AVER:STAT?")
        sweep_time = self._ask_optional(_SWEEP_TIME)
        settings = SweepSettings(
            start_hz=bus.ask_number("SENS1:FREQ:STAR?"),
            stop_hz=bus.ask_number("SENS1:FREQ:STOP?"),
            points=round(bus.ask_number("SENS1:SWE:POIN?")),
            parameter=parameter,
            if_bandwidth_hz=bus.ask_number(f"{family.bandwidth}?"),
            power_dbm=bus.ask_number("SOUR1:POW?"),
            averages=round(bus.ask_number("SENS1:AVER:COUN?")) if is_averaging else 1,
            sweep_time_s=(number(sweep_time, _SWEEP_TIME) or None) if sweep_time else None,
        )
        may_ramp = family.can_ramp and not self._is_answered[_GENERATION]
        corrected = self._optional_switch(_CORRECTION, otherwise=False)
        return State(settings, corrected, (_RAMP_DOUBT,) if may_ramp else ())

    def complaints(self) -> list[Complaint]:
        queued = drain_errors(self.bus, "SYST:ERR?")
        return [each for each in queued if abs(each.number or 0) != _UNANSWERED_READ]

    def sweep(self, settings: SweepSettings, wait: Wait) -> None:
        family = self._family
        trigger, left = family.trigger, settings.averages
        # Armed afresh: were it left free-running, *OPC? would not wait and the data would be old.
        self.bus.write(*family.arm)
        if settings.averages > 1:
            self.bus.write("SENS1:AVER:CLE")
            if family.group_averages:
                self._send(settings, *family.group_averages)
                trigger, left = family.group_trigger or trigger, 1
        # One message, so that the query cannot arrive without its trigger.
        message = f"{trigger};*OPC?"

        def has_ended() -> bool:
            nonlocal left
            while self.bus.operation_is_complete():
                left -= 1
                if not left:
                    return True
                self.bus.require_not_cancelled()
                self.bus.write(message)
            return False

        self.bus.write(message)
        wait(has_ended, self.bus.patience.poll_s)

    def fetch(self, settings: SweepSettings) -> NDArray[np.complex128]:
        family = self._family
        if family.binary_format is None:
            return self._fetch_text(settings)
        # The byte order is always set: the default differs by maker, and survives a preset.
        self._send(settings, *family.select, family.binary_format, "FORM:BORD SWAP")
        self._send(settings, family.data_query)
        return complex_values(np.frombuffer(self._read_block(16 * settings.points), "<f8"))

    def fetch_as_text(self, settings: SweepSettings) -> NDArray[np.complex128] | None:
        return None if self._family.binary_format is None else self._fetch_text(settings)

    def abort(self) -> None:
        self.bus.write("ABOR")

    def leave(self) -> None:
        if self._is_answered.get(_SOURCE, True):
            self.bus.write("OUTP OFF")
        self.bus.write(self._family.free_run)

    def _fetch_text(self, settings: SweepSettings) -> NDArray[np.complex128]:
        family = self._family
        self._send(settings, *family.select, *family.text_format, family.data_query)
        text = self.bus.read(self.bus.transfer_allowance_s(TEXT_BYTES_PER_POINT * settings.points))
        return complex_values(numbers_in(text, 2 * settings.points))

    def _read_block(self, count: int) -> bytes:
        """An IEEE 488.2 block: #, how many digits follow, the count, the data, a line feed."""
        header = self.bus.read_bytes(2)
        if re.fullmatch(rb"#[1-9]", header):
            header += self.bus.read_bytes(int(header[1:]))
        if not re.fullmatch(rb"#0|#[1-9]0*%d" % count, header):
            raise BadReplyError(f"the start of a trace of {count} bytes", header)
        data = self.bus.read_announced(count)
        # As the top byte of the last number, a line feed would mean 1e-260: a byte went missing.
        if data.endswith(b"\n"):
            raise CutShortError
        with suppress(NoReplyError):  # some leave the line feed out
            if ending := self.bus.link.read_line(self.bus.patience.poll_s).strip():
                raise BadReplyError("the end of the trace", ending)
        return data

    def _send(self, settings: SweepSettings, *templates: str) -> None:
        for template in templates:
            self.bus.write(
                template.format(parameter=settings.parameter, averages=settings.averages)
            )

    def _ask_optional(self, query: str) -> str | None:
        return self.bus.ask(query) if self._is_answered.get(query) else None

    def _optional_switch(self, query: str, *, otherwise: bool) -> bool:
        reply = self._ask_optional(query)
        return otherwise if reply is None else switch(reply, query)

    def _require(self, query: str, pattern: str, otherwise: str) -> None:
        reply = self._ask_optional(query)
        if reply is not None and not re.search(pattern, reply, re.I):
            raise SettingsChangedError(otherwise)
