"""Puts pydantic's errors into a technician's words, each with its line and key."""

import re
from dataclasses import dataclass
from itertools import islice

from pydantic_core import ErrorDetails

from bench.files.documents.tree import Node
from bench.files.spelling import AMBIGUOUS_COMMA, nearest, suggest
from bench.files.text import quote
from bench.model.errors import InvalidValueError

MAX_LISTED = 20
NOT_A_NUMBER = ("float_parsing", "int_parsing", "decimal_parsing")

_MAPPING = "must be 'key: value' lines"
_LIST = "must be a list, as [a, b] or as lines that start with '- '"
_DEMANDS = {
    "float_type": "must be a number",
    "float_parsing": "must be a number",
    "decimal_type": "must be a number",
    "decimal_parsing": "must be a number",
    "finite_number": "must be a finite number",
    "int_type": "must be a whole number",
    "int_parsing": "must be a whole number",
    "int_from_float": "must be a whole number",
    "bool_type": "must be true or false",
    "bool_parsing": "must be true or false",
    "string_type": "must be text (put it in quotes if it holds a colon or a bracket)",
    "list_type": _LIST,
    "tuple_type": _LIST,
    "dict_type": _MAPPING,
    "model_type": _MAPPING,
    "model_attributes_type": _MAPPING,
}


@dataclass(frozen=True)
class Place:
    path: tuple[str | int, ...]  # as far as the file has it
    node: Node
    line: int
    absent_key: str = ""  # the key below `node` that is meant, if the file lacks it

    @property
    def key(self) -> str:
        """As "steps[2].start_mhz", counting items from 1."""
        parts = (*self.path, self.absent_key)
        joined = "".join(f"[{p + 1}]" if isinstance(p, int) else f".{p[:60]}" for p in parts)
        return joined.strip(".")


def locate(error: ErrorDetails, root: Node) -> Place:
    """Follow an error's path through the file, passing over the names of union members."""
    parts, named = list(error["loc"]), _named_key(error)
    if named and parts[-1:] != [named]:
        parts += [int(part) if part.isdecimal() else part for part in named.split(".")]
    place = Place((), root, root.line)
    for index, part in enumerate(parts):
        value = place.node.value
        is_last = index == len(parts) - 1
        if isinstance(value, list) and isinstance(part, int) and part < len(value):
            place = Place((*place.path, part), value[part], value[part].line)
        elif isinstance(value, dict) and part in value and not _is_tag(value, parts[index:]):
            child = value[str(part)]
            place = Place((*place.path, part), child, place.node.key_lines.get(part, child.line))
        elif is_last and (named or error["type"] == "missing"):
            return Place(place.path, place.node, place.line, str(part))
    return place


def _is_tag(mapping: dict[str, Node], parts: list[str | int]) -> bool:
    """In `{step: plate, plate: …}` a path's first "plate" names the kind of step, not the key."""
    return len(parts) > 1 and any(node.text == parts[0] for node in islice(mapping.values(), 100))


def _named_key(error: ErrorDetails) -> str:
    context = error.get("ctx", {})
    if isinstance(cause := context.get("error"), InvalidValueError):
        return cause.key
    key = re.match(r"'(\w+)'", context.get("discriminator", ""))
    return key[1] if key else ""


def choices(error: ErrorDetails) -> list[str]:
    context = error.get("ctx", {})
    listed = str(context.get("expected_tags") or context.get("expected") or "")
    return re.findall(r"'([^']*)'", listed) or re.findall(r"[-\d.]+", listed)


def describe(errors: list[ErrorDetails], root: Node, source: str) -> str:
    # The keys of a newer version may all be unknown here, and listing them would hide the cause.
    errors = [error for error in errors if error["loc"] == ("version",)] or errors
    found = [(locate(error, root), error) for error in errors[: 10 * MAX_LISTED]]
    lines = [
        f"{source}, line {place.line}: {place.key + ': ' if place.key else ''}{_say(error, place)}"
        for place, error in sorted(found, key=lambda pair: pair[0].line)
        if not _is_side_effect(place, error, found)
    ]
    lines = list(dict.fromkeys(lines))
    more = ["There are more problems after these."] if len(lines) > MAX_LISTED else []
    return "\n".join(lines[:MAX_LISTED] + more)


def _is_side_effect(
    place: Place, error: ErrorDetails, found: list[tuple[Place, ErrorDetails]]
) -> bool:
    """Whether another error tells the same fault better."""
    below = [
        (other_place, other)
        for other_place, other in found
        if other is not error and other_place.path[: len(place.path)] == place.path
    ]
    if error["type"] == "missing":
        return any(
            other["type"] == "extra_forbidden"
            and other_place.path[:-1] == place.path
            and nearest(str(other["loc"][-1]), other["ctx"]["valid_keys"]) == place.absent_key
            for other_place, other in below
        )
    # A list is short of the items that were refused; a union complains for each of its members.
    return _is_about_shape(error) and any(
        not _is_about_shape(other) or other_place.path != place.path for other_place, other in below
    )


def _is_about_shape(error: ErrorDetails) -> bool:
    is_collection = isinstance(error["input"], dict | list)
    kind = error["type"]
    return kind.endswith(("_type", "too_short")) or (kind == "literal_error" and is_collection)


def _say(error: ErrorDetails, place: Place) -> str:
    kind, context, typed = error["type"], error.get("ctx", {}), place.node.text
    if kind == "extra_forbidden":
        key = str(error["loc"][-1])
        if key.isdecimal() and place.node.value is None:
            return "in { } a comma starts a new key. Write decimals with a point."
        return f"unknown key. {suggest(key, context.get('valid_keys', ()))}"
    if kind in ("missing", "union_tag_not_found"):
        return "this key is missing. Add it."
    if cause := context.get("error"):
        return _sentence(cause.problem if isinstance(cause, InvalidValueError) else str(cause))
    if place.node.value is None:
        return "has no value. Give one, or remove the line."
    if valid := choices(error):
        refusal = f"{quote(typed)} is not known" if typed else "must be one word"
        return f"{refusal}. {suggest(typed, valid)}"
    demand = _DEMANDS.get(kind) or re.sub(r"^\w+ should", "must", error["msg"])
    demand = demand.partition(" after validation")[0]
    return f"{demand}, not {quote(typed)}.{_hint(kind, typed)}" if typed else _sentence(demand)


def _hint(kind: str, typed: str) -> str:
    if kind not in NOT_A_NUMBER:
        return ""
    if AMBIGUOUS_COMMA.fullmatch(typed):
        whole, decimal = typed.replace(",", ""), typed.replace(",", ".")
        return f" The comma can be read in two ways: write {whole} or {decimal}."
    return " Write digits only, with a decimal point; the unit is in the key's name."


def _sentence(text: str) -> str:
    return text if text.endswith((".", "?")) else f"{text}."
