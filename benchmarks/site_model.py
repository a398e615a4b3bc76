"""What a site's full-wave model costs, and what interpolating it loses against a fresh solve."""

import os
import time
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from tempfile import TemporaryDirectory

import numpy as np

from bench.model.site import Site
from bench.physics.fullwave import site_model
from bench.physics.fullwave.cache import CACHE_VARIABLE
from bench.physics.fullwave.supply import forget_models
from benchmarks.solver_checks import rms, solved

BAND_HZ = (80e6, 1000e6)
SITE_30 = Site(30, "TM", 9.19, 3.5, 4.0, 3.5, panel_thickness_m=0)
SITE_60 = Site(60, "TM", 11.8, 3.5, 6.5, 3.5, panel_thickness_m=0)
SITES = {
    "30°, 4 × 3.5 m, sheet": SITE_30,
    "60°, 6.5 × 3.5 m, sheet": SITE_60,
    "30°, TE, 127 mm thick": replace(SITE_30, polarisation="TE", panel_thickness_m=0.127),
    "60°, 127 mm thick": replace(SITE_60, panel_thickness_m=0.127),
}
PROBES_HZ = np.array([93e6, 141e6, 187e6, 305e6, 523e6, 761e6])
DRAWING_ERROR_M = 0.5
TYPICAL_REFLECTION = 0.1
TICK_S = 0.005


def seconds(work: Callable[[], object]) -> float:
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def build_in_background(site: Site) -> tuple[float, float, float]:
    """Seconds on the clock, seconds of CPU, and the longest that a ticking thread was kept."""
    start, cpu_start, longest_s = time.perf_counter(), time.process_time(), 0.0
    with ThreadPoolExecutor(1) as pool:
        building = pool.submit(site_model, site, *BAND_HZ)
        while not building.done():
            longest_s = max(longest_s, seconds(lambda: time.sleep(TICK_S)) - TICK_S)
    building.result()
    return time.perf_counter() - start, time.process_time() - cpu_start, longest_s


def row(name: str, site: Site) -> str:
    wall_s, cpu_s, stall_s = build_in_background(site)
    forget_models()
    load_s = seconds(lambda: site_model(site, *BAND_HZ))
    model, sweep_hz = site_model(site, *BAND_HZ), np.linspace(*BAND_HZ, 801)
    distance_m = site.antenna_distance_m - DRAWING_ERROR_M
    use_s = min(seconds(lambda: model.response(sweep_hz, distance_m)) for _ in range(5))

    fresh = solved(replace(site, antenna_distance_m=distance_m), PROBES_HZ)
    reading = fresh.panel(TYPICAL_REFLECTION) / fresh.plate
    response = model.response(PROBES_HZ, distance_m)
    loss = rms(response.reflection(reading * response.plate) - TYPICAL_REFLECTION)
    return (
        f"| {name} | {model.frequency_hz.size} | {wall_s:.1f} | {cpu_s:.1f} | {stall_s * 1e3:.0f} "
        f"| {load_s * 1e3:.0f} | {use_s * 1e3:.1f} | {loss:.4f} |"
    )


def main() -> None:
    print(
        "| Site, 80–1000 MHz | Frequencies | Build, s | CPU, s | Longest stall, ms "
        "| From disk, ms | 801 points, ms | Error in R against a fresh solve 0.5 m nearer |"
    )
    print("|---" * 8 + "|")
    with TemporaryDirectory() as folder:
        os.environ[CACHE_VARIABLE] = folder
        for name, site in SITES.items():
            print(row(name, site), flush=True)


if __name__ == "__main__":
    main()
