"""Chamber files: the room, its zones of absorber and the antennas' places."""

from functools import cache
from pathlib import Path
from typing import Literal, Self

from pydantic import Field, model_validator

from bench.files.catalogue import find
from bench.files.documents import Document, Strict, load_yaml
from bench.files.stacks import load_stack
from bench.model.antenna_range import Orientation
from bench.model.chamber import (
    MAX_ZONES,
    METAL,
    PERFECT_ABSORBER,
    Chamber,
    Face,
    Lining,
    Span,
    Zone,
)
from bench.model.errors import InputError, InvalidValueError

WALLS: tuple[Face, ...] = ("front", "back", "left", "right")
IDEAL_LININGS = {"metal": METAL, "perfect": PERFECT_ABSORBER}


class ZoneEntry(Strict):
    name: str = Field(min_length=1, max_length=100)
    faces: tuple[Literal[Face, "walls"], ...] = Field(min_length=1)
    lining: str | None = None  # metal, perfect, or a stack
    reflection_db: float | None = None
    x_m: Span | None = None
    y_m: Span | None = None
    z_m: Span | None = None

    @model_validator(mode="after")
    def _has_one_lining(self) -> Self:
        if (self.lining is None) == (self.reflection_db is None):
            raise InvalidValueError("lining", "give either this or reflection_db")
        if self.reflection_db is not None and self.reflection_db > 0:
            problem = "must not be above 0: an absorption of 20 dB is written -20"
            raise InvalidValueError("reflection_db", problem)
        return self

    def to_zone(self, lining: Lining) -> Zone:
        faces = [face for name in self.faces for face in (WALLS if name == "walls" else [name])]
        return Zone(self.name, tuple(faces), lining, (self.x_m, self.y_m, self.z_m))


class ChamberFile(Document):
    description: str = ""
    size_m: tuple[float, float, float]
    zones: tuple[ZoneEntry, ...] = Field(max_length=MAX_ZONES)
    transmitter_m: tuple[float, float, float]
    scan_m: Span
    frequency_mhz: float = 600
    polarisation: Orientation = "horizontal"
    free_space: bool = False
    grid_step_m: float = 0.5
    tolerance_db: float = 4.0

    @model_validator(mode="after")
    def _is_possible(self) -> Self:
        self.to_chamber("", [METAL] * len(self.zones))
        return self

    def to_chamber(self, name: str, linings: list[Lining]) -> Chamber:
        return Chamber(
            name=name,
            zones=tuple(map(ZoneEntry.to_zone, self.zones, linings)),
            frequency_hz=self.frequency_mhz * 1e6,
            **self.model_dump(exclude={"version", "description", "zones", "frequency_mhz"}),
        )


def load_chamber(name_or_path: str | Path, data: Path | None = None) -> Chamber:
    """A stack is a known name, or a YAML file given from the chamber file's folder."""
    path = find("chambers", name_or_path, data)
    file = load_yaml(path, ChamberFile)

    @cache
    def lookup(name: str) -> Lining:
        if name.casefold() in IDEAL_LININGS:
            return IDEAL_LININGS[name.casefold()]
        is_file = name.lower().endswith((".yaml", ".yml"))
        return load_stack(path.parent / name if is_file else name, data)

    def lining(zone: ZoneEntry) -> Lining:
        if zone.reflection_db is not None:
            return METAL * 10 ** (zone.reflection_db / 20)
        try:
            return lookup(str(zone.lining))
        except InputError as error:
            raise InputError(f"{path}, zone '{zone.name}': {error}") from None

    return file.to_chamber(path.stem, [lining(zone) for zone in file.zones])
