"""The window's last choices, kept in the data folder."""

import json
import logging
from dataclasses import asdict, dataclass, fields
from pathlib import Path

from bench.files.folders import data_folder

FILE_NAME = "window.json"
VERSION = 1
SIMULATOR = "sim"

_log = logging.getLogger(__name__)


@dataclass
class Settings:
    """An empty site, specification or method means the procedure's own."""

    language: str = ""  # empty: the system's
    theme: str = "light"
    sound: bool = True
    procedure: str = "inspect-30"
    analyser: str = SIMULATOR
    site: str = ""
    specification: str = ""
    method: str = ""
    lot: str = ""
    operator: str = ""


def is_simulated(analyser: str) -> bool:
    return analyser.partition(":")[0] == SIMULATOR


def load_settings(data: Path | None) -> Settings:
    """Whatever is missing or damaged takes its default: choices are cheap to make again."""
    stored = _stored(data)
    if stored.get("version") != VERSION:
        return Settings()
    usable = {
        field.name: stored[field.name]
        for field in fields(Settings)
        if type(stored.get(field.name)) is type(field.default)
    }
    return Settings(**usable)  # type: ignore[arg-type]


def save_settings(data: Path | None, settings: Settings) -> None:
    """Leaves a newer program's file alone, and never stops the work."""
    version = _stored(data).get("version")
    if isinstance(version, int) and version > VERSION:
        return
    text = json.dumps({"version": VERSION, **asdict(settings)}, indent=2)
    try:
        replace_file(data_folder(data) / FILE_NAME, text)
    except OSError as error:
        _log.warning("The window's choices were not saved: %s", error)


def replace_file(path: Path, text: str) -> None:
    """Write beside it and rename, so that a flat battery leaves the old file whole."""
    path.parent.mkdir(parents=True, exist_ok=True)
    draft = path.with_name(f".{path.name}.new")
    draft.write_text(text, encoding="utf-8")
    draft.replace(path)


def _stored(data: Path | None) -> dict[str, object]:
    try:
        stored = json.loads((data_folder(data) / FILE_NAME).read_text(encoding="utf-8-sig"))
    except (OSError, ValueError, RecursionError):
        return {}
    return stored if isinstance(stored, dict) else {}
