"""The parts of a procedure file that hold settings."""

import os
from pathlib import Path
from typing import Literal, Self

from pydantic import Field, field_validator, model_validator

from bench.files.documents import Strict
from bench.files.spelling import suggest
from bench.model.errors import InvalidValueError
from bench.model.result import Gate
from drivers.analyser import SweepSettings


def beside(folder: Path, name_or_path: str) -> str:
    """A file name in a procedure is read from the procedure's own folder."""
    path = folder / name_or_path
    is_there = path.suffix and os.path.isfile(path)  # noqa: PTH113 (never raises on a long name)
    return str(path) if is_there else name_or_path


class AnalyserSection(Strict):
    start_mhz: float = Field(default=80, gt=0, le=1e6)
    stop_mhz: float = Field(default=1000, gt=0, le=1e6)
    points: int = Field(default=801, ge=3, le=100_001)
    parameter: Literal["S21", "S11", "S12", "S22"] = "S21"
    if_bandwidth_hz: float = Field(default=300, ge=1, le=1e7)
    power_dbm: float = Field(default=0, ge=-100, le=20)
    averages: int = Field(default=1, ge=1, le=999)
    sweep_time_s: float | None = Field(default=None, gt=0, le=3600)

    @model_validator(mode="after")
    def _rises(self) -> Self:
        if self.stop_mhz <= self.start_mhz:
            raise InvalidValueError("stop_mhz", f"must be above start_mhz, {self.start_mhz:g}")
        return self

    def settings(self) -> SweepSettings:
        same = self.model_dump(exclude={"start_mhz", "stop_mhz"})
        return SweepSettings(start_hz=self.start_mhz * 1e6, stop_hz=self.stop_mhz * 1e6, **same)


class AnalysisSection(Strict):
    method: Literal["auto", "gate", "spiral", "gha", "model"] = "auto"
    gate_ns: tuple[float, float] | None = None

    @model_validator(mode="after")
    def _opens(self) -> Self:
        if self.gate_ns and self.gate_ns[1] <= self.gate_ns[0]:
            raise InvalidValueError("gate_ns", "give the start, then a later stop")
        return self

    @property
    def gate(self) -> Gate | None:
        if self.gate_ns is None:
            return None
        return Gate(self.gate_ns[0] * 1e-9, self.gate_ns[1] * 1e-9, by_hand=True)


class PlateSection(Strict):
    valid_minutes: float = Field(default=120, gt=0, le=1e6)
    max_drift_db: float = Field(default=0.5, gt=0)
    max_drift_ps: float = Field(default=200, gt=0)


class Sections(Strict):
    """All of a procedure but its steps."""

    title: str = ""
    site: str | None = None
    specification: str | None = None
    design: str | None = None
    simulator: str | None = None
    analyser: AnalyserSection = Field(default_factory=AnalyserSection)
    analysis: AnalysisSection = Field(default_factory=AnalysisSection)
    plate: PlateSection = Field(default_factory=PlateSection)

    @field_validator("simulator")
    @classmethod
    def _is_a_model(cls, name: str | None) -> str | None:
        from drivers.simulated.models import MODELS

        if name is not None and name not in MODELS:
            raise ValueError(f"there is no such simulator. {suggest(name, list(MODELS))}")
        return name
