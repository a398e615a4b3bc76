"""Hands out a site's model: from memory, else from disk, else newly built."""

import threading
from dataclasses import dataclass, field
from functools import lru_cache

import numpy as np

from bench.model.antenna import Antenna
from bench.model.errors import InputError, require_positive
from bench.model.progress import Cancel, Progress
from bench.model.site import Site
from bench.physics.antennas import completed
from bench.physics.fullwave.build import POLL_S, solve_steps, stop_if
from bench.physics.fullwave.cache import load_terms, save_terms
from bench.physics.fullwave.model import SiteModel
from bench.physics.fullwave.plan import backing_depth_m, plan_steps

# Raise this whenever the solver or the antennas' fields change, so that old files are not used.
MODEL_VERSION = 2


@dataclass
class _Slot:
    lock: threading.Lock = field(default_factory=threading.Lock)
    model: SiteModel | None = None


_slots_lock = threading.Lock()


def site_model(
    site: Site,
    start_hz: float,
    stop_hz: float,
    *,
    progress: Progress | None = None,
    cancel: Cancel | None = None,
) -> SiteModel:
    """A panel of unknown thickness is modelled as a sheet.

    Raises ModelTooLargeError if the site is beyond the solver, and AbortedError if `cancel`
    returns true. A second caller waits for the first, and takes over if that one is cancelled.
    """
    require_positive("stop_hz", stop_hz)
    if not 0 <= start_hz < stop_hz:
        raise InputError("A site's model needs a band that starts at 0 or above, below its stop.")
    progress, cancel = progress or (lambda _: None), cancel or (lambda: False)
    wanted = (_essentials(site), float(start_hz), float(stop_hz))
    with _slots_lock:
        slot = _slot(*wanted)
    while not slot.lock.acquire(timeout=POLL_S):
        stop_if(cancel)
    try:
        slot.model = model = slot.model or _load_or_build(*wanted, progress, cancel)
    finally:
        slot.lock.release()
    progress(1.0)
    return model


def forget_models() -> None:
    """Empty the memory of this process. The files stay."""
    _slot.cache_clear()


@lru_cache(maxsize=32)
def _slot(site: Site, start_hz: float, stop_hz: float) -> _Slot:
    return _Slot()


def _essentials(site: Site) -> Site:
    """Only what the model depends on, so that sites that differ in nothing else share one."""
    return Site(
        angle_deg=float(site.angle_deg),
        polarisation=site.polarisation,
        antenna_distance_m=float(site.antenna_distance_m),
        through_distance_m=0.0,
        panel_length_m=float(site.panel_length_m),
        panel_width_m=float(site.panel_width_m),
        panel_thickness_m=float(site.panel_thickness_m or 0),
        backing_depth_m=float(backing_depth_m(site)),
        antenna=Antenna(site.antenna.kind, *map(float, completed(site.antenna))),
    )


def _load_or_build(
    site: Site, start_hz: float, stop_hz: float, progress: Progress, cancel: Cancel
) -> SiteModel:
    steps = plan_steps(site, start_hz, stop_hz)
    key = repr((MODEL_VERSION, site, steps))
    terms = load_terms(key)
    if terms is None:
        terms = solve_steps(site, steps, progress, cancel)
        save_terms(key, terms)
    frequency_hz = np.array([step.frequency_hz for step in steps])
    return SiteModel(site, frequency_hz, terms.reshape(len(steps), -1, 4))
