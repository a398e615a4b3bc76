"""The spiral fit: the plate's own trace calibrates physical optics, which corrects the panel.

With its path taken out, a plate's trace circles the specular value, ever closer, because the edge
waves fall as 1/√f. That holds where the waves of all four edges arrive together.
"""

from dataclasses import dataclass

import numpy as np

from bench.model.arrays import BoolArray, ComplexArray, FloatArray, to_db
from bench.model.constants import SPEED_OF_LIGHT_M_S
from bench.model.errors import InputError
from bench.model.site import Site
from bench.physics.optics import FiniteEcho, physical_optics, specular_shape, wavenumber_of
from bench.physics.rays import at_echo_distance, end_extra_path_m, side_extra_path_m

SHORTEST_PANEL_WAVELENGTHS = 6
_FEWEST_POINTS = 8
_MOST_POINTS = 200  # a gated trace is smooth, so more add nothing
# How far the edge wave must turn over the fitted band to show its centre: wanted, and at least.
_WANTED_TURN_RAD, _LEAST_TURN_RAD = np.pi, 1.0
_GATE_DISTORTED_SHARE = 0.05  # of the band, at each end
_SEARCHED_SHARE = 0.1  # of the edges' extra path, to each side
_TRIAL_PATHS = 21
# Where physical optics gives a smaller edge ratio than this, its calibration fades to 1.
_SMALL_EDGE_RATIO = 0.05
_NEWTON_STEPS = 8


@dataclass(frozen=True, eq=False)
class SpiralFit:
    path_m: float  # of the specular wave
    centre: complex  # its amplitude
    edge_ratio: ComplexArray  # P, as measured
    spiral: ComplexArray  # P of the single wave, falling as 1/√f, that the fit found
    fitted: BoolArray  # the points that were used
    spread: float  # Err: about 0.1 is good

    @property
    def ripple_before_db(self) -> float:
        """Highest less lowest level of the plate, over the fitted points."""
        return float(np.ptp(to_db(1 + self.edge_ratio)[self.fitted]))

    @property
    def ripple_after_db(self) -> float:
        return float(np.ptp(to_db(1 + self.edge_ratio - self.spiral)[self.fitted]))


@dataclass(frozen=True, eq=False)
class SpiralCorrection:
    reflection: ComplexArray  # R; metal is -1
    fit: SpiralFit
    calibration: ComplexArray  # the plate's measured edge ratio over that of physical optics


def correct_by_spiral(
    frequency_hz: FloatArray,
    plate: ComplexArray,
    panel: ComplexArray,
    site: Site,
    echo_time_s: float,
) -> SpiralCorrection:
    """`plate` and `panel` are gated, with the gate's droop divided out."""
    site = at_echo_distance(site, echo_time_s)
    optics = physical_optics(site, frequency_hz)
    edge_path_m = (end_extra_path_m(site) + side_extra_path_m(site)) / 2
    expected = optics.edge_ratio()
    trace = plate / specular_shape(site, frequency_hz)
    fitted = _usable(frequency_hz, site.panel_length_m, edge_path_m)
    # A short arc fits other spirals as well, so physical optics says where to look for the path.
    fit = fit_spiral(
        frequency_hz,
        trace,
        near_path_m=_path_m(frequency_hz[fitted], (trace / (1 + expected))[fitted], echo_time_s),
        within_m=_SEARCHED_SHARE * edge_path_m,
        fitted=fitted,
    )
    weight = expected.conj() / (np.abs(expected) ** 2 + _SMALL_EDGE_RATIO**2)
    calibration = 1 + (fit.edge_ratio - expected) * weight
    echo = panel / plate * _calibrated(optics, calibration, -1.0)
    return SpiralCorrection(_solve(optics, calibration, echo), fit, calibration)


def fit_spiral(
    frequency_hz: FloatArray,
    trace: ComplexArray,
    *,
    near_path_m: float,
    within_m: float,
    fitted: BoolArray,
) -> SpiralFit:
    """The path l and centre c that make √f·|T·exp(jkl) − c| most nearly constant."""
    from scipy.optimize import least_squares

    wavenumber = wavenumber_of(frequency_hz)
    root = np.sqrt(frequency_hz / frequency_hz[fitted].mean())
    scale = np.abs(trace[fitted]).mean()
    unwound = trace / scale * np.exp(1j * wavenumber * near_path_m)
    few = np.flatnonzero(fitted)[:: 1 + fitted.sum() // _MOST_POINTS]

    def turned(offset_m: float) -> ComplexArray:
        return unwound[few] * np.exp(1j * wavenumber[few] * offset_m)

    def departures(guess: FloatArray) -> FloatArray:
        radius = root[few] * np.abs(turned(guess[0]) - complex(guess[1], guess[2]))
        return radius - radius.mean()

    offsets_m = np.linspace(-within_m, within_m, _TRIAL_PATHS)
    starts = [np.array([each, *_rough_centre(turned(each), root[few])]) for each in offsets_m]
    limits = np.array([within_m, np.inf, np.inf])
    start = min(starts, key=lambda guess: float(departures(guess).std()))
    offset_m, real, imaginary = least_squares(departures, start, bounds=(-limits, limits)).x
    centre = complex(real, imaginary)
    edge_ratio = unwound * np.exp(1j * wavenumber * offset_m) / centre - 1
    radius = (root * np.abs(edge_ratio))[fitted]
    phase = np.polyfit(wavenumber[fitted], np.unwrap(np.angle(edge_ratio[fitted])), 1)
    return SpiralFit(
        path_m=near_path_m + float(offset_m),
        centre=centre * scale,
        edge_ratio=edge_ratio,
        spiral=radius.mean() / root * np.exp(1j * np.polyval(phase, wavenumber)),
        fitted=fitted,
        spread=spiral_spread(frequency_hz[fitted], edge_ratio[fitted]),
    )


def spiral_spread(frequency_hz: FloatArray, edge_ratio: ComplexArray) -> float:
    """Err: how far the edge wave is from falling as 1/√f. The fit uses three degrees of freedom."""
    radius = np.sqrt(frequency_hz) * np.abs(edge_ratio)
    return float(radius.std(ddof=3) / radius.mean()) if radius.any() else 0.0


def _usable(frequency_hz: FloatArray, length_m: float, edge_path_m: float) -> BoolArray:
    """Where the panel is six wavelengths long, and lower if the spiral would turn too little."""
    margin_hz = _GATE_DISTORTED_SHARE * np.ptp(frequency_hz)
    top_hz = frequency_hz.max() - margin_hz
    hertz_per_radian = SPEED_OF_LIGHT_M_S / (2 * np.pi * max(edge_path_m, 1e-9))
    bottom_hz = min(
        SHORTEST_PANEL_WAVELENGTHS * SPEED_OF_LIGHT_M_S / length_m,
        top_hz - _WANTED_TURN_RAD * hertz_per_radian,
    )
    bottom_hz = max(bottom_hz, frequency_hz.min() + margin_hz)
    usable = (frequency_hz >= bottom_hz) & (frequency_hz <= top_hz)
    if usable.sum() < _FEWEST_POINTS or top_hz - bottom_hz < _LEAST_TURN_RAD * hertz_per_radian:
        raise InputError(
            "The sweep is too narrow or has too few points for the spiral fit: the plate's edge "
            "wave must turn by 60° or more over the band. Sweep wider, or choose another method."
        )
    return usable


def _path_m(frequency_hz: FloatArray, wave: ComplexArray, near_time_s: float) -> float:
    """Of a single wave, from the slope of its phase."""
    phase = np.unwrap(np.angle(wave * np.exp(2j * np.pi * frequency_hz * near_time_s)))
    return near_time_s * SPEED_OF_LIGHT_M_S - np.polyfit(wavenumber_of(frequency_hz), phase, 1)[0]


def _rough_centre(points: ComplexArray, root: FloatArray) -> FloatArray:
    """f·|z − c|² = ρ² is linear in Re c, Im c, |c|² and ρ²."""
    weight = root**2
    terms = [2 * weight * points.real, 2 * weight * points.imag, -weight, np.ones_like(weight)]
    return np.linalg.lstsq(np.column_stack(terms), weight * np.abs(points) ** 2)[0][:2]


def _calibrated(
    optics: FiniteEcho, calibration: ComplexArray, reflection: ComplexArray | float
) -> ComplexArray:
    """R·(1 + C·P), the echo of a panel of true reflection R."""
    return reflection + calibration * (optics.of(reflection) - reflection)


def _solve(optics: FiniteEcho, calibration: ComplexArray, echo: ComplexArray) -> ComplexArray:
    """The R that gives this echo, by Newton's method. The relation is almost linear."""
    reflection = np.zeros_like(echo)
    for _ in range(_NEWTON_STEPS):
        slope = 1 + calibration * (optics.slope(reflection) - 1)
        reflection -= (_calibrated(optics, calibration, reflection) - echo) / slope
    return reflection
