"""Solves a site's plan, one frequency to a thread."""

import math
import os
import threading
from collections.abc import Callable
from concurrent.futures import FIRST_COMPLETED, ThreadPoolExecutor, wait

import numpy as np
from threadpoolctl import threadpool_limits

from bench.model.arrays import ComplexArray
from bench.model.errors import AbortedError
from bench.model.progress import Cancel, Progress
from bench.model.site import Site
from bench.physics.fullwave.model import TRIAL_REFLECTION, quadratic_terms
from bench.physics.fullwave.plan import Step, plan_distances_m
from bench.physics.fullwave.solver import Scatterer

POLL_S = 0.05
# Python's share of the work runs on one core, so more threads would only wait for it.
_MOST_THREADS = 4


def stop_if(cancel: Cancel) -> None:
    if cancel():
        raise AbortedError("Stopped while the site's model was being built.")


def solve_steps(site: Site, steps: list[Step], progress: Progress, cancel: Cancel) -> ComplexArray:
    """The terms of a `SiteModel`. `progress` and `cancel` are called from the caller's thread."""
    over = threading.Event()
    threads = min(os.cpu_count() or 1, _MOST_THREADS)
    # One thread inside each product keeps the sums in one order, and so the result repeatable.
    with threadpool_limits(1), ThreadPoolExecutor(threads, "site-model") as pool:
        try:
            costs = {
                pool.submit(solve_step, site, step, lambda: stop_if(over.is_set)): step.cost
                for step in steps
            }
            waiting = set(costs)
            while waiting:
                stop_if(cancel)
                done, waiting = wait(waiting, POLL_S, FIRST_COMPLETED)
                for future in done:
                    future.result()
                progress(1 - math.fsum(costs[left] for left in waiting) / math.fsum(costs.values()))
        finally:
            over.set()
    return np.array([future.result() for future in costs])


def solve_step(
    site: Site, step: Step, each_step: Callable[[], None] = lambda: None
) -> ComplexArray:
    """[distance, (plate, a, b, c)]"""
    each_step()
    distances_m = plan_distances_m(site)
    plate = Scatterer(site, step.plate, distances_m)
    plate_echoes = plate.echoes(plate.solve(each_step=each_step))

    panel = Scatterer(site, step.panel, distances_m)
    minus, zero, plus = (face_impedance(site, sign * TRIAL_REFLECTION) for sign in (-1, 0, 1))
    low, high = panel.solve(minus, each_step), panel.solve(plus, each_step)
    # Away from the edges the currents are linear in R, so the third trial needs no solve.
    a, b, c = quadratic_terms(
        panel.echoes(low, minus), panel.echoes((low + high) / 2, zero), panel.echoes(high, plus)
    )
    # The trials' R was taken at the metal, and a panel's is taken at its face.
    path_m = 2 * step.panel.metal_depth_m * math.cos(site.angle_rad)
    to_metal = np.exp(1j * step.panel.wavenumber * path_m)
    return np.column_stack([plate_echoes, a, b * to_metal, c * to_metal**2])


def face_impedance(site: Site, reflection: complex) -> complex:
    """Over that of free space: what gives this R at the site's angle."""
    cosine = math.cos(site.angle_rad)
    air = cosine if site.polarisation == "TM" else 1 / cosine
    return air * (1 + reflection) / (1 - reflection)
