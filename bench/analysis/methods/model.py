"""The `model` method: inverts a full-wave model of the finite panel, through the statistical gate.

The plate's sweep is gain × the model's plate, which gives the gain. The panel's sweep is
gain × (a + bR + cR²), which gives R. Each step fits only a smooth factor beside the model, so the
edge waves need not fit in a gate, and whatever the gain absorbs cancels as in a plain ratio.
"""

import math
from dataclasses import dataclass, replace

import numpy as np

from bench.analysis import uncertainty
from bench.analysis.arrivals import distance_from_echo_m
from bench.analysis.drift import group_delay_s
from bench.analysis.gating import gated_echo
from bench.analysis.measurement import Measurement
from bench.analysis.methods.outcome import Outcome
from bench.analysis.statistical_gate import PANEL_CELLS, StatisticalGate
from bench.analysis.time_domain import delay
from bench.analysis.wiener import Estimate
from bench.model.arrays import ComplexArray, FloatArray
from bench.model.constants import SPEED_OF_LIGHT_M_S
from bench.model.message import Message, Notice
from bench.model.result import Gate
from bench.model.site import Site
from bench.physics.fullwave import Response, SiteModel
from bench.physics.optics import specular_shape

# The plate lies on the panel, so its face is this much higher, give or take as much again.
_PLATE_LIFT_M = 0.003
# The share by which a datasheet's pattern may misjudge the light on the edges.
_PATTERN_SHARE = 0.1
# The gain is the antennas', and brief. What comes later is the model's error in the plate alone.
_GAIN_CELLS = 3.0
# An absorber's layers are a few centimetres deep, and answer within this time.
_ABSORBER_GATE = Gate(-2.5e-9, 2.5e-9)
# The plate's misfit: what a sound model leaves, what is worth a warning, and what is too much.
_USUAL_MISFIT, _POOR_MISFIT, FAILED_MISFIT = 0.02, 0.05, 0.08


@dataclass(frozen=True, eq=False)
class PlateFit:
    site: Site  # at the distance that the echo shows
    response: Response
    specular: ComplexArray  # the echo of an endless surface
    gain: Estimate  # of the sweep over the model
    misfit: float  # the rms share of the plate's echo that the model does not explain

    @property
    def notices(self) -> tuple[Notice, ...]:
        message = Message(
            "The site's model misses the plate's echo by {percent:.0f} %, so the edge waves are "
            "not well known. Check the site file's panel size, thickness, angle, polarisation and "
            "antennas, the through calibration, and that the plate is flat and covers the panel.",
            {"percent": 100 * self.misfit},
        )
        return (Notice("plate-unexplained", message),) if self.misfit > _POOR_MISFIT else ()


def fit_plate(measurement: Measurement, site: Site, model: SiteModel) -> PlateFit:
    """The plate's answer is known, so it gives the distance and the gain, and tests the model."""
    frequency_hz = measurement.frequency_hz

    def predict(time_s: float) -> tuple[Site, Response, ComplexArray]:
        drawn_m = site.antenna_distance_m
        distance_m = np.clip(distance_from_echo_m(site, time_s), drawn_m / 2, min(2 * drawn_m, 200))
        found = replace(site, antenna_distance_m=float(distance_m))
        specular = specular_shape(found, frequency_hz) * delay(frequency_hz, time_s)
        return found, model.response(frequency_hz, found.antenna_distance_m), specular

    # The edge waves make the peak late, by as much in the model as in the sweep.
    _, response, specular = predict(measurement.echo_time_s)
    lag_s = group_delay_s(
        frequency_hz, measurement.gated_plate * np.conj(specular * response.plate)
    )
    found, response, specular = predict(measurement.echo_time_s + lag_s)
    gain = StatisticalGate(measurement, _GAIN_CELLS).echo(
        measurement.plate, specular * response.plate
    )
    return PlateFit(found, response, specular, gain, _misfit(frequency_hz, gain))


def by_model(measurement: Measurement, plate: PlateFit) -> Outcome:
    frequency_hz, response, site = measurement.frequency_hz, plate.response, plate.site
    lift_s = 2 * _PLATE_LIFT_M * math.cos(site.angle_rad) / SPEED_OF_LIGHT_M_S
    drift = 1.0 if measurement.drift is None else measurement.drift.spectrum(frequency_hz)
    endless = plate.gain.values * plate.specular
    carrier = drift * endless * delay(frequency_hz, lift_s)
    # What the model leaves of the plate's sweep is the strays, even those that its edges hid.
    strays = drift * (measurement.plate - endless * response.plate)
    # The model is almost linear in R, so its tangent at the fixed gate's answer serves.
    rough = response.reflection(-measurement.gated_ratio * response.plate)
    slope = response.b + 2 * response.c * rough
    intercept = response.panel(rough) - slope * rough
    gate = StatisticalGate(measurement, 1 if measurement.gate.by_hand else PANEL_CELLS)
    found = gate.echo(measurement.panel - carrier * intercept, carrier * slope, strays)

    reflection = found.values
    if site.panel_thickness_m:
        reflection = _without_ripple(frequency_hz, reflection, response.error / np.abs(slope))
    return Outcome(
        reflection,
        np.abs(found.values),
        _budget(measurement, plate, found, np.abs(slope), lift_s),
        settings={"distance_m": site.antenna_distance_m, "plate_misfit": plate.misfit},
        notices=plate.notices,
    )


def _without_ripple(
    frequency_hz: FloatArray, reflection: ComplexArray, error: FloatArray
) -> ComplexArray:
    """A body rings for longer than an absorber answers, so what is left of that is model error.

    No point moves by more than the model's own `error`, in case the absorber does ring.
    """
    ripple = reflection - gated_echo(frequency_hz, reflection, _ABSORBER_GATE, 0.0)
    return reflection - ripple * np.minimum(1, error / np.maximum(np.abs(ripple), 1e-30))


def _misfit(frequency_hz: FloatArray, gain: Estimate) -> float:
    """Of the gain from a level, a delay and a power of frequency, which antennas may give it."""
    size = np.maximum(np.abs(gain.values), 1e-30)
    weight = 1 / np.sqrt((gain.noise_variance + gain.leakage_variance) / size**2 + _USUAL_MISFIT**2)
    logarithm = np.log(size) + 1j * np.unwrap(np.angle(gain.values))
    share = np.maximum(frequency_hz / frequency_hz[-1], 1e-3)
    shapes = np.column_stack([np.ones_like(share), share, np.log(share)])
    fitted = shapes @ np.linalg.lstsq(shapes * weight[:, None], logarithm * weight)[0]
    return math.sqrt(np.average(np.abs(logarithm - fitted) ** 2, weights=weight**2))


def _budget(
    measurement: Measurement, plate: PlateFit, found: Estimate, slope: FloatArray, lift_s: float
) -> dict[str, FloatArray]:
    frequency_hz, site, response = measurement.frequency_hz, plate.site, plate.response
    size, edges = np.abs(found.values), np.abs(response.a) / slope
    # An error in the gain scales the panel's whole echo.
    echo = np.abs(response.panel(found.values)) / slope
    per_gain = (echo / np.maximum(np.abs(plate.gain.values), 1e-30)) ** 2
    # An error in delay turns R, which leaves |R| alone, and turns it against the edge waves.
    turned = edges * np.minimum(2 * np.pi * frequency_hz * (lift_s + uncertainty.SWAY_S), 2)
    unexplained = math.sqrt(max(plate.misfit**2 - _USUAL_MISFIT**2, 0))
    budget = {
        "noise": uncertainty.half_width(
            found.noise_variance + per_gain * plate.gain.noise_variance
        ),
        "leakage": uncertainty.half_width(
            found.leakage_variance + per_gain * plate.gain.leakage_variance
        ),
        "drift": echo * uncertainty.drift_share(measurement.drift),
        "geometry": np.hypot(uncertainty.placement_half_width(size, site), turned),
        "antennas": _PATTERN_SHARE * edges,
        "model": np.hypot(1.96 * response.panel_error(found.values) / slope, unexplained),
    }
    if site.panel_thickness_m is None:
        # The model is then a sheet's, and a body scatters as much as the edges do.
        budget["thickness"] = uncertainty.edge_half_width(
            frequency_hz, size, site, measurement.echo_time_s
        )
    return budget
