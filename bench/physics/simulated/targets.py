"""What the simulated antennas look at."""

from dataclasses import dataclass

from bench.model.stack import Stack


@dataclass(frozen=True)
class Through:
    """The antennas face each other."""


@dataclass(frozen=True)
class EmptyStand:
    """Nothing lies on the stand."""


@dataclass(frozen=True)
class MetalPlate:
    """A plate of the panel's size covers it."""


@dataclass(frozen=True)
class Panel:
    stack: Stack


@dataclass(frozen=True)
class FlatAbsorber:
    """A panel with the same R at every frequency; metal is -1."""

    reflection: complex


Target = Through | EmptyStand | MetalPlate | Panel | FlatAbsorber
