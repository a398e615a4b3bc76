"""Tells a run's events on standard error."""

import sys

from bench.cli.terminal import say
from bench.cli.wording import margin_text, mark
from bench.sequencer import events
from bench.sequencer.prompts import PromptKind


class Narrator:
    def __init__(self, *, attended: bool) -> None:
        self._attended = attended
        self._simulated = False
        self._has_told_of_model = False
        self._status_width = 0

    def __call__(self, event: events.Event) -> None:
        if isinstance(event, events.SweepProgress):
            self._status(f"  sweeping, {event.seconds_left:.0f} s left")
        elif lines := self._lines(event):
            self._status("")
            say("\n".join(lines))

    def _lines(self, event: events.Event) -> list[str]:
        match event:
            case events.RunStarted(run, resumed):
                self._simulated = run.origin.simulated
                start = f"Run {run.id}{', resumed' if resumed else ''}: {run.plan.title}"
                equipment = [f"Analyser: {run.equipment}"] if run.equipment else []
                return [start + mark(self._simulated), *equipment]
            case events.Prompted(prompt) if prompt.kind is PromptKind.ACT:
                return [str(prompt.text)]
            case events.Prompted(prompt) if self._attended:
                is_passed_over = prompt.kind is PromptKind.REVIEW and not prompt.doubtful
                return [] if is_passed_over else [str(prompt.text)]
            case events.ModelProgress() if not self._has_told_of_model:
                self._has_told_of_model = True
                return ["  (modelling this site in the background; a new site takes a while)"]
            case events.Captured(capture, restored=False):
                name = " ".join(filter(None, (capture.role, capture.panel_id)))
                return [f"  saved sweep {capture.sequence}: {name}"]
            case events.Analysed(entry, restored=False):
                verdict = f"{entry.judgement.verdict.upper()}{mark(self._simulated)}"
                line = f"  {entry.panel_id}: {verdict}  {margin_text(entry)}  method {entry.method}"
                return [line, *(f"  Warning: {notice}" for notice in entry.notices)]
            case events.Advised(notice):
                return [f"  Warning: {notice}"]
        return []

    def _status(self, text: str) -> None:
        """One line that is written over again and again, which only a terminal can do."""
        if sys.stderr.isatty() and (text or self._status_width):
            say(f"\r{text:<{self._status_width}}\r", end="")
            self._status_width = len(text)
