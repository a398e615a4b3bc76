"""Finds a YAML file by its name: the user's own first, then those that ship."""

import os
import re
from pathlib import Path
from typing import Literal

from bench.files.folders import builtin_folder, data_folder
from bench.files.spelling import suggest
from bench.files.text import quote
from bench.model.errors import InputError

Kind = Literal[
    "procedures", "sites", "specifications", "analysers", "materials", "stacks", "chambers"
]

_SUFFIXES = (".yaml", ".yml")
# What Windows refuses is refused everywhere, so that a data folder can be copied between the two.
_UNFIT_FOR_A_FILE = re.compile(
    r'[<>:"/\\|?*\x00-\x1f]|^[. ]|[. ]$|^(con|prn|aux|nul|com\d|lpt\d)(\.|$)', re.IGNORECASE
)
_MAX_NAME_LENGTH = 60


def names(kind: Kind, data: Path | None = None) -> tuple[str, ...]:
    return tuple(sorted(_entries(kind, data)))


def find(kind: Kind, name_or_path: str | Path, data: Path | None = None) -> Path:
    """A bare name is looked up first, so that a stray file cannot stand in for a known one."""
    given, path = str(name_or_path), Path(name_or_path)
    entries = _entries(kind, data)
    if given in entries:
        return entries[given]
    if os.path.isfile(path):  # noqa: PTH113 (Path.is_file raises on a name that is too long)
        return path
    if path.name != given:
        raise InputError(f"There is no file {given}. Check its name and its folder.")
    wanted = (path.stem if path.suffix.lower() in _SUFFIXES else given).strip().casefold()
    for name, entry in entries.items():
        # "factory.yaml" may be the user's own, but is a missing file rather than the shipped one.
        is_own = entry.parent == data_folder(data) / kind
        if name.casefold() == wanted and (is_own or path.suffix.lower() not in _SUFFIXES):
            return entry
    raise InputError(
        f"There is no {kind.removesuffix('s')} or file named {quote(given, 100)}. "
        + suggest(given, sorted(entries))
    )


def user_path(kind: Kind, name: str, data: Path | None = None) -> Path:
    """Where the user's own file of this name belongs. Its folder may not exist yet."""
    if not 0 < len(name) <= _MAX_NAME_LENGTH or _UNFIT_FOR_A_FILE.search(name):
        raise InputError(
            f"{quote(name)} cannot be the name of a file. "
            f"Use up to {_MAX_NAME_LENGTH} letters, digits and hyphens."
        )
    return data_folder(data) / kind / f"{name}.yaml"


def _entries(kind: Kind, data: Path | None) -> dict[str, Path]:
    shipped = builtin_folder() / (kind if kind == "procedures" else f"config/{kind}")
    return {
        path.stem: path
        for folder in (shipped, data_folder(data) / kind)
        for path in sorted(folder.glob("*"), reverse=True)  # so that .yaml wins over .yml
        if path.suffix.lower() in _SUFFIXES and not path.name.startswith(".")
    }
