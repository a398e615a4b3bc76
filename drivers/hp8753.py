"""The HP 8753 family, in its own mnemonics.

It is not SCPI: `OPC?` goes before the slow command, and its output queue is one reply deep, so a
message holds one query at most.
"""

import itertools
import re
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from drivers.analyser import Analyser, Identity, SweepSettings
from drivers.bus import Bus
from drivers.complaints import Complaint, drain_errors
from drivers.dialect import Dialect, State, Wait
from drivers.errors import BadReplyError, SettingIgnoredError, SettingsChangedError, SettingsError
from drivers.settings import PARAMETERS, sweep_duration_s
from drivers.supervisor import SupervisedAnalyser
from drivers.traces import TEXT_BYTES_PER_POINT, complex_values, numbers_in

# Above this time a point the source steps from point to point. Below it the source ramps, and a
# signal delayed by long cables reaches the IF filter off tune and reads low, with no error.
_RAMP_LIMIT_S = 0.015
_STEPPED_S = 0.0156
_WIDEST_STEPPED_BANDWIDTH_HZ = 30  # at this and below it always steps

_POINTS = (3, 11, 26, 51, 101, 201, 401, 801, 1601)
_BANDWIDTHS_HZ = (10, 30, 100, 300, 1000, 3000)
# Looking for the end of a sweep can raise the first; the read-back covers the second.
_HARMLESS = ("NOTHING TO SAY", "SWEEP TIME INCREASED")
_NEAR_END_S = 0.5
# The through's softkey in the response menu of the type-N kit.
_KIT, _THROUGH = "CALKN50", "STANE"


@dataclass(frozen=True)
class Model:
    """Its frequency and power limits depend on options, so those are left to the read-back."""

    points: tuple[int, ...] = _POINTS
    bandwidths_hz: tuple[int, ...] = _BANDWIDTHS_HZ
    parameters: tuple[str, ...] = PARAMETERS
    has_source_switch: bool = True


_LATE_POINTS = tuple(sorted((*_POINTS, 21)))
_LATE_BANDWIDTHS_HZ = (*_BANDWIDTHS_HZ, 3700, 6000)
MODELS = {
    "8753C": Model(has_source_switch=False),
    "8753D": Model(),
    "8753E": Model(_LATE_POINTS, _LATE_BANDWIDTHS_HZ),
    "8753ES": Model(_LATE_POINTS, _LATE_BANDWIDTHS_HZ),
    "8753ET": Model(_LATE_POINTS, _LATE_BANDWIDTHS_HZ, ("S11", "S21")),
}


def driver(bus: Bus, identity: Identity) -> Analyser | None:
    if (name := re.search(r"8753[A-Z]*", identity.model.upper())) is None:
        return None
    # The A and B come before the C, and get its smaller command set.
    model = MODELS.get(name[0], MODELS["8753C"])
    return SupervisedAnalyser(Hp8753(bus, model), identity)


class Hp8753(Dialect):
    identity_query = "OUTPIDEN;"

    def __init__(self, bus: Bus, model: Model) -> None:
        super().__init__(bus)
        self._model = model
        self._tells_source = False

    def set_up(self, settings: SweepSettings) -> None:
        if settings.parameter not in self._model.parameters:
            raise SettingsError(
                f"This analyser measures only {' and '.join(self._model.parameters)}. "
                "Connect the transmitting antenna to port 1."
            )
        points = next((n for n in self._model.points if n >= settings.points), _POINTS[-1])
        narrower_hz = [b for b in self._model.bandwidths_hz if b <= settings.if_bandwidth_hz]
        bandwidth_hz = max(narrower_hz, default=_BANDWIDTHS_HZ[0])
        self.bus.complete("OPC?;PRES;")
        self.bus.write("CLES;")
        self.complaints()
        self.bus.complete("OPC?;CHAN1;")
        self.bus.write(
            f"HOLD;{settings.parameter};LINFREQ;CORROFF;POWE {settings.power_dbm:.2f};",
            f"STAR {settings.start_hz:.3f};STOP {settings.stop_hz:.3f};",
            f"POIN {points};IFBW {bandwidth_hz};",
            _sweep_time_command(settings.sweep_time_s, points, bandwidth_hz),
            f"AVERFACT {settings.averages};AVEROON;" if settings.averages > 1 else "AVEROOFF;",
        )
        if settings.sweep_time_s is None:
            self._require_stepped(points, bandwidth_hz)
        if self._model.has_source_switch:
            self.bus.write("SOUP1;")
            # Firmware that has no answer to a query says 0, which must not read as "off".
            self._tells_source = self.bus.ask_switch("SOUP?;")

    def _require_stepped(self, points: int, bandwidth_hz: float) -> None:
        sweep_time_s = self.bus.ask_number("SWET?;")
        if not _is_stepped(sweep_time_s, points, bandwidth_hz):
            raise SettingIgnoredError(f"a sweep of {sweep_time_s:.3g} s, too fast for long cables")

    def read_back(self, parameter: str) -> State:
        bus = self.bus
        required = {f"{parameter}?;": f"it is not measuring {parameter}"}
        required["LINFREQ?;"] = "the sweep is not linear"
        if self._tells_source:
            required["SOUP?;"] = "the source is off"
        for query, otherwise in required.items():
            if not bus.ask_switch(query):
                raise SettingsChangedError(otherwise)
        settings = SweepSettings(
            start_hz=bus.ask_number("STAR?;"),
            stop_hz=bus.ask_number("STOP?;"),
            points=round(bus.ask_number("POIN?;")),
            parameter=parameter,
            if_bandwidth_hz=bus.ask_number("IFBW?;"),
            power_dbm=bus.ask_number("POWE?;"),
            averages=round(bus.ask_number("AVERFACT?;")) if bus.ask_switch("AVERO?;") else 1,
            sweep_time_s=bus.ask_number("SWET?;"),
        )
        return State(settings, bus.ask_switch("CORR?;"), _ramp_doubts(settings))

    def complaints(self) -> list[Complaint]:
        queued = drain_errors(self.bus, "OUTPERRO;")
        return [c for c in queued if not any(words in c.text.upper() for words in _HARMLESS)]

    def sweep(self, settings: SweepSettings, wait: Wait) -> None:
        # SING is one sweep only, whatever the averaging factor.
        averaged = f"AVERREST;OPC?;NUMG {settings.averages};"
        self.bus.write(averaged if settings.averages > 1 else "OPC?;SING;")
        self._await_sweep(settings, wait)

    def fetch(self, settings: SweepSettings) -> NDArray[np.complex128]:
        # Read by count: the data hold line-feed bytes, and none follows them.
        self.bus.write("FORM2;OUTPDATA;")
        count = 8 * settings.points
        header = self.bus.read_bytes(4)
        if header != b"#A" + count.to_bytes(2, "big"):
            raise BadReplyError(f"the start of a trace of {settings.points} points", header)
        return complex_values(np.frombuffer(self.bus.read_announced(count), ">f4"))

    def fetch_as_text(self, settings: SweepSettings) -> NDArray[np.complex128]:
        self.bus.write("FORM4;OUTPDATA;")
        timeout_s = self.bus.transfer_allowance_s(TEXT_BYTES_PER_POINT * settings.points)
        lines = [self.bus.read(timeout_s) for _ in range(settings.points)]
        return complex_values(numbers_in(",".join(lines), 2 * settings.points))

    def calibrate_response(self, settings: SweepSettings, wait: Wait) -> None:
        if settings.parameter not in ("S21", "S12"):
            raise SettingsError(f"A through cannot calibrate {settings.parameter}.")
        self.bus.write(f"{_KIT};CALIRESP;", f"OPC?;{_THROUGH};")
        self._await_sweep(settings, wait)
        self.bus.complete("OPC?;RESPDONE;")

    def _await_sweep(self, settings: SweepSettings, wait: Wait) -> None:
        """Looks seldom until the end is near.

        Each look that finds nothing may queue "nothing to say", and twenty of those would leave
        no room in the error queue for an overload.
        """
        step_s = self.bus.patience.poll_s
        near_end = (sweep_duration_s(settings) - _NEAR_END_S) / step_s
        steps = itertools.count()

        def has_ended() -> bool:
            step = next(steps)
            is_due = step >= near_end or step.bit_count() <= 1  # 0, 1, 2, 4, 8 and so on
            return is_due and self.bus.operation_is_complete()

        wait(has_ended, step_s)

    def abort(self) -> None:
        self.bus.write("HOLD;")

    def leave(self) -> None:
        self.bus.write("SOUP0;CONT;" if self._model.has_source_switch else "CONT;")


def _sweep_time_command(sweep_time_s: float | None, points: int, bandwidth_hz: float) -> str:
    if sweep_time_s is None and bandwidth_hz <= _WIDEST_STEPPED_BANDWIDTH_HZ:
        return "SWEA;"
    return f"SWET {sweep_time_s or round(_STEPPED_S * points, 2):.6f} S;"


def _is_stepped(sweep_time_s: float, points: int, bandwidth_hz: float) -> bool:
    return sweep_time_s > _RAMP_LIMIT_S * points or bandwidth_hz <= _WIDEST_STEPPED_BANDWIDTH_HZ


def _ramp_doubts(settings: SweepSettings) -> tuple[str, ...]:
    if _is_stepped(settings.sweep_time_s or 0.0, settings.points, settings.if_bandwidth_hz):
        return ()
    limit_s = _RAMP_LIMIT_S * settings.points
    return (
        f"A sweep of {settings.sweep_time_s:.3g} s is a ramp, which reads low over long cables. "
        f"Leave the sweep time unset, or make it longer than {limit_s:.4g} s.",
    )
