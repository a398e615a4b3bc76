"""A stack's dimensions as people type and read them: millimetres, and per cent of moisture."""

import math
import re
import unicodedata
from collections.abc import Iterable

from bench.model.errors import InputError
from bench.model.message import Message
from bench.model.stack import Dimension

NAMES = {
    Dimension.PITCH: Message("Fin pitch"),
    Dimension.FIN_WIDTH: Message("Fin width"),
    Dimension.FIN_DEPTH: Message("Fin depth"),
    Dimension.FACE: Message("Face thickness"),
    Dimension.CORE: Message("Core thickness"),
    Dimension.AIR_GAP: Message("Air gap behind the face"),
    Dimension.MOISTURE: Message("Moisture of the face"),
}

Range = tuple[float, float]


def unit(dimension: Dimension) -> str:
    return "%" if dimension is Dimension.MOISTURE else "mm"


def in_unit(dimension: Dimension, value: float) -> float:
    return value if dimension is Dimension.MOISTURE else value * 1e3


def with_unit(dimension: Dimension, value: float) -> str:
    return f"{in_unit(dimension, value):.1f} {unit(dimension)}"


def json_key(dimension: Dimension) -> str:
    suffix = "percent" if dimension is Dimension.MOISTURE else "mm"
    return f"{dimension.replace('-', '_')}_{suffix}"


def parse_values(texts: Iterable[str]) -> dict[Dimension, float]:
    """From the likes of `pitch=33.5`."""
    return {dimension: _number(dimension, text) for dimension, text in _assignments(texts)}


def parse_ranges(texts: Iterable[str]) -> dict[Dimension, Range | None]:
    """From the likes of `pitch=20:60`, or a bare `pitch` for its usual range."""
    ranges: dict[Dimension, Range | None] = {}
    for dimension, text in _assignments(texts):
        ranges[dimension] = None
        if text:
            low, _, high = text.partition(":")
            if not high or _number(dimension, low) >= _number(dimension, high):
                raise InputError(
                    f"{dimension}={text} is not a range. Write the lowest value, a colon and a "
                    f"higher one, as in {dimension}=10:40."
                )
            ranges[dimension] = (_number(dimension, low), _number(dimension, high))
    return ranges


def _assignments(texts: Iterable[str]) -> list[tuple[Dimension, str]]:
    """A text may hold several, parted by spaces, semicolons or commas."""
    joined = unicodedata.normalize("NFKC", " ".join(texts)).lower()
    joined = re.sub(r" ?([=:]) ?", r"\1", " ".join(joined.split()))
    found: dict[Dimension, str] = {}
    for word in filter(None, re.split(r"[ ;]|,(?!\d)", joined)):
        name, _, text = word.partition("=")
        try:
            dimension = Dimension(name.replace("_", "-"))
        except ValueError:
            raise InputError(
                f"'{name}' is not a dimension. Choose from: {', '.join(Dimension)}."
            ) from None
        if dimension in found:
            raise InputError(f"{dimension} is given twice. Keep one.")
        found[dimension] = text
    return list(found.items())


def _number(dimension: Dimension, text: str) -> float:
    try:
        number = float(text)
    except ValueError:
        number = math.nan
    if not 0 <= number <= 10_000:
        raise InputError(
            f"{dimension} needs a number from 0 to 10000, in {unit(dimension)} and without the "
            f"unit, as in {dimension}=12.5; not '{text}'."
        )
    return number / in_unit(dimension, 1.0)
