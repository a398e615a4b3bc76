"""Measures normalised site attenuation, and judges it against theory."""

from typing import Literal, Self

import numpy as np
from pydantic import Field, model_validator

from bench.analysis.validation.nsa import TOLERANCE_DB, check_nsa, nsa_finding
from bench.analysis.validation.readings import level_at, levels, site_attenuation
from bench.model.antenna_range import AntennaRange, Orientation
from bench.model.arrays import ComplexArray, FloatArray
from bench.model.chart import Text
from bench.model.errors import InputError, InvalidValueError
from bench.model.message import Message
from bench.model.sweep import Curve
from bench.physics.validation import scenes
from bench.sequencer.bench import Bench
from bench.sequencer.steps.base import Step
from bench.sequencer.steps.validation.mast import Orientations, require_few_stops, sweep_heights


class SiteAttenuation(Step):
    step: Literal["site_attenuation"]
    range_m: float
    polarisations: Orientations = ("horizontal", "vertical")
    transmitter_height_m: float = 1.0
    scan_m: tuple[float, float] = (1.0, 4.0)
    step_m: float = Field(0.1, ge=0.005)
    free_space: bool = False
    tolerance_db: float = Field(TOLERANCE_DB, ge=0.01, le=40)
    # MHz, then the transmitter's and the receiver's dB/m. Held here so that the record has them.
    antenna_factors: tuple[tuple[float, float, float], ...] = Field(min_length=2, max_length=5000)
    example_factors: bool = False
    simulated_fence: float = Field(0.2, ge=0, le=1)

    @model_validator(mode="after")
    def _is_possible(self) -> Self:
        require_few_stops(np.ptp(self._layout("horizontal").scan_m), self.step_m)
        if not (np.diff([0, *(row[0] for row in self.antenna_factors)]) > 0).all():
            problem = "each row starts with a frequency in MHz, higher than the one before"
            raise InvalidValueError("antenna_factors", problem)
        return self

    def describe(self) -> Text:
        return Message("Site attenuation at {range:g} m", {"range": self.range_m})

    def run(self, bench: Bench) -> None:
        if self.example_factors and not bench.simulated:
            raise InputError(
                "This procedure's antenna factors are examples. Copy it, enter those from your "
                "antennas' certificates, and delete the line example_factors."
            )
        direct = self._joined(bench, "joined", Message("Join the two antenna cables."))
        # Said now, and not after the scans, if the table does not cover the sweep.
        self._both_factors_db(direct.frequency_hz)
        layouts = [self._layout(polarisation) for polarisation in self.polarisations]
        heights_m = layouts[0].heights_m(self.step_m)
        scans = [
            sweep_heights(bench, layout.polarisation, layout, heights_m, self._scene)
            for layout in layouts
        ]
        again = self._joined(bench, "joined again", Message("Join the two antenna cables again."))
        drift_db = float(np.abs(level_at(again, direct.frequency_hz) - direct.level_db).max())
        checks = [
            check_nsa(
                site_attenuation(direct, [levels(sweep) for sweep in sweeps]),
                self._factors(),
                layout,
                tolerance_db=self.tolerance_db,
                stops_m=heights_m,
                drift_db=drift_db,
            )
            for layout, sweeps in zip(layouts, scans, strict=True)
        ]
        bench.record(nsa_finding(checks), topic="site-attenuation")

    def _layout(self, polarisation: Orientation) -> AntennaRange:
        height_m = self.transmitter_height_m
        scan_m = (height_m, height_m) if self.free_space else self.scan_m
        return AntennaRange(self.range_m, polarisation, height_m, scan_m, self.free_space)

    def _factors(self) -> tuple[Curve, Curve]:
        mhz, sender_db, receiver_db = np.array(self.antenna_factors).T
        source = "The procedure's table antenna_factors"
        return Curve(mhz * 1e6, sender_db, source), Curve(mhz * 1e6, receiver_db, source)

    def _both_factors_db(self, frequency_hz: FloatArray) -> FloatArray:
        sender, receiver = self._factors()
        return level_at(sender, frequency_hz) + level_at(receiver, frequency_hz)

    def _joined(self, bench: Bench, label: str, instruction: Message) -> Curve:
        scene = scenes.through_leads(scenes.joined, label)
        return levels(
            bench.capture(label, role="joined", instruction=instruction, scene=scene).sweep
        )

    def _scene(
        self, frequency_hz: FloatArray, layout: AntennaRange, height_m: float
    ) -> ComplexArray:
        factors_db = self._both_factors_db(frequency_hz)
        return scenes.open_site(frequency_hz, layout, height_m, factors_db, self.simulated_fence)
