"""Generalised harmonic analysis: a gated trace as a few waves, of which the late ones are dropped.

The edge waves lie closer to the specular one than a Fourier transform can resolve, so the waves
are found one by one and refined together.
"""

from dataclasses import dataclass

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
_DAMPING = 1e-4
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

    @property
    def strongest(self) -> int:
        return int(np.abs(self.amplitudes).argmax())


@dataclass(frozen=True, eq=False)
class HarmonicCorrection:
    reflection: ComplexArray  # R; metal is -1
    plate: ComplexArray  # without its edge waves
    waves: tuple[Wave, ...]
    residual: float  # the larger of the plate's and the panel's
    steady: bool  # the panel's strongest wave is one that was kept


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
    plate_waves = find_waves(frequency_hz, plate / shape, near_path_m)
    panel_waves = find_waves(frequency_hz, panel / shape, near_path_m)
    specular_m = plate_waves.paths_m[plate_waves.strongest]
    specular = plate_waves.amplitudes[plate_waves.strongest]
    kept_plate, kept_panel = (
        waves.paths_m - specular_m < _EDGE_SHARE * edge_path_m
        for waves in (plate_waves, panel_waves)
    )
    clean_plate = plate_waves.trace(frequency_hz, kept_plate)
    return HarmonicCorrection(
        reflection=-panel_waves.trace(frequency_hz, kept_panel) / clean_plate,
        plate=clean_plate,
        waves=(
            *_table("plate", plate_waves, kept_plate, specular_m, specular),
            *_table("panel", panel_waves, kept_panel, specular_m, specular),
        ),
        residual=max(plate_waves.residual, panel_waves.residual),
        steady=bool(kept_panel[panel_waves.strongest]),
    )


def find_waves(frequency_hz: FloatArray, trace: ComplexArray, near_path_m: float) -> Waves:
    """Take the strongest wave that is left, refine all together, and repeat."""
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
    for _ in range(MOST_WAVES):
        paths_m = _refine(
            wavenumber, target, np.append(paths_m, trials_m[abs(search @ left).argmax()])
        )
        amplitudes = _amplitudes(_phasors(wavenumber, paths_m), target)
        left = target - _phasors(wavenumber, paths_m) @ amplitudes
        residual = float(np.linalg.norm(left) ** 2)
        if residual < _ENOUGH_RESIDUAL:
            break
    order = paths_m.argsort()
    return Waves(paths_m[order] + near_path_m, amplitudes[order] * scale, residual)


def _phasors(wavenumber: FloatArray, paths_m: FloatArray) -> ComplexArray:
    return np.exp(-1j * np.outer(wavenumber, paths_m))


def _damped(phasors: ComplexArray) -> ComplexArray:
    points, waves = phasors.shape
    return np.vstack([phasors, np.sqrt(_DAMPING * points) * np.eye(waves)])


def _amplitudes(phasors: ComplexArray, target: ComplexArray) -> ComplexArray:
    return np.linalg.lstsq(_damped(phasors), np.pad(target, (0, phasors.shape[1])))[0]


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
