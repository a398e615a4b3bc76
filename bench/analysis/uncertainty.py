"""The 95 % interval of |R|. Every term of a budget is a half-width, and they add as squares."""

import math

import numpy as np

from bench.analysis.drift import Drift
from bench.model.arrays import FloatArray, from_db, to_db
from bench.model.constants import SPEED_OF_LIGHT_M_S
from bench.model.message import translatable
from bench.model.site import Site

CAUSES = {
    "noise": translatable("Noise and interference"),
    "leakage": translatable("Other echoes"),
    "drift": translatable("Drift"),
    "geometry": translatable("Geometry"),
    "antennas": translatable("Antennas"),
    "edges": translatable("Edge waves"),
    "thickness": translatable("Panel thickness"),
    "model": translatable("Model"),
    "method": translatable("Departure from the statistical gate"),
}

# Plate and panel never lie quite alike. Assumed: 0.2 dB.
PLACEMENT_SHARE = 0.023
# A wall panel's body, where the site does not give it.
ASSUMED_THICKNESS_M = 0.13
_UNSEEN_DRIFT_DB, _LEAST_DRIFT_DB = 0.2, 0.05
# Without a site, the least favourable of the usual ones.
_ASSUMED_ANGLE_RAD, _FURTHEST_M = math.radians(60), 12.0
_EDGE_STRENGTH = 0.14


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


def edge_half_width(
    frequency_hz: FloatArray, size: FloatArray, site: Site | None, echo_time_s: float
) -> FloatArray:
    """What the edge waves may leave in the plain ratio, whose magnitude is `size`.

    An edge's wave is 1/√(kr) of the specular one, and more at a grazing angle. It counts for
    more where the panel is smaller than the first Fresnel zone, and where it is thick.
    """
    wavenumber = 2 * np.pi * np.maximum(frequency_hz, 1e3) / SPEED_OF_LIGHT_M_S
    if site is None:
        distance_m = min(abs(echo_time_s) * SPEED_OF_LIGHT_M_S / 2, _FURTHEST_M)
        phase_rad = np.maximum(wavenumber * distance_m, 4 * np.pi)
        edges = 1 / math.cos(_ASSUMED_ANGLE_RAD) + 1
        return _EDGE_STRENGTH * edges / np.sqrt(phase_rad) * (1 + np.minimum(size, 1))

    cosine = math.cos(site.angle_rad)
    zone_m = np.sqrt(np.pi * site.antenna_distance_m / wavenumber)
    ends = np.maximum(zone_m / (site.panel_length_m * cosine), 1) / cosine
    sides = np.maximum(zone_m / site.panel_width_m, 1)
    thickness_m = ASSUMED_THICKNESS_M if site.panel_thickness_m is None else site.panel_thickness_m
    body = 1 + np.minimum(wavenumber * thickness_m, 1) / 2
    strength = _EDGE_STRENGTH * body * (1 + np.minimum(size, 1))
    return strength * (ends + sides) / np.sqrt(wavenumber * site.antenna_distance_m)
