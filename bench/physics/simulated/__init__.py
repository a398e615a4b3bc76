"""An open site made of arithmetic, for demonstrations, training and tests."""

from bench.physics.simulated.conditions import FIELD, IDEAL, QUIET, Conditions
from bench.physics.simulated.panels import simulated_panel
from bench.physics.simulated.site import SimulatedSite
from bench.physics.simulated.targets import (
    EmptyStand,
    FlatAbsorber,
    MetalPlate,
    Panel,
    Target,
    Through,
)

__all__ = [
    "FIELD",
    "IDEAL",
    "QUIET",
    "Conditions",
    "EmptyStand",
    "FlatAbsorber",
    "MetalPlate",
    "Panel",
    "SimulatedSite",
    "Target",
    "Through",
    "simulated_panel",
]
