"""Plate and panel made ready for any method: calibrated, with the echo found and gated."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from bench.analysis.drift import Drift, fixed_echo_drift
from bench.analysis.echo import ABOVE_NOISE, locate_echo
from bench.analysis.gate_choice import choose_gate, is_drift
from bench.analysis.gating import gated_echo, ratio
from bench.analysis.noise import noise_variance
from bench.analysis.sweeps import calibrated, require_alike
from bench.analysis.time_domain import LOBE_CELLS, Timeline, cell_s, delay, period_s
from bench.model.arrays import BoolArray, ComplexArray, FloatArray
from bench.model.errors import InputError
from bench.model.result import Gate
from bench.model.site import Site
from bench.model.sweep import Sweep

# No sweep is trusted further below the plate than this, however clean it looks.
_NOISE_FLOOR = 10 ** (-80 / 20)


@dataclass(frozen=True, eq=False)
class Measurement:
    """The traces are divided by the through; plate and panel have the empty stand subtracted."""

    timeline: Timeline  # centred on the plate's echo
    plate: ComplexArray
    panel: ComplexArray
    empty: ComplexArray | None
    site: Site | None
    gate: Gate

    @property
    def frequency_hz(self) -> FloatArray:
        return self.timeline.frequency_hz

    @property
    def echo_time_s(self) -> float:
        return self.timeline.centre_s

    @cached_property
    def unit_echo(self) -> ComplexArray:
        return delay(self.frequency_hz, self.echo_time_s)

    @cached_property
    def plate_profile(self) -> FloatArray:
        return self.timeline.profile(self.plate)

    @cached_property
    def panel_profile(self) -> FloatArray:
        return self.timeline.profile(self.panel)

    @cached_property
    def change_profile(self) -> FloatArray:
        return self.timeline.profile(self.plate - self.panel)

    @cached_property
    def stray_profile(self) -> FloatArray:
        """The echoes that do not come from the stand; zero elsewhere."""
        fixed = np.minimum(self.plate_profile, self.panel_profile)
        strays = np.where(fixed > 2 * self.change_profile, fixed, 0)
        if self.empty is not None:
            background = self.timeline.profile(self.empty)
            left = np.maximum(self.plate_profile, self.panel_profile)
            strays = np.where(is_drift(background, left), left, strays * (background > fixed / 2))
        is_apart = np.abs(self.timeline.offset_s) > LOBE_CELLS * cell_s(self.frequency_hz)
        return strays * is_apart * (strays > ABOVE_NOISE * np.median(fixed))

    @cached_property
    def strays_in_gate(self) -> FloatArray:
        """`stray_profile` over the plate's echo, and zero outside the gate."""
        time_s = self.timeline.time_s
        inside = (time_s > self.gate.start_s) & (time_s < self.gate.stop_s)
        return inside * self.stray_profile / self.echo_level

    @property
    def is_lit(self) -> BoolArray:
        """Where the antennas work: a sweep may reach well beyond their band."""
        return np.abs(self.gated_plate) > 0.3 * self.echo_level

    @property
    def echo_level(self) -> float:
        """The amplitude of the plate's echo."""
        return max(float(self.plate_profile[self.plate_profile.size // 2]), 1e-30)

    @cached_property
    def gated_plate(self) -> ComplexArray:
        return gated_echo(self.frequency_hz, self.plate, self.gate, self.echo_time_s)

    @cached_property
    def gated_panel(self) -> ComplexArray:
        return gated_echo(self.frequency_hz, self.panel, self.gate, self.echo_time_s)

    @cached_property
    def gated_ratio(self) -> ComplexArray:
        return -ratio(self.gated_panel, self.gated_plate)

    @cached_property
    def drift(self) -> Drift | None:
        """From the plate's sweep to the panel's."""
        return fixed_echo_drift(
            self.timeline, self.as_swept(self.plate), self.as_swept(self.panel), self.gate
        )

    @cached_property
    def noise_variance(self) -> FloatArray:
        """Of one trace, at each point. Which sweep caught a carrier is not known."""
        differences = [self.plate - self.panel] + ([] if self.empty is None else [self.panel])
        variance = np.max([noise_variance(each / self.unit_echo) for each in differences], axis=0)
        return variance + (_NOISE_FLOOR * self.echo_level) ** 2

    def as_swept(self, values: ComplexArray) -> ComplexArray:
        return values if self.empty is None else values + self.empty


def measurement_of(
    plate: Sweep,
    panel: Sweep,
    empty: Sweep | None,
    through: Sweep | None,
    site: Site | None,
    gate: Gate | None,
) -> Measurement:
    plate_values = calibrated(plate, through=through).values
    for other in filter(None, (panel, empty)):
        require_alike(plate, other)
    panel_values = calibrated(panel, through=through).values
    background = None if empty is None else calibrated(empty, through=through).values
    frequency_hz = np.linspace(plate.frequency_hz[0], plate.frequency_hz[-1], plate.points)
    if gate is not None:
        _require_gate_fits(gate, frequency_hz)
        gate = replace(gate, by_hand=True)

    echo_time_s = locate_echo(frequency_hz, plate_values, panel_values, background, site, gate)
    timeline = Timeline.around(frequency_hz, echo_time_s)
    if background is not None:
        plate_values, panel_values = plate_values - background, panel_values - background
    gate = gate or choose_gate(timeline, plate_values, panel_values, background, site)
    return Measurement(timeline, plate_values, panel_values, background, site, gate)


def _require_gate_fits(gate: Gate, frequency_hz: FloatArray) -> None:
    period_ns = period_s(frequency_hz) * 1e9
    if gate.width_s * 1e9 >= period_ns or abs(gate.start_s) * 1e9 > 100 * period_ns:
        raise InputError(
            f"The gate, {gate.start_s * 1e9:g} to {gate.stop_s * 1e9:g} ns, does not fit this "
            f"sweep, whose time response repeats every {period_ns:.4g} ns. "
            "Give the gate in nanoseconds, close about the plate's echo."
        )
