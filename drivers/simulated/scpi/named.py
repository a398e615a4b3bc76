"""Families with named measurements: Keysight PNA, Rohde & Schwarz ZNB and ZNL."""

from typing import ClassVar

from drivers.simulated.receiver import clamp
from drivers.simulated.scpi import syntax
from drivers.simulated.scpi.common import BYTE_ORDER, DISPLAY, GENERATION, ScpiInstrument
from drivers.simulated.scpi.syntax import Error, Handler, RefusedError

_SOURCE = "TRIGger[:SEQuence]:SOURce"
_MOST_SWEEPS = 100_000


class NamedTraces(ScpiInstrument):
    PRESET_TRACE: ClassVar[tuple[str, str]]
    QUOTE: ClassVar[str]

    def _handlers(self) -> dict[str, Handler]:
        return super()._handlers() | {
            "CALCulate:PARameter:SELect": self._select,
            "CALCulate:PARameter:SELect?": lambda _: self._quoted(self._selected or ""),
            "CALCulate:PARameter:DELete": self._delete,
            "CALCulate:PARameter:CATalog[:EXTended]?": self._catalogue,
            "CALCulate:DATA?": self._send_data,
            "DISPlay:WINDow:TRACe#:FEED": self._show,
            "INITiate:CONTinuous": self._set_continuous,
            "INITiate:CONTinuous?": lambda _: str(int(self._is_continuous)),
        }

    def _preset(self) -> None:
        super()._preset()
        self._traces = dict([self.PRESET_TRACE])
        self._selected: str | None = None
        self._is_continuous = True
        self._sweep_count = 1

    def _is_free_running(self) -> bool:
        return self._is_continuous

    def _name(self, arguments: list[str]) -> str:
        if syntax.argument(arguments) not in self._traces:
            raise RefusedError(Error.ILLEGAL_VALUE)
        return arguments[0]

    def _define(self, arguments: list[str]) -> None:
        parameter = self._parameter(syntax.argument(arguments, 1))
        self._traces[arguments[0]] = parameter

    def _select(self, arguments: list[str]) -> None:
        self._selected = self._name(arguments)
        self.receiver.parameter = self._traces[self._selected]

    def _delete(self, arguments: list[str]) -> None:
        del self._traces[self._name(arguments)]
        if self._selected == arguments[0]:
            self._selected = None

    def _require_selected(self) -> str:
        if self._selected is None:
            raise RefusedError(Error.SETTINGS_CONFLICT)
        return self._selected

    def _quoted(self, text: str) -> str:
        return self.QUOTE + text + self.QUOTE

    def _show(self, arguments: list[str]) -> None:
        self._name(arguments)

    def _catalogue(self, _: list[str]) -> str:
        return self._quoted(",".join(map(",".join, self._traces.items())))

    def _set_continuous(self, arguments: list[str]) -> None:
        self._is_continuous = syntax.switch(arguments)

    def _set_sweep_count(self, arguments: list[str]) -> None:
        self._sweep_count = round(clamp(syntax.number(arguments), (1, _MOST_SWEEPS)))

    def _send_data(self, arguments: list[str]) -> None:
        kind = syntax.choice(arguments, "SDATa", "FDATa")
        self._require_selected()
        if kind == "SDAT":
            self._send_trace(self._measured())
        elif self.chosen[DISPLAY] == "POL":
            self._send_trace(self._displayed())
        else:  # one number a point here, unlike the ENA
            self._send_numbers(self._displayed().real)


class Pna(NamedTraces):
    CHOICES = ScpiInstrument.CHOICES | {
        GENERATION: ("ANALog", "STEPped"),
        _SOURCE: ("IMMediate", "EXTernal", "MANual"),
        "SENSe:AVERage:MODE": ("SWEep", "POINt"),
    }
    PRESET_TRACE = ("CH1_S11_1", "S11")
    QUOTE = '"'

    def _handlers(self) -> dict[str, Handler]:
        return super()._handlers() | {
            "CALCulate:PARameter[:DEFine]:EXTended": self._define,
            "SENSe:SWEep:GROups:COUNt": self._set_sweep_count,
            "SENSe:SWEep:MODE": self._set_mode,
            "SENSe:SWEep:MODE?": self._tell_mode,
            "SENSe|CALCulate:X?": self._send_axis,
            "CALCulate:PARameter:MODify:EXTended": self._modify,
            "CALCulate:PARameter:MNUMber": self._select_by_number,
            "CALCulate:PARameter:MNUMber?": self._tell_number,
            "DISPlay:WINDow:CATalog?": self._list_numbers,
            "SYSTem:MEASurement:CATalog?": self._list_numbers,
            "SYSTem:ACTive:CHANnel?": lambda _: "1",
            "SYSTem:CAPability:HARDware:PORTs:COUNt?": lambda _: "2",
            "*OPT?": lambda _: '""',
        }

    def _modify(self, arguments: list[str]) -> None:
        name = self._require_selected()
        self._define([name, *arguments])
        self._select([name])

    def _select_by_number(self, arguments: list[str]) -> None:
        names = dict(enumerate(self._traces, 1))
        self._select([names.get(round(syntax.number(arguments)), "")])

    def _tell_number(self, _: list[str]) -> str:
        return str(1 + list(self._traces).index(self._require_selected()))

    def _list_numbers(self, _: list[str]) -> str:
        return self._quoted(",".join(str(n + 1) for n in range(len(self._traces))) or "EMPTY")

    def _set_mode(self, arguments: list[str]) -> None:
        mode = syntax.choice(arguments, "HOLD", "CONTinuous", "SINGle", "GROups")
        self._stop_sweep()
        if mode in ("SING", "GRO"):
            self._meet_trigger()
            if self.chosen[_SOURCE] == "IMM":
                self._start_sweep(self._sweep_count if mode == "GRO" else 1)
        self._is_continuous = mode == "CONT"

    def _tell_mode(self, _: list[str]) -> str:
        return "CONT" if self._is_continuous else "SING" if self._running else "HOLD"


class RohdeSchwarz(NamedTraces):
    CHOICES = ScpiInstrument.CHOICES | {BYTE_ORDER: ("SWAPped", "NORMal")}
    PRESET_TRACE = ("Trc1", "S21")
    QUOTE = "'"

    def _handlers(self) -> dict[str, Handler]:
        return super()._handlers() | {
            "CALCulate:PARameter:SDEFine|MEASure": self._define_and_select,
            "CALCulate:DATA:STIMulus?": self._send_axis,
            "[SENSe]:SWEep:COUNt": self._set_sweep_count,
            "INITiate[:IMMediate]": self._initiate,
            "DISPlay[:WINDow]:TRACe#:EFEed": self._show,
            "INSTrument:NSELect?": lambda _: "1",
            "INSTrument:PORT:COUNt?": lambda _: "2",
        }

    def _preset(self) -> None:
        super()._preset()
        self._select([self.PRESET_TRACE[0]])

    def _define_and_select(self, arguments: list[str]) -> None:
        self._define(arguments)
        self._select(arguments)

    def _initiate(self, _: list[str]) -> None:
        self._meet_trigger()
        if self._is_continuous:
            raise RefusedError(Error.INIT_IGNORED)
        self._start_sweep(self._sweep_count)
