"""The operator at a terminal."""

import signal
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager

from bench.cli.terminal import say
from bench.model.errors import AbortedError
from bench.sequencer.prompts import Answer, Choice, Prompt, PromptKind

_TYPED = (PromptKind.PANEL, PromptKind.REASON, PromptKind.MOISTURE)
_KEYS = {"s": Choice.SKIP, "r": Choice.REPEAT}


class KeyboardOperator:
    def ask(self, prompt: Prompt) -> Answer:
        if prompt.kind in _TYPED:
            return Answer(text=_read_line("  (Enter alone for none) > "))
        if prompt.kind is PromptKind.REVIEW and not prompt.doubtful:
            return Answer()
        keys = {key: choice for key, choice in _KEYS.items() if choice in prompt.choices}
        offers = ["Enter: go on", *(f"{key}: {choice}" for key, choice in keys.items()), "q: stop"]
        while True:
            typed = _read_line(f"  ({', '.join(offers)}) > ")
            if typed == prompt.panel_id or typed.lower() in ("", "y", "yes"):
                return Answer()
            if typed.lower() in ("q", "quit", "n", "no"):
                raise AbortedError("The operator stopped the run.")
            if typed.lower() in keys:
                return Answer(keys[typed.lower()])
            if prompt.kind is PromptKind.ACT and prompt.panel_id:
                return Answer(text=typed)  # a scanned label, which the runner checks
            say("  That is none of the answers.")


def wait_for_enter() -> None:
    _read_line("  (Enter: next sweep) > ")


def _read_line(hint: str) -> str:
    print(hint, end="", file=sys.stderr, flush=True)
    try:
        with _interruptible():
            line = sys.stdin.readline() if sys.stdin else ""
    except (KeyboardInterrupt, UnicodeDecodeError) as error:
        raise AbortedError("The operator stopped the run.") from error
    if not line:
        raise AbortedError("Nobody can answer the prompts. Run in a terminal, or give --yes.")
    return line.strip()


@contextmanager
def _interruptible() -> Iterator[None]:
    """A handler that only sets an event would leave the read waiting for Enter."""
    is_main = threading.current_thread() is threading.main_thread()
    numbers = (signal.SIGINT, signal.SIGTERM) if is_main else ()
    earlier = {number: signal.signal(number, signal.default_int_handler) for number in numbers}
    try:
        yield
    finally:
        for number, handler in earlier.items():
            signal.signal(number, handler)
