"""Tells a file's format, chooses its trace and makes a sweep of it."""

import re
from dataclasses import replace
from pathlib import Path

import numpy as np

from bench.files.sweeps import marks
from bench.files.sweeps.citifile import is_citifile, read_citifile
from bench.files.sweeps.doubts import find_doubts, refuse_without_phase
from bench.files.sweeps.ending import require_whole_last_number
from bench.files.sweeps.exports import has_column_names, read_exports
from bench.files.sweeps.touchstone import read_touchstone
from bench.files.sweeps.touchstone_header import Sections, is_touchstone, split_sections
from bench.files.sweeps.trace import Trace, time_domain_error
from bench.files.tables.finding import find_tables
from bench.files.tables.lines import MAX_TEXT_LINES, Lines, split_lines
from bench.files.tables.table import require_radio_frequencies
from bench.files.text import decode_text, quote, read_bytes, require_size
from bench.model.errors import InputError
from bench.model.sweep import Sweep

DEFAULT_PARAMETER = "S21"


def read_sweep(path: Path | str, parameter: str | None = None) -> Sweep:
    """The named parameter or trace; by default S21, or else the file's only trace."""
    return parse_sweep(read_bytes(path), str(path), parameter)


def parse_sweep(data: bytes, name: str, parameter: str | None = None) -> Sweep:
    require_size(len(data), name)
    text = decode_text(data, name)
    lines = split_lines(text, name)
    traces = _read_traces(lines, _wanted(parameter))
    # An HP 8753 may leave out the last END, but not the last line end.
    require_whole_last_number(text, traces[-1].rows, needs_line_end=is_citifile(lines))
    marked = marks.read_marks(lines.texts[: min(traces[0].rows.numbers[0], MAX_TEXT_LINES)], name)
    if marked.parameter:
        measured = [trace for trace in traces if trace.parameter == marked.parameter] or traces
        traces = [replace(measured[0], parameter=marked.parameter)]
    trace = _choose(traces, parameter, name)
    require_radio_frequencies(trace.frequency_hz, trace.rows)
    if 0 < trace.frequency_hz.max() < 1e-3:  # seconds, under a heading that says Hz
        raise time_domain_error(name)
    if not marked.parameter:
        refuse_without_phase(trace)
    values = trace.values()
    notices = (*trace.notices, *(find_doubts(trace, values, traces) or marked.notices))
    # A spreadsheet may have sorted the rows downwards.
    step = -1 if np.all(np.diff(trace.frequency_hz) < 0) else 1
    return Sweep(
        trace.frequency_hz[::step], values[::step], trace.parameter, name, marked.simulated, notices
    )


def _wanted(asked: str | None) -> str:
    return (asked or DEFAULT_PARAMETER).strip().upper()


def _read_traces(lines: Lines, wanted: str) -> list[Trace]:
    if is_citifile(lines):
        return read_citifile(lines)
    if is_touchstone(lines):
        return read_touchstone(split_sections(lines))
    tables = find_tables(lines)
    if has_column_names(tables[0]):
        return read_exports(tables, lines, wanted)
    # Numbers without names are taken for Touchstone without its option line.
    table, *others = tables
    if others:
        raise others[0].rows.error(0, "a second table starts here. Keep one sweep in each file.")
    rows = replace(table.rows, texts=[text.partition("!")[0] for text in table.rows.texts])
    return read_touchstone(Sections(rows, comments=[text.lstrip("! ") for text in table.titles]))


def _choose(traces: list[Trace], asked: str | None, source: str) -> Trace:
    wanted = _wanted(asked)
    names = _unique_names(traces)
    found = [
        trace
        for trace, name in zip(traces, names, strict=True)
        if wanted in (trace.parameter, trace.label.upper(), name.upper())
    ]
    if not found and len(traces) == 1:
        only = traces[0]
        if not only.parameter and re.fullmatch("S[1-9]{2}", wanted):
            return replace(only, parameter=wanted)
        found = [] if asked else traces
    if len(found) == 1:
        return replace(found[0], parameter=found[0].parameter or DEFAULT_PARAMETER)
    fault = f"has no {quote(asked)}" if asked and not found else "holds several traces"
    raise InputError(f"{source} {fault}. Choose with --parameter from: {', '.join(names[:40])}.")


def _unique_names(traces: list[Trace]) -> list[str]:
    """The parameter where that is enough, else with its label, else with its place."""
    names = [trace.parameter for trace in traces]
    if all(names) and len(set(names)) == len(names):
        return names
    names = ["_".join(filter(None, (trace.label, trace.parameter))) for trace in traces]
    if all(names) and len(set(names)) == len(names):
        return names
    return [f"trace{place}_{name}".rstrip("_") for place, name in enumerate(names, 1)]
