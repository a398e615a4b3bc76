"""Which of the files that were dropped on the window is which."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path

from bench.model.result import Gate

ARCHIVE_SUFFIX = ".zip"
ROLES = ("plate", "panel", "empty", "through")

# Tried in this order: "no_panel" is the empty stand, and "panel_on_metal" is a panel.
_HINTS = {
    "through": r"(?<![a-z])(thru|through)|スルー",
    "empty": r"(?<![a-z])(empty|background|no.?(dut|panel|sample)|bg(?![a-z]))|架台|背景",
    "panel": r"panel|sample|absorber|(?<![a-z])dut|パネル|試料|吸収体",
    "plate": r"(?<![a-z])(plate|metal|reference|(ref|pec)(?![a-z]))|金属|基準",
}


@dataclass
class FileChoice:
    paths: list[Path] = field(default_factory=list)
    roles: dict[str, Path | None] = field(default_factory=lambda: dict.fromkeys(ROLES))
    site: str = ""
    specification: str = ""
    method: str = "auto"
    parameter: str = ""  # empty: S21, or the only trace
    gate: Gate | None = None

    @property
    def complete(self) -> bool:
        return self.roles["plate"] is not None and self.roles["panel"] is not None

    def add(self, paths: Iterable[Path]) -> None:
        """Roles are guessed from the names. A name that says nothing is a panel, never a plate."""
        new = list(dict.fromkeys(paths))
        self.paths = list(dict.fromkeys([*self.paths, *new]))
        self.gate = None
        for path in reversed(new):  # so that the first of several panels is the chosen one
            self.roles[_guess_role(path)] = path


def _guess_role(path: Path) -> str:
    name = path.stem.lower()
    return next((role for role, hint in _HINTS.items() if re.search(hint, name)), "panel")
