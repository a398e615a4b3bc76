"""Writes YAML that reads back exactly, here and in other programs."""

import re
from collections.abc import Mapping
from typing import Any

import yaml

from bench.files.text import UNREADABLE

_BARE_TEXT = re.compile(r"[A-Za-z][A-Za-z0-9 _.-]*")


class _Dumper(yaml.SafeDumper):
    def ignore_aliases(self, data: Any) -> bool:
        return True


def _represent_text(dumper: _Dumper, text: str) -> yaml.Node:
    style = None if _BARE_TEXT.fullmatch(text) else '"'
    return dumper.represent_scalar("tag:yaml.org,2002:str", text, style)


_Dumper.add_representer(str, _represent_text)


def dump_yaml(data: Mapping[str, object]) -> str:
    """Keys keep their order; those whose value is None are left out."""
    text = yaml.dump(_plain(data), Dumper=_Dumper, sort_keys=False, allow_unicode=True, width=10**9)
    return text.replace(UNREADABLE, r"\uFFFD")  # bare, the reader takes it for a wrong encoding


def _plain(value: object) -> object:
    if isinstance(value, Mapping):
        return {key: _plain(item) for key, item in value.items() if item is not None}
    if isinstance(value, list | tuple):
        return [_plain(item) for item in value]
    if isinstance(value, float):
        return int(value) if value.is_integer() and abs(value) < 1e15 else float(value)
    return value
