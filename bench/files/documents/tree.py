"""YAML text to a tree that remembers its lines, within limits and without running anything.

PyYAML only scans here. Its own reading of values is YAML 1.1's, where `no` is false, `010` is
eight, `1:30` is ninety and `1e9` is text.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

import yaml

from bench.files.spelling import NUMBER, plain_characters
from bench.files.text import quote
from bench.model.errors import InputError

MAX_DEPTH = 40
MAX_VALUES = 100_000  # with every alias written out
MAX_NUMBER_LENGTH = 100

_TOO_DEEP = f"nested deeper than the limit of {MAX_DEPTH} levels."
_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_EMPTY = {"", "~", "null", "Null", "NULL"}
_HARMLESS_TAGS = {None, "!"} | {
    f"tag:yaml.org,2002:{name}" for name in ("str", "int", "float", "bool", "null", "seq", "map")
}
# Where a word processor or a Japanese keyboard leaves its own spaces and colons.
_LINE_START = re.compile(r"^[ \xa0\u3000-]*+(?:[A-Za-z_]\w*+[:：][ \xa0\u3000]*+)?", re.MULTILINE)
_COLON_WITHOUT_SPACE = re.compile(r"[ -]*[A-Za-z_]\w*(:[^\s/\\]| *=)")


@dataclass
class Node:
    line: int
    value: "dict[str, Node] | list[Node] | str | float | None"
    text: str = ""  # a scalar as it was typed
    key_lines: dict[str, int] = field(default_factory=dict)
    count: int = 1  # of values, itself included
    depth: int = 1

    def plain(self) -> Any:
        if isinstance(self.value, dict):
            return {key: child.plain() for key, child in self.value.items()}
        if isinstance(self.value, list):
            return [child.plain() for child in self.value]
        return self.value


def parse_tree(text: str, source: str) -> Node:
    text = _LINE_START.sub(_plain_line_start, text)
    text = re.sub(r"^[ \t]++(?=#|$)", lambda blank: blank[0].expandtabs(1), text, flags=re.M)
    try:
        return _Builder(yaml.parse(text, Loader=_LOADER), source).document()
    except yaml.MarkedYAMLError as error:
        raise _syntax_error(error, text, source) from None
    except (yaml.YAMLError, UnicodeError):
        bad = re.search(r"[^\t\n\r -~\x85\xa0-\ud7ff\ue000-\ufffd\U00010000-\U0010ffff]", text)
        line = text.count("\n", 0, bad.start() if bad else 0) + 1
        raise InputError(f"{source}, line {line}: delete the control character here.") from None


def _plain_line_start(match: re.Match[str]) -> str:
    return match[0].replace("：", ": ").replace("\xa0", " ").replace("\u3000", "  ")


def _syntax_error(error: yaml.MarkedYAMLError, text: str, source: str) -> InputError:
    lines = text.split("\n")
    marks = [mark.line for mark in (error.context_mark, error.problem_mark) if mark]
    near = [min(index, len(lines) - 1) for index in marks] or [0]
    if "nesting depth" in (error.problem or ""):  # the scanner looks ahead, and has its own limit
        return InputError(f"{source}, line {near[-1] + 1}: {_TOO_DEEP}")
    for index in (*near, max(near[-1] - 1, 0)):
        if re.match(r"[ -]*\t", lines[index]):
            return InputError(f"{source}, line {index + 1}: indent with spaces, not with tabs.")
        if _COLON_WITHOUT_SPACE.match(lines[index]):
            return InputError(
                f"{source}, line {index + 1}: write a colon and a space after the key, "
                "as in 'key: value'."
            )
    is_unclosed = "block" not in (error.context or "block")
    return InputError(
        f"{source}, line {near[0 if is_unclosed else -1] + 1}: this is not valid YAML "
        f"({error.problem}). Check the indentation, that brackets and quotes are closed, and that "
        "text with a colon or a backslash in it is in 'single quotes'."
    )


class _Builder:
    def __init__(self, events: Iterator[Any], source: str) -> None:
        self._events = events
        self._source = source
        self._anchors: dict[str, Node] = {}
        self._count = 0

    def document(self) -> Node:
        root: Node | None = None
        for event in self._events:
            if isinstance(event, yaml.NodeEvent):
                node = self._node(event, depth=1)
                if node.value is not None and root is not None:
                    raise self._error(node.line, "a second document starts here. Remove the ---.")
                root = root if node.value is None else node
        if root is None:
            raise InputError(f"{self._source} is empty. It should hold 'key: value' lines.")
        return root

    def _error(self, line: int, problem: str) -> InputError:
        return InputError(f"{self._source}, line {line}: {problem}")

    def _node(self, event: Any, depth: int) -> Node:
        line = event.start_mark.line + 1
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self._anchors:
                raise self._error(line, f"no &{event.anchor} ends above this *{event.anchor}.")
            node = self._anchors[str(event.anchor)]
            self._spend(line, node.count, depth + node.depth - 1)
            return node
        count_before = self._count
        # A long text counts as several values, or aliases could multiply it unchecked.
        self._spend(line, 1 + len(getattr(event, "value", "")) // 100, depth)
        if event.tag not in _HARMLESS_TAGS:
            raise self._error(line, f"tags such as {quote(event.tag)} are not allowed. Remove it.")
        if isinstance(event, yaml.ScalarEvent):
            node = _scalar(event, line)
        elif isinstance(event, yaml.SequenceStartEvent):
            node = self._sequence(line, depth)
        else:
            node = self._mapping(line, depth)
        node.count = self._count - count_before
        if event.anchor:
            self._anchors[event.anchor] = node
        return node

    def _spend(self, line: int, count: int, depth: int) -> None:
        self._count += count
        if depth > MAX_DEPTH:
            raise self._error(line, _TOO_DEEP)
        if self._count > MAX_VALUES:
            raise self._error(
                line, f"more than the limit of {MAX_VALUES:,} values, counting repeats by alias."
            )

    def _children(self) -> Iterator[Any]:
        while not isinstance(event := next(self._events), yaml.CollectionEndEvent):
            yield event

    def _sequence(self, line: int, depth: int) -> Node:
        items: list[Node] = []
        gaps: set[int] = set()  # between numbers that stand side by side, as in [1,5, 2,5]
        end: Any = None
        for event in self._children():
            items.append(self._node(event, depth + 1))
            is_number = isinstance(items[-1].value, int | float)
            if is_number and end and end.line == event.start_mark.line:
                gaps.add(event.start_mark.column - end.column)
            end = event.end_mark if is_number else None
        if 1 in gaps and len(gaps) > 1:
            raise self._error(
                line, "in [ ] a comma starts a new number. Write decimals with a point: [1.5, 2]."
            )
        return Node(line, items, depth=1 + max((item.depth for item in items), default=0))

    def _mapping(self, line: int, depth: int) -> Node:
        values: dict[str, Node] = {}
        merged: dict[str, Node] = {}
        key_lines: dict[str, int] = {}
        for event in self._children():
            key_node = self._node(event, depth + 1)
            key = key_node.text if key_node.text.isascii() else key_node.text.strip()
            if not key:
                raise self._error(key_node.line, "a key must be a plain word, as in 'key: value'.")
            if key in key_lines:
                raise self._error(
                    key_node.line, f"{quote(key)} is already on line {key_lines[key]}. Keep one."
                )
            key_lines[key] = key_node.line
            value = self._node(next(self._events), depth + 1)
            if key == "<<":
                merged = self._merged(value)
            else:
                values[key] = value
        values = merged | values
        deepest = max((value.depth for value in values.values()), default=0)
        return Node(line, values, key_lines=key_lines, depth=1 + deepest)

    def _merged(self, node: Node) -> dict[str, Node]:
        merged: dict[str, Node] = {}
        for part in node.value if isinstance(node.value, list) else [node]:
            if not isinstance(part.value, dict):
                raise self._error(part.line, "<< takes a mapping, or a list of them.")
            merged = part.value | merged
        return merged


def _scalar(event: yaml.ScalarEvent, line: int) -> Node:
    """Numbers are decimal. All else is text, which the schema may yet read as yes or no."""
    text = event.value
    if event.style or (event.tag or "").endswith("str"):
        return Node(line, text, text)
    if text in _EMPTY:
        return Node(line, None, text)
    number = read_number(text)
    return Node(line, text if number is None else number, text)


def read_number(text: str) -> float | None:
    digits = plain_characters(text).strip()
    if len(digits) > MAX_NUMBER_LENGTH or not NUMBER.fullmatch(digits):
        return None
    return int(digits) if digits.lstrip("+-").isdigit() else float(digits)
