"""Sorts the lines of a Touchstone file into options, keywords, comments and rows."""

import re
from dataclasses import dataclass, field
from typing import cast

from bench.files.sweeps.trace import Form, mixed_mode_error
from bench.files.tables.cells import count_numbers, find_separator, split_cells
from bench.files.tables.headings import HZ_PER_UNIT, is_frequency
from bench.files.tables.lines import MAX_TEXT_LINES, NUMBER_STARTS, Lines, too_many
from bench.files.tables.runs import COMMENT
from bench.files.text import quote
from bench.model.errors import InputError

_FORMS = ("ri", "ma", "db")
_KINDS = ("s", "y", "z", "h", "g")
_OPTION_WORDS = {*HZ_PER_UNIT, *_FORMS, *_KINDS, "r"}
_KEYWORD = re.compile(r"\[([^\]]*)\](.*)")
_PADDING = ' \t",;'  # what a spreadsheet leaves around a line


@dataclass(frozen=True)
class Options:
    unit: str | None = None
    form: Form | None = None


@dataclass
class Sections:
    rows: Lines
    options: Options | None = None
    keywords: dict[str, str] = field(default_factory=dict)
    comments: list[str] = field(default_factory=list)  # those above the rows

    def count(self, keyword: str) -> int | None:
        if keyword not in self.keywords:
            return None
        text = self.keywords[keyword]
        if not re.fullmatch(r"0*[1-9][0-9]{0,8}", text):
            raise InputError(
                f"{self.rows.source}: [{keyword}] must be a whole number above 0, "
                f"not {quote(text)}. Correct it, or save the file again."
            )
        return int(text)


def is_touchstone(lines: Lines) -> bool:
    for index, text in enumerate(lines.texts[:MAX_TEXT_LINES]):
        start = text.lstrip(_PADDING)
        if start[:9].lower() == "[version]":
            return True
        if start[:1] == "#" and _is_option_line(start):
            # Above a row of names, "# MHz" is only a remark.
            below = "".join(lines.texts[index + 1 : index + 2])
            is_heading = is_frequency(below) and not COMMENT.match(below)
            return len(_option_words(start)) > 1 or not is_heading
    return False


def _option_words(text: str) -> list[str]:
    words = re.findall(r"[^\W\d_]+", text.partition("!")[0].lower())
    return [word for word in words if word not in ("e", "j", "ohm", "ohms")]


def _is_option_line(text: str) -> bool:
    """Other files have comments that start with #. One mistyped word still leaves it Touchstone."""
    words = _option_words(text)
    known = [word for word in words if word in _OPTION_WORDS]
    if len(known) == len(words):
        return bool({*HZ_PER_UNIT, *_FORMS} & set(known)) or known == ["s", "r"]
    return len(known) >= 3 and len(words) <= 5 and "r" in known


def split_sections(lines: Lines) -> Sections:
    rows: list[int] = []
    sections = Sections(lines)
    block = ""  # the keyword that the lines stand under
    others = 0
    for index, whole in enumerate(lines.texts):
        text = whole.lstrip(_PADDING)
        if text[0] in NUMBER_STARTS and (block == "network data" or (rows and not block)):
            rows.append(index)
            continue
        if text[0] == "!":
            if not rows and len(sections.comments) < MAX_TEXT_LINES:
                sections.comments.append(text[1:].strip(_PADDING))
            continue
        others += block != "noise data"
        if others > MAX_TEXT_LINES:
            raise too_many(lines.source, MAX_TEXT_LINES, "lines that are not rows of numbers")
        text = text.partition("!")[0].strip(_PADDING)
        if text[0] == "[" or block == "begin information":
            block = _read_keyword(sections, lines, index, text, block)
        elif text[0] == "#" and COMMENT.match(whole):
            _read_options(sections, lines, index, text, has_rows=bool(rows))
        elif _starts_rows(sections, lines, index, text, block, has_rows=bool(rows)):
            rows.append(index)
    picked = lines.pick(rows)
    bare = [text.partition("!")[0] for text in picked.texts]
    sections.rows = Lines(bare, picked.numbers, lines.source)
    return sections


def _read_keyword(sections: Sections, lines: Lines, index: int, text: str, block: str) -> str:
    """Note a keyword, and return the block that the next lines stand in."""
    match = _KEYWORD.match(text)
    name = " ".join(match[1].lower().replace("_", " ").split()) if match else ""
    if block == "begin information":
        return "" if name == "end information" else block
    if not match:
        raise lines.error(index, f"{quote(text)} lacks its closing ]. Save the file again.")
    if name == "mixed-mode order":
        raise mixed_mode_error(lines.source)
    if name in sections.keywords and name != "begin information":
        raise lines.error(index, f"[{name}] comes twice. Keep one sweep in each file.")
    sections.keywords[name] = match[2].strip(_PADDING).lower()
    has_lines = name in ("begin information", "network data", "noise data", "reference", "end")
    return name if has_lines else ""


def _read_options(sections: Sections, lines: Lines, index: int, text: str, has_rows: bool) -> None:
    if not _is_option_line(text):
        return
    words = _option_words(text)
    units = [word for word in words if word in HZ_PER_UNIT]
    forms = [cast(Form, word.upper()) for word in words if word in _FORMS]
    if set(words) - _OPTION_WORDS or len(units) > 1 or len(forms) > 1:
        raise lines.error(
            index,
            f"the option line {quote(text)} is not understood. It takes one of Hz, kHz, MHz and "
            "GHz, and one of RI, MA and DB, as in '# MHz S RI R 50'.",
        )
    if kinds := [word.upper() for word in words if word in _KINDS[1:]]:
        raise lines.error(index, f"these are {kinds[0]}-parameters. Save S-parameters instead.")
    options = Options(next(iter(units), None), next(iter(forms), None))
    if has_rows or sections.options not in (None, options):
        raise lines.error(index, "a second option line. Keep one sweep in each file.")
    sections.options = options


def _starts_rows(
    sections: Sections, lines: Lines, index: int, text: str, block: str, has_rows: bool
) -> bool:
    """Whether a line that is no comment, option or keyword is a row. Titles are passed over."""
    if block in ("noise data", "reference") or (block == "end" and text[0] not in NUMBER_STARTS):
        return False
    if sections.options is None and not has_rows and block != "network data":
        cells = split_cells(text, find_separator(text))
        if count_numbers(cells) == len(cells) > 2:
            raise lines.error(index, "numbers stand above the option line. Put that line first.")
        return False
    if text[0] in NUMBER_STARTS and block != "end":
        return True
    if not has_rows and is_frequency(text):
        sections.comments.append(text)
        return False
    cells = split_cells(text, find_separator(text))
    if block != "end" and count_numbers(cells[:1]):
        return True  # NaN, which is refused as such later
    raise lines.error(
        index, f"{quote(text)} does not belong here. Delete the line, or start it with !."
    )
