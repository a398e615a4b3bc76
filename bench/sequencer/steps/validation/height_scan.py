"""Scans the receiver's height: to judge a site, or to compare layouts of floor absorber."""

import math
from functools import partial
from typing import Annotated, Literal, Self

import numpy as np
from pydantic import Field, model_validator

from bench.analysis.validation import height_scan
from bench.files.documents import Strict
from bench.model.antenna_range import AntennaRange, Orientation
from bench.model.chart import Text
from bench.model.errors import InvalidValueError
from bench.model.message import Message, translatable
from bench.physics.validation.scenes import lined_floor
from bench.sequencer.bench import Bench
from bench.sequencer.steps.base import Step
from bench.sequencer.steps.validation.mast import Orientations, require_few_stops, sweep_heights

Side = Annotated[float, Field(ge=0, le=100)]

_SET_UP_WITH_FLOOR: dict[Orientation, str] = {
    "horizontal": translatable(
        "Floor layout {name}, with {length:g} × {width:g} m of absorber midway: set the receiver "
        "at {height:.3g} m. Both antennas are horizontal and {range:g} m apart, the transmitter "
        "at {sender:g} m."
    ),
    "vertical": translatable(
        "Floor layout {name}, with {length:g} × {width:g} m of absorber midway: set the receiver "
        "at {height:.3g} m. Both antennas are vertical and {range:g} m apart, the transmitter "
        "at {sender:g} m."
    ),
}


class _Scanning(Step):
    range_m: float = 3.0
    height_m: float = Field(1.5, gt=0, le=10)  # of the transmitter, and of the scan's middle
    travel_m: float = Field(0.5, ge=0.01)  # each way
    step_m: float = Field(0.05, ge=0.005)
    tolerance_db: float = Field(height_scan.TOLERANCE_DB, gt=0, le=40)

    @model_validator(mode="after")
    def _is_possible(self) -> Self:
        if self.travel_m > self.height_m - 0.05:
            raise InvalidValueError("travel_m", "takes the receiver down to the floor")
        require_few_stops(2 * self.travel_m, self.step_m)
        self._layout("horizontal")
        return self

    def _layout(self, polarisation: Orientation) -> AntennaRange:
        scan_m = (self.height_m - self.travel_m, self.height_m + self.travel_m)
        return AntennaRange(self.range_m, polarisation, self.height_m, scan_m)

    def _scan(
        self,
        bench: Bench,
        name: str,
        polarisation: Orientation,
        absorber_m: tuple[float, float],
        set_up: Message | None = None,
    ) -> height_scan.HeightScan:
        layout = self._layout(polarisation)
        steps_each_way = math.ceil(round(self.travel_m / self.step_m, 6) or 1)
        heights_m = np.linspace(*layout.scan_m, 2 * steps_each_way + 1)
        scene = partial(lined_floor, absorber_m=absorber_m)
        sweeps = sweep_heights(bench, name, layout, heights_m, scene, set_up)
        return height_scan.check_height_scan(sweeps, layout, self.tolerance_db)


class ScanHeight(_Scanning):
    step: Literal["height_scan"]
    polarisations: Orientations = ("horizontal", "vertical")
    simulated_absorber_m: tuple[Side, Side] = (3.6, 3.6)

    def describe(self) -> Text:
        return Message("Height scan about {height:g} m", {"height": self.height_m})

    def run(self, bench: Bench) -> None:
        scans = [
            self._scan(bench, polarisation, polarisation, self.simulated_absorber_m)
            for polarisation in self.polarisations
        ]
        bench.record(height_scan.height_scan_finding(scans), topic="height-scan")


class Layout(Strict):
    name: str = Field(min_length=1, max_length=60)
    absorber_m: tuple[Side, Side]  # along the path and across it, midway between the antennas


class FloorLayouts(_Scanning):
    step: Literal["floor_layouts"]
    polarisation: Orientation = "horizontal"
    layouts: tuple[Layout, ...] = Field(min_length=2, max_length=12)

    @model_validator(mode="after")
    def _names_differ(self) -> Self:
        if len({layout.name for layout in self.layouts}) < len(self.layouts):
            raise InvalidValueError("layouts", "give each a name of its own")
        return self

    def describe(self) -> Text:
        return Message("Height scans over {count} floor layouts", {"count": len(self.layouts)})

    def run(self, bench: Bench) -> None:
        scans = []
        for layout in self.layouts:
            length_m, width_m = layout.absorber_m
            set_up = Message(
                _SET_UP_WITH_FLOOR[self.polarisation],
                {"name": layout.name, "length": length_m, "width": width_m},
            )
            scan = self._scan(bench, layout.name, self.polarisation, layout.absorber_m, set_up)
            scans.append((layout.name, length_m * width_m, scan))
        bench.record(height_scan.floor_finding(scans), topic="floor-layouts")
