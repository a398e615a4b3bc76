"""The 95 % interval of |R|. Every term of a budget is a half-width, and they add as squares."""

import math
from dataclasses import replace

import numpy as np

from bench.analysis.drift import Drift
from bench.model.arrays import FloatArray, from_db, to_db
from bench.model.constants import SPEED_OF_LIGHT_M_S
from bench.model.message import translatable
from bench.model.site import Site
from bench.physics.edge_doubt import edge_doubt
from bench.physics.rays import end_extra_path_m, side_extra_path_m

CAUSES = {
    "noise": translatable("Noise and interference"),
    "leakage": translatable("Other echoes"),
    "ringing": translatable("Ringing after the gate"),
    "drift": translatable("Drift"),
    "geometry": translatable("Geometry"),
    "antennas": translatable("Antennas"),
    "edges": translatable("Edge waves"),
    "thickness": translatable("Panel thickness"),
    "model": translatable("Model"),
    "method": translatable("Departure from the statistical gate"),
}

# Assumed, for want of measurements at a real site. Plate and panel never lie quite alike (0.2 dB),
# the masts are set to half a degree, and they sway in the wind.
_PLACEMENT_SHARE = 0.023
_ANGLE_ERROR_RAD = math.radians(0.5)
SWAY_S = 10e-12
_UNSEEN_DRIFT_DB, _LEAST_DRIFT_DB = 0.2, 0.05
# A wall panel's body, where the site does not give it.
_ASSUMED_THICKNESS_M = 0.13
# Set so that the bound holds the plain ratio's error in the full-wave model, at 30° and 60°, in
# both polarisations, for sheets and thick panels.
_EDGE_STRENGTH = 0.14
# Without a site: the ends and sides of a 60° site, half as much again for unequal paths or a body.
_UNKNOWN_EDGES, _FURTHEST_M = 4.5, 12.0


def half_width(complex_variance: FloatArray) -> FloatArray:
    """The radius that holds 95 % of a complex normal error; it holds even where R is near 0."""
    return np.sqrt(-math.log(0.05) * complex_variance)


def combined(budget: dict[str, FloatArray]) -> FloatArray:
    return np.sqrt(sum(term**2 for term in budget.values()))


def dynamic_range_db(budget: dict[str, FloatArray]) -> FloatArray:
    """How far below the plate an echo can still be told from noise and other echoes."""
    return -to_db(np.hypot(budget["noise"], budget["leakage"]))


def drift_share(drift: Drift | None) -> float:
    """The share of |R| that a change of level between the sweeps may have put in it."""
    level_db = _UNSEEN_DRIFT_DB if drift is None else abs(drift.level_db) + _LEAST_DRIFT_DB
    return float(from_db(level_db)) - 1


def placement_half_width(size: FloatArray, site: Site | None) -> FloatArray:
    """An error δ in the angle changes a matched surface's R by δ·tan θ / 2."""
    tilt = 0.0 if site is None else _ANGLE_ERROR_RAD * math.tan(site.angle_rad) / 2
    return np.hypot(_PLACEMENT_SHARE * size, tilt)


def edge_half_width(
    frequency_hz: FloatArray, size: FloatArray, site: Site | None, echo_time_s: float
) -> FloatArray:
    """What the edge waves may leave in the plain ratio, whose magnitude is `size`.

    An edge's wave falls as 1/√(kr) beside the specular one.
    """
    frequency_hz = np.maximum(frequency_hz, 1e3)
    wavenumber = 2 * np.pi * frequency_hz / SPEED_OF_LIGHT_M_S
    strength = _EDGE_STRENGTH * (1 + np.minimum(size, 1))
    if site is not None:
        if site.panel_thickness_m is None:
            site = replace(site, panel_thickness_m=_ASSUMED_THICKNESS_M, backing_depth_m=None)
        bound = strength * _edges(site, wavenumber) / np.sqrt(wavenumber * site.antenna_distance_m)
        # The bound comes from the model, and a real edge is not built quite as that has it.
        return np.hypot(bound, 1.96 * edge_doubt(site, frequency_hz))
    # The echo's time may include cables, and antennas stand at least two wavelengths off.
    distance_m = min(abs(echo_time_s) * SPEED_OF_LIGHT_M_S / 2, _FURTHEST_M)
    return strength * _UNKNOWN_EDGES / np.sqrt(np.maximum(wavenumber * distance_m, 4 * np.pi))


def _edges(site: Site, wavenumber: FloatArray) -> FloatArray:
    """2 for a large, square sheet seen head on."""
    cosine = math.cos(site.angle_rad)
    # A panel smaller than the first Fresnel zone returns less, but its edges do not.
    zone_m = np.sqrt(np.pi * site.antenna_distance_m / wavenumber)
    ends = np.maximum(zone_m / (site.panel_length_m * cosine), 1) / cosine
    sides = np.maximum(zone_m / site.panel_width_m, 1)
    # An absorber's ends and sides scatter with opposite signs, and cancel only if in step.
    apart_rad = wavenumber * abs(end_extra_path_m(site) - side_extra_path_m(site))
    body_rad = wavenumber * (site.panel_thickness_m or 0)
    return (ends + sides) * (1 + 0.45 * np.hypot(np.minimum(apart_rad, 2), np.minimum(body_rad, 2)))
