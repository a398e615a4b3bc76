"""A panel as layers, from the back to the face, and the dimensions that can be varied."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from enum import StrEnum
from typing import Any

from bench.model.errors import InputError, InvalidValueError, require_within
from bench.model.material import AIR, Material

MOST_LAYERS = 200
MOST_PYRAMID_LAYERS = 4  # each takes as long to compute as 200 slabs
THICKEST_LAYER_M = 10.0


def _require_length(key: str, length_m: float, lowest_m: float = 0.0) -> None:
    require_within(f"{key}_mm", length_m * 1e3, lowest_m * 1e3, THICKEST_LAYER_M * 1e3)


@dataclass(frozen=True)
class Slab:
    material: Material
    thickness_m: float

    def __post_init__(self) -> None:
        _require_length("thickness", self.thickness_m)


@dataclass(frozen=True)
class Fins:
    """Parallel strips that run along the magnetic field of the TM wave."""

    material: Material
    thickness_m: float  # the fins' depth
    width_m: float
    pitch_m: float
    filler: Material = AIR

    def __post_init__(self) -> None:
        _require_length("depth", self.thickness_m)
        _require_length("width", self.width_m, 1e-6)
        _require_length("pitch", self.pitch_m, 1e-6)
        if self.width_m > self.pitch_m:
            raise InvalidValueError(
                "pitch_mm",
                f"must be at least the fins' width of {self.width_m * 1e3:g} mm: "
                f"a fill of {self.fill:.3g} is above 1",
            )

    @property
    def fill(self) -> float:
        return self.width_m / self.pitch_m


@dataclass(frozen=True)
class Pyramids:
    """Square pyramids whose bases touch, with air between their tips."""

    material: Material
    thickness_m: float  # from base to tip

    def __post_init__(self) -> None:
        _require_length("height", self.thickness_m)


Layer = Slab | Fins | Pyramids


class Dimension(StrEnum):
    """Lengths are in metres; moisture is in per cent."""

    PITCH = "pitch"
    FIN_WIDTH = "fin-width"
    FIN_DEPTH = "fin-depth"
    FACE = "face"  # thickness of the outermost layer, if that is not the absorber
    CORE = "core"  # thickness of the innermost layer, if that is not the absorber
    AIR_GAP = "air-gap"  # just behind the face
    MOISTURE = "moisture"  # of the face


_FIN_FIELDS = {
    Dimension.PITCH: "pitch_m",
    Dimension.FIN_WIDTH: "width_m",
    Dimension.FIN_DEPTH: "thickness_m",
}
_NO_LAYER = Slab(AIR, 0.0)


@dataclass(frozen=True)
class Stack:
    name: str
    layers: tuple[Layer, ...]  # from the back to the face
    metal_backing: bool = True
    angle_deg: float | None = None  # that it was designed for
    description: str = ""

    def __post_init__(self) -> None:
        if not 1 <= len(self.layers) <= MOST_LAYERS:
            raise InvalidValueError("layers", f"give from 1 to {MOST_LAYERS} layers")
        if sum(isinstance(layer, Pyramids) for layer in self.layers) > MOST_PYRAMID_LAYERS:
            raise InvalidValueError("layers", f"at most {MOST_PYRAMID_LAYERS} may be pyramids")
        require_within("angle_deg", self.angle_deg, 0, 89)

    @property
    def thickness_m(self) -> float:
        return sum(layer.thickness_m for layer in self.layers)

    @property
    def materials(self) -> tuple[Material, ...]:
        fillers = (layer.filler for layer in self.layers if isinstance(layer, Fins))
        return (*(layer.material for layer in self.layers), *fillers)

    @property
    def dimensions(self) -> tuple[Dimension, ...]:
        """Those that this stack has. A core or an air gap that is absent counts, as 0."""
        return tuple(self._places()[1])

    def value(self, dimension: Dimension) -> float:
        layers, places = self._places([dimension])
        layer = layers[places[dimension]]
        if dimension is Dimension.MOISTURE and layer.material.moisture:
            return layer.material.moisture.percent
        return getattr(layer, _FIN_FIELDS.get(dimension, "thickness_m"))

    def varied(self, dimension: Dimension, value: float) -> "Stack":
        """The same stack with one dimension set to `value`."""
        return self.with_values({dimension: value})

    def with_values(self, values: Mapping[Dimension, float]) -> "Stack":
        layers, places = self._places(values)
        changes: dict[int, dict[str, Any]] = defaultdict(dict)
        for dimension, value in values.items():
            index = places[dimension]
            if dimension is Dimension.MOISTURE:
                changes[index]["material"] = layers[index].material.with_moisture(value)
            else:
                changes[index][_FIN_FIELDS.get(dimension, "thickness_m")] = value
        for index, fields in changes.items():
            layers[index] = replace(layers[index], **fields)
        return replace(self, layers=tuple(layer for layer in layers if layer is not _NO_LAYER))

    def _places(self, needed: Iterable[Dimension] = ()) -> tuple[list[Layer], dict[Dimension, int]]:
        layers, places = _find_dimensions(self.layers)
        for dimension in needed:
            if dimension not in places:
                raise InputError(
                    f"The stack {self.name} has no {dimension}. "
                    f"It has: {', '.join(places) or 'nothing to vary'}."
                )
        return layers, places


def _find_dimensions(given: tuple[Layer, ...]) -> tuple[list[Layer], dict[Dimension, int]]:
    """The layers, with empty ones for an absent core or gap, and where each dimension is."""
    layers = [_NO_LAYER, *given] if _is_absorber(given[0]) else list(given)
    places: dict[Dimension, int] = {}
    for index, layer in enumerate(layers):
        if isinstance(layer, Fins):
            places = dict.fromkeys(_FIN_FIELDS, index)
    if len(layers) > 1:
        places[Dimension.CORE] = 0
    face = layers[-1]
    if _is_absorber(face):
        return layers, places
    if len(layers) > 1:
        if len(layers) == 2 or not _is_air(layers[-2]):
            layers.insert(-1, _NO_LAYER)
        places[Dimension.AIR_GAP] = len(layers) - 2
    places[Dimension.FACE] = len(layers) - 1
    if face.material.moisture:
        places[Dimension.MOISTURE] = len(layers) - 1
    return layers, places


def _is_absorber(layer: Layer) -> bool:
    return not isinstance(layer, Slab) or layer.material.permeability != AIR.permeability


def _is_air(layer: Layer) -> bool:
    material = layer.material
    is_clear = material.permittivity == AIR.permittivity and not material.conductivity_s_m
    return is_clear and not _is_absorber(layer)
