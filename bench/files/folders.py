"""Where the user's things are kept."""

import os
from pathlib import Path

import platformdirs

DATA_VARIABLE = "PANELBENCH_DATA"


def data_folder(chosen: Path | None = None) -> Path:
    """The chosen folder, else the one in PANELBENCH_DATA, else the system's usual place."""
    named = chosen or os.environ.get(DATA_VARIABLE)
    return Path(named) if named else platformdirs.user_data_path("panelbench", appauthor=False)


def builtin_folder() -> Path:
    """Holds `config` and `procedures`: inside the package in a wheel, beside it in a checkout."""
    package = Path(__file__).resolve().parents[1]
    return package / "builtin" if (package / "builtin").is_dir() else package.parent
