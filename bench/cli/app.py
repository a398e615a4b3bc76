"""The `panelbench` command: gathers the subcommands and turns errors into exit statuses.

Command modules import NumPy and the rest inside their functions, so that `--help` is quick.
"""

import io
import os
import sys
from contextlib import suppress
from typing import Annotated, TextIO

import typer

from bench.cli import options
from bench.cli.commands import (
    analyse,
    check,
    convert,
    design,
    lot,
    records,
    report,
    run,
    simulate,
    site,
    sweep,
)
from bench.cli.terminal import ExitStatus, say
from bench.model.errors import AbortedError, BenchError, InvalidValueError
from drivers.errors import AnalyserError, SettingsError

_INTERRUPTED = 130
# In the order of the help.
_COMMANDS = (run, analyse, convert, lot, report, records, sweep, check, simulate, design, site)


def build_app() -> typer.Typer:
    app = typer.Typer(
        add_completion=False,
        rich_markup_mode=None,
        pretty_exceptions_enable=False,
        context_settings={"help_option_names": ["--help", "-h"], "max_content_width": 100},
    )
    app.callback(invoke_without_command=True)(_start)
    for module in _COMMANDS:
        module.register(app)
    return app


def _start(
    context: typer.Context,
    data: options.Data = None,
    version: Annotated[bool, typer.Option("--version", help="Print the version.")] = False,
) -> None:
    """Test bench for radio-absorbing wall panels. With no command it opens the window.

    Exit status: 0 done or passed, 1 failed or undecided, 2 bad input, 3 fault or aborted.
    """
    if version:
        from importlib import metadata

        print(f"panelbench {metadata.version('panelbench')}")
        raise typer.Exit
    if data is not None:
        from bench.files.folders import DATA_VARIABLE

        os.environ[DATA_VARIABLE] = str(data)
    if context.invoked_subcommand is None:
        from bench.cli.window import open_window

        raise typer.Exit(open_window(data))


def execute(arguments: list[str]) -> int:
    """Run one command line and return its exit status."""
    try:
        try:
            build_app()(arguments, prog_name="panelbench")
        finally:
            sys.stdout.flush()
    except SystemExit as stop:
        # Typer ends with the shell's status for Ctrl-C, and scripts are promised ours.
        return ExitStatus.FAULT if stop.code == _INTERRUPTED else int(stop.code or 0)
    except (BenchError, AnalyserError, OSError) as error:
        say(f"panelbench: {_as_typed(error, arguments)}")
        is_fault = isinstance(error, AnalyserError | AbortedError)
        is_fault = is_fault and not isinstance(error, SettingsError)
        return ExitStatus.FAULT if is_fault else ExitStatus.BAD_INPUT
    return ExitStatus.DONE


def _as_typed(error: Exception, arguments: list[str]) -> str:
    """A value that came from an option is named by that option, and not by its YAML key."""
    if isinstance(error, InvalidValueError):
        option = f"--{error.key.replace('_', '-')}"
        if option in (word.partition("=")[0] for word in arguments):
            return f"{option}: {error.problem}"
    return str(error)


def main() -> None:
    sys.stdout, sys.stderr = _fit(sys.stdout), _fit(sys.stderr)
    status = execute(sys.argv[1:])
    for stream in (sys.stdout, sys.stderr):
        # Python would flush a full or broken stream again as it ends, and change the status.
        with suppress(OSError):
            stream.close()
    sys.exit(status)


def _fit(stream: TextIO | None) -> TextIO:
    """Files and pipes get UTF-8 on any system; a narrow console shows an escape for 北."""
    if stream is None:
        return io.StringIO()
    if isinstance(stream, io.TextIOWrapper):
        encoding = stream.encoding if stream.isatty() else "utf-8"
        stream.reconfigure(encoding=encoding, errors="backslashreplace")
    return stream
