"""A panel's reflection, how sure it is, and how it was made."""

import math
from dataclasses import dataclass, field

from bench.model.arrays import ComplexArray, FloatArray, to_db
from bench.model.errors import InputError
from bench.model.message import Message, Notice, Value

METHODS = ("auto", "gate", "spiral", "gha", "model")


@dataclass(frozen=True)
class Gate:
    """The stretch of time that is kept."""

    start_s: float
    stop_s: float
    by_hand: bool = False

    def __post_init__(self) -> None:
        if not (math.isfinite(self.width_s) and self.width_s > 0):
            raise InputError("A gate must stop later than it starts. Give START, then STOP.")

    @property
    def width_s(self) -> float:
        return self.stop_s - self.start_s


@dataclass(frozen=True)
class Wave:
    """One wave that harmonic analysis found in a sweep."""

    sweep: str  # "plate" or "panel"
    extra_path_m: float  # behind the specular wave
    level_db: float  # relative to the plate's specular wave
    phase_deg: float
    kept: bool


@dataclass(frozen=True, eq=False)
class Result:
    frequency_hz: FloatArray
    reflection: ComplexArray  # R; metal is -1
    low: FloatArray  # `low` and `high` bound the 95 % interval of |R|
    high: FloatArray
    uncorrected: ComplexArray  # the plain gated ratio
    method: str  # the one that was used, so never "auto"
    method_version: int
    gate: Gate
    echo_time_s: float
    dynamic_range_db: FloatArray  # how far below the plate an echo could still be told
    budget: dict[str, FloatArray] = field(default_factory=dict)  # cause: 95 % half-width of |R|
    reason: Message | None = None  # why `auto` chose the method
    settings: dict[str, Value] = field(default_factory=dict)  # what else shaped or describes it
    waves: tuple[Wave, ...] = ()
    notices: tuple[Notice, ...] = ()
    simulated: bool = False

    @property
    def reflection_db(self) -> FloatArray:
        return to_db(self.reflection)

    @property
    def low_db(self) -> FloatArray:
        return to_db(self.low)

    @property
    def high_db(self) -> FloatArray:
        return to_db(self.high)
