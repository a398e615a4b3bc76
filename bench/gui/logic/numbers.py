"""Numbers as people type them into a form."""

import math
import re
import unicodedata

from bench.model.chart import Text
from bench.model.errors import InputError
from bench.model.message import Message

_NUMBER = re.compile(r"[+-]?(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d{1,3})?", re.ASCII | re.IGNORECASE)
_THOUSANDS_OR_DECIMAL = re.compile(r"[+-]?[1-9]\d{0,2},\d{3}")


class FormError(InputError):
    """A mistake in a form, in words that can be translated. `field` names where it is."""

    def __init__(self, message: Message, field: Text = "") -> None:
        super().__init__(f"{field}: {message}" if field else str(message))
        self.message = message
        self.field = field


def optional_number(text: str, field: Text) -> float | None:
    """Takes a decimal comma, full-width digits and any minus sign. Nothing typed is None."""
    plain = unicodedata.normalize("NFKC", text).strip().replace("−", "-").replace("ー", "-")
    if not plain:
        return None
    if _THOUSANDS_OR_DECIMAL.fullmatch(plain):
        problem = Message(
            "{text} can be read in two ways. Type it without a comma.", {"text": text}
        )
        raise FormError(problem, field)
    if not _NUMBER.fullmatch(plain) or not math.isfinite(value := float(plain.replace(",", "."))):
        raise FormError(Message("{text} is not a number.", {"text": text[:40]}), field)
    return value


def number(text: str, field: Text) -> float:
    value = optional_number(text, field)
    if value is None:
        raise FormError(Message("Type a number."), field)
    return value


def number_text(value: float | None) -> str:
    return "" if value is None else f"{value:.12g}"
