"""What a column of an analyser's export holds, as told by its name."""

import re
from dataclasses import dataclass
from typing import Literal

from bench.files.sweeps.trace import parameters_in
from bench.files.tables.headings import words

Role = Literal["real", "imag", "db", "linear", "magnitude", "deg", "rad", "phase", "formatted"]

# The first that fits is taken, so a unit outranks the quantity: "Magnitude [dB]" is "db".
_ROLE_WORDS: dict[Role, set[str]] = {
    "rad": {"rad", "radian", "radians"},
    "deg": {"deg", "degree", "degrees", "°", "度", "ang", "angs"},
    "phase": {"phase", "phas", "pha", "ph", "phi", "angle", "arg", "位相"},
    "real": {"re", "real", "res", "realteil", "実部", "実数部"},
    "imag": {"im", "imag", "imaginary", "ims", "imaginärteil", "虚部", "虚数部"},
    "db": {"db", "dbs", "log", "logmag", "mlog", "logm"},
    "linear": {"lin", "linear", "linmag", "mlin", "linm", "u"},
    "magnitude": {"mag", "mags", "magnitude", "abs", "amp", "amplitude", "betrag", "振幅"},
    "formatted": {"formatted"},
}
# A unit alone could be that of a limit line, and an angle that of a turntable.
_TELLING_WORDS = (_ROLE_WORDS["magnitude"] | _ROLE_WORDS["phase"]) - {"angle", "phi"}
# Quantities with a magnitude and a phase that are not S-parameters, or have the opposite sign.
_OTHER_QUANTITIES = {
    *("z", "y", "ohm", "ohms", "ω", "imp", "impedance", "admittance", "loss", "absorption"),
    *("eps", "epsilon", "ε", "mu", "μ", "permittivity", "permeability", "impulse", "step"),
    *("temp", "temperature", "温度", "azimuth", "elevation", "rotation", "incidence"),
}
_FIRSTS = (("real",), ("db", "linear", "magnitude"))
_SECONDS = (("imag",), ("deg", "rad", "phase"))
_LABEL = re.compile(r"(?<![a-z])(?:mem|trc|trace|tr|ch)(?:ory)? ?\d+|mem(?:ory)?", re.IGNORECASE)


@dataclass(frozen=True)
class Column:
    index: int
    role: Role
    parameter: str
    label: str
    is_explicit: bool  # the name says more than a unit


def describe_column(index: int, name: str) -> Column | None:
    found = set(words(name))
    role = next((role for role, known in _ROLE_WORDS.items() if found & known), None)
    if role is None or found & _OTHER_QUANTITIES:
        return None
    parameter, label = "".join(parameters_in(name)[:1]), label_in(name)
    is_explicit = bool(parameter or label or found & _TELLING_WORDS)
    return Column(index, role, parameter, label, is_explicit)


def label_in(name: str) -> str:
    label = _LABEL.search(name)
    return label[0].replace(" ", "") if label else ""


def pair_columns(columns: list[Column]) -> list[tuple[Column, Column]]:
    """Real with imaginary, and magnitude with phase, of the same parameter."""
    pairs: list[tuple[Column, Column]] = []
    roles: dict[tuple[str, str], Role] = {}
    ranked = sorted(columns, key=lambda column: not column.is_explicit)
    for firsts, seconds in zip(_FIRSTS, _SECONDS, strict=True):
        free = [column for column in ranked if column.role in seconds]
        for first in (column for column in ranked if column.role in firsts):
            mates = [second for second in free if _belong_together(first, second)]
            # The same trace in a second format is not a second trace.
            if mates and roles.setdefault((first.parameter, first.label), first.role) == first.role:
                mate = next((mate for mate in mates if mate.label == first.label), mates[0])
                free.remove(mate)
                pairs.append((first, mate))
    formatted = [column for column in columns if column.role == "formatted"]
    return pairs + list(zip(formatted[::2], formatted[1::2], strict=False))


def _belong_together(first: Column, second: Column) -> bool:
    if first.parameter and second.parameter:
        is_memory = ["mem" in column.label.lower() for column in (first, second)]
        return first.parameter == second.parameter and is_memory[0] == is_memory[1]
    if first.label and second.label:
        return first.label == second.label
    if second.role != "imag" and not second.is_explicit and second.index < first.index:
        return False  # an angle of incidence stands before the level, a phase after it
    return second.index == first.index + 1 or not (first.parameter or second.parameter)
