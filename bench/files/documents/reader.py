"""Validates a YAML tree against a schema."""

import re
from pathlib import Path
from typing import Any, TypeVar

from pydantic import ValidationError
from pydantic_core import ErrorDetails

from bench.files.documents.problems import NOT_A_NUMBER, choices, describe, locate
from bench.files.documents.schema import Strict
from bench.files.documents.tree import Node, parse_tree, read_number
from bench.files.spelling import AMBIGUOUS_COMMA, plain_characters
from bench.files.text import UNREADABLE, read_text, require_size
from bench.model.errors import InputError

MAX_YAML_BYTES = 2_000_000
# Each round can uncover more: a step's keys are only looked at once its name is understood.
_ROUNDS = 4

T = TypeVar("T", bound=Strict)


def load_yaml(path: Path | str, schema: type[T]) -> T:
    return parse_yaml(read_text(path, MAX_YAML_BYTES), str(path), schema)


def parse_yaml(text: str, source: str, schema: type[T]) -> T:
    """The validated document, or an InputError that lists its problems by line."""
    require_size(len(text), source, MAX_YAML_BYTES)
    if garbled := re.search(f"^[^#\\n]*{UNREADABLE}", text, re.MULTILINE):
        line = text.count("\n", 0, garbled.start()) + 1
        raise InputError(f"{source}, line {line}: some letters are unreadable. Save it as UTF-8.")
    root = parse_tree(text.removeprefix("\ufeff"), source)
    data = root.plain()
    for _ in range(_ROUNDS):
        try:
            return schema.model_validate(data)
        except ValidationError as failure:
            errors = failure.errors(include_url=False)
        if not sum(_reread(error, root, data) for error in errors):
            break
    raise InputError(describe(errors, root, source))


def _reread(error: ErrorDetails, root: Node, data: Any) -> bool:
    """Read a refused scalar again as the kind that its key wants, if there is only one way to."""
    place = locate(error, root)
    if not (place.path and place.node.text) or (value := _meant(error, place.node.text)) is None:
        return False
    for part in place.path[:-1]:
        data = data[part]
    # A union refuses a value once for each of its members, though the fault may lie deeper.
    is_new = data[place.path[-1]] == place.node.value and value != place.node.value
    if is_new:
        data[place.path[-1]] = value
    return bool(is_new)


def _meant(error: ErrorDetails, text: str) -> str | float | None:
    if error["type"] in ("string_type", "path_type"):
        return None if error["input"] is None else text
    typed = plain_characters(text).strip().strip("“”‘’")
    if error["type"] in NOT_A_NUMBER:
        return None if AMBIGUOUS_COMMA.fullmatch(typed) else read_number(typed.replace(",", "."))
    alike = [choice for choice in choices(error) if _fold(choice) == _fold(typed)]
    return alike[0] if len(alike) == 1 else None


def _fold(word: str) -> str:
    return re.sub("[ _]", "-", word.casefold())
