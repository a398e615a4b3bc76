"""Solves for the panel's currents at one frequency, and for the echo that they send."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from scipy.sparse.linalg import LinearOperator, gmres

from bench.model.arrays import ComplexArray, FloatArray
from bench.model.site import Site
from bench.physics.fullwave.errors import ModelTooLargeError
from bench.physics.fullwave.green import FADE_NODES, cut_off_spectrum, field_matrix
from bench.physics.fullwave.illumination import illuminate
from bench.physics.fullwave.lattice import Lattice, PlaneWaves, Samples
from bench.physics.fullwave.section import Section, X

# The echo is stationary in the currents, so its error is about the square of this residual.
_TOLERANCE = 0.015
_MOST_STEPS = 200
# The preconditioner is the endless panel in a lossy space, where its copies can lie close.
_LOSSY_SPARE_NODES = (6, 6)


@dataclass(frozen=True)
class Problem:
    """A panel of one cross-section at one wavenumber, its metal sunk below the face."""

    lattice: Lattice
    section: Section
    wavenumber: float
    metal_depth_m: float = 0.0


class Scatterer:
    """The currents are solved for the middle one of `distances_m`, and serve for them all."""

    def __init__(self, site: Site, problem: Problem, distances_m: FloatArray) -> None:
        lattice, section, wavenumber = problem.lattice, problem.section, problem.wavenumber
        currents, polarisation = section.currents, site.polarisation
        self._problem = problem
        self._shares = np.array([lattice.shares(current) for current in currents])
        self._lights = [
            illuminate(site, distance_m, lattice, section, wavenumber, problem.metal_depth_m)
            for distance_m in distances_m
        ]
        self._solved_light = self._lights[len(self._lights) // 2]
        # The receiver's currents are the transmitter's, mirrored; reciprocity takes E·J − H·M.
        self._mirror_signs = [
            (-1) ** (current.flips_in_mirror(X) + (polarisation == "TM") + current.magnetic)
            for current in currents
        ]

        spare_nodes = (lattice.along.nodes + FADE_NODES, lattice.across.nodes + FADE_NODES)
        self._waves = waves = PlaneWaves(lattice, currents, polarisation, spare_nodes)
        spectrum = cut_off_spectrum(lattice, waves.kx, waves.ky, wavenumber)
        self._fields = field_matrix(section, waves.kx, waves.ky, wavenumber, spectrum)

        self._lossy_waves = waves = PlaneWaves(lattice, currents, polarisation, _LOSSY_SPARE_NODES)
        self._lossy_fields = field_matrix(section, waves.kx, waves.ky, _lossy_wavenumber(problem))

    def solve(
        self, face_impedance: complex = 0.0, each_step: Callable[[], None] = lambda: None
    ) -> Samples:
        """The currents. `each_step` may raise, to stop the work."""
        incident = self._solved_light.field
        needed_field, guess = self._equations(face_impedance), self._preconditioner(face_impedance)

        def step(field: Samples) -> Samples:
            each_step()
            return needed_field(guess(field.reshape(incident.shape))).ravel()

        operator = LinearOperator((incident.size, incident.size), step, dtype=np.complex64)
        field, unsettled = gmres(
            operator, incident.ravel(), rtol=_TOLERANCE, restart=_MOST_STEPS, maxiter=1
        )
        if unsettled:
            raise ModelTooLargeError("The full-wave model of this panel did not converge.")
        return guess(field.reshape(incident.shape))

    def echoes(self, currents: Samples, face_impedance: complex = 0.0) -> ComplexArray:
        """At each distance, over the echo of an endless surface with R = +1.

        The form 2⟨x, b⟩ − ⟨x, Ax⟩ errs only by the square of the currents' error. So currents
        that were solved for another distance, or interpolated between impedances, are enough.
        """
        needed_field = self._equations(face_impedance)
        echoes = []
        for light in self._lights:
            moved = currents * (light.wave / self._solved_light.wave)
            reaction = self._reaction(moved, 2 * light.field - needed_field(moved))
            echoes.append(light.echo_scale * reaction)
        return np.array(echoes)

    def _own_impedances(self, face_impedance: complex) -> ComplexArray:
        return self._problem.section.own_impedances(self._problem.wavenumber, face_impedance)

    def _equations(self, face_impedance: complex) -> Callable[[Samples], Samples]:
        """From currents to the incident field that would sustain them."""
        shares = np.where(self._shares > 0, self._shares, np.inf)
        own = (self._own_impedances(face_impedance)[:, None, None] / shares).astype(np.complex64)
        return lambda currents: own * currents - self._waves.apply(self._fields, currents)

    def _preconditioner(self, face_impedance: complex) -> Callable[[Samples], Samples]:
        own = np.diag(self._own_impedances(face_impedance)).astype(np.complex64)
        inverse = np.linalg.inv(own - self._lossy_fields.transpose(2, 3, 0, 1))
        matrix = np.ascontiguousarray(inverse.transpose(2, 3, 0, 1))
        return lambda field: self._lossy_waves.apply(matrix, field)

    def _reaction(self, currents: Samples, field: Samples) -> complex:
        total = 0j
        for index, current in enumerate(self._problem.section.currents):
            on_panel = np.s_[index, :, int(current.grid[X]) :]
            mirrored = self._mirror_signs[index] * currents[on_panel][:, ::-1]
            total += complex(np.sum(mirrored * field[on_panel]))
        return total


def _lossy_wavenumber(problem: Problem) -> complex:
    """Finer cells settle soonest with more loss. The answer does not depend on it."""
    cell_m = problem.lattice.along.cell_m
    nepers_per_cell = min(0.5, 0.1 / (problem.wavenumber * cell_m))
    return problem.wavenumber - 1j * nepers_per_cell / cell_m
