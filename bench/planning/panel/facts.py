"""What every calculator says of the stack itself, and of where the layer model stops holding."""

from bench.model.chart import Text
from bench.model.constants import SPEED_OF_LIGHT_M_S
from bench.model.errors import InputError, require_within
from bench.model.message import Message, Notice
from bench.model.stack import Fins, Stack
from bench.physics.layers import weight_kg_m2

Fact = tuple[Text, Text]


def incidence_deg(stack: Stack, angle_deg: float | None) -> float:
    """The angle that was asked for, else the one that the stack was designed for."""
    angle_deg = stack.angle_deg if angle_deg is None else angle_deg
    if angle_deg is None:
        raise InputError(f"The stack {stack.name} names no angle of incidence. Give one.")
    require_within("angle_deg", angle_deg, 0, 89)
    return angle_deg


def build_facts(stack: Stack) -> list[Fact]:
    weight = weight_kg_m2(stack)
    return [
        (Message("Thickness"), f"{stack.thickness_m * 1e3:.1f} mm"),
        (
            Message("Weight, without backing"),
            Message("not known: a density is missing") if weight is None else f"{weight:.1f} kg/m²",
        ),
    ]


def build_keys(stack: Stack) -> dict[str, object]:
    return {
        "stack": stack.name,
        "thickness_mm": stack.thickness_m * 1e3,
        "weight_kg_m2": weight_kg_m2(stack),
    }


def model_notices(stack: Stack, highest_hz: float) -> list[Notice]:
    pitch_m = max((layer.pitch_m for layer in stack.layers if isinstance(layer, Fins)), default=0)
    # Beyond half a wavelength a grating can send out further beams.
    if 2 * pitch_m * highest_hz <= SPEED_OF_LIGHT_M_S:
        return []
    message = Message(
        "Above {mhz:.0f} MHz the fins' pitch is over half a wavelength, and the layer model does "
        "not hold. Ignore the result there.",
        {"mhz": SPEED_OF_LIGHT_M_S / (2 * pitch_m) / 1e6},
    )
    return [Notice("coarse-pitch", message)]
