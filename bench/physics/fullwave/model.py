"""A site's solved model, and what it says at any frequency and distance."""

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from numpy.polynomial import polynomial
from numpy.typing import ArrayLike
from scipy.interpolate import CubicSpline

from bench.model.arrays import ComplexArray, FloatArray
from bench.model.site import Site
from bench.physics.edge_doubt import edge_doubt
from bench.physics.fullwave.plan import plan_distances_m
from bench.physics.optics import physical_optics

# Three absorbers fix the quadratic. The middle one is R = 0, where the answer matters most.
TRIAL_REFLECTION = 0.3


@dataclass(frozen=True, eq=False)
class Response:
    """Echoes at each frequency, over that of an endless surface with R = +1."""

    plate: ComplexArray
    a: ComplexArray  # a panel that would reflect R if it were endless gives a + bR + cR²
    b: ComplexArray
    c: ComplexArray
    error: FloatArray  # the model's own, in a panel's echo: one standard deviation in any direction

    def panel(self, reflection: ArrayLike) -> ComplexArray:
        return self.a + (self.b + self.c * np.asarray(reflection)) * np.asarray(reflection)

    def panel_error(self, reflection: ComplexArray) -> FloatArray:
        """`error`, with what the quadratic leaves out. That is nothing at the three trials."""
        # In direct solves the cubic term is up to about as large as c; half is one deviation.
        next_term = self.c * reflection * (reflection**2 - TRIAL_REFLECTION**2) / 2
        return np.hypot(self.error, np.abs(next_term))

    def reflection(self, echo: ArrayLike) -> ComplexArray:
        """The inverse of `panel`: the root that remains when c goes to zero."""
        linear = (np.asarray(echo) - self.a) / self.b
        return 2 * linear / (1 + np.sqrt(1 + 4 * linear * self.c / self.b))


@dataclass(frozen=True, eq=False)
class SiteModel:
    site: Site
    frequency_hz: FloatArray
    terms: ComplexArray  # [frequency, distance of `plan_distances_m`, (plate, a, b, c)]

    @property
    def solved_from_hz(self) -> float:
        return float(self.frequency_hz[0])

    @property
    def solved_to_hz(self) -> float:
        """Above this the model goes on by physical optics, and its error is larger."""
        return float(self.frequency_hz[-1])

    def response(self, frequency_hz: FloatArray, distance_m: float | None = None) -> Response:
        """With the antennas' tips at `distance_m` from the panel's centre, or as drawn."""
        wanted_m = self.site.antenna_distance_m if distance_m is None else distance_m
        distances_m = plan_distances_m(self.site)
        nearest_m = float(np.clip(wanted_m, distances_m[0], distances_m[-1]))
        site = replace(self.site, antenna_distance_m=nearest_m)

        solved_hz = np.clip(frequency_hz, self.solved_from_hz, self.solved_to_hz)
        terms = _interpolation_weights(distances_m, nearest_m) @ self._spline(solved_hz)
        error = edge_doubt(site, solved_hz)
        above = frequency_hz > self.solved_to_hz
        if above.any():
            terms[above], doubt = _continued(
                site, self.solved_to_hz, terms[above][0], frequency_hz[above]
            )
            error[above] = np.hypot(error[above], doubt)
        # Nothing is known below the band, and the edges' phase goes as 1/distance beyond the reach.
        error += 1 - np.minimum(frequency_hz / self.solved_from_hz, 1)
        error += abs(math.log(max(wanted_m, 1e-3) / nearest_m)) / 4
        plate, a, b, c = terms.T
        return Response(plate, a, b, c, error)

    @cached_property
    def _spline(self) -> CubicSpline:
        return CubicSpline(self.frequency_hz, self.terms)


def quadratic_terms(minus: ComplexArray, zero: ComplexArray, plus: ComplexArray) -> ComplexArray:
    """a, b and c from the echoes at R = −TRIAL_REFLECTION, 0 and +TRIAL_REFLECTION."""
    b = (plus - minus) / (2 * TRIAL_REFLECTION)
    c = (plus + minus - 2 * zero) / (2 * TRIAL_REFLECTION**2)
    return np.array([zero, b, c])


def _interpolation_weights(nodes: FloatArray, at: float) -> FloatArray:
    """Of the polynomial through all the nodes."""
    offsets = (nodes - at) / np.ptp(nodes)
    return np.linalg.inv(polynomial.polyvander(offsets, nodes.size - 1))[0]


def _continued(
    site: Site, last_hz: float, last_terms: ComplexArray, frequency_hz: FloatArray
) -> tuple[ComplexArray, FloatArray]:
    """Physical optics, joined to the last solved terms, and the error of leaving out the rest."""
    all_hz = np.concatenate([[last_hz], frequency_hz])
    optics = physical_optics(site, all_hz)
    trials = (optics.of(sign * TRIAL_REFLECTION) for sign in (-1, 0, 1))
    terms = np.column_stack([optics.of(-1.0), *quadratic_terms(*trials)])
    missed = last_terms - terms[0]
    # What optics misses comes from the edges, whose phase soon drifts from its last known value.
    kept = np.exp(-(((frequency_hz / last_hz - 1) / 0.15) ** 2))
    doubt = (1 - kept) * max(abs(missed[1]), 0.02) * np.sqrt(last_hz / frequency_hz)
    return terms[1:] + np.outer(kept, missed), doubt
