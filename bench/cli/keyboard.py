"""The operator at a terminal."""

import signal
import sys

from bench.cli.stopping import on_stop
from bench.cli.terminal import say
from bench.model.errors import AbortedError
from bench.sequencer.prompts import Answer, Choice, Prompt, PromptKind

_TYPED = (PromptKind.PANEL, PromptKind.REASON, PromptKind.MOISTURE)
_KEYS = {"s": Choice.SKIP, "r": Choice.REPEAT}


class KeyboardOperator:
    def ask(self, prompt: Prompt) -> Answer:
        if prompt.kind in _TYPED:
            return Answer(text=_read_line("  (Enter alone: none, q: stop) > "))
        if prompt.kind is PromptKind.REVIEW and not prompt.doubtful:
            return Answer()
        keys = {key: choice for key, choice in _KEYS.items() if choice in prompt.choices}
        offers = ["Enter: go on", *(f"{key}: {choice}" for key, choice in keys.items()), "q: stop"]
        while True:
            typed = _read_line(f"  ({', '.join(offers)}) > ")
            if typed == prompt.panel_id or typed.lower() in ("", "y", "yes"):
                return Answer()
            if typed.lower() in keys:
                return Answer(keys[typed.lower()])
            if prompt.kind is PromptKind.ACT and prompt.panel_id:
                return Answer(text=typed)  # a scanned label, which the runner checks
            say("  That is none of the answers.")


def wait_for_enter() -> None:
    _read_line("  (Enter: next sweep) > ")


def _read_line(hint: str) -> str:
    say(hint, end="")
    try:
        # A handler that only sets an event would leave the read waiting for Enter.
        with on_stop(signal.default_int_handler):
            line = sys.stdin.readline() if sys.stdin else ""
    except (KeyboardInterrupt, UnicodeDecodeError, OSError) as error:
        raise AbortedError("The operator stopped the run.") from error
    if not line:
        raise AbortedError("Nobody can answer the prompts. Run in a terminal, or give --yes.")
    if line.strip().lower() in ("q", "quit"):
        raise AbortedError("The operator stopped the run.")
    return line.strip()
