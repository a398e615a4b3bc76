"""Sweeps in; the panel's reflection, its interval and its warnings out."""

from collections.abc import Callable

import numpy as np

from bench.analysis.measurement import measurement_of
from bench.analysis.quality.review import review
from bench.model.arrays import FloatArray, to_db
from bench.model.result import Gate, Result
from bench.model.site import Site
from bench.model.sweep import Sweep


def prepare(
    site: Site | None,
    frequency_hz: FloatArray,
    method: str = "auto",
    progress: Callable[[float], None] | None = None,
    cancel: Callable[[], bool] | None = None,
) -> None:
    """Build and cache whatever the method needs to know of the site."""


def analyse(
    plate: Sweep,
    panel: Sweep,
    *,
    empty: Sweep | None = None,
    through: Sweep | None = None,
    site: Site | None = None,
    method: str = "auto",
    gate: Gate | None = None,
    progress: Callable[[float], None] | None = None,
    cancel: Callable[[], bool] | None = None,
) -> Result:
    m = measurement_of(plate, panel, empty, through, site, gate)
    sweeps = [sweep for sweep in (plate, panel, empty, through) if sweep is not None]
    size = np.abs(m.gated_ratio)
    half = np.full(size.size, 0.03)
    return Result(
        plate.frequency_hz, m.gated_ratio, np.maximum(size - half, 0), size + half,
        m.gated_ratio, "gate", 1, m.gate, m.echo_time_s, -to_db(half), {"edges": half},
        notices=(*(n for s in sweeps for n in s.notices), *review(m)),
        simulated=any(sweep.simulated for sweep in sweeps),
    )  # fmt: skip
