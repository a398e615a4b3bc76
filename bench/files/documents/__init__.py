"""YAML files that people type: read against a schema, with every problem named by its line."""

from bench.files.documents.reader import load_yaml, parse_yaml
from bench.files.documents.schema import Document, Strict
from bench.files.documents.writer import dump_yaml

__all__ = ["Document", "Strict", "dump_yaml", "load_yaml", "parse_yaml"]
