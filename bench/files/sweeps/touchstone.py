"""Touchstone 1 and 2, with any number of ports."""

import math
import re

from bench.files.sweeps.assumptions import assume_form, frequency_in_hz
from bench.files.sweeps.touchstone_header import Options, Sections
from bench.files.sweeps.trace import (
    HOW_TO_SAVE,
    Trace,
    mixed_mode_error,
    names_mixed_mode,
    no_phase_error,
    parameters_in,
    require_count,
)
from bench.files.tables.cells import SPACES, find_separator, split_cells
from bench.files.tables.headings import is_frequency
from bench.files.tables.lines import Lines, require_rows
from bench.files.tables.numbers import read_numbers, wrong_width
from bench.files.text import quote
from bench.model.errors import InputError
from bench.model.message import Message, Notice

MAX_PORTS = 9  # beyond it a name such as S111 is ambiguous
_NOISE_COLUMNS = 5
_NAMES_TRACES = re.compile(r"param|s\dp file|measurement", re.IGNORECASE)


def read_touchstone(sections: Sections) -> list[Trace]:
    source, options = sections.rows.source, sections.options or Options()
    if not sections.rows:
        raise InputError(f"{source} holds no rows of numbers. It may be cut off: save it again.")
    version = sections.keywords.get("version", "1")
    if version[:1] not in ("1", "2"):
        raise InputError(f"{source} is Touchstone {quote(version)}. Save it as version 1 or 2.")
    # The frequency may have a line to itself, which shows no separator.
    widest = max(sections.rows.texts[:2], key=lambda text: len(re.findall(r"[^\s,;]+", text)))
    separator = find_separator(widest).replace("\t", SPACES)
    parameters, rows = _layout(sections, separator)
    require_rows(len(rows), source)
    numbers = read_numbers(rows, separator, 1 + 2 * len(parameters))
    if stated := sections.count("number of frequencies"):
        require_count(len(rows), stated, source)
    frequency_hz, notices = frequency_in_hz(numbers[:, 0], options.unit, source)
    first, second, form = numbers[:, 1::2], numbers[:, 2::2], options.form
    if form is None:
        # Touchstone's own default is GHz and MA; a file that is not in GHz does not follow it.
        is_ghz = options.unit is not None or frequency_hz.max() >= 1e8 * numbers[:, 0].max()
        form, notice = assume_form(first, second, source, "MA" if is_ghz else "RI")
        notices += (notice,)
    notices += _doubt_order(parameters, sections)
    return [
        Trace(frequency_hz, first[:, index], second[:, index], form, rows, name, notices=notices)
        for index, names in enumerate(_named_by_comments(parameters, sections))
        for name in names.split()
    ]


def _layout(sections: Sections, separator: str) -> tuple[list[str], Lines]:
    """The parameter of each pair of columns, and one whole row for each frequency."""
    rows = sections.rows
    ports = sections.count("number of ports") or _count_ports(rows, separator)
    if ports > MAX_PORTS:
        raise InputError(f"{rows.source} has more than {MAX_PORTS} ports. Save the two in use.")
    parameters = _parameters(ports, sections)
    width = 1 + 2 * len(parameters)
    if len(split_cells(rows.texts[0], separator)) < width:
        return parameters, _join_wrapped(rows, separator, width)
    return parameters, _without_noise(rows, separator) if ports == 2 else rows


def _count_ports(rows: Lines, separator: str) -> int:
    """A frequency's first line has an odd number of values, and those that continue it even."""
    first, *rest = [len(split_cells(text, separator)) for text in rows.texts[:100]]
    if first == 2:
        raise no_phase_error(rows.source, "it has one value for each frequency")
    total = first
    for count in rest:
        if count % 2:
            break
        total += count
    for values in (total, first):
        ports = math.isqrt(values // 2)
        if ports and values == 1 + 2 * ports**2:
            return ports
    raise rows.error(
        0,
        f"this row has {first} values, where a one-port file has 3 and a two-port file 9. "
        f"It may be cut off. {HOW_TO_SAVE}",
    )


def _parameters(ports: int, sections: Sections) -> list[str]:
    """Half of a symmetric matrix stands for both halves: "S21 S12"."""
    source = sections.rows.source
    shape = sections.keywords.get("matrix format", "full")
    order = sections.keywords.get("two-port data order", "21_12")
    if shape not in ("full", "lower", "upper") or order not in ("21_12", "12_21"):
        raise InputError(
            f"{source}: [Matrix Format] must be Full, Lower or Upper, and [Two-Port Data Order] "
            "12_21 or 21_12. Correct it, or save the file again."
        )
    pairs = [(out, into) for out in range(1, ports + 1) for into in range(1, ports + 1)]
    if shape == "full":
        by_columns = ports == 2 and order == "21_12"
        return [f"S{into}{out}" if by_columns else f"S{out}{into}" for out, into in pairs]
    return [
        f"S{out}{into}" if out == into else f"S{out}{into} S{into}{out}"
        for out, into in pairs
        if (out >= into if shape == "lower" else out <= into)
    ]


def _join_wrapped(rows: Lines, separator: str, width: int) -> Lines:
    texts, numbers = [], []
    parts: list[str] = []
    count = 0
    for index, text in enumerate(rows.texts):
        cells = split_cells(text, separator)
        if not parts:
            numbers.append(rows.numbers[index])
            require_rows(len(numbers), rows.source)
        parts.append(text.strip(f" \t{separator}"))
        count += len(cells)
        if count > width:
            problem = wrong_width(count - len(cells), width)
            raise InputError(f"{rows.source}, line {numbers[-1]}: {problem}")
        if count == width:
            texts.append(separator.join(parts))
            parts, count = [], 0
    if parts:
        raise rows.error(-1, wrong_width(count, width))
    return Lines(texts, numbers, rows.source)


def _without_noise(rows: Lines, separator: str) -> Lines:
    """Noise rows start again at a lower frequency, which a row that is cut off does not."""
    end = len(rows)
    require_rows(end // 2, rows.source)
    while len(split_cells(rows.texts[end - 1], separator)) == _NOISE_COLUMNS:
        end -= 1
    if end == len(rows) - 1:
        last, after = (
            read_numbers(rows[index : index + 1], separator, width, [0])
            for index, width in ((end - 1, 9), (end, _NOISE_COLUMNS))
        )
        end += bool(after > last)
    return rows[:end]


def _doubt_order(parameters: list[str], sections: Sections) -> tuple[Notice, ...]:
    """Scripts write the columns in an order of their own, or only the comment that names them."""
    for comment in filter(is_frequency, sections.comments):
        named = parameters_in(comment)
        if named != parameters and sorted(named) == sorted(parameters):
            message = Message(
                "A comment in {source} lists the columns as {named}, but Touchstone's order, "
                "{order}, was assumed. Correct the comment or the columns.",
                {
                    "source": sections.rows.source,
                    "named": " ".join(named),
                    "order": " ".join(parameters),
                },
            )
            return (Notice("assumed-order", message, blocks_pass=True),)
    return ()


def _named_by_comments(parameters: list[str], sections: Sections) -> list[str]:
    """A one-port file holds whichever trace was saved, and only its comments say which."""
    telling = [
        comment
        for comment in sections.comments
        if _NAMES_TRACES.match(comment) or is_frequency(comment)
    ]
    if any(map(names_mixed_mode, telling)):
        raise mixed_mode_error(sections.rows.source)
    named = parameters_in(" ".join(telling))
    return named if len(parameters) == len(named) == 1 else parameters
