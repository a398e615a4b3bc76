"""Tells rows of numbers from the text around them."""

import re

from bench.files.tables import headings
from bench.files.tables.cells import count_numbers, find_separator, split_cells
from bench.files.tables.lines import MAX_TEXT_LINES, NUMBER_STARTS, Lines, require_rows, too_many

# #DIV/0!, #N/A and ##### are a spreadsheet's errors in a row's first cell, not comments.
COMMENT = re.compile(r'[\s"]*+(?!#[A-Z/0]+[!?]|#N/A|#{3,}"?[,;\t])([!#%]++|//)')
SUMMARY = re.compile(
    r'[\s",;]*+(total|sum|mean|average|max(imum)?|min(imum)?|合計|平均|計):?"?\s*([,;\s]|$)', re.I
)

_RULE = re.compile(r"[-+=_.\s,;|]*+")
_OPEN_CELL = re.compile(r'(^|[,;\t])"[^"]*$')
_LINES_IN_A_CELL = 10


def join_quoted_cells(lines: Lines) -> Lines:
    """A spreadsheet keeps the line breaks of a heading or a note, within quotes."""
    odd = [index for index, text in enumerate(lines.texts) if '"' in text and text.count('"') % 2]
    if len(odd) < 2:
        return lines
    texts, kept = list(lines.texts), dict.fromkeys(range(len(lines)))
    for first, last in zip(odd[::2], odd[1::2], strict=False):
        is_cell = last - first < _LINES_IN_A_CELL and _OPEN_CELL.search(texts[first])
        if is_cell and not any(map(is_row, texts[first + 1 : last])):
            texts[first] = " ".join(texts[first : last + 1])
            for index in range(first + 1, last + 1):
                del kept[index]
    return Lines(texts, lines.numbers, lines.source).pick(list(kept))


def find_runs(lines: Lines) -> list[list[int]]:
    """The indices of rows that follow each other, with at most comments between them."""
    require_rows(len(lines) - MAX_TEXT_LINES, lines.source)
    runs: list[list[int]] = []
    run: list[int] = []
    separator = ""
    others = 0
    for index, text in enumerate(lines.texts):
        if run and _goes_on(lines, index, run[-1], separator):
            run.append(index)
        elif is_row(text):
            if not run:
                runs.append(run)
                separator = find_separator(text[:400])
            run.append(index)
        else:
            others += 1
            if others > MAX_TEXT_LINES:
                raise too_many(lines.source, MAX_TEXT_LINES, "lines that are not rows of numbers")
            comment = COMMENT.match(text)
            if not comment or headings.is_frequency(text[comment.end() :]):
                run = []
        require_rows(len(run), lines.source)
    return runs


def _goes_on(lines: Lines, index: int, previous: int, separator: str) -> bool:
    """A damaged row must count as one, so that it is refused and not passed over as a note."""
    text = lines.texts[index]
    if text.lstrip(' \t",;')[:1] in NUMBER_STARTS:
        return not _RULE.fullmatch(text)
    if lines.numbers[index] > lines.numbers[previous] + 1:
        return False
    if COMMENT.match(text) or SUMMARY.match(text):
        return False
    cells = split_cells(text, separator)
    is_as_wide = len(cells) == len(split_cells(lines.texts[previous], separator))
    return is_as_wide and not NUMBER_STARTS.isdisjoint(cell[:1] for cell in cells)


def is_row(text: str) -> bool:
    start = text[:400]
    if COMMENT.match(start) or SUMMARY.match(start) or not re.search(r"\d", start):
        return False
    cells = [cell for cell in split_cells(start, find_separator(start)) if cell]
    numbers = count_numbers(cells)
    return numbers > 1 and (2 * numbers > len(cells) or count_numbers(cells[:1]) == 1)
