"""LibreVNA, through the SCPI server of its PC program.

Some versions answer every command, with a blank line or ERROR, and others ignore what they do not
know. So each exchange ends with *IDN?, and whatever comes before the identity is its answer.
"""

import numpy as np
from numpy.typing import NDArray

from drivers.analyser import Analyser, Identity, SweepSettings
from drivers.bus import Bus, number, switch
from drivers.complaints import Complaint
from drivers.dialect import Dialect, State, Wait
from drivers.errors import BadReplyError, SettingsChangedError, TransientError
from drivers.identify import parse_identity
from drivers.settings import frequency_axis_hz
from drivers.supervisor import SupervisedAnalyser
from drivers.traces import TEXT_BYTES_PER_POINT, complex_values, numbers_in

_REFUSED = "ERROR"
_FINISHED = ":VNA:ACQ:FIN?"
_FLAGS = {
    ":DEV:STA:ADCOVER?": "an ADC overload",
    ":DEV:STA:UNLO?": "an unlocked synthesiser",
    ":DEV:STA:UNLEV?": "an unlevelled source",
}
_LOOK_S = 0.02
# Version 1.4 still says "finished" for up to 0.4 s after a trigger.
_DOUBTFUL_LOOKS = round(1.0 / _LOOK_S)
_AXIS_TOLERANCE = 1e-5  # it writes frequencies with as few as six digits


def driver(bus: Bus, identity: Identity) -> Analyser | None:
    is_ours = "librevna" in f"{identity.maker} {identity.model}".lower()
    return SupervisedAnalyser(LibreVna(bus), identity) if is_ours else None


class LibreVna(Dialect):
    def set_up(self, settings: SweepSettings) -> None:
        if self._ask(":DEV:CONN?") in (None, "Not connected"):
            self._exchange(":DEV:CONN")
        self._require_device()
        self._exchange(":DEV:MODE VNA")
        self._exchange(":VNA:SWEEP FREQUENCY", ":VNA:SWEEPTYPE LIN", ":VNA:CAL:RESET")
        start = f":VNA:FREQ:START {settings.start_hz:.0f}"
        self._exchange(
            f":VNA:STIM:LVL {settings.power_dbm:.2f}",
            # The start goes twice, since the old stop frequency may have held it down.
            *(start, f":VNA:FREQ:STOP {settings.stop_hz:.0f}", start),
            f":VNA:ACQ:POINTS {settings.points}",
            f":VNA:ACQ:IFBW {settings.if_bandwidth_hz:.0f}",
            f":VNA:ACQ:AVG {settings.averages}",
        )

    def read_back(self, parameter: str) -> State:
        self._require_device()
        required = {
            ":DEV:MODE?": ("VNA", "it is not in VNA mode"),
            f":VNA:TRAC:PARAM? {parameter}": (parameter, f"trace {parameter} shows something else"),
            f":VNA:TRAC:PAUSED? {parameter}": ("FALSE", f"trace {parameter} is paused"),
            f":VNA:TRAC:TYPE? {parameter}": ("OVERWRITE", f"trace {parameter} holds its extremes"),
        }
        for query, (wanted, otherwise) in required.items():
            if self._ask_word(query) not in (wanted, None):
                raise SettingsChangedError(otherwise)
        settings = SweepSettings(
            start_hz=self._ask_number(":VNA:FREQ:START?"),
            stop_hz=self._ask_number(":VNA:FREQ:STOP?"),
            points=round(self._ask_number(":VNA:ACQ:POINTS?")),
            parameter=parameter,
            if_bandwidth_hz=self._ask_number(":VNA:ACQ:IFBW?"),
            power_dbm=self._ask_number(":VNA:STIM:LVL?"),
            averages=round(self._ask_number(":VNA:ACQ:AVG?")),
        )
        calibration = self._ask_word(":VNA:CAL:ACTIVE?") or "None"
        return State(settings, corrected=not calibration.upper().startswith("NONE"))

    def complaints(self) -> list[Complaint]:
        replies = [reply for reply in self._exchange(*_FLAGS) if reply != _REFUSED]
        if len(replies) not in (0, len(_FLAGS)):
            raise BadReplyError("its status flags", " ".join(replies))
        flags = zip(_FLAGS.items(), replies, strict=False)
        return [Complaint(text) for (query, text), reply in flags if switch(reply, query)]

    def sweep(self, settings: SweepSettings, wait: Wait) -> None:
        was_idle = self._is_finished()
        has_trigger = _REFUSED not in self._exchange(":VNA:ACQ:SINGLE TRUE")
        if not has_trigger:  # up to version 1.3 only a setting restarts the sweep
            self._exchange(f":VNA:FREQ:STOP {settings.stop_hz:.0f}")
        seen: list[bool] = []

        def has_ended() -> bool:
            seen.append(self._is_finished())
            was_seen_running = not all(seen)
            if len(seen) > _DOUBTFUL_LOOKS:
                return seen[-1] and (has_trigger or was_seen_running)
            return seen[-1] and was_idle and was_seen_running

        wait(has_ended, _LOOK_S)

    def fetch(self, settings: SweepSettings) -> NDArray[np.complex128]:
        self.bus.write(f":VNA:TRAC:DATA? {settings.parameter}")
        text = self.bus.read(self.bus.transfer_allowance_s(TEXT_BYTES_PER_POINT * settings.points))
        if not text.endswith("]"):
            raise BadReplyError("a whole trace", text)
        rows = numbers_in(text.replace("[", "").replace("]", ""), 3 * settings.points).reshape(
            -1, 3
        )
        if not np.allclose(rows[:, 0], frequency_axis_hz(settings), rtol=_AXIS_TOLERANCE, atol=1):
            raise SettingsChangedError("the trace is not on the linear grid that was set")
        return complex_values(rows[:, 1:])

    def abort(self) -> None:
        self._exchange(":VNA:ACQ:STOP")

    def leave(self) -> None:
        self.abort()  # its source runs only while it sweeps

    def _require_device(self) -> None:
        if self._ask(":DEV:CONN?") == "Not connected":
            raise TransientError("LibreVNA-GUI is running but has no device. Check its USB cable.")

    def _is_finished(self) -> bool:
        return switch(self._ask(_FINISHED) or "", _FINISHED)

    def _ask_number(self, query: str) -> float:
        return number(self._ask(query) or "", query)

    def _ask_word(self, query: str) -> str | None:
        """None if this version does not know the query, which a bare 0 also shows."""
        reply = self._ask(query)
        return None if reply == "0" else reply

    def _ask(self, query: str) -> str | None:
        """None if this version does not know the query."""
        replies = self._exchange(query)
        if len(replies) > 1:
            raise BadReplyError(f"the answer to {query}", replies[0])
        return replies[0] if replies and replies[0] != _REFUSED else None

    def _exchange(self, *commands: str) -> list[str]:
        self.bus.write(*commands, "*IDN?")
        replies: list[str] = []
        while parse_identity(reply := self.bus.read()) is None:
            replies.append(reply)
            if len(replies) > len(commands):
                raise BadReplyError("its identity", reply)
        return replies
