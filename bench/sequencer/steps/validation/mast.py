"""Sweeping at each stop of the receiver's mast."""

from collections.abc import Callable, Hashable
from functools import partial
from typing import Annotated, TypeVar

from pydantic import AfterValidator, Field

from bench.model.antenna_range import AntennaRange, Orientation
from bench.model.arrays import ComplexArray, FloatArray
from bench.model.errors import InvalidValueError
from bench.model.message import Message
from bench.model.sweep import Sweep
from bench.physics.validation.scenes import through_leads
from bench.sequencer.bench import Bench

MAX_STOPS = 401

_Item = TypeVar("_Item", bound=Hashable)
# Each prompt tells the whole set-up, since a run may be resumed at any of them.
_SET_UP: dict[Orientation, Message] = {
    "horizontal": Message(
        "Set the receiver at {height:.3g} m. "
        "Both antennas are horizontal and {range:g} m apart, the transmitter at {sender:g} m."
    ),
    "vertical": Message(
        "Set the receiver at {height:.3g} m. "
        "Both antennas are vertical and {range:g} m apart, the transmitter at {sender:g} m."
    ),
}


def each_once(items: tuple[_Item, ...]) -> tuple[_Item, ...]:
    if len(set(items)) < len(items):
        raise ValueError("list each only once")
    return items


Orientations = Annotated[tuple[Orientation, ...], Field(min_length=1), AfterValidator(each_once)]


def require_few_stops(span_m: float, step_m: float) -> None:
    if span_m / step_m > MAX_STOPS - 1:
        raise InvalidValueError("step_m", f"gives more than {MAX_STOPS} heights; take a longer one")


def sweep_heights(
    bench: Bench,
    name: str,
    layout: AntennaRange,
    heights_m: FloatArray,
    scene: Callable[..., ComplexArray],
    set_up: Message | None = None,
) -> list[Sweep]:
    """The scene takes the frequencies, and the keywords `layout` and `height_m`.

    `set_up` replaces the usual prompt, and may use its places.
    """
    set_up = set_up or _SET_UP[layout.polarisation]
    places = {**set_up.values, "range": layout.range_m, "sender": layout.transmitter_height_m}
    sweeps = []
    for height_m in heights_m.tolist():
        instruction = Message(set_up.template, {**places, "height": height_m})
        label = f"{name} {height_m:.3f} m"
        staged = through_leads(partial(scene, layout=layout, height_m=height_m), label)
        sweeps.append(
            bench.capture(label, role="height", instruction=instruction, scene=staged).sweep
        )
    return sweeps
