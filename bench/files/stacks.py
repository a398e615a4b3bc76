"""Stack files: a panel's layers from the back to the face, in millimetres."""

from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from bench.files.catalogue import find
from bench.files.documents import Document, Strict, load_yaml
from bench.files.materials import MaterialEntry, load_material
from bench.model.errors import InputError, InvalidValueError
from bench.model.material import AIR, Material
from bench.model.stack import MOST_LAYERS, Fins, Layer, Pyramids, Slab, Stack

_Lookup = Callable[[str], Material]


class _LayerEntry(Strict):
    material: str

    def to_layer(self, lookup: _Lookup) -> Layer:
        raise NotImplementedError

    @model_validator(mode="after")
    def _is_possible(self) -> Self:
        self.to_layer(lambda _: AIR)
        return self


class SlabEntry(_LayerEntry):
    kind: Literal["slab"]
    thickness_mm: float

    def to_layer(self, lookup: _Lookup) -> Layer:
        return Slab(lookup(self.material), self.thickness_mm / 1e3)


class FinsEntry(_LayerEntry):
    kind: Literal["fins"]
    depth_mm: float
    width_mm: float
    pitch_mm: float | None = None
    fill: float | None = Field(None, gt=0, le=1)
    filler: str = "air"

    def to_layer(self, lookup: _Lookup) -> Layer:
        if self.pitch_mm is not None and self.fill is None:
            pitch_mm = self.pitch_mm
        elif self.fill is not None and self.pitch_mm is None:
            pitch_mm = self.width_mm / self.fill
        else:
            raise InvalidValueError("pitch_mm", "give either this or fill")
        lengths_m = (self.depth_mm / 1e3, self.width_mm / 1e3, pitch_mm / 1e3)
        return Fins(lookup(self.material), *lengths_m, filler=lookup(self.filler))


class PyramidsEntry(_LayerEntry):
    kind: Literal["pyramids"]
    height_mm: float

    def to_layer(self, lookup: _Lookup) -> Layer:
        return Pyramids(lookup(self.material), self.height_mm / 1e3)


class StackFile(Document):
    description: str = ""
    angle_deg: float | None = Field(None, ge=0, le=89)
    metal_backing: bool = True
    materials: dict[str, MaterialEntry] = Field({}, max_length=MOST_LAYERS)
    layers: tuple[
        Annotated[SlabEntry | FinsEntry | PyramidsEntry, Field(discriminator="kind")], ...
    ] = Field(min_length=1, max_length=MOST_LAYERS)


def load_stack(name_or_path: str | Path, data: Path | None = None) -> Stack:
    """A material is one of the file's own, else a file beside it, else a known name."""
    path = find("stacks", name_or_path, data)
    file = load_yaml(path, StackFile)

    @cache
    def lookup(name: str) -> Material:
        if name in file.materials:
            return file.materials[name].to_material(name, path.parent)
        is_file = name.lower().endswith((".yaml", ".yml"))
        return load_material(path.parent / name if is_file else name, data)

    layers = []
    for number, entry in enumerate(file.layers, start=1):
        try:
            layers.append(entry.to_layer(lookup))
        except InputError as error:
            raise InputError(f"{path}, layer {number}: {error}") from None
    return Stack(path.stem, tuple(layers), file.metal_backing, file.angle_deg, file.description)
