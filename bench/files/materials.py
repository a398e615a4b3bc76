"""Material files: constants, dispersion laws or a measured table. A loss is written positive."""

from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import Annotated, Self

import numpy as np
from pydantic import Field, model_validator

from bench.files.catalogue import find
from bench.files.documents import Document, Strict, load_yaml
from bench.model.errors import InputError, InvalidValueError
from bench.model.material import LARGEST_VALUE, Law, Material, Moisture, Relaxation, Table

_Megahertz = Annotated[float, Field(ge=1e-6, le=1e9)]
_SYMBOLS = {"permittivity": "eps", "permeability": "mu"}


class RelaxationEntry(Strict):
    strength: float = Field(ge=0, le=LARGEST_VALUE)
    frequency_mhz: _Megahertz
    resonance_mhz: _Megahertz | None = None

    def to_relaxation(self) -> Relaxation:
        resonance_hz = self.resonance_mhz and self.resonance_mhz * 1e6
        return Relaxation(self.strength, self.frequency_mhz * 1e6, resonance_hz)


class ComplexEntry(Strict):
    real: float = Field(gt=0, le=LARGEST_VALUE / 2)
    loss: float = Field(0.0, ge=0, le=LARGEST_VALUE / 2)

    @model_validator(mode="before")
    @classmethod
    def _allow_a_bare_number(cls, data: object) -> object:
        return data if isinstance(data, Mapping) else {"real": data}

    def to_complex(self) -> complex:
        return complex(self.real, -self.loss)


class LawEntry(ComplexEntry):
    relaxations: tuple[RelaxationEntry, ...] = Field((), max_length=20)

    def to_law(self) -> Law:
        return Law(self.to_complex(), tuple(each.to_relaxation() for each in self.relaxations))


class MoistureEntry(Strict):
    percent: float = Field(ge=0, le=50)
    saturation_percent: float = Field(20.0, gt=0, le=50)
    permittivity_per_percent: ComplexEntry

    def to_moisture(self) -> Moisture:
        slope = self.permittivity_per_percent.to_complex()
        return Moisture(self.percent, self.percent, slope, self.saturation_percent)

    @model_validator(mode="after")
    def _is_possible(self) -> Self:
        self.to_moisture()
        return self


class MaterialEntry(Strict):
    permittivity: LawEntry | None = None
    permeability: LawEntry | None = None
    table: str | None = None  # a CSV file, relative to the YAML file
    conductivity_s_m: float = 0.0
    density_kg_m3: float | None = None
    moisture: MoistureEntry | None = None

    def to_material(self, name: str, folder: Path) -> Material:
        material = self._without_table(name)
        if self.table is None:
            return material
        tables = _read_tables(folder / self.table)
        for key in tables:
            if getattr(self, key) is not None:
                raise InputError(
                    f"The {key} of {name} is both a key and in {self.table}. Keep one."
                )
        return replace(
            material,
            permittivity=tables.get("permittivity", material.permittivity),
            permeability=tables.get("permeability", material.permeability),
        )

    def _without_table(self, name: str) -> Material:
        return Material(
            name,
            self.permittivity.to_law() if self.permittivity else Law(),
            self.permeability.to_law() if self.permeability else Law(),
            self.conductivity_s_m,
            self.density_kg_m3,
            self.moisture.to_moisture() if self.moisture else None,
        )

    @model_validator(mode="after")
    def _is_possible(self) -> Self:
        if not (self.permittivity or self.permeability or self.table or self.conductivity_s_m):
            raise InvalidValueError("permittivity", "this key is missing. Give it, or a table")
        self._without_table("")
        return self


class MaterialFile(Document, MaterialEntry):
    pass


def load_material(name_or_path: str | Path, data: Path | None = None) -> Material:
    path = find("materials", name_or_path, data)
    return load_yaml(path, MaterialFile).to_material(path.stem, path.parent)


def _read_tables(path: Path) -> dict[str, Table]:
    from bench.files.tables import read_table

    table = read_table(path)
    frequency_hz = table.frequency_hz()
    order = np.argsort(frequency_hz)
    found = {}
    for key, symbol in _SYMBOLS.items():
        reals = (f"{symbol}_real", f"{key}_real")
        losses = tuple(f"{stem}_{part}" for stem in (symbol, key) for part in ("loss", "imag"))
        if not table.has(*reals, *losses):
            continue
        real, loss = table.column(*reals), table.column(*losses)
        # Laboratories sign the imaginary part either way; a loss never changes its sign.
        if loss.min() < 0 < loss.max():
            odd = loss.argmin() if np.median(loss) >= 0 else loss.argmax()
            raise InputError(
                f"{path}, line {table.line(int(odd))}: the loss of the {key} changes its sign, "
                "which would be gain. If that is noise, write 0."
            )
        values = (real - 1j * np.abs(loss))[order]
        try:
            found[key] = Table(tuple(frequency_hz[order].tolist()), tuple(values.tolist()))
        except InvalidValueError as error:
            raise InputError(f"{path}: {error}.") from None
    if not found:
        raise InputError(
            f"{path} needs the columns eps_real and eps_loss, or mu_real and mu_loss, or all "
            f"four. It has: {', '.join(table.names)}."
        )
    return found
