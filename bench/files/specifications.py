"""Specification files, whose frequencies are typed in MHz."""

from dataclasses import replace
from decimal import Decimal
from pathlib import Path
from typing import Annotated, Self

from pydantic import Field, model_validator

from bench.files.catalogue import find
from bench.files.documents import Document, Strict, dump_yaml, load_yaml
from bench.files.documents.schema import VERSION
from bench.model.errors import InvalidValueError
from bench.model.specification import DecisionRule, Limit, Specification

# The upper end catches a frequency typed in Hz.
Megahertz = Annotated[Decimal, Field(gt=0, le=1_000_000)]


class LimitEntry(Strict):
    frequency_mhz: Megahertz | None = None
    start_mhz: Megahertz | None = None
    stop_mhz: Megahertz | None = None
    max_db: float

    def to_limit(self) -> Limit:
        if self.frequency_mhz is None:
            start, stop = self.start_mhz, self.stop_mhz
        elif self.start_mhz is None and self.stop_mhz is None:
            start = stop = self.frequency_mhz
        else:
            raise InvalidValueError(
                "frequency_mhz", "give this or start_mhz and stop_mhz, not both"
            )
        if start is None or stop is None:
            raise InvalidValueError(
                "start_mhz" if start is None else "stop_mhz",
                "this key is missing. Give start_mhz and stop_mhz, or else frequency_mhz",
            )
        return Limit(_to_hz(start), _to_hz(stop), self.max_db)

    @model_validator(mode="after")
    def _is_possible(self) -> Self:
        try:
            self.to_limit()
        except InvalidValueError as error:
            raise InvalidValueError(error.key.replace("_hz", "_mhz"), error.problem) from None
        return self


class SpecificationFile(Document):
    name: str = ""
    rule: DecisionRule = "simple"
    angles_deg: tuple[float, ...] = ()
    max_moisture_percent: float | None = None
    panel_limits: tuple[LimitEntry, ...]
    mean_limits: tuple[LimitEntry, ...] = ()

    def to_specification(self) -> Specification:
        return Specification(
            name=self.name,
            panel_limits=tuple(entry.to_limit() for entry in self.panel_limits),
            mean_limits=tuple(entry.to_limit() for entry in self.mean_limits),
            rule=self.rule,
            angles_deg=self.angles_deg,
            max_moisture_percent=self.max_moisture_percent,
        )

    @model_validator(mode="after")
    def _is_possible(self) -> Self:
        self.to_specification()
        return self


def load_specification(name_or_path: str | Path, data: Path | None = None) -> Specification:
    """A specification without a name takes that of its file."""
    path = find("specifications", name_or_path, data)
    specification = load_yaml(path, SpecificationFile).to_specification()
    return replace(specification, name=specification.name or path.stem)


def specification_to_yaml(specification: Specification) -> str:
    return dump_yaml(
        {
            "version": VERSION,
            "name": specification.name,
            "rule": specification.rule,
            "angles_deg": specification.angles_deg or None,
            "max_moisture_percent": specification.max_moisture_percent,
            "panel_limits": [_limit_keys(limit) for limit in specification.panel_limits],
            "mean_limits": [_limit_keys(limit) for limit in specification.mean_limits] or None,
        }
    )


def _limit_keys(limit: Limit) -> dict[str, object]:
    if limit.is_spot:
        return {"frequency_mhz": _to_mhz(limit.start_hz), "max_db": limit.max_db}
    return {
        "start_mhz": _to_mhz(limit.start_hz),
        "stop_mhz": _to_mhz(limit.stop_hz),
        "max_db": limit.max_db,
    }


# The decimal point is moved, because a binary product is inexact: 128.2 * 1e6 is not 128200000.
def _to_hz(frequency_mhz: Decimal) -> float:
    return float(frequency_mhz.scaleb(6))


def _to_mhz(frequency_hz: float) -> float | str:
    """Quoted digits in the rare case that no float in MHz stands for exactly this frequency."""
    exact = Decimal(str(frequency_hz)).scaleb(-6)
    return float(exact) if Decimal(str(float(exact))) == exact else str(exact)
