"""Solves a site's model in the background, while the technician calibrates."""

from contextlib import suppress
from threading import Event, Thread

import numpy as np

from bench.analysis.reflection import prepare
from bench.model.errors import BenchError
from bench.model.site import Site
from bench.sequencer.events import Listener, ModelProgress
from drivers.analyser import SweepSettings


class Preparation:
    def __init__(self, listen: Listener) -> None:
        self._listen = listen
        self._cancel = Event()
        self._threads: list[Thread] = []

    def start(self, site: Site, settings: SweepSettings, method: str) -> None:
        thread = Thread(target=self._solve, args=(site, settings, method), name="site model")
        self._threads.append(thread)
        thread.start()

    def close(self) -> None:
        self._cancel.set()
        for thread in self._threads:
            thread.join()

    def _solve(self, site: Site, settings: SweepSettings, method: str) -> None:
        frequency_hz = np.linspace(settings.start_hz, settings.stop_hz, settings.points)
        # The analysis meets the same error when it needs the model, and reports it then.
        with suppress(BenchError):
            prepare(site, frequency_hz, method, self._report, self._cancel.is_set)

    def _report(self, share_done: float) -> None:
        self._listen(ModelProgress(share_done))
