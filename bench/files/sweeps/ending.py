"""Tells a file that is cut off inside its last number from one that only lacks a line end."""

import re
from statistics import median

from bench.files.tables.lines import Lines
from bench.files.text import quote

_LAST_NUMBER = re.compile(r"(?:[.,]\d*)?(?:e[+-]?\d*)?$", re.IGNORECASE)
_MANY_ROWS = 20  # enough to know the style of the program that wrote them


def require_whole_last_number(text: str, rows: Lines, needs_line_end: bool) -> None:
    if text[-1] not in "0123456789." or text.count("\n") + 1 != rows.numbers[-1]:
        return
    if needs_line_end or (len(rows) > 2 and _is_cut(rows.texts[-100:])):
        raise rows.error(
            -1, f"the file is cut off after {quote(text[-12:].strip())}. Copy or save it again."
        )


def _is_cut(rows: list[str]) -> bool:
    """Judged by what follows the whole part of each row's last number."""
    bare = [row.rstrip(" \t,;") for row in rows]
    tails = [match[0].lower() if (match := _LAST_NUMBER.search(row)) else "" for row in bare]
    if any("." in row for row in bare):  # then a comma parts cells, and starts no decimals
        tails = [tail.lstrip(",0123456789") for tail in tails]
    *above, last = map(len, tails)
    if len(above) < _MANY_ROWS:
        return min(above) == max(above) > max(last, 4)
    has_lost_padding = all(row != stripped for row, stripped in zip(rows[:-1], bare, strict=False))
    return (
        min(above) == max(above) > last
        or last < min(above) - 4
        or (all("e" in tail for tail in tails[:-1]) and "e" not in tails[-1])
        or (has_lost_padding and last < median(above))
    )
