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
    "real": {"re", "real", "res", "実部", "実数部"},
    "imag": {"im", "imag", "imaginary", "ims", "虚部", "虚数部"},
    "db": {"db", "dbs", "log", "logmag", "mlog", "logm"},
    "linear": {"lin", "linear", "linmag", "mlin", "linm", "u"},
    "magnitude": {"mag", "mags", "magnitude", "abs", "amp", "amplitude", "振幅"},
    "formatted": {"formatted"},
}
# Quantities with a magnitude and a phase that are not S-parameters, or have the opposite sign.
_OTHER_QUANTITIES = {"z", "y", "ohm", "ohms", "ω", "impedance", "admittance", "loss", "absorption"}
_LABEL = re.compile(r"(?<![a-z])(?:mem|trc|trace|tr|ch)(?:ory)? ?\d+|mem(?:ory)?", re.IGNORECASE)


@dataclass(frozen=True)
class Column:
    index: int
    role: Role
    parameter: str
    label: str


def describe_column(index: int, name: str) -> Column | None:
    found = set(words(name))
    role = next((role for role, known in _ROLE_WORDS.items() if found & known), None)
    if role is None or found & _OTHER_QUANTITIES:
        return None
    label = _LABEL.search(name)
    parameter = "".join(parameters_in(name)[:1])
    return Column(index, role, parameter, label[0].replace(" ", "") if label else "")


def pair_columns(columns: list[Column]) -> list[tuple[Column, Column]]:
    """Real with imaginary, and magnitude with phase, of the same parameter."""
    pairs: list[tuple[Column, Column]] = []
    for firsts, seconds in (
        (("real",), ("imag",)),
        (("db", "linear", "magnitude"), ("deg", "rad", "phase")),
    ):
        free = [column for column in columns if column.role in seconds]
        # The same trace in a second format is not a second trace.
        done = {(first.parameter, first.label) for first, _ in pairs}
        for first in columns:
            if first.role in firsts and (first.parameter, first.label) not in done:
                mates = [second for second in free if _belong_together(first, second)]
                if mates:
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
    return not second.parameter and (not first.parameter or second.index == first.index + 1)
