"""Chooses the frequencies, cells and cross-sections of a site's model, within a budget of work.

The budget is counted in operations, not seconds, so that every computer makes the same model.
"""

import math
from dataclasses import dataclass, replace

import numpy as np

from bench.model.arrays import FloatArray
from bench.model.constants import FREE_SPACE_IMPEDANCE_OHM, SPEED_OF_LIGHT_M_S
from bench.model.site import Site
from bench.physics.fullwave.errors import ModelTooLargeError
from bench.physics.fullwave.lattice import Lattice, Side
from bench.physics.fullwave.section import Section
from bench.physics.fullwave.solver import Problem
from bench.physics.optics import highest_frequency_hz

# Air-dry concrete.
BODY_PERMITTIVITY = 6.8
BODY_CONDUCTIVITY_S_M = 0.02
# Ferrite fins under a stone face.
USUAL_BACKING_DEPTH_M = 0.03
# A sheet's edge is as blunt as its cells, so they keep this size at all frequencies if they can.
SHEET_CELL_M = 0.05

# About half a minute of one core.
_BUDGET = 1.2e8
_COARSENINGS = (1.0, 1.25, 1.6, 2.0, 2.5)
_FEWEST_FREQUENCIES = 6
_MOST_FREQUENCIES = 400
_MOST_SAMPLES = 400_000  # in one solve, which bounds the memory
_THINNEST_BODY_M = 0.004
_MOST_PROFILES = 4


@dataclass(frozen=True)
class Step:
    """The work at one frequency."""

    frequency_hz: float
    plate: Problem
    panel: Problem

    @property
    def cost(self) -> float:
        return _cost(self.plate) + 2 * _cost(self.panel)


def plan_steps(site: Site, start_hz: float, stop_hz: float) -> list[Step]:
    """As much of the band as can be afforded, from its low end, on the finest cells that can."""
    frequencies_hz = _frequencies_hz(site, start_hz, stop_hz)
    plans = [
        _affordable([plan_step(site, float(f), coarsening) for f in frequencies_hz])
        for coarsening in _COARSENINGS
    ]
    steps = max(plans, key=len)
    if len(steps) < _FEWEST_FREQUENCIES or (
        stop_hz > max(steps[-1].frequency_hz, highest_frequency_hz(site))
    ):
        raise ModelTooLargeError(
            "The panel is too many wavelengths across, or too thick, for a full-wave model."
        )
    return steps


def plan_distances_m(site: Site) -> FloatArray:
    """Five distances round the drawing's, spaced for interpolation."""
    drawn_m = site.antenna_distance_m
    reach_m = min(max(1.0, 0.05 * drawn_m), 0.3 * drawn_m)
    return drawn_m + reach_m * np.sin(np.linspace(-np.pi / 2, np.pi / 2, 5))


def backing_depth_m(site: Site) -> float:
    thickness_m = site.panel_thickness_m or 0.0
    given_m = site.backing_depth_m
    return min(USUAL_BACKING_DEPTH_M if given_m is None else given_m, thickness_m)


def _frequencies_hz(site: Site, start_hz: float, stop_hz: float) -> FloatArray:
    """Close enough to follow waves that cross the panel and return, while those are strong."""
    longest_m = max(site.panel_length_m * (1 + math.sin(site.angle_rad)), site.panel_width_m)
    ripple_hz = SPEED_OF_LIGHT_M_S / longest_m
    # A panel much smaller than the wavelength hardly reflects, and its equations lose precision.
    lowest_hz = SPEED_OF_LIGHT_M_S / (12 * min(site.panel_length_m, site.panel_width_m))
    if stop_hz <= lowest_hz:
        raise ModelTooLargeError("The panel is too small beside the wavelength to be modelled.")
    # A spline is poorest in its first span, so that one begins below the band.
    frequencies_hz = [max(start_hz - min(ripple_hz / 4, start_hz / 10), lowest_hz)]
    widest_hz = (stop_hz - frequencies_hz[0]) / (_FEWEST_FREQUENCIES - 1)
    while frequencies_hz[-1] < stop_hz and len(frequencies_hz) < _MOST_FREQUENCIES:
        last_hz = frequencies_hz[-1]
        step_hz = min(max(last_hz / 16, ripple_hz / 3.5), ripple_hz, last_hz / 8, widest_hz)
        frequencies_hz.append(last_hz + step_hz)
    return np.array(frequencies_hz)


def plan_step(site: Site, frequency_hz: float, coarsening: float = 1.0) -> Step:
    wavelength_m = SPEED_OF_LIGHT_M_S / frequency_hz
    wavenumber = 2 * math.pi / wavelength_m

    def lattice(cell_m: float) -> Lattice:
        cell_m = min(cell_m * coarsening, wavelength_m / 5)
        return Lattice(
            Side.spanning(site.panel_length_m, cell_m), Side.spanning(site.panel_width_m, cell_m)
        )

    if not site.panel_thickness_m:
        section = Section("wrapped")
        panel_lattice = lattice(max(SHEET_CELL_M, wavelength_m / 75))
        plate_lattice = lattice(wavelength_m / 8)
    else:
        section = _thick_section(site.panel_thickness_m - backing_depth_m(site), wavenumber)
        panel_lattice = plate_lattice = lattice(max(SHEET_CELL_M, wavelength_m / 12))
    return Step(
        frequency_hz,
        Problem(plate_lattice, replace(section, absorber="none"), wavenumber),
        Problem(panel_lattice, section, wavenumber, backing_depth_m(site)),
    )


def _thick_section(body_depth_m: float, wavenumber: float) -> Section:
    if body_depth_m < _THINNEST_BODY_M:
        return Section("flush")
    loss = BODY_CONDUCTIVITY_S_M * FREE_SPACE_IMPEDANCE_OHM / wavenumber
    phase_rad = wavenumber * body_depth_m * math.sqrt(BODY_PERMITTIVITY - 1)
    profiles = max(2, math.ceil(0.5 + phase_rad / 2))
    return Section("flush", body_depth_m, profiles, profiles, BODY_PERMITTIVITY - 1j * loss)


def _affordable(steps: list[Step]) -> list[Step]:
    spent = 0.0
    for count, step in enumerate(steps):
        # First, because counting the currents of a very deep body would itself take long.
        if step.panel.section.upright_profiles > _MOST_PROFILES:
            return steps[:count]
        spent += step.cost
        if spent > _BUDGET or max(_samples(step.plate), _samples(step.panel)) > _MOST_SAMPLES:
            return steps[:count]
    return steps


def _samples(problem: Problem) -> int:
    lattice = problem.lattice
    return lattice.along.nodes * lattice.across.nodes // 2 * len(problem.section.currents)


def _cost(problem: Problem) -> float:
    """Samples times passes over them. Fine cells take more steps, and bare metal twice as many."""
    cell_m = min(problem.lattice.along.cell_m, problem.lattice.across.cell_m)
    steps = min(8 / (problem.wavenumber * cell_m), 50)
    steps *= 2.5 if problem.section.absorber == "none" else 1
    weight = 0.6 + len(problem.section.currents) / 20 + problem.lattice.across.nodes / 400
    return _samples(problem) * (14 + steps) * weight
