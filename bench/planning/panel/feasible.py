"""The map of the fin depths and fills that meet a goal."""

import numpy as np

from bench.model.chart import Chart, Series, Surface
from bench.model.message import Message
from bench.model.progress import Progress
from bench.model.stack import THICKEST_LAYER_M, Dimension, Stack
from bench.planning.panel.search import Constraints, Goal

_CELLS = 51


def feasible_region(
    stack: Stack, goal: Goal, constraints: Constraints, progress: Progress
) -> Surface:
    """The worst reflection in the band to cover; blank where the constraints forbid the stack."""
    depth_m, fill = _fins(stack)
    depths_m = np.linspace(0.2, 1, _CELLS) * min(max(2.5 * depth_m, 0.01), THICKEST_LAYER_M)
    fills = np.linspace(0.1, 1, _CELLS) * min(2.5 * fill, 1.0)
    frequency_hz = np.linspace(goal.start_hz, goal.stop_hz, 48)
    pitch_m = stack.value(Dimension.PITCH)
    worst_db = np.full((_CELLS, _CELLS), np.nan)
    for row, column in np.ndindex(worst_db.shape):
        progress(row / _CELLS)
        width_m = max(float(fills[row]) * pitch_m, 1e-6)
        trial = stack.with_values(
            {Dimension.FIN_DEPTH: float(depths_m[column]), Dimension.FIN_WIDTH: width_m}
        )
        if not constraints.excess(trial):
            worst_db[row, column] = goal.levels_db(trial, frequency_hz).max()
    label = Message("Worst reflection in the band (dB)")
    return Surface(label, depths_m * 1e3, fills, worst_db, contours=(goal.limit_db,))


def feasible_chart(region: Surface, stack: Stack) -> Chart:
    depth_m, fill = _fins(stack)
    chosen = Series(Message("Best stack"), np.array([depth_m * 1e3]), np.array([fill]), "points")
    return Chart(
        Message("Feasible region, under {limit:g} dB", {"limit": region.contours[0]}),
        Message("Fin depth (mm)"),
        Message("Fill (fin width over pitch)"),
        (chosen,),
        region,
    )


def _fins(stack: Stack) -> tuple[float, float]:
    fill = stack.value(Dimension.FIN_WIDTH) / stack.value(Dimension.PITCH)
    return stack.value(Dimension.FIN_DEPTH), fill
