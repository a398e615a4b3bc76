"""The simulated 8753's status registers and error queue."""

from collections import deque
from enum import Enum

_QUEUE_DEPTH = 20
_OPERATION_COMPLETE, _QUERY_ERROR, _SYNTAX_ERROR, _KEY_PRESSED, _POWER_ON = 1, 4, 32, 64, 128


class Error(Enum):
    NOT_INSTALLED = 1, "OPTIONAL FUNCTION; NOT INSTALLED"
    PHASE_LOCK_LOST = 8, "PHASE LOCK LOST"
    DATA_NOT_AVAILABLE = 30, "REQUESTED DATA NOT CURRENTLY AVAILABLE"
    NOTHING_TO_SAY = 31, "ADDRESSED TO TALK WITH NOTHING TO SAY"
    SYNTAX = 33, "SYNTAX ERROR"
    OVERLOAD = 59, "OVERLOAD ON INPUT B, POWER REDUCED"
    CALIBRATION_REQUIRED = 63, "CALIBRATION REQUIRED"
    CORRECTION_TURNED_OFF = 66, "CORRECTION TURNED OFF"
    STANDARDS_NEEDED = 68, "ADDITIONAL STANDARDS NEEDED"
    NO_CALIBRATION_IN_PROGRESS = 69, "NO CALIBRATION CURRENTLY IN PROGRESS"


class Status:
    def __init__(self) -> None:
        self.errors: deque[Error] = deque()
        self._events = 0
        self.clear()

    def clear(self) -> None:
        self.masks = {"ESE": 0, "ESNB": 0, "SRE": 0}
        self._events &= _SYNTAX_ERROR  # only a device clear or a preset resets that bit
        self._events_b = 0
        self._has_preset = False

    def report(self, error: Error) -> None:
        if len(self.errors) < _QUEUE_DEPTH:
            self.errors.append(error)
        bits = {Error.SYNTAX: _SYNTAX_ERROR, Error.NOTHING_TO_SAY: _QUERY_ERROR}
        self._events |= bits.get(error, 0)

    def next_error(self) -> str:
        number, text = self.errors.popleft().value if self.errors else (0, "NO ERRORS")
        return f'{number},"{text}"'

    def take_events(self) -> int:
        events, self._events = self._events, self._events & _SYNTAX_ERROR
        return events

    def take_events_b(self) -> int:
        events, self._events_b = self._events_b, 0
        return events

    def byte(self, *, reply_waiting: bool) -> int:
        bits = {
            4: self._events_b & self.masks["ESNB"],
            8: self.errors,
            16: reply_waiting,
            32: self._events & self.masks["ESE"],
            128: self._has_preset,
        }
        byte = sum(bit for bit, is_set in bits.items() if is_set)
        return byte | (64 if byte & self.masks["SRE"] else 0)

    def preset(self) -> None:
        self._has_preset = True
        self.forget_syntax_error()

    def power_on(self) -> None:
        self.errors.clear()
        self._events = _POWER_ON

    def forget_syntax_error(self) -> None:
        self._events &= ~_SYNTAX_ERROR

    def operation_complete(self) -> None:
        self._events |= _OPERATION_COMPLETE

    def key_pressed(self) -> None:
        self._events |= _KEY_PRESSED

    def sweep_done(self) -> None:
        self._events_b |= 1
