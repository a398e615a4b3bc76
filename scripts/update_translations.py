"""Keeps bench/translations/ja.ts in step with the words in the code and the procedures.

    python -m scripts.update_translations            update it, and print what is missing as JSON
    python -m scripts.update_translations FILE.json  also take in {"English": "translation"} pairs

The catalogue can be edited in Qt Linguist too.
"""

import argparse
import ast
import json
from collections.abc import Iterator, Mapping
from pathlib import Path
from xml.etree import ElementTree

import yaml

from bench.files.translations import CONTEXT, SOURCE_LANGUAGE, catalogue_path, read_catalogue
from drivers.resources import FORMS

ROOT = Path(__file__).resolve().parents[1]
LANGUAGE = "ja"

_MARKERS = ("Message", "translatable", "tr")
_PROCEDURE_KEYS = ("title", "prompt")


def source_texts() -> list[str]:
    found = {text for path in (ROOT / "bench").rglob("*.py") for text in marked_literals(path)}
    for path in (ROOT / "procedures").glob("*.yaml"):
        found.update(_procedure_texts(yaml.safe_load(path.read_text(encoding="utf-8"))))
    # The drivers know nothing of the catalogue, but the connection dialog shows these.
    found.update(text for form in FORMS.values() for text in (form.label, form.advice))
    return sorted(found)


def marked_literals(path: Path) -> Iterator[str]:
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        match node:
            case ast.Call(func=ast.Name(id=name), args=[first, *_]) if name in _MARKERS:
                yield from _literals(first)


def write_catalogue(path: Path, translations: Mapping[str, str]) -> None:
    root = ElementTree.Element(
        "TS", version="2.1", language=LANGUAGE, sourcelanguage=SOURCE_LANGUAGE
    )
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = CONTEXT
    for source, translation in translations.items():
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "source").text = source
        state = {} if translation else {"type": "unfinished"}
        ElementTree.SubElement(message, "translation", state).text = translation
    ElementTree.indent(root)
    head = '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n'
    path.write_bytes(f"{head}{ElementTree.tostring(root, encoding='unicode')}\n".encode())


def _literals(node: ast.expr) -> Iterator[str]:
    match node:
        case ast.Constant(value=str(text)) if text:
            yield text
        case ast.IfExp(body=body, orelse=otherwise):
            yield from _literals(body)
            yield from _literals(otherwise)


def _procedure_texts(node: object) -> Iterator[str]:
    if isinstance(node, dict):
        yield from (node[key] for key in _PROCEDURE_KEYS if key in node)
        node = list(node.values())
    if isinstance(node, list):
        for inner in node:
            yield from _procedure_texts(inner)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("additions", nargs="?", type=Path)
    additions = parser.parse_args().additions
    path = catalogue_path(LANGUAGE)
    known = read_catalogue(path)
    if additions:
        known |= json.loads(additions.read_text(encoding="utf-8"))
    translations = {text: known.get(text, "") for text in source_texts()}
    write_catalogue(path, translations)
    missing = {text: "" for text, translation in translations.items() if not translation}
    print(json.dumps(missing, ensure_ascii=False, indent=1))


if __name__ == "__main__":
    main()
