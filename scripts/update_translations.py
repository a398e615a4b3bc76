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

from bench.files.translations import (
    CONTEXT,
    SOURCE_LANGUAGE,
    catalogue_path,
    read_catalogue,
    sentences,
)
from drivers.resources import FORMS

ROOT = Path(__file__).resolve().parents[1]
LANGUAGE = "ja"

_VALUE = "VALUE"
_MARKERS = ("Message", "translatable", "tr")
_PROCEDURE_KEYS = ("title", "prompt")
# Their errors can hold up a run, so the technician must be able to read the remedy.
_FAULT_MODULES = (
    "bench/records/database.py",
    "bench/records/lock.py",
    "drivers/bus.py",
    "drivers/complaints.py",
    "drivers/errors.py",
    "drivers/identify.py",
    "drivers/librevna.py",
    "drivers/links/visa.py",
    "drivers/supervisor.py",
    "drivers/traces.py",
)


def source_texts() -> list[str]:
    found = {text for path in (ROOT / "bench").rglob("*.py") for text in marked_literals(path)}
    for path in (ROOT / "procedures").glob("*.yaml"):
        found.update(_procedure_texts(yaml.safe_load(path.read_text(encoding="utf-8"))))
    # The drivers know nothing of the catalogue, but the connection dialog shows these.
    found.update(text for form in FORMS.values() for text in (form.label, form.advice))
    found.update(text for name in _FAULT_MODULES for text in fixed_sentences(ROOT / name))
    return sorted(found)


def marked_literals(path: Path) -> Iterator[str]:
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        match node:
            case ast.Call(func=ast.Name(id=name), args=[first, *_]) if name in _MARKERS:
                yield from _literals(first)


def fixed_sentences(path: Path) -> Iterator[str]:
    """The whole sentences of a module's strings that hold no value."""
    for text in _strings(ast.parse(path.read_text(encoding="utf-8"))):
        # A value at the start is another error's text, and ends its own sentence.
        for sentence in sentences(text.removeprefix(f"{_VALUE} ")):
            if sentence[:1].isupper() and sentence.endswith(".") and _VALUE not in sentence:
                yield sentence


def _strings(node: ast.AST) -> Iterator[str]:
    match node:
        case ast.Expr(value=ast.Constant()):
            return  # a docstring
        case ast.Constant(value=str(text)):
            yield text
        case ast.JoinedStr(values=parts):
            yield "".join(next(_literals(part), _VALUE) for part in parts)
        case _:
            for child in ast.iter_child_nodes(node):
                yield from _strings(child)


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
