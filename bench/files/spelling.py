"""The nearest valid name, and numbers as people type them."""

import difflib
import re
import unicodedata
from collections.abc import Iterable

# Possessive, so that a long run of digits that is no number fails in linear time.
NUMBER = re.compile(r"[+-]?(?:[0-9]++\.?[0-9]*+|\.[0-9]++)(?:[eE][+-]?[0-9]++)?")
# 1,234 is a thousand and more in Tokyo, and little more than one in Berlin.
AMBIGUOUS_COMMA = re.compile(r"[+-]?[1-9][0-9]{0,2},[0-9]{3}")

_DASHES = dict.fromkeys(map(ord, "−‐‑‒–—"), "-")
_INVISIBLE = dict.fromkeys(map(ord, "\u200b\u200e\u200f\u2060\ufeff"))


def plain_characters(text: str) -> str:
    """Full-width digits, typographic minus signs and special spaces as their ASCII equals."""
    if text.isascii():
        return text
    # Not NFKC of the whole, which would read 10² as 102.
    folded = {
        ord(char): unicodedata.normalize("NFKC", char)
        for char in set(text)
        if unicodedata.decomposition(char).startswith(("<wide>", "<noBreak>", "<square>"))
    }
    return text.translate(folded | _DASHES | _INVISIBLE | {0x2009: " "})


def nearest(word: str, valid: Iterable[str]) -> str | None:
    by_folded = {name.casefold(): name for name in valid}
    folded = plain_characters(word[:100]).casefold()
    close = difflib.get_close_matches(folded, by_folded, n=1)
    # A key typed without its unit: "angle" for "angle_deg".
    longer = [name for name in by_folded if name.startswith(f"{folded}_")]
    return next((by_folded[name] for name in longer + close), None)


def suggest(word: str, valid: Iterable[str]) -> str:
    """A sentence that offers the nearest valid name, or else all of them."""
    names = list(valid)
    if close := nearest(word, names):
        return f"Did you mean {close}?"
    return f"Choose from: {', '.join(names)}." if names else "There are none to choose from."
