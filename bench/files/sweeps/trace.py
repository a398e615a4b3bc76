"""What every format is read into, before one trace is chosen."""

import re
from dataclasses import dataclass
from typing import Literal

import numpy as np

from bench.files.tables.lines import Lines
from bench.model.arrays import ComplexArray, FloatArray
from bench.model.errors import InputError
from bench.model.message import Notice

Form = Literal["RI", "MA", "DB"]

TELLING_POINTS = 5  # fewer can be alike, or real, by chance
HOW_TO_SAVE = "Save the trace as Touchstone (.s1p or .s2p), or as real and imaginary parts."

_PARAMETER = re.compile(
    r"(?:(?<![a-z])(?:re|im|db|mag|ang)?|(?-i:(?<=[a-z])(?=S)))"  # reS21 and realS21, not lens21
    r"s(?:_[a-z]{2,3})?[(\[_ ]?([1-9])[,_]? ?([1-9])(?!\d)",
    re.IGNORECASE,
)
_MIXED_MODE = re.compile(r"(?<![a-z])s[dcs][dcs][(\[]?[1-9],?[1-9]", re.IGNORECASE)
_LARGEST = 1e12  # instruments write 9.9e37 for infinity and 9.91e37 for NaN


@dataclass(frozen=True, eq=False)
class Trace:
    """Two columns of numbers against frequency, as the file has them."""

    frequency_hz: FloatArray
    first: FloatArray
    second: FloatArray
    form: Form
    rows: Lines
    parameter: str = ""  # empty if the file does not say
    label: str = ""  # tells apart traces of one parameter: "Trc2"
    notices: tuple[Notice, ...] = ()
    as_displayed: bool = False  # an export holds the screen's format, which may lack phase

    def values(self) -> ComplexArray:
        with np.errstate(over="ignore"):
            size = 10 ** (self.first / 20) if self.form == "DB" else self.first
        largest = np.max(np.abs([size, self.first, self.second]), axis=0)
        if largest.max() > _LARGEST:
            raise self.rows.error(
                int(largest.argmax()),
                "a value is too large to have been measured; instruments write such numbers for "
                "NaN and infinity. Measure or save it again.",
            )
        if self.form == "RI":
            return self.first + 1j * self.second
        if size.min() < 0:
            raise self.rows.error(
                int(size.argmin()),
                "a linear magnitude is negative. If the values are in dB, or real and imaginary "
                "parts, correct the file's heading.",
            )
        return size * _unit_phasor(self.second)


def _unit_phasor(angle_deg: FloatArray) -> ComplexArray:
    """Whole quarter turns are taken out first, so that −90° is exactly −j."""
    quarters = np.round(angle_deg / 90)
    turned = np.array([1, 1j, -1, -1j])[quarters.astype(np.int64) % 4]
    return turned * np.exp(1j * np.radians(angle_deg - 90 * quarters))


def parameters_in(text: str) -> list[str]:
    """The S-parameters that a heading or comment names, each once: `S[2,1]` is S21."""
    return list(dict.fromkeys(f"S{out}{into}" for out, into in _PARAMETER.findall(text)))


def names_mixed_mode(text: str) -> bool:
    return bool(_MIXED_MODE.search(text))


def mixed_mode_error(source: str) -> InputError:
    return InputError(
        f"{source} holds mixed-mode (differential) parameters. "
        "Save the single-ended S-parameters instead."
    )


def time_domain_error(source: str) -> InputError:
    return InputError(
        f"{source} is a time-domain trace, not a frequency sweep. "
        "Turn the analyser's transform off and save it again."
    )


def no_phase_error(source: str, seen: str) -> InputError:
    return InputError(f"{source} has no phase, which a time gate needs: {seen}. {HOW_TO_SAVE}")


def require_count(found: int, stated: int, source: str) -> None:
    if found != stated:
        cause = "It is cut off" if found < stated else "It was edited or is damaged"
        raise InputError(
            f"{source} states {stated} points, but holds {found}. {cause}: copy or save it again."
        )
