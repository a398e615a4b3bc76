"""CITIfile, as the HP 8753 and its successors save it."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np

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
from bench.files.tables.cells import SPACES, find_separator
from bench.files.tables.lines import MAX_TEXT_LINES, NUMBER_STARTS, Lines, require_rows, too_many
from bench.files.tables.numbers import read_numbers
from bench.files.text import quote
from bench.model.arrays import FloatArray
from bench.model.errors import InputError

_FORMS: dict[str, Form] = {"RI": "RI", "MAGANGLE": "MA", "DBANGLE": "DB"}
# Error terms, port impedances, and other parameters than S.
_NOT_A_TRACE = re.compile(r"E\[|PORTZ|[YZHG](\[|\d|$)")
_PADDING = ' \t",;'


@dataclass
class _Package:
    """A file can hold several, such as data and memory."""

    name: str = ""
    points: int = 0
    frequencies: list[FloatArray] = field(default_factory=list)
    declared: list[tuple[str, str]] = field(default_factory=list)  # each array's name and format
    arrays: list[Lines] = field(default_factory=list)


def is_citifile(lines: Lines) -> bool:
    return any(text.lstrip(_PADDING)[:8].upper() == "CITIFILE" for text in lines.texts[:50])


def read_citifile(lines: Lines) -> list[Trace]:
    packages = [_Package()]
    for index, words, rows in _statements(lines):
        package, keyword = packages[-1], words[0]
        if keyword == "CITIFILE":
            packages.append(_Package())
        elif keyword == "NAME":
            package.name = " ".join(words[1:])
        elif keyword == "VAR":
            package.points = _count_points(package, words, lines, index)
        elif keyword == "DATA" and len(words) > 2:
            package.declared.append(("".join(words[1:-1]), words[-1]))
        elif keyword == "SEG":
            package.frequencies.append(_segment(package, words, lines, index))
        elif keyword == "VAR_LIST_BEGIN" and rows:
            require_rows(len(rows), lines.source)
            package.frequencies.append(read_numbers(rows, ";", 1)[:, 0])
        elif keyword == "BEGIN":
            package.arrays.append(rows)
        elif rows:
            raise lines.error(index, f"{quote(lines.texts[index])} is not a row of numbers.")
    traces = [trace for package in packages for trace in _traces(package, lines.source)]
    if not traces:
        raise InputError(f"{lines.source} is a CITIfile without an S-parameter. {HOW_TO_SAVE}")
    return traces


def _statements(lines: Lines) -> Iterator[tuple[int, list[str], Lines]]:
    """Each line that starts with a word, and the rows of numbers below it."""
    starts = [text.lstrip(_PADDING)[0] for text in lines.texts]
    kept = [index for index, start in enumerate(starts) if start not in "!#"]
    worded = [place for place, index in enumerate(kept) if starts[index] not in NUMBER_STARTS]
    if len(worded) > MAX_TEXT_LINES:
        raise too_many(lines.source, MAX_TEXT_LINES, "lines that are not rows of numbers")
    for place, following in zip(worded, [*worded[1:], len(kept)], strict=False):
        index = kept[place]
        words = lines.texts[index].strip(_PADDING).upper().split() or [""]
        yield index, words, lines.pick(kept[place + 1 : following])


def _count_points(package: _Package, words: list[str], lines: Lines, index: int) -> int:
    if words[1:2] == ["TIME"]:
        raise time_domain_error(lines.source)
    if package.points or not re.fullmatch(r"VAR FREQ\w* \w+ 0*[1-9][0-9]{0,8}", " ".join(words)):
        raise lines.error(
            index, f"frequency must be the only variable, as in 'VAR FREQ MAG 801'. {HOW_TO_SAVE}"
        )
    require_rows(int(words[-1]), lines.source)
    return int(words[-1])


def _segment(package: _Package, words: list[str], lines: Lines, index: int) -> FloatArray:
    row = Lines([" ".join(words[1:]) or "?"], [lines.numbers[index]], lines.source)
    start_hz, stop_hz, points = read_numbers(row, SPACES, 3)[0]
    room = min(package.points, len(lines)) - sum(map(len, package.frequencies))
    if not (1 <= points <= package.points and min(start_hz, stop_hz) >= 0):
        raise lines.error(index, "this segment does not fit the VAR line. Save the file again.")
    if points > room:
        raise lines.error(
            index, f"the file is cut off before these {points:g} points end. Copy or save it again."
        )
    return np.linspace(start_hz, stop_hz, int(points))


def _traces(package: _Package, source: str) -> Iterator[Trace]:
    if len(package.arrays) != len(package.declared):
        raise InputError(
            f"{source} declares {len(package.declared)} arrays, but holds {len(package.arrays)}. "
            "It may be cut off: copy or save it again."
        )
    for (name, form), rows in zip(package.declared, package.arrays, strict=True):
        if _NOT_A_TRACE.match(name):
            continue
        if names_mixed_mode(name):
            raise mixed_mode_error(source)
        if form not in _FORMS:
            raise no_phase_error(source, f"its array {quote(name)} is saved as {quote(form)}")
        require_count(len(rows), package.points, source)
        if not package.frequencies or not rows:
            raise InputError(
                f"{source} lists no frequencies, as happens with a log sweep. Sweep linearly, or "
                "save the trace as Touchstone."
            )
        frequency_hz = np.concatenate(package.frequencies)
        require_count(frequency_hz.size, package.points, source)
        first, second = read_numbers(rows, find_separator(rows.texts[0]), 2).T
        parameter = "".join(parameters_in(name)[:1])
        label = package.name if parameter else name
        yield Trace(frequency_hz, first, second, _FORMS[form], rows, parameter, label)
