"""Sweeps in; the panel's reflection, its interval and its warnings out."""

import numpy as np

from bench.analysis import uncertainty
from bench.analysis.measurement import measurement_of
from bench.analysis.methods.choice import apply_method, build_model, require_method
from bench.analysis.quality.disturbances import above_total_reflection, long_ringing
from bench.analysis.quality.review import review
from bench.analysis.ringing import late_ringing
from bench.model.arrays import FloatArray
from bench.model.message import Message, Notice
from bench.model.progress import Cancel, Progress
from bench.model.result import Gate, Result
from bench.model.site import Site
from bench.model.sweep import Sweep

# Raise a method's number whenever it would give another result from the same sweeps.
METHOD_VERSIONS = {"gate": 1, "spiral": 1, "gha": 1, "model": 1}


def analyse(
    plate: Sweep,
    panel: Sweep,
    *,
    empty: Sweep | None = None,
    through: Sweep | None = None,
    site: Site | None = None,
    method: str = "auto",
    gate: Gate | None = None,
    progress: Progress | None = None,
    cancel: Cancel | None = None,
) -> Result:
    """The reflection of the panel as if it were endless.

    Sweeps that cannot be analysed raise InputError. A result that cannot be trusted carries a
    notice that blocks a pass. `progress` and `cancel` serve the building of a new site's model.
    """
    require_method(method, site)
    measurement = measurement_of(plate, panel, empty, through, site, gate)
    seen = review(measurement)
    is_trusted = not any(notice.blocks_pass for notice in seen)
    choice = apply_method(method, measurement, is_trusted, progress, cancel)

    outcome, late = choice.outcome, late_ringing(measurement) if is_trusted else None
    budget = outcome.budget | ({} if late is None else {"ringing": late})
    size, half_width = np.abs(outcome.reflection), uncertainty.combined(budget)
    low = np.clip(outcome.centre - half_width, 0, size)
    departure = np.abs(size - outcome.centre)
    sweeps = [sweep for sweep in (plate, panel, empty, through) if sweep is not None]
    notices = [
        *(notice for sweep in sweeps for notice in sweep.notices),
        *_mixed_parameters(sweeps),
        *seen,
        *outcome.notices,
        None if late is None else long_ringing(plate.frequency_hz, late),
        above_total_reflection(measurement, size, low) if is_trusted else None,
    ]
    return Result(
        frequency_hz=plate.frequency_hz,
        reflection=outcome.reflection,
        low=low,
        high=np.maximum(outcome.centre + half_width, size),
        uncorrected=measurement.gated_ratio,
        method=choice.method,
        method_version=METHOD_VERSIONS[choice.method],
        gate=measurement.gate,
        echo_time_s=measurement.echo_time_s,
        dynamic_range_db=uncertainty.dynamic_range_db(outcome.budget),
        budget=budget | ({"method": departure} if departure.any() else {}),
        reason=choice.reason,
        settings=outcome.settings,
        waves=outcome.waves,
        notices=tuple({str(notice): notice for notice in notices if notice}.values()),
        simulated=any(sweep.simulated for sweep in sweeps),
    )


def prepare(
    site: Site | None,
    frequency_hz: FloatArray,
    method: str = "auto",
    progress: Progress | None = None,
    cancel: Cancel | None = None,
) -> None:
    """Build and cache the site's model if the method uses one, so that `analyse` is quick."""
    require_method(method, site)
    if site is not None and method in ("auto", "model"):
        build_model(site, frequency_hz, progress, cancel)


def _mixed_parameters(sweeps: list[Sweep]) -> list[Notice]:
    names = sorted({sweep.parameter for sweep in sweeps})
    if len(names) == 1:
        return []
    message = Message(
        "The sweeps are of different parameters ({names}). Check that the files belong together.",
        {"names": ", ".join(names)},
    )
    return [Notice("mixed-parameters", message)]
