"""Shows a calculator's answer in the terminal, and writes its files."""

import math
import sys
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import TextIO

import numpy as np
import typer

from bench.cli.terminal import ExitStatus, check_outputs, print_json, say, text_output
from bench.model.chart import Finding
from bench.model.progress import Progress
from bench.model.verdict import Verdict
from bench.planning.answer import Answer, write_columns


def present(answer: Answer, *, csv: str | None, json: bool, plot: Path | None) -> None:
    """Exits with status 1 if the answer has a verdict other than a pass."""
    check_outputs(csv, json, plot)
    finding = answer.finding()
    if plot is not None:
        from bench.reports.pictures import save_finding

        save_finding(finding, plot)
    if csv is not None:
        with text_output(csv) as stream:
            write_columns(answer.columns(), stream)
    print_finding(finding, sys.stderr if json or csv == "-" else sys.stdout)
    if json:
        data = {key: _plain(value) for key, value in answer.summary().items()}
        if finding.verdict is not None:
            data["verdict"] = finding.verdict
        print_json(data | {"warnings": [str(notice) for notice in finding.notices]})
    if finding.verdict not in (None, Verdict.PASS):
        raise typer.Exit(ExitStatus.NOT_PASSED)


def print_finding(finding: Finding, stream: TextIO) -> None:
    """Facts go to the stream; warnings always go to standard error."""
    facts = [(str(name), str(value)) for name, value in finding.facts]
    if finding.verdict is not None:
        facts.append(("Verdict", finding.verdict))
    width = max((len(name) for name, _ in facts), default=0)
    print(f"{finding.title}{' (SIMULATED)' if finding.simulated else ''}", file=stream)
    for name, value in facts:
        print(f"  {name:<{width}}  {value}", file=stream)
    stream.flush()
    for notice in finding.notices:
        say(f"Warning: {notice}")


@contextmanager
def progress_bar(title: str) -> Iterator[Progress]:
    """A bar on standard error that clears itself. A log or a pipe gets the title alone."""
    import rich.console
    import rich.progress

    console = rich.console.Console(stderr=True)
    if not console.is_terminal:
        say(f"{title}...")
    with rich.progress.Progress(
        console=console, transient=True, disable=not console.is_terminal
    ) as bar:
        task = bar.add_task(title, total=1.0)
        yield lambda fraction: bar.update(task, completed=fraction)


def _plain(value: object) -> object:
    """The value as JSON can hold it: no NumPy types, and null for NaN and infinity."""
    if isinstance(value, np.ndarray | np.generic):
        value = value.tolist()
    if isinstance(value, Mapping):
        return {str(key): _plain(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [_plain(item) for item in value]
    if isinstance(value, float):
        return float(f"{value:.9g}") if math.isfinite(value) else None
    return value
