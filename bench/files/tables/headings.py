"""What the name of a column says."""

import re

import numpy as np

from bench.model.arrays import FloatArray

HZ_PER_UNIT = {"hz": 1.0, "khz": 1e3, "mhz": 1e6, "ghz": 1e9, "thz": 1e12}
# No analyser stops below 100 kHz, and none reaches 100,000 GHz.
SURELY_HZ = 1e5

_FREQUENCY = re.compile(r"(freq[a-z]*|fréq\w*|frec\w*|f|stimulus|周波数|[kmgt]?hz)")
_TIME = {"time", "distance", "ps", "ns", "時間"}


def words(heading: str) -> list[str]:
    """In lower case, digits apart: `re:Trc1_S21` gives re, trc, 1, s, 21."""
    spaced = re.sub(r"(?i)([kmgt]?hz)(?![a-z])", r" \1", heading)
    spaced = re.sub(r"(?=dB)|(?<=[a-z]{2})(?=[A-Z])", " ", spaced)  # MagdB, PhaseDeg
    return re.findall(r"[a-zéä]+|\d+|°|[^\W\da-z_]+", spaced.casefold())


def is_frequency(heading: str) -> bool:
    found = words(heading)
    if found[:1] in (["x"], ["measured"], ["test"]):
        found = found[1:]
    return bool(found and _FREQUENCY.fullmatch(found[0]))


def is_time(heading: str) -> bool:
    return any(word in _TIME for word in words(heading)[:1])


def frequency_unit(heading: str) -> str | None:
    return next((word for word in words(heading) if word in HZ_PER_UNIT), None)


def to_hz(frequency: FloatArray, unit: str) -> FloatArray:
    """Rounded to 1 mHz, so that 128.2 MHz is the same number as 128200000 Hz."""
    if unit == "hz":
        return frequency
    with np.errstate(over="ignore"):
        return np.round(frequency * HZ_PER_UNIT[unit], 3)


def spellings(heading: str) -> tuple[str, str]:
    """A heading's letters, digits and primes: with its bracketed unit, and without."""
    folded = heading.casefold().replace("′", "'").replace("’", "'")
    folded = folded.replace("″", "''").replace('"', "''")
    bare = re.sub(r"[(\[][^()\[\]]*[)\]]\s*$", "", folded)
    return re.sub(r"[^\w']|_", "", folded), re.sub(r"[^\w']|_", "", bare)
