"""A panel as layers, from the back to the face, and the dimensions that can be varied."""

from dataclasses import dataclass, replace
from enum import StrEnum

from bench.model.errors import InputError, InvalidValueError, require_within
from bench.model.material import AIR, Material

MOST_LAYERS = 200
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
    FACE = "face"  # thickness of the outermost layer, if that is a slab
    CORE = "core"  # thickness of the innermost layer, if that is a slab behind the absorber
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
        require_within("angle_deg", self.angle_deg, 0, 89)

    @property
    def thickness_m(self) -> float:
        return sum(layer.thickness_m for layer in self.layers)

    @property
    def dimensions(self) -> tuple[Dimension, ...]:
        """Those that this stack has. A core or an air gap that is absent counts, as 0."""
        return tuple(self._places()[1])

    def value(self, dimension: Dimension) -> float:
        layers, index = self._locate(dimension)
        layer = layers[index]
        if dimension is Dimension.MOISTURE and layer.material.moisture:
            return layer.material.moisture.percent
        return getattr(layer, _FIN_FIELDS.get(dimension, "thickness_m"))

    def varied(self, dimension: Dimension, value: float) -> "Stack":
        """The same stack with one dimension set to `value`."""
        layers, index = self._locate(dimension)
        layer = layers[index]
        if dimension is Dimension.MOISTURE:
            layers[index] = replace(layer, material=layer.material.with_moisture(value))
        else:
            layers[index] = replace(layer, **{_FIN_FIELDS.get(dimension, "thickness_m"): value})  # type: ignore[arg-type]
        return replace(self, layers=tuple(each for each in layers if each is not _NO_LAYER))

    def _locate(self, dimension: Dimension) -> tuple[list[Layer], int]:
        layers, places = self._places()
        if dimension not in places:
            raise InputError(
                f"The stack {self.name} has no {dimension}. It has: {', '.join(places) or 'none'}."
            )
        return layers, places[dimension]

    def _places(self) -> tuple[list[Layer], dict[Dimension, int]]:
        """The layers, with empty ones for an absent core or gap, and where each dimension is."""
        layers = list(self.layers)
        places: dict[Dimension, int] = {}
        if _absorbs(layers[0]):
            layers.insert(0, _NO_LAYER)
        for index, layer in enumerate(layers):
            if isinstance(layer, Fins):
                places = dict.fromkeys(_FIN_FIELDS, index)
        if len(layers) > 1:
            places[Dimension.CORE] = 0
        face = layers[-1]
        if isinstance(face, Slab):
            if len(layers) > 1:
                if not _is_air(layers[-2]) or len(layers) == 2:
                    layers.insert(-1, _NO_LAYER)
                places[Dimension.AIR_GAP] = len(layers) - 2
            places[Dimension.FACE] = len(layers) - 1
            if face.material.moisture:
                places[Dimension.MOISTURE] = len(layers) - 1
        return layers, places


def _absorbs(layer: Layer) -> bool:
    return not isinstance(layer, Slab) or layer.material.permeability != AIR.permeability


def _is_air(layer: Layer) -> bool:
    return isinstance(layer, Slab) and AIR == replace(
        layer.material, name=AIR.name, density_kg_m3=AIR.density_kg_m3
    )
