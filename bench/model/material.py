"""What a layer is made of. Time factor exp(+jωt), so loss is a negative imaginary part."""

import cmath
from dataclasses import dataclass, replace
from itertools import pairwise

from bench.model.errors import InvalidValueError, require_positive, require_within

LARGEST_VALUE = 1e9  # of a relative permittivity or permeability


def _require_passive(key: str, value: complex) -> None:
    if not cmath.isfinite(value) or not 0 < abs(value) <= LARGEST_VALUE:
        raise InvalidValueError(key, f"must be a number other than 0, up to {LARGEST_VALUE:g}")
    if value.imag > 0:
        raise InvalidValueError(key, "the loss must not be negative: that would be an amplifier")


@dataclass(frozen=True)
class Relaxation:
    """A Debye term, strength / (1 + jf/f0); with `resonance_hz`, less (f/resonance)² below."""

    strength: float
    frequency_hz: float
    resonance_hz: float | None = None

    def __post_init__(self) -> None:
        require_within("strength", self.strength, 0, LARGEST_VALUE)
        require_within("frequency_hz", self.frequency_hz, 1, 1e15)
        require_within("resonance_hz", self.resonance_hz, 1, 1e15)


@dataclass(frozen=True)
class Law:
    """A constant, plus any relaxations."""

    constant: complex = 1
    relaxations: tuple[Relaxation, ...] = ()

    def __post_init__(self) -> None:
        _require_passive("constant", self.constant)


@dataclass(frozen=True)
class Table:
    """Measured values, in rising order of frequency."""

    frequency_hz: tuple[float, ...]
    values: tuple[complex, ...]

    def __post_init__(self) -> None:
        if len(self.values) < 2 or len(self.values) != len(self.frequency_hz):
            raise InvalidValueError("table", "give at least two rows")
        for frequency_hz, value in zip(self.frequency_hz, self.values, strict=True):
            require_positive("table", frequency_hz)
            _require_passive("table", value)
        if any(low >= high for low, high in pairwise(self.frequency_hz)):
            raise InvalidValueError("table", "each frequency may stand only once, in rising order")


@dataclass(frozen=True)
class Moisture:
    """Percentages are (weight - dry weight) / weight."""

    percent: float
    reference_percent: float  # at which the material's permittivity was stated
    permittivity_per_percent: complex
    saturation_percent: float = 20.0  # the most that it can hold

    def __post_init__(self) -> None:
        require_within("moisture_percent", self.percent, 0, 50)
        require_within("moisture_percent", self.reference_percent, 0, 50)
        require_within("saturation_percent", self.saturation_percent, self.reference_percent, 50)
        _require_passive("permittivity_per_percent", self.permittivity_per_percent)


@dataclass(frozen=True)
class Material:
    name: str
    permittivity: Law | Table = Law()
    permeability: Law | Table = Law()
    conductivity_s_m: float = 0.0
    density_kg_m3: float | None = None
    moisture: Moisture | None = None

    def __post_init__(self) -> None:
        require_within("conductivity_s_m", self.conductivity_s_m, 0, 1e8)
        require_within("density_kg_m3", self.density_kg_m3, 0, 25_000)

    def with_moisture(self, percent: float) -> "Material":
        if self.moisture is None:
            raise InvalidValueError(
                "moisture_percent", f"the material {self.name} does not say how moisture changes it"
            )
        return replace(self, moisture=replace(self.moisture, percent=percent))


AIR = Material("air", density_kg_m3=0.0)
