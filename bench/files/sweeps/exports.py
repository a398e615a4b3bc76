"""The CSV, DAT and text exports of analysers, and plain tables with named columns."""

import re
from dataclasses import replace

import numpy as np

from bench.files.sweeps import assumptions
from bench.files.sweeps.columns import Column, describe_column, label_in, pair_columns
from bench.files.sweeps.trace import (
    HOW_TO_SAVE,
    Form,
    Trace,
    mixed_mode_error,
    names_mixed_mode,
    no_phase_error,
    parameters_in,
    require_count,
    time_domain_error,
)
from bench.files.tables import Table, headings
from bench.files.tables.cells import SPACES, split_cells
from bench.files.tables.lines import Lines
from bench.files.text import quote
from bench.model.arrays import FloatArray
from bench.model.errors import InputError
from bench.model.message import Notice

_STATED_POINTS = re.compile(
    r'^"?Number of Points"?[,;\t]"?(\d{1,9})\b|^POINTS[,;\t] ?POWER.*\n(\d{1,9})\b', re.I | re.M
)
_STATED_UNIT = re.compile(r"FREQ UNIT (\w+)", re.IGNORECASE)


def has_column_names(table: Table) -> bool:
    """A title of as many words as there are columns does not count, nor does a sketchy comment."""
    if table.frequency_columns():
        is_sketchy = len(table.names) < len(split_cells(table.rows.texts[0], table.separator))
        return not (is_sketchy and table.titles[-1].lstrip().startswith("!"))
    if table.separator != SPACES:
        return any(table.names)
    return headings.is_time(table.names[0]) or any(describe_column(0, n) for n in table.names)


def read_exports(tables: list[Table], lines: Lines, wanted: str) -> list[Trace]:
    """A trace without phase is passed over, unless it is the one that is wanted."""
    _require_end(tables[-1], lines)
    tables = [_with_listed_parameters(table) for table in tables]
    traces = []
    for number, table in enumerate(tables, 1):
        for trace in _table_traces(table):
            is_nameless = len(tables) > 1 and not trace.label
            traces.append(replace(trace, label=f"table{number}") if is_nameless else trace)
    if all(trace.parameter != wanted for trace in traces):
        # Otherwise a whole S11 beside half an S21 would be taken, as the file's only trace.
        naming = [table for table in tables if wanted in parameters_in(" ".join(table.names))]
        if naming or not traces:
            raise _no_trace_error((naming or tables)[0], wanted)
    return traces


def _require_end(table: Table, lines: Lines) -> None:
    if any(re.match(r"\W*BEGIN\b", title, re.IGNORECASE) for title in table.titles[-3:]):
        below = lines.texts[lines.numbers.index(table.line(-1)) + 1 :]
        if not any(re.match(r"\W*END\b", text, re.IGNORECASE) for text in below):
            raise table.rows.error(-1, "the file is cut off before its END. Copy or save it again.")


def _table_traces(table: Table) -> list[Trace]:
    if any(map(names_mixed_mode, table.names)):
        raise mixed_mode_error(table.source)
    pairs = pair_columns(_swept_columns(table))
    if not pairs:
        return []
    _refuse_stacked_parameters(table)
    axes, titles = table.frequency_columns(), "\n".join(table.titles)
    used = sorted({*axes, *(column.index for pair in pairs for column in pair)})
    numbers = dict(zip(used, table.columns(used).T, strict=True))
    if stated := _STATED_POINTS.search(titles):
        require_count(len(table.rows), int(stated[1] or stated[2]), table.source)
    units = _STATED_UNIT.findall(titles)[:1]
    grids = {
        axis: _grid(numbers[axis], " ".join([table.names[axis], *units]), table.source)
        for axis in axes
    }
    titled = _parameter_in_titles(table)
    traces = []
    for first, second in pairs:
        frequency_hz, notices = grids[max((i for i in axes if i < first.index), default=axes[0])]
        firsts = numbers[first.index]
        form, seconds, doubts = _form(firsts, numbers[second.index], first, second, table)
        trace = Trace(frequency_hz, firsts, seconds, form, table.rows, as_displayed=True)
        parameter = first.parameter or second.parameter or titled
        traces.append(
            replace(trace, parameter=parameter, label=first.label, notices=notices + doubts)
        )
    return traces


def _swept_columns(table: Table) -> list[Column]:
    """Those against frequency. Where each trace has its own axis, some may be against time."""
    axes = table.frequency_columns()
    timed = {label_in(name) for name in table.names if headings.is_time(name)} - {""}
    described = [describe_column(i, name) for i, name in enumerate(table.names) if i not in axes]
    return [column for column in described if axes and column and column.label not in timed]


def _with_listed_parameters(table: Table) -> Table:
    """Anritsu numbers its columns, LOGMAG2 and PHASE2.DEG, and lists their parameters above."""
    listed = re.search(r"^\W*PARAMETER:(.*)", "\n".join(table.titles), re.I | re.M)
    parameters = dict(enumerate(re.findall(r"\w+", listed[1]) if listed else [], 1))
    names = []
    for name in table.names:
        numbered = re.fullmatch(r"[A-Z]{3,}([0-9]{1,2})(\.[A-Z]+)?", name, re.IGNORECASE)
        if numbered and not parameters_in(name):
            name = f"{name} Tr{numbered[1]} {parameters.get(int(numbered[1]), '')}"
        names.append(name)
    return replace(table, names=tuple(names))


def _no_trace_error(table: Table, wanted: str) -> InputError:
    if not table.frequency_columns():
        if any(map(headings.is_time, table.names)):
            return time_domain_error(table.source)
        return InputError(
            f"{table.source} has no frequency column. {table.listing()} {HOW_TO_SAVE}"
        )
    others = [name for name in table.names if name and not headings.is_frequency(name)]
    columns = _swept_columns(table)
    if pair_columns(columns):
        return no_phase_error(table.source, f"{wanted} has only one column")
    if len(others) == 1 or (columns and len(columns) == len(others)):
        return no_phase_error(table.source, f"it holds only {', '.join(map(quote, others[:8]))}")
    return InputError(
        f"{table.source} has no S-parameter with both magnitude and phase. {table.listing()} "
        "Name the columns real and imag, or dB and deg, or save the trace as Touchstone."
    )


def _refuse_stacked_parameters(table: Table) -> None:
    named = parameters_in(" ".join([*table.rows.texts[:2], table.rows.texts[-1]]))
    if len(named) > 1:
        raise InputError(
            f"{table.source} has rows of {' and '.join(named)} below each other. "
            "Give each parameter columns of its own, or a file of its own."
        )


def _parameter_in_titles(table: Table) -> str:
    named = [] if parameters_in(" ".join(table.names)) else parameters_in(" ".join(table.titles))
    return named[0] if len(named) == 1 else ""


def _grid(numbers: FloatArray, heading: str, source: str) -> tuple[FloatArray, tuple[Notice, ...]]:
    unit = headings.frequency_unit(heading)
    if unit is None and numbers.max() >= 100 * headings.SURELY_HZ:
        unit = "hz"  # as every maker's bare "Frequency" is; in kHz it would be above 10 GHz
    return assumptions.frequency_in_hz(numbers, unit, source)


def _form(
    firsts: FloatArray, seconds: FloatArray, first: Column, second: Column, table: Table
) -> tuple[Form, FloatArray, tuple[Notice, ...]]:
    """The format, the second column with any phase in degrees, and what had to be assumed."""
    form: Form
    notices: tuple[Notice, ...] = ()
    if first.role == "real":
        return "RI", seconds, notices
    if first.role == "formatted":
        form, notice = assumptions.assume_form(firsts, seconds, table.source, "RI")
        return form, seconds, (notice,)
    if first.role == "magnitude":
        form, notices = assumptions.assume_magnitude(firsts, table.source)
    else:
        form = "DB" if first.role == "db" else "MA"
    if second.role == "phase":
        seconds, doubts = assumptions.assume_degrees(seconds, table.source)
        return form, seconds, notices + doubts
    return form, np.degrees(seconds.clip(-1e99, 1e99)) if second.role == "rad" else seconds, notices
