"""Carries answers from the window to the runner's thread."""

from collections.abc import Callable
from queue import Empty, SimpleQueue
from threading import Event

from bench.model.errors import AbortedError
from bench.sequencer.prompts import Answer, Prompt

_LOOK_FOR_STOP_S = 0.05


class WindowOperator:
    def __init__(self, answers: SimpleQueue[Answer], stop: Event, took: Callable[[], None]) -> None:
        self._answers = answers
        self._stop = stop
        self._took = took

    def ask(self, prompt: Prompt) -> Answer:
        """The window knows the prompt already, from the runner's events."""
        while not self._stop.is_set():
            try:
                answer = self._answers.get(timeout=_LOOK_FOR_STOP_S)
            except Empty:
                continue
            self._took()
            return answer
        raise AbortedError("Stopped by the operator.")
