"""The panel IDs of a lot, from a plain list or a spreadsheet's CSV."""

import csv
import io
import re
import unicodedata
from pathlib import Path

from bench.files.spelling import plain_characters
from bench.files.tables.runs import SUMMARY
from bench.files.text import UNREADABLE, quote, read_text
from bench.model.errors import InputError

MAX_LIST_BYTES = 5_000_000
MAX_PANELS = 100_000

# Best first.
_HEADINGS = (
    re.compile(r"panel(ids?|no|nr|number)|パネル(id|番号|no|名)"),
    re.compile(r"panels?|パネル|ids?|serial(no|number)?|sn|製造番号|製品番号|管理番号"),
)
# Beside other columns these head a running number, not the ID.
_LONE_HEADING = re.compile(r"no|number|番号")
_HEADING_REACH = 20
_SPREADSHEET_NUMBER = re.compile(r"\d[.,]\d+E\+\d+")
_GARBLED = re.compile(rf"{UNREADABLE}|\?\?")  # Excel writes ? for what its code page lacks

Row = tuple[int, list[str]]  # a line number and its cells


def read_panel_list(path: Path | str) -> tuple[str, ...]:
    """IDs stay text, so 007 keeps its zeros."""
    source = str(path)
    # A Mac may save パ as ハ and a mark, which would not equal the ID typed at the bench.
    text = unicodedata.normalize("NFC", read_text(path, MAX_LIST_BYTES))
    entries = _entries(text, source)
    if not 0 < len(entries) <= MAX_PANELS:
        raise InputError(f"{source} must list from 1 to {MAX_PANELS:,} panels, one on each line.")
    seen: dict[str, int] = {}
    panels = []
    for line, cell in entries:
        panel = _unwrapped(cell)
        if problem := _problem(panel, seen):
            raise InputError(f"{source}, line {line}: {problem}")
        seen[plain_characters(panel)] = line
        panels.append(panel)
    return tuple(panels)


def _entries(text: str, source: str) -> list[tuple[int, str]]:
    rows = _rows(text, source)
    if heading := _find_heading(rows, source):
        top, column = heading
        return [(line, "".join(cells[column : column + 1])) for line, cells in rows[top + 1 :]]
    filled = [(line, cell) for line, cells in rows for cell in cells if cell]
    if len(filled) > len(rows) > 1:
        raise InputError(f"{source} has several columns. Head the one with the IDs panel_id.")
    has_digit = [any(map(str.isdigit, cell)) for _, cell in filled]
    if len(filled) > 2 and not has_digit[0] and all(has_digit[1:]):
        raise InputError(
            f"{source}, line {filled[0][0]}: {quote(filled[0][1])} could be a title or a panel. "
            "Put a line that says panel_id directly above the first panel."
        )
    return filled


def _rows(text: str, source: str) -> list[Row]:
    text = re.sub(r"\Asep=.$", "", text, flags=re.MULTILINE)  # Excel's hint
    unquoted = re.sub(r'"[^"]*"', "", text)
    separator = max("\t;,", key=lambda mark: sum(mark in line for line in unquoted.split("\n")))
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True)
    try:
        rows = [(reader.line_num, [cell.strip() for cell in cells]) for cells in reader if cells]
    except csv.Error:
        raise InputError(f"{source}, line {reader.line_num}: a quote is not closed.") from None
    return [(line, cells) for line, cells in rows if any(cells) and not _is_note(cells)]


def _is_note(cells: list[str]) -> bool:
    first = next(filter(None, cells))
    return first.startswith("# ") or bool(SUMMARY.fullmatch(first))


def _find_heading(rows: list[Row], source: str) -> tuple[int, int] | None:
    """The row and column of the heading over the IDs."""
    is_one_column = all(sum(map(bool, cells)) == 1 for _, cells in rows)
    for pattern in (*_HEADINGS, *[_LONE_HEADING] * is_one_column):
        for top, (line, cells) in enumerate(rows[:_HEADING_REACH]):
            bare = [re.sub(r"[\W_]", "", plain_characters(cell).casefold()) for cell in cells]
            columns = [column for column, name in enumerate(bare) if pattern.fullmatch(name)]
            if len(columns) > 1:
                both = " and ".join(quote(cells[column]) for column in columns[:2])
                raise InputError(
                    f"{source}, line {line}: {both} could both hold the IDs. Name one panel_id."
                )
            if columns:
                return top, columns[0]
    return None


def _unwrapped(cell: str) -> str:
    """Without the guards that keep a spreadsheet from altering text: ="007" and '=A1."""
    guarded = re.fullmatch(r'="(.*)"|\'([-=+@0].*)', cell)
    return (guarded[1] or guarded[2] or "") if guarded else cell


def _problem(panel: str, seen: dict[str, int]) -> str | None:
    if not panel:
        return "this row has no panel ID. Fill it in, or delete the row."
    if "\n" in panel:
        return f"{quote(panel)} runs over several lines. Check that its quotes are closed."
    if re.search(r"[\x00-\x1f\x7f-\x9f]", panel):
        return f"{quote(panel)} holds a tab or another control character. Delete it."
    if _SPREADSHEET_NUMBER.fullmatch(panel):
        return f"a spreadsheet has rounded this ID to {panel}. Make the column text, and retype it."
    if _GARBLED.search(panel):
        return f"the characters of {quote(panel)} are garbled. Save the list as CSV UTF-8."
    if first := seen.get(plain_characters(panel)):
        return f"{quote(panel)} is already on line {first}. List each panel once."
    return None
