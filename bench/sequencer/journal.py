"""A run's line to the disk, to its listeners and to the operator."""

from collections.abc import Callable
from dataclasses import replace
from threading import Event
from typing import Any, TypeVar

from bench.model.errors import AbortedError, StoreError
from bench.model.message import Message
from bench.model.records import Capture, Run, now
from bench.records.store import Store
from bench.sequencer.events import Listener, Prompted
from bench.sequencer.prompts import Answer, Operator, Prompt, PromptKind

T = TypeVar("T")


class Journal:
    def __init__(
        self, store: Store, run: Run, operator: Operator, listen: Listener, stop: Event
    ) -> None:
        self.store = store
        self.run = run
        self.publish = listen
        self.stop = stop
        self._operator = operator
        newest = store.last_capture(run.id)
        self.sequence = newest.sequence if newest else 0

    def ask(self, prompt: Prompt) -> Answer:
        self.check_stop()
        self.publish(Prompted(prompt))
        answer = self._operator.ask(prompt)
        self.check_stop()
        if answer.choice not in prompt.choices:
            raise AbortedError(f"The answer '{answer.choice}' does not fit: {prompt.text}")
        return answer

    def check_stop(self) -> None:
        if self.stop.is_set():
            raise AbortedError("The operator stopped the run.")

    def recover(self, fault: Exception, remedy: Message) -> None:
        """Return when the operator says that it is mended; if they give up, raise the fault."""
        try:
            self.ask(Prompt(PromptKind.RECOVER, replace(remedy, values={"problem": str(fault)})))
        except AbortedError:
            raise fault from None

    def save(self, write: Callable[[], T]) -> T:
        """One transaction. What cannot be written is held in memory while the disk is seen to."""
        while True:
            try:
                with self.store.transaction():
                    return write()
            except StoreError as fault:
                remedy = Message("{problem} Nothing is lost yet. Confirm to save again.")
                self.recover(fault, remedy)

    def add_capture(self, capture: Capture) -> None:
        self.save(lambda: self.store.add(capture))
        self.sequence = capture.sequence

    def update(self, **changes: Any) -> None:
        run = replace(self.run, updated_at=now(), **changes)
        self.save(lambda: self.store.put(run))
        self.run = run
