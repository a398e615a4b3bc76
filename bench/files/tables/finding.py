"""Finds the tables of a file among its titles, settings and notes."""

import re
from collections.abc import Sequence
from dataclasses import replace
from itertools import zip_longest
from pathlib import Path

from bench.files.tables import headings
from bench.files.tables.cells import SPACES, count_numbers, find_separator, split_cells
from bench.files.tables.lines import MAX_COLUMNS, Lines, split_lines, too_many
from bench.files.tables.runs import COMMENT, find_runs, join_quoted_cells
from bench.files.tables.table import Table
from bench.files.text import quote, read_text
from bench.model.errors import InputError

_UNIT = re.compile(
    r"[(\[]?([kmgt]?hz|db\S*|deg\w*|°|rad|u|[pnm]?s|[mc]?m|re(al)?|im(ag)?|mag|phase|-|)[)\]]?",
    re.IGNORECASE,
)
_HEADING_REACH = 6  # how many lines above the rows their names may stand


def read_table(path: Path | str) -> Table:
    return parse_table(read_text(path), str(path))


def parse_table(text: str, source: str) -> Table:
    first, *others = find_tables(split_lines(text, source))
    if others:
        raise others[0].rows.error(0, "a second table starts here. Keep one table in each file.")
    return first


def find_tables(lines: Lines) -> list[Table]:
    """At least one table. Text amid the rows is an error, unless it heads a further table."""
    lines = join_quoted_cells(lines)
    runs = find_runs(lines)
    if not runs:
        raise InputError(
            f"{lines.source} holds no rows of numbers. Check that it is the right file, and that "
            "each cell is one plain number: no unit, and real and imaginary parts apart."
        )
    tops = [0] + [run[-1] + 1 for run in runs[:-1]]
    tables = [_table(lines, top, run) for top, run in zip(tops, runs, strict=True)]
    first = _first_real_table(tables)
    for table, top in zip(tables[first + 1 :], tops[first + 1 :], strict=True):
        if not _has_axis(table):
            raise _stray_text(lines, top)
    all_titles = tuple(lines.texts[: runs[first][0]])
    return [replace(tables[first], titles=all_titles), *tables[first + 1 :]]


def _first_real_table(tables: list[Table]) -> int:
    """A title or a line of settings can look like a row of numbers too."""
    with_axis = [index for index, table in enumerate(tables) if _has_axis(table)]
    with_rows = [index for index, table in enumerate(tables) if len(table.rows) > 1]
    with_names = [index for index, table in enumerate(tables) if any(table.names)]
    return min(with_axis or (with_names[:1] + with_rows) or [0]) if with_names else 0


def _has_axis(table: Table) -> bool:
    return _name_an_axis(table.names)


def _name_an_axis(names: Sequence[str]) -> bool:
    return any(map(headings.is_frequency, names)) or headings.is_time(names[0])


def _stray_text(lines: Lines, index: int) -> InputError:
    shown = quote(lines.texts[index].strip())
    return lines.error(index, f"{shown} is not a row of numbers. Correct or delete the line.")


def _table(lines: Lines, top: int, run: list[int]) -> Table:
    rows = lines.pick(run)
    separator = find_separator(rows.texts[0])
    cells = split_cells(rows.texts[0], separator)
    above = lines[max(top, run[0] - _HEADING_REACH) : run[0]]
    names = _names(above, separator, len(cells)) or [""] * len(cells)
    if max(len(names), len(cells)) > MAX_COLUMNS:
        raise too_many(lines.source, MAX_COLUMNS, "columns")
    return Table(tuple(names), rows, separator, tuple(lines.texts[top : run[0]]))


def _names(above: Lines, separator: str, width: int) -> list[str]:
    """The nearest line that names a frequency, else the nearest with a name for every column."""
    split = [_split_heading(text, separator, width) for text in above.texts]
    worded = [i for i, cells in enumerate(split) if len(cells) > 1 and not count_numbers(cells)]
    named = [i for i in worded if not (i - 1 in worded and _qualifies(*split[i - 1 : i + 1]))]
    fitting = [i for i in named if len(split[i]) >= width]
    # A setting such as "Frequency unit,Hz" is too narrow, and other settings follow it.
    candidates = [i for i in sorted({*fitting, *named[-1:]}) if _name_an_axis(split[i])] or fitting
    if not candidates:
        return []
    index = candidates[-1]
    for below in range(index + 1, len(above)):
        is_damaged_row = count_numbers(split[below]) and not COMMENT.match(above.texts[below])
        if is_damaged_row and any(map(headings.is_frequency, split[index])):
            raise _stray_text(above, below)
    has_units = index + 1 in worded and index + 1 not in named
    return _with_units(*split[index : index + 2]) if has_units else split[index]


def _qualifies(names: list[str], cells: list[str]) -> bool:
    """Whether cells are the units of the names above them. Below a title, `Hz,dB` are names."""
    is_title = _name_an_axis(cells) and not _name_an_axis(names)
    return not is_title and all(_UNIT.fullmatch(cell) for cell in cells)


def _with_units(names: list[str], units: list[str]) -> list[str]:
    """A name in merged cells is saved only in the first of them."""
    joined, last = [], ""
    for name, unit in zip_longest(names, units, fillvalue=""):
        last = name or last
        joined.append(f"{last} ({unit.strip('()[]')})".lstrip() if unit else name)
    return joined


def _split_heading(text: str, separator: str, width: int) -> list[str]:
    if (comment := COMMENT.match(text)) and '"' not in comment[0]:
        text = re.sub(r"^\s*DATA\s+", "", text[comment.end() :])  # as a FieldFox writes it
    if separator != SPACES and separator in text:
        cells = split_cells(text, separator)
        if len(cells) > width:  # the comma of S[2,1] does not part two names
            return split_cells(re.sub(r"([(\[]\d),(\d[)\]])", r"\1\2", text), separator)
        return cells
    # A name can hold spaces, so wider gaps and other separators are tried first.
    text = re.sub(r" +(?=[(\[])", "", text.strip())
    attempts = [split_cells(text, other) for other in "\t;,"]
    if separator.isspace():
        attempts += [re.split(r"\s{2,}", text), split_cells(text, SPACES)]
    fallback = attempts[-1] if separator == SPACES and not comment else [text]
    return next((cells for cells in attempts if len(cells) == width), fallback)
