"""The simulated 8753's response calibration: begun, given its standard, and finished."""

import numpy as np

from drivers.simulated.formats import Values
from drivers.simulated.hp8753.status import Error, Status


class ResponseCalibration:
    """A step out of turn queues its error and returns False."""

    def __init__(self, status: Status) -> None:
        self.through: Values | None = None  # what a finished calibration divides by
        self._status = status
        self._is_in_progress = False
        self._standard: str | None = None

    def begin(self) -> None:
        self._is_in_progress, self._standard = True, None

    def choose_standard(self, code: str) -> bool:
        self._standard = code
        return self._require_in_progress()

    def finish(self, kit: str, measured: Values) -> bool:
        if not self._require_in_progress():
            return False
        # The type-N kit has opens and shorts of both sexes, which push the through down its menu.
        if self._standard != ("STANE" if kit == "CALKN50" else "STANC"):
            self._status.report(Error.STANDARDS_NEEDED)
            return False
        self.through, self._is_in_progress = measured, False
        return True

    def corrected(self, raw: Values) -> Values:
        if self.through is None:
            return raw
        with np.errstate(divide="ignore", invalid="ignore"):
            return raw / np.resize(self.through, raw.size)

    def _require_in_progress(self) -> bool:
        if not self._is_in_progress:
            self._status.report(Error.NO_CALIBRATION_IN_PROGRESS)
        return self._is_in_progress
