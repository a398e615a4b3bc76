"""The `panelbench` command: gathers the subcommands and turns errors into exit statuses.

Command modules import NumPy and the rest inside their functions, so that `--help` is quick.
"""

import importlib
import os
import pkgutil
import sys

import typer

from bench.cli import commands, options
from bench.cli.terminal import ExitStatus, say
from bench.model.errors import AbortedError, BenchError
from drivers.errors import AnalyserError, SettingsError


def build_app() -> typer.Typer:
    app = typer.Typer(add_completion=False, rich_markup_mode=None, pretty_exceptions_enable=False)
    app.callback(invoke_without_command=True)(_start)
    for module in pkgutil.iter_modules(commands.__path__):
        importlib.import_module(f"{commands.__name__}.{module.name}").register(app)
    return app


def _start(context: typer.Context, data: options.Data = None) -> None:
    """Test bench for radio-absorbing wall panels. With no command it opens the window."""
    if data is not None:
        from bench.files.folders import DATA_VARIABLE

        os.environ[DATA_VARIABLE] = str(data)
    if context.invoked_subcommand is None:
        from bench.cli.window import open_window

        raise typer.Exit(open_window(data))


def run(arguments: list[str]) -> int:
    """Run one command line and return its exit status."""
    try:
        build_app()(arguments, prog_name="panelbench")
    except SystemExit as stop:
        return stop.code if isinstance(stop.code, int) else ExitStatus.DONE
    except (BenchError, AnalyserError) as error:
        say(f"panelbench: {error}")
        is_fault = isinstance(error, AnalyserError | AbortedError)
        is_fault = is_fault and not isinstance(error, SettingsError)
        return ExitStatus.FAULT if is_fault else ExitStatus.BAD_INPUT
    return ExitStatus.DONE


def main() -> None:
    sys.exit(run(sys.argv[1:]))
