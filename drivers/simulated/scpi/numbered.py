"""Families with numbered traces and a bus trigger: Keysight ENA, Copper Mountain, Siglent SNA."""

from functools import partial
from typing import ClassVar

from drivers.simulated.scpi import syntax
from drivers.simulated.scpi.common import GENERATION, ScpiInstrument
from drivers.simulated.scpi.syntax import Error, Handler, RefusedError

_SOURCE = "TRIGger[:SEQuence]:SOURce"
_CHOICES = ScpiInstrument.CHOICES | {_SOURCE: ("INTernal", "EXTernal", "MANual", "BUS")}


class NumberedTraces(ScpiInstrument):
    CHOICES = _CHOICES
    FORMATS: ClassVar[dict[str, str]] = {"ASC": "", "REAL": "f8", "REAL32": "f4"}
    TRIGGERED_BY: ClassVar[tuple[str, ...]] = ("BUS",)

    def _handlers(self) -> dict[str, Handler]:
        return super()._handlers() | {
            "CALCulate:PARameter:COUNt": self._set_trace_count,
            "CALCulate#:PARameter:COUNt?": lambda _: "1",
            "CALCulate:PARameter:DEFine": self._define,
            "CALCulate:PARameter:DEFine?": lambda _: self.receiver.parameter,
            "CALCulate:PARameter:SELect": lambda _: None,
            "CALCulate[:SELected|TRACe]:DATA:SDATa?": lambda _: self._send_trace(self._measured()),
            "CALCulate[:SELected|TRACe]:DATA:FDATa?": self._send_display,
            "CALCulate[:SELected]:DATA:XAXis?": self._send_axis,
            "SOURce#:POWer:ATTenuation?": lambda _: "0",
            "DISPlay:WINDow:ACTivate": lambda _: None,
            "SENSe:DATA:CORRdata?": self._send_parameter,
            "SENSe:FREQuency:DATA?": self._send_axis,
            "INITiate:CONTinuous": self._set_continuous,
            "INITiate:CONTinuous?": lambda _: str(int(self._is_continuous)),
            "INITiate[:IMMediate]": self._initiate,
            "TRIGger[:SEQuence]:AVERage": self._set_group_averaging,
            "TRIGger[:SEQuence]:SINGle": partial(self._trigger, True),
            "TRIGger[:SEQuence][:IMMediate]": partial(self._trigger, False),
            "*TRG": partial(self._trigger, False),
        }

    def _preset(self) -> None:
        super()._preset()
        self._is_continuous = self._is_initiated = True
        self._groups_averages = False

    def _is_free_running(self) -> bool:
        return self._is_continuous and self.chosen[_SOURCE] == "INT"

    def _set_trace_count(self, arguments: list[str]) -> None:
        if syntax.number(arguments) != 1:  # one trace is all that is simulated
            raise RefusedError(Error.ILLEGAL_VALUE)

    def _define(self, arguments: list[str]) -> None:
        self.receiver.parameter = self._parameter(syntax.argument(arguments))

    def _set_continuous(self, arguments: list[str]) -> None:
        self._is_continuous = self._is_initiated = syntax.switch(arguments)

    def _set_group_averaging(self, arguments: list[str]) -> None:
        self._groups_averages = syntax.switch(arguments)

    def _initiate(self, _: list[str]) -> None:
        if self._is_initiated:
            raise RefusedError(Error.INIT_IGNORED)
        if self.chosen[_SOURCE] == "INT":
            self._is_awaited = False
            self._start_sweep()
        else:
            self._is_initiated = True

    def _trigger(self, is_awaited: bool, _: list[str]) -> None:
        self._meet_trigger()
        if self.chosen[_SOURCE] not in self.TRIGGERED_BY or not self._is_initiated or self._running:
            raise RefusedError(Error.TRIGGER_IGNORED)
        self._is_awaited, self._is_initiated = is_awaited, self._is_continuous
        is_group = self._groups_averages and self.receiver.averaging
        self._start_sweep(self.receiver.average_factor if is_group else 1)

    def _send_display(self, _: list[str]) -> None:
        self._send_trace(self._displayed())

    def _send_parameter(self, arguments: list[str]) -> None:
        if self._parameter(syntax.argument(arguments)) != self.receiver.parameter:
            raise RefusedError(Error.SETTINGS_CONFLICT)
        self._send_trace(self._measured())


class Ena(NumberedTraces):
    CHOICES = _CHOICES | {GENERATION: ("STEPped", "ANALog")}
    COUNT_DIGITS = 6


class CopperMountain(NumberedTraces):
    SEPARATOR = ", "
    COUNT_DIGITS = 8

    def _handlers(self) -> dict[str, Handler]:
        handlers = {key: h for key, h in super()._handlers().items() if "SWEep:TIME" not in key}
        return handlers | {
            "SERVice:CHANnel:COUNt|ACTive?": lambda _: "1",
            "SERVice:CHANnel:TRACe:ACTive?": lambda _: "1",
            "DISPlay:SPLit": lambda _: None,
        }


class SiglentSna(NumberedTraces):
    TRIGGERED_BY = ("BUS", "MAN")
