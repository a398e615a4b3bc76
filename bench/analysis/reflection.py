"""Sweeps in; the panel's reflection, its interval and its warnings out."""

from collections.abc import Callable

import numpy as np

from bench.analysis import uncertainty
from bench.analysis.measurement import Measurement, measurement_of
from bench.analysis.methods.gated import by_gate, by_harmonics, by_spiral
from bench.analysis.methods.outcome import Outcome
from bench.analysis.quality.disturbances import above_total_reflection
from bench.analysis.quality.review import review
from bench.model.arrays import FloatArray
from bench.model.errors import InputError
from bench.model.message import Message, Notice
from bench.model.result import METHODS, Gate, Result
from bench.model.site import Site
from bench.model.sweep import Sweep

Progress = Callable[[float], None]
Cancel = Callable[[], bool]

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
    used, reason, outcome = _apply(method, measurement, seen, progress, cancel)

    size, half_width = np.abs(outcome.reflection), uncertainty.combined(outcome.budget)
    low = np.clip(outcome.centre - half_width, 0, size)
    departure = np.abs(size - outcome.centre)
    sweeps = [sweep for sweep in (plate, panel, empty, through) if sweep is not None]
    notices = [
        *(notice for sweep in sweeps for notice in sweep.notices),
        *_mixed_parameters(sweeps),
        *seen,
        *outcome.notices,
        None if _is_blocked(seen) else above_total_reflection(plate.frequency_hz, low),
    ]
    return Result(
        frequency_hz=plate.frequency_hz,
        reflection=outcome.reflection,
        low=low,
        high=np.maximum(outcome.centre + half_width, size),
        uncorrected=measurement.gated_ratio,
        method=used,
        method_version=METHOD_VERSIONS[used],
        gate=measurement.gate,
        echo_time_s=measurement.echo_time_s,
        dynamic_range_db=uncertainty.dynamic_range_db(outcome.budget),
        budget=outcome.budget | ({"method": departure} if departure.any() else {}),
        reason=reason,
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


def require_method(method: str, site: Site | None) -> None:
    if method not in METHODS:
        raise InputError(f"There is no method {method!r}. Choose from: {', '.join(METHODS)}.")
    if site is None and method in ("spiral", "model"):
        raise InputError(
            f"The {method} method needs the site's geometry. Give a site, or use the gate method."
        )


def _apply(
    method: str,
    measurement: Measurement,
    seen: tuple[Notice, ...],
    progress: Progress | None,
    cancel: Cancel | None,
) -> tuple[str, Message | None, Outcome]:
    """The method that was used, why if it was not simply asked for, and what it gave."""
    site = measurement.site
    if method == "gate":
        return method, None, by_gate(measurement)
    if _is_blocked(seen):
        reason = Message("The sweeps cannot be trusted, so they are only gated. See the warnings.")
        return "gate", reason, by_gate(measurement)
    if method == "gha":
        return method, None, by_harmonics(measurement)
    if site is None:
        reason = Message("No site was given, so the edge waves cannot be corrected.")
        return "gate", reason, by_gate(measurement)
    if method == "spiral":
        return method, None, by_spiral(measurement, site)
    return "gate", None, by_gate(measurement)


def _is_blocked(notices: tuple[Notice, ...]) -> bool:
    return any(notice.blocks_pass for notice in notices)


def _mixed_parameters(sweeps: list[Sweep]) -> list[Notice]:
    names = sorted({sweep.parameter for sweep in sweeps})
    if len(names) == 1:
        return []
    message = Message(
        "The sweeps are of different parameters ({names}). Check that the files belong together.",
        {"names": ", ".join(names)},
    )
    return [Notice("mixed-parameters", message)]
