"""Generalised harmonic analysis: a gated trace as a few waves, of which the late ones are dropped.

The edge waves lie closer to the specular one than a Fourier transform can resolve, so the waves
are found one by one and refined together. Many sets of waves fit a trace about equally well, so
the result moves with their number; `doubt` says by how much.
"""

from dataclasses import dataclass, replace

import numpy as np

from bench.model.arrays import BoolArray, ComplexArray, FloatArray, to_db
from bench.model.constants import SPEED_OF_LIGHT_M_S
from bench.model.errors import InputError
from bench.model.result import Wave
from bench.model.site import Site
from bench.physics.optics import specular_shape, wavenumber_of
from bench.physics.rays import at_echo_distance, end_extra_path_m, side_extra_path_m

MOST_WAVES = 10
USUAL_EDGE_PATH_M = 0.3
_ENOUGH_RESIDUAL = 1e-6
# A wave counts as an edge's from this share of the edges' extra path.
_EDGE_SHARE = 0.75
# A cost on each wave's energy. Without it, close pairs grow huge and cancel each other.
_DAMPING = 1e-7
_COMPARED_FITS = 6
_FEWEST_POINTS = 3 * MOST_WAVES
_MOST_POINTS = 200  # a gated trace is smooth, so more add nothing
_SEARCH_RESOLUTIONS = 12  # to each side of the echo
_SEARCH_STEPS = 16  # in one resolution


@dataclass(frozen=True, eq=False)
class Waves:
    """A trace as Σ amplitude · exp(−jk · path), in order of path."""

    paths_m: FloatArray
    amplitudes: ComplexArray
    residual: float  # the share of the trace's energy that they leave unexplained

    def trace(self, frequency_hz: FloatArray, chosen: BoolArray) -> ComplexArray:
        return _phasors(wavenumber_of(frequency_hz), self.paths_m[chosen]) @ self.amplitudes[chosen]


@dataclass(frozen=True, eq=False)
class HarmonicCorrection:
    reflection: ComplexArray  # R; metal is -1
    plate: ComplexArray  # without its edge waves
    waves: tuple[Wave, ...]
    residual: float  # the larger of the plate's and the panel's
    doubt: FloatArray  # the most that |R| changes when fewer waves are fitted
    steady: bool  # the panel's echo is stronger than the waves that were dropped


def correct_by_harmonics(
    frequency_hz: FloatArray,
    plate: ComplexArray,
    panel: ComplexArray,
    echo_time_s: float,
    site: Site | None = None,
) -> HarmonicCorrection:
    """`plate` and `panel` are gated, with the gate's droop divided out."""
    edge_path_m, shape = USUAL_EDGE_PATH_M, np.ones_like(plate)
    if site is not None:
        site = at_echo_distance(site, echo_time_s)
        edge_path_m = min(end_extra_path_m(site), side_extra_path_m(site))
        shape = specular_shape(site, frequency_hz)
    near_path_m = echo_time_s * SPEED_OF_LIGHT_M_S
    plate_fits = successive_fits(frequency_hz, plate / shape, near_path_m)
    panel_fits = successive_fits(frequency_hz, panel / shape, near_path_m)

    def correction(fewer: int) -> HarmonicCorrection:
        waves = (fits[max(len(fits) - 1 - fewer, 0)] for fits in (plate_fits, panel_fits))
        return _drop_late_waves(frequency_hz, _EDGE_SHARE * edge_path_m, *waves)

    best, *others = map(correction, range(_COMPARED_FITS))
    changes = np.abs([other.reflection for other in others]) - np.abs(best.reflection)
    return replace(best, doubt=np.abs(changes).max(axis=0))


def _drop_late_waves(
    frequency_hz: FloatArray, late_m: float, plate: Waves, panel: Waves
) -> HarmonicCorrection:
    strongest = np.abs(plate.amplitudes).argmax()
    specular_m, specular = plate.paths_m[strongest], plate.amplitudes[strongest]
    kept_plate, kept_panel = (waves.paths_m - specular_m < late_m for waves in (plate, panel))
    clean_plate = plate.trace(frequency_hz, kept_plate)
    clean_panel = panel.trace(frequency_hz, kept_panel)
    dropped = panel.trace(frequency_hz, ~kept_panel)
    return HarmonicCorrection(
        reflection=-clean_panel / clean_plate,
        plate=clean_plate,
        waves=(
            *_table("plate", plate, kept_plate, specular_m, specular),
            *_table("panel", panel, kept_panel, specular_m, specular),
        ),
        residual=max(plate.residual, panel.residual),
        doubt=np.zeros(frequency_hz.shape),
        steady=bool(np.linalg.norm(clean_panel) > np.linalg.norm(dropped)),
    )


def successive_fits(
    frequency_hz: FloatArray, trace: ComplexArray, near_path_m: float
) -> list[Waves]:
    """With one wave, two and so on: each adds the strongest that is left, and refines them all."""
    if np.unique(frequency_hz).size < _FEWEST_POINTS:
        raise InputError(
            f"Harmonic analysis needs {_FEWEST_POINTS} points or more. "
            "Sweep more points, or choose another method."
        )
    stride = 1 + frequency_hz.size // _MOST_POINTS
    wavenumber = wavenumber_of(frequency_hz[::stride])
    scale = float(np.linalg.norm(trace[::stride])) or 1.0
    target = trace[::stride] * np.exp(1j * wavenumber * near_path_m) / scale
    steps = _SEARCH_RESOLUTIONS * _SEARCH_STEPS
    trials_m = np.arange(-steps, steps + 1) * 2 * np.pi / np.ptp(wavenumber) / _SEARCH_STEPS
    search = _phasors(wavenumber, trials_m).conj().T
    paths_m, left = np.empty(0), target
    fits: list[Waves] = []
    while len(fits) < MOST_WAVES and (not fits or fits[-1].residual > _ENOUGH_RESIDUAL):
        strongest_m = trials_m[np.abs(search @ left).argmax()]
        paths_m = np.sort(_refine(wavenumber, target, np.append(paths_m, strongest_m)))
        phasors = _phasors(wavenumber, paths_m)
        amplitudes = _amplitudes(phasors, target)
        left = target - phasors @ amplitudes
        residual = float(np.linalg.norm(left)) ** 2
        fits.append(Waves(paths_m + near_path_m, amplitudes * scale, residual))
    return fits


def _phasors(wavenumber: FloatArray, paths_m: FloatArray) -> ComplexArray:
    return np.exp(-1j * np.outer(wavenumber, paths_m))


def _damped(phasors: ComplexArray) -> ComplexArray:
    points, waves = phasors.shape
    return np.vstack([phasors, np.sqrt(_DAMPING * points) * np.eye(waves)])


def _amplitudes(phasors: ComplexArray, target: ComplexArray) -> ComplexArray:
    padded = np.pad(target, (0, phasors.shape[1]))
    return np.linalg.lstsq(_damped(phasors), padded)[0].astype(np.complex128)


def _refine(wavenumber: FloatArray, target: ComplexArray, paths_m: FloatArray) -> FloatArray:
    """Least squares over the paths alone, the amplitudes following (variable projection)."""
    from scipy.optimize import least_squares

    padded = np.pad(target, (0, paths_m.size))

    def unexplained(phasors: ComplexArray, vectors: ComplexArray) -> FloatArray:
        basis = np.linalg.qr(_damped(phasors))[0]
        rest = vectors - basis @ (basis.conj().T @ vectors)
        return np.concatenate([rest.real, rest.imag])

    def misfit(trial_m: FloatArray) -> FloatArray:
        return unexplained(_phasors(wavenumber, trial_m), padded)

    def slopes(trial_m: FloatArray) -> FloatArray:
        phasors = _phasors(wavenumber, trial_m)
        moved = 1j * wavenumber[:, None] * phasors * _amplitudes(phasors, target)
        return unexplained(phasors, np.pad(moved, ((0, trial_m.size), (0, 0))))

    return least_squares(misfit, paths_m, slopes, method="lm", ftol=1e-4, max_nfev=40).x


def _table(
    sweep: str, waves: Waves, kept: BoolArray, specular_m: float, specular: complex
) -> tuple[Wave, ...]:
    return tuple(
        Wave(
            sweep=sweep,
            extra_path_m=float(path_m - specular_m),
            level_db=float(to_db(ratio)),
            phase_deg=float(np.angle(ratio, deg=True)),
            kept=bool(keep),
        )
        for path_m, ratio, keep in zip(
            waves.paths_m, waves.amplitudes / specular, kept, strict=True
        )
    )
