"""The reflection of a stack against frequency."""

from dataclasses import dataclass

import numpy as np

from bench.model.arrays import ComplexArray, FloatArray, from_db, to_db
from bench.model.chart import Chart, Finding, Series
from bench.model.message import Message
from bench.model.site import Polarisation
from bench.model.stack import Stack
from bench.physics.layers import reflection
from bench.physics.materials import known_band_hz
from bench.planning.panel import bands, facts

USUAL_BAND_HZ = (10e6, 1500e6)


@dataclass(frozen=True, eq=False)
class StackReflection:
    stack: Stack
    angle_deg: float
    polarisation: Polarisation
    limit_db: float
    frequency_hz: FloatArray
    reflection: ComplexArray

    @property
    def reflection_db(self) -> FloatArray:
        return to_db(self.reflection)

    @property
    def band(self) -> bands.Band | None:
        """The widest under the limit."""
        found = bands.bands_under(self.frequency_hz, self.reflection_db, self.limit_db)
        return max(found, key=lambda band: band.width_hz, default=None)

    def columns(self) -> dict[str, FloatArray]:
        return {"frequency_mhz": self.frequency_hz / 1e6, "reflection_db": self.reflection_db}

    def summary(self) -> dict[str, object]:
        return {
            **facts.build_keys(self.stack),
            "angle_deg": self.angle_deg,
            "polarisation": self.polarisation,
            "limit_db": self.limit_db,
            **bands.band_keys(self.band),
        }

    def finding(self) -> Finding:
        band, lowest = self.band, np.argmin(self.reflection_db)
        least = {"db": self.reflection_db[lowest], "mhz": self.frequency_hz[lowest] / 1e6}
        return Finding(
            Message("Computed reflection of {stack}", {"stack": self.stack.name}),
            facts=(
                (Message("Incidence"), f"{self.angle_deg:g}° {self.polarisation}"),
                (
                    Message("Widest band under {limit:g} dB", {"limit": self.limit_db}),
                    band.describe() if band else Message("none"),
                ),
                (Message("Least reflection"), Message("{db:.1f} dB at {mhz:.0f} MHz", least)),
                *facts.build_facts(self.stack),
            ),
            charts=(self._level_chart(), self._smith_chart()),
            notices=tuple(facts.model_notices(self.stack, self.frequency_hz[-1])),
        )

    def _level_chart(self) -> Chart:
        curve = Series(self.stack.name, self.frequency_hz / 1e6, self.reflection_db)
        limit = bands.limit_series(self.frequency_hz[0], self.frequency_hz[-1], self.limit_db)
        return Chart(
            Message("Reflection"), bands.FREQUENCY_LABEL, bands.REFLECTION_LABEL, (curve, limit)
        )

    def _smith_chart(self) -> Chart:
        circle = from_db(self.limit_db) * np.exp(2j * np.pi * np.linspace(0, 1, 181))
        series = [
            Series(self.stack.name, self.reflection.real, self.reflection.imag),
            Series(Message("Limit"), circle.real, circle.imag, "limit"),
        ]
        for index in (0, -1):
            point = self.reflection[[index]]
            label = f"{self.frequency_hz[index] / 1e6:g} MHz"
            series.append(Series(label, point.real, point.imag, "points"))
        return Chart(
            Message("Smith chart"),
            Message("Real part of the reflection"),
            Message("Imaginary part"),
            tuple(series),
            axes="smith",
        )


def reflect(
    stack: Stack,
    *,
    angle_deg: float | None = None,
    polarisation: Polarisation = "TM",
    start_hz: float | None = None,
    stop_hz: float | None = None,
    points: int | None = None,
    limit_db: float = -14.0,
) -> StackReflection:
    """An end of the band that is not given is the usual one, cut to the materials' tables."""
    angle_deg = facts.incidence_deg(stack, angle_deg)
    bands.require_limit("limit_db", limit_db)
    usual_start_hz, usual_stop_hz = _usual_band_hz(stack)
    frequency_hz = bands.frequency_grid(
        usual_start_hz if start_hz is None else start_hz,
        usual_stop_hz if stop_hz is None else stop_hz,
        points,
    )
    values = reflection(stack, frequency_hz, angle_deg, polarisation)
    return StackReflection(stack, angle_deg, polarisation, limit_db, frequency_hz, values)


def _usual_band_hz(stack: Stack) -> tuple[float, float]:
    lowest_hz, highest_hz = known_band_hz(stack.materials)
    start_hz, stop_hz = max(lowest_hz, USUAL_BAND_HZ[0]), min(highest_hz, USUAL_BAND_HZ[1])
    if start_hz < stop_hz:
        return start_hz, stop_hz
    return min(lowest_hz, highest_hz), max(lowest_hz, highest_hz)
