"""SCPI's grammar: long and short keywords, optional nodes, compound messages, arguments."""

import math
import re
from collections.abc import Callable, Mapping
from enum import Enum

# Takes the arguments, and returns the answer if it has one.
Handler = Callable[[list[str]], str | None]

_MULTIPLIERS = {"": 1, "HZ": 1, "KHZ": 1e3, "MHZ": 1e6, "GHZ": 1e9, "S": 1, "MS": 1e-3, "DBM": 1}
_NUMBER = re.compile(r"([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:E[+-]?\d+)?) *([A-Z]*)")


class Error(Enum):
    DATA_TYPE = -104, "Data type error"
    MISSING_PARAMETER = -109, "Missing parameter"
    UNDEFINED_HEADER = -113, "Undefined header"
    TRIGGER_IGNORED = -211, "Trigger ignored"
    INIT_IGNORED = -213, "Init ignored"
    SETTINGS_CONFLICT = -221, "Settings conflict"
    ILLEGAL_VALUE = -224, "Illegal parameter value"
    INTERRUPTED = -410, "Query INTERRUPTED"
    UNTERMINATED = -420, "Query UNTERMINATED"
    # Each maker numbers these in its own way.
    PHASE_LOCK = 601, "Phase lock loop unlocked"
    OVERLOAD = 602, "Port 2 receiver overload"


class RefusedError(Exception):
    """The command does nothing but queue this error."""

    def __init__(self, error: Error) -> None:
        self.error = error


class CommandTree:
    """Headers as manuals write them: `[SENSe]:BANDwidth|BWIDth[:RESolution]?`.

    A keyword may end in 1, or in any number if it is marked with #.
    """

    def __init__(self, handlers: Mapping[str, Handler]) -> None:
        self._handlers = [(_header_pattern(header), h) for header, h in handlers.items()]

    def obey(self, command: str) -> str | None:
        header, _, rest = command.partition(" ")
        arguments = [part.strip().strip("'\"") for part in rest.split(",") if part.strip()]
        for pattern, handler in self._handlers:
            if pattern.fullmatch(header):
                return handler(arguments)
        raise RefusedError(Error.UNDEFINED_HEADER)


def _header_pattern(header: str) -> re.Pattern[str]:
    if header.startswith("*"):
        return re.compile(re.escape(header), re.I)
    pattern = ""
    for bracket, spellings, any_suffix in re.findall(r"(\[?):?([A-Za-z|]+)(#?)", header):
        forms = "|".join(f"{word}|{short_form(word)}" for word in spellings.split("|"))
        suffix = r"\d*" if any_suffix else "1?"
        pattern += f"(?::(?:{forms}){suffix}){'?' if bracket else ''}"
    return re.compile(pattern + (r"\?" if header.endswith("?") else ""), re.I)


def short_form(keyword: str) -> str:
    return re.sub("[a-z]", "", keyword)


def split_message(line: str) -> list[str]:
    """Its commands with full headers: one without a leading colon stays in the last branch."""
    commands, branch = [], ""
    for part in line.split(";"):
        command = " ".join(part.split())
        if command and not command.startswith("*"):
            command = command if command.startswith(":") else f"{branch}:{command}"
            branch = command.partition(" ")[0].rpartition(":")[0][:200]
        if command:
            commands.append(command)
    return commands


def argument(arguments: list[str], index: int = 0) -> str:
    if index >= len(arguments):
        raise RefusedError(Error.MISSING_PARAMETER)
    return arguments[index]


def number(arguments: list[str]) -> float:
    match = _NUMBER.fullmatch(argument(arguments).upper())
    if not match or match[2] not in _MULTIPLIERS or not math.isfinite(float(match[1])):
        raise RefusedError(Error.DATA_TYPE)
    return float(match[1]) * _MULTIPLIERS[match[2]]


def choice(arguments: list[str], *keywords: str) -> str:
    """The short form of the keyword given."""
    for keyword in keywords:
        if argument(arguments).upper() in (keyword.upper(), short_form(keyword)):
            return short_form(keyword)
    raise RefusedError(Error.ILLEGAL_VALUE)


def switch(arguments: list[str]) -> bool:
    return choice(arguments, "ON", "OFF", "1", "0") in ("ON", "1")
