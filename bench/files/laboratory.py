"""The laboratory's particulars, kept in the data folder for every report."""

from dataclasses import asdict
from pathlib import Path

from bench.files.documents import Document, dump_yaml, load_yaml
from bench.files.folders import data_folder
from bench.files.output import write_text
from bench.model.laboratory import Laboratory

FILE_NAME = "laboratory.yaml"


class _LaboratoryFile(Document):
    name: str = ""
    address: str = ""
    place: str = ""
    authorised_by: str = ""


def load_laboratory(data: Path | None = None) -> Laboratory:
    path = data_folder(data) / FILE_NAME
    if not path.exists():
        return Laboratory()
    return Laboratory(**load_yaml(path, _LaboratoryFile).model_dump(exclude={"version"}))


def save_laboratory(laboratory: Laboratory, data: Path | None = None) -> None:
    write_text(data_folder(data) / FILE_NAME, dump_yaml({"version": 1, **asdict(laboratory)}))
