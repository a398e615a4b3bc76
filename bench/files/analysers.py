"""Named analysers: small YAML files that say where an analyser is."""

from pathlib import Path

from pydantic import Field, field_validator

from bench.files.catalogue import find, user_path
from bench.files.documents import Document, dump_yaml, load_yaml
from bench.files.output import write_text
from bench.model.errors import InputError
from drivers.errors import SettingsError
from drivers.resources import parse_resource


class AnalyserFile(Document):
    resource: str
    visa_library: str = Field(default="@py", min_length=1)

    @field_validator("resource")
    @classmethod
    def _is_a_resource(cls, resource: str) -> str:
        _require_resource(resource)
        return resource.strip()


def find_analyser(name_or_resource: str, data: Path | None = None) -> AnalyserFile:
    """From a resource string, a name in the catalogue or the path of a file."""
    if "::" in name_or_resource:
        _require_resource(name_or_resource)
        return AnalyserFile(resource=name_or_resource)
    try:
        path = find("analysers", name_or_resource, data)
    except InputError as error:
        raise InputError(
            f"{error} An analyser can also be sim, or a resource string such as GPIB0::16::INSTR."
        ) from error
    return load_yaml(path, AnalyserFile)


def save_analyser(name: str, analyser: AnalyserFile, data: Path | None = None) -> Path:
    """Keep it among the user's own, in place of any of that name."""
    if name.casefold() == "sim":
        raise InputError("The name sim belongs to the simulator. Choose another.")
    path = user_path("analysers", name, data)
    write_text(path, dump_yaml(analyser.model_dump()))
    return path


def _require_resource(resource: str) -> None:
    try:
        parse_resource(resource)
    except SettingsError as error:
        raise InputError(str(error)) from error
