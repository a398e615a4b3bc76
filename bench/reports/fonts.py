"""Fonts that are installed with panelbench, so that Japanese prints on any PC."""

from importlib.util import find_spec
from pathlib import Path


def latin_font_path(*, bold: bool = False) -> Path:
    name = "DejaVuSans-Bold.ttf" if bold else "DejaVuSans.ttf"
    return _package_folder("matplotlib") / "mpl-data" / "fonts" / "ttf" / name


def japanese_font_path() -> Path:
    return _package_folder("matplotlib_fontja") / "fonts" / "ipaexg.ttf"


def _package_folder(name: str) -> Path:
    """Found without importing it, which is slow and would change matplotlib's settings."""
    spec = find_spec(name)
    if spec is None or spec.origin is None:
        raise ModuleNotFoundError(name)
    return Path(spec.origin).parent
