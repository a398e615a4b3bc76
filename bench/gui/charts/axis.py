"""An axis that writes a logarithmic scale in plain numbers: 50, 100, 200."""

import math

import pyqtgraph as pg

_MOST_DECADES_WITH_STEPS = 3


class PlainAxis(pg.AxisItem):  # type: ignore[misc]
    def logTickValues(
        self, low: float, high: float, size: float, standard: object
    ) -> list[tuple[float, list[float]]]:
        low, high = max(low, -30), min(high, 30)
        steps = (1, 2, 5) if high - low < _MOST_DECADES_WITH_STEPS else (1,)
        decades = range(math.floor(low), math.ceil(high) + 1)
        ticks = [decade + math.log10(step) for decade in decades for step in steps]
        ticks = [tick for tick in ticks if low <= tick <= high]
        return [(1.0, ticks if len(ticks) > 2 else [low + (high - low) * n / 4 for n in (1, 2, 3)])]

    def logTickStrings(self, values: list[float], scale: float, spacing: float) -> list[str]:
        return [f"{10**value:.5g}" for value in values]
