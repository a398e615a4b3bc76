"""All that a simulated analyser is connected to."""

from concurrent.futures import Future, ThreadPoolExecutor, wait
from copy import copy
from dataclasses import dataclass, field

import numpy as np

from drivers.simulated.faults import FaultPlan
from drivers.simulated.formats import Values
from drivers.simulated.receiver import Receiver, Response

# A response as quick as this is ready before the next command, which keeps runs repeatable.
_PROMPT_S = 0.3


@dataclass(frozen=True)
class Surroundings:
    response: Response
    faults: FaultPlan
    real_time: bool
    cable_delay_s: float
    random: np.random.Generator
    _worker: ThreadPoolExecutor = field(default_factory=lambda: ThreadPoolExecutor(1))

    def look(self, receiver: Receiver, is_stepped: bool, count: int) -> Future[list[Values]]:
        """Some sweeps, computed aside: a slow response lengthens the sweep, not a bus call."""
        fixed = copy(receiver)
        sweeps = self._worker.submit(lambda: [self._see(fixed, is_stepped) for _ in range(count)])
        wait([sweeps], _PROMPT_S)
        return sweeps

    def close(self) -> None:
        self._worker.shutdown(cancel_futures=True)

    def _see(self, receiver: Receiver, is_stepped: bool) -> Values:
        if not receiver.source_on:
            return receiver.noise(self.random)
        values = np.asarray(self.response(receiver.frequency_hz), np.complex128)
        return values if is_stepped else values * receiver.ramp_droop(self.cable_delay_s)
