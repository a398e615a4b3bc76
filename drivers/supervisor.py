"""Makes any dialect trustworthy: every sweep is verified, and a spoilt one is taken again."""

import time
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from threading import Event
from typing import TypeVar

import numpy as np
from numpy.typing import NDArray

from drivers.analyser import Identity, Progress, SweepSettings, Trace
from drivers.complaints import require_none
from drivers.dialect import Dialect, State
from drivers.errors import (
    AnalyserError,
    SettingsChangedError,
    SettingsError,
    SweepCancelledError,
    SweepOverdueError,
    TransientError,
)
from drivers.identify import ask_identity
from drivers.settings import (
    differences,
    frequency_axis_hz,
    require_taken,
    require_valid,
    sweep_duration_s,
)

T = TypeVar("T")

_MOST_OVERDUE_SWEEPS = 2  # each costs more than a whole sweep's time


class SupervisedAnalyser:
    """An Analyser. Use it from one thread at a time; only `cancel` may be set from another."""

    def __init__(self, dialect: Dialect, identity: Identity) -> None:
        self._dialect = dialect
        self._bus = dialect.bus
        self._identity = identity
        self._asked: SweepSettings | None = None
        self._agreed: State | None = None  # what every sweep must read back
        self._is_in_step = True  # False while an exchange may have been left half done
        self._was_set_up = False
        self._sweep_ends_s = 0.0  # on the monotonic clock

    @property
    def identity(self) -> Identity:
        return self._identity

    def configure(self, settings: SweepSettings) -> SweepSettings:
        require_valid(settings)
        self._asked, self._agreed = settings, None
        self._agreed, _ = self._persist(partial(self._first_set_up, settings), None)
        return self._agreed.settings

    def measure(self, *, cancel: Event | None = None, progress: Progress | None = None) -> Trace:
        agreed = self._require_configured()
        (state, values), faults = self._persist(partial(self._measure, agreed, progress), cancel)
        if progress:
            progress(1.0, 0.0)
        notes = (*(f"Measured again after a fault: {fault}" for fault in faults), *state.doubts)
        frequency_hz = frequency_axis_hz(state.settings)
        return Trace(frequency_hz, values, state.settings, state.corrected, notes)

    def calibrate_response(
        self, *, cancel: Event | None = None, progress: Progress | None = None
    ) -> None:
        earlier = self._require_configured()
        self._agreed = plain = State(earlier.settings, False, earlier.doubts)
        calibrated = State(plain.settings, True, plain.doubts)

        def calibrate() -> None:
            self._require_same(plain, self._set_up())
            wait = partial(self._wait, plain.settings, progress)
            self._dialect.calibrate_response(plain.settings, wait)
            self._require_same(calibrated, self._read_back(plain.settings))

        self._persist(calibrate, cancel)
        self._agreed = calibrated

    def read_again_as_text(self) -> NDArray[np.complex128] | None:
        """The last sweep by text transfer, to test the binary one; None if there is only text."""
        settings = self._require_configured().settings
        self._is_in_step = False
        values = self._dialect.fetch_as_text(settings)
        self._require_no_complaint()
        self._is_in_step = True
        return values

    def close(self) -> None:
        self._bus.cancel = Event()
        with suppress(AnalyserError):
            if self._was_set_up:
                self._was_set_up = False
                if not self._is_in_step:
                    self._interrupt()
                self._dialect.leave()
        self._agreed = None
        self._bus.close()

    def _persist(self, attempt: Callable[[], T], cancel: Event | None) -> tuple[T, list[str]]:
        """The result of the first attempt that succeeds, and the faults met on the way."""
        self._bus.cancel = cancel or Event()
        self._bus.require_not_cancelled()
        faults: list[TransientError] = []
        while True:
            try:
                return self._try(attempt, is_retry=bool(faults)), [str(each) for each in faults]
            except TransientError as fault:
                faults.append(fault)
                overdue = sum(isinstance(each, SweepOverdueError) for each in faults)
                if len(faults) >= self._bus.patience.attempts or overdue >= _MOST_OVERDUE_SWEEPS:
                    causes = " Then: ".join(dict.fromkeys(str(each) for each in faults))
                    raise AnalyserError(f"Gave up after {len(faults)} tries. {causes}") from fault
            except SweepCancelledError:
                with suppress(TransientError):
                    self._interrupt()
                raise

    def _try(self, attempt: Callable[[], T], *, is_retry: bool) -> T:
        if is_retry:
            self._bus.wait(lambda: False, self._bus.patience.retry_pause_s)
        if not self._is_in_step:
            self._recover()
        self._is_in_step = False
        result = attempt()
        self._is_in_step = True
        return result

    def _interrupt(self) -> None:
        self._bus.link.reset()
        self._dialect.abort()

    def _recover(self) -> None:
        """Reconnect, and bring back the agreed state or say why it cannot be."""
        self._interrupt()
        # A device clear may not cut a sweep short, and an 8753 is deaf until it ends.
        busy_s = max(0.0, self._sweep_ends_s - time.monotonic())
        identity = ask_identity(self._bus, self._dialect.identity_query, busy_s)
        if identity != self._identity:
            raise AnalyserError(
                f"Another analyser now answers: {identity}. Reconnect the first, or start again."
            )
        self._sweep_ends_s = 0.0
        if self._agreed is None:
            return
        if not self._agreed.corrected:
            self._require_same(self._agreed, self._set_up())
            return
        # Setting up again would wipe the calibration, so it must have survived untouched.
        self._dialect.complaints()
        try:
            self._require_same(self._agreed, self._read_back(self._agreed.settings))
        except SettingsChangedError as change:
            raise AnalyserError(
                f"{change} Its calibration no longer holds: calibrate with the through again."
            ) from change

    def _first_set_up(self, asked: SweepSettings) -> State:
        state = self._set_up()
        require_taken(asked, state.settings, self._identity.model)
        return state

    def _set_up(self) -> State:
        assert self._asked is not None
        self._was_set_up = True
        self._dialect.set_up(self._asked)
        return self._read_back(self._asked)

    def _measure(
        self, agreed: State, progress: Progress | None
    ) -> tuple[State, NDArray[np.complex128]]:
        # An overload since the last sweep may have left the source turned down.
        self._require_no_complaint()
        self._dialect.sweep(agreed.settings, partial(self._wait, agreed.settings, progress))
        state = self._read_back(agreed.settings)
        self._require_same(agreed, state)
        values = self._dialect.fetch(state.settings)
        # Also proves that the trace was the answer to our question, with nothing left behind it.
        self._require_no_complaint()
        return state, values

    def _wait(
        self,
        settings: SweepSettings,
        progress: Progress | None,
        has_ended: Callable[[], bool],
        step_s: float,
    ) -> None:
        duration_s = sweep_duration_s(settings)
        self._sweep_ends_s = time.monotonic() + duration_s

        def look() -> bool:
            if progress:
                left_s = max(0.0, self._sweep_ends_s - time.monotonic())
                progress(min(0.99, max(0.0, 1 - left_s / duration_s)), left_s)
            return has_ended()

        is_told = settings.sweep_time_s is not None
        allowance_s = self._bus.patience.sweep_allowance_s(duration_s, is_told=is_told)
        if not self._bus.wait(look, allowance_s, step_s):
            raise SweepOverdueError(
                f"A sweep of {duration_s:.3g} s had not ended after {allowance_s:.3g} s. "
                "Check that the analyser is not waiting for an external trigger, "
                "or switch it off and on."
            )
        self._sweep_ends_s = 0.0

    def _read_back(self, settings: SweepSettings) -> State:
        # First, since the analyser's own words say more than the change that they caused.
        self._require_no_complaint()
        return self._dialect.read_back(settings.parameter)

    def _require_configured(self) -> State:
        if self._agreed is None:
            raise SettingsError("Set the analyser up before measuring.")
        return self._agreed

    def _require_no_complaint(self) -> None:
        require_none(self._dialect.complaints())

    @staticmethod
    def _require_same(agreed: State, state: State) -> None:
        changes = list(differences(agreed.settings, state.settings).values())
        if state.corrected != agreed.corrected:
            changes.append(f"correction is {'on' if state.corrected else 'off'}")
        if changes:
            raise SettingsChangedError(", ".join(changes))
