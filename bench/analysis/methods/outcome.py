"""What a method hands back."""

from dataclasses import dataclass, field

from bench.model.arrays import ComplexArray, FloatArray
from bench.model.message import Notice, Value
from bench.model.result import Wave


@dataclass(frozen=True, eq=False)
class Outcome:
    reflection: ComplexArray
    centre: FloatArray  # the |R| that the budget is about; the interval holds `reflection` too
    budget: dict[str, FloatArray]
    settings: dict[str, Value] = field(default_factory=dict)
    waves: tuple[Wave, ...] = ()
    notices: tuple[Notice, ...] = ()
