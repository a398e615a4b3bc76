"""One file that carries a run or a lot from one data folder to another."""

from bench.records.archive.exporting import export_archive
from bench.records.archive.importing import Imported, import_archive

__all__ = ["Imported", "export_archive", "import_archive"]
