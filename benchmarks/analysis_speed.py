"""The time and memory of one panel's analysis, beside scikit-rf's gate.

Usage: python -m benchmarks.analysis_speed

Times are the least CPU time of several tries, on one thread. The sweeps are simulated.
"""

import os
import subprocess
import sys
import tempfile
import time
import tracemalloc
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path

import numpy as np
import skrf
from threadpoolctl import threadpool_limits

from bench.analysis.gating import gated_ratio
from bench.analysis.reflection import analyse, prepare
from bench.files.sites import load_site
from bench.files.stacks import load_stack
from bench.files.sweeps import write_touchstone
from bench.model.result import Gate
from bench.model.site import Site
from bench.model.sweep import Sweep
from bench.physics.simulated import MetalPlate, Panel, SimulatedSite

POINTS = (801, 8001)
GATE = Gate(47e-9, 53e-9)
PEER_SCRIPT = """
import numpy, skrf
plate, panel = (skrf.Network(name).s21.time_gate(center=50, span=6, t_unit="ns")
                for name in ("plate.s2p", "panel.s2p"))
numpy.savetxt("theirs.csv", numpy.column_stack([plate.f, (panel / plate).s_db[:, 0, 0]]))
"""
OUR_COMMAND = (
    "-m panelbench analyse --plate plate.s2p --panel panel.s2p --method gate --csv ours.csv"
)


def main() -> None:
    site = replace(load_site("open-30"), panel_thickness_m=0.0)
    pairs = [_sweeps(site, points) for points in POINTS]
    prepare(site, pairs[0][0].frequency_hz)
    jobs: dict[str, Callable[[Sweep, Sweep], object]] = {
        "scikit-rf's gate, placed by hand": _by_scikit_rf,
        "The gated ratio alone, placed by hand": partial(gated_ratio, gate=GATE),
        "`gate`, with interval and checks": partial(analyse, site=site, method="gate"),
        "`auto`, the site's model cached": partial(analyse, site=site),
    }
    print(f"| One panel | {POINTS[0]} points | {POINTS[1]} points | Time grows | Memory grows |")
    print("|---|---|---|---|---|")
    with threadpool_limits(1):
        for name, job in jobs.items():
            (few_s, few_mb), (many_s, many_mb) = (_cost(partial(job, *pair)) for pair in pairs)
            print(
                f"| {name} | {few_s * 1e3:.1f} ms, {few_mb:.1f} MB "
                f"| {many_s * 1e3:.1f} ms, {many_mb:.1f} MB "
                f"| {many_s / few_s:.1f} × | {many_mb / few_mb:.1f} × |"
            )
    ours_s, theirs_s = _whole_processes_s(*pairs[0])
    print("\n| Whole process, two files in and CSV out | Wall time | Ratio |\n|---|---|---|")
    print(f"| A scikit-rf script | {theirs_s:.2f} s | 1 |")
    print(f"| `panelbench analyse --method gate` | {ours_s:.2f} s | {ours_s / theirs_s:.2f} |")


def _sweeps(site: Site, points: int) -> tuple[Sweep, Sweep]:
    simulated, frequency_hz = SimulatedSite(site), np.linspace(80e6, 1000e6, points)
    panel = Panel(load_stack("granite-30"))
    return simulated.sweep(MetalPlate(), frequency_hz), simulated.sweep(panel, frequency_hz)


def _by_scikit_rf(plate: Sweep, panel: Sweep) -> object:
    gated = [
        skrf.Network(f=sweep.frequency_hz, s=sweep.values, f_unit="Hz").time_gate(
            start=GATE.start_s, stop=GATE.stop_s, t_unit="s"
        )
        for sweep in (plate, panel)
    ]
    return gated[1].s / gated[0].s


def _cost(job: Callable[[], object]) -> tuple[float, float]:
    """Seconds, and peak megabytes."""
    # Several calls in each try, as Windows counts CPU time in steps of 16 ms.
    seconds = min(
        _elapsed_s(lambda: [job() for _ in range(4)], time.process_time) for _ in range(5)
    )
    tracemalloc.start()
    job()
    peak_mb = tracemalloc.get_traced_memory()[1] / 1e6
    tracemalloc.stop()
    return max(seconds / 4, 1e-6), peak_mb


def _whole_processes_s(plate: Sweep, panel: Sweep) -> tuple[float, float]:
    """In turn, so that both meet the same load. The first round compiles the modules of both."""
    with tempfile.TemporaryDirectory() as folder:
        for name, sweep in (("plate", plate), ("panel", panel)):
            with Path(folder, f"{name}.s2p").open("w", encoding="utf-8") as stream:
                write_touchstone(sweep, stream)
        environment = os.environ | {
            "PYTHONDONTWRITEBYTECODE": "",
            "PYTHONPYCACHEPREFIX": str(Path(folder, "compiled")),
        }
        run = partial(subprocess.run, cwd=folder, env=environment, check=True, capture_output=True)
        commands = ([sys.executable, *OUR_COMMAND.split()], [sys.executable, "-c", PEER_SCRIPT])
        rounds = [
            [_elapsed_s(partial(run, command), time.perf_counter) for command in commands]
            for _ in range(6)
        ]
    ours_s, theirs_s = np.min(rounds, axis=0)
    return ours_s, theirs_s


def _elapsed_s(job: Callable[[], object], clock: Callable[[], float]) -> float:
    start_s = clock()
    job()
    return clock() - start_s


if __name__ == "__main__":
    main()
