"""Reads the Qt Linguist catalogues without Qt, so that the window and the reports share them."""

import re
from collections.abc import Callable
from functools import cache
from pathlib import Path
from xml.etree import ElementTree

from bench.model.errors import InputError

# Each language is named in itself, so that it can be found from any other.
LANGUAGES = {"en": "English", "ja": "日本語"}
SOURCE_LANGUAGE = "en"
CONTEXT = "panelbench"


def catalogue_path(language: str) -> Path:
    return Path(__file__).resolve().parents[1] / "translations" / f"{language}.ts"


def read_catalogue(path: Path) -> dict[str, str]:
    """English text to its translation, which is empty where there is none yet."""
    return {
        message.findtext("source", ""): message.findtext("translation", "")
        for message in ElementTree.parse(path).iter("message")
    }


def sentences(text: str) -> list[str]:
    return re.split(r"(?<=\.) (?=[A-Z])", text)


@cache
def translator(language: str) -> Callable[[str], str]:
    """A function from English to the language. Text that it does not know stays as it is.

    An error comes as finished English, so it is taken a sentence at a time: its remedy is known,
    and what holds an address or the analyser's own words is not.
    """
    if language not in LANGUAGES:
        raise InputError(f"There is no language {language!r}. Choose {' or '.join(LANGUAGES)}.")
    known = {} if language == SOURCE_LANGUAGE else read_catalogue(catalogue_path(language))
    return lambda text: known.get(text) or " ".join(known.get(s) or s for s in sentences(text))
