"""The plate's ripple before and after the published corrections, and the simulated site's figures.

Usage: python -m benchmarks.plate_ripple [FOLDER]

FOLDER holds the computed sites `30-quiet` and `60-quiet`, and is ../shared/sites unless given.
"""

import sys
import time
from pathlib import Path

import numpy as np

from bench.analysis.gating import apply_gate
from bench.analysis.harmonic import correct_by_harmonics
from bench.analysis.measurement import Measurement, measurement_of
from bench.analysis.spiral import correct_by_spiral
from bench.files.sites import load_site
from bench.files.stacks import load_stack
from bench.files.sweeps import read_sweep
from bench.model.arrays import BoolArray, ComplexArray, FloatArray, to_db
from bench.model.site import Site
from bench.physics.fringe import finite_echo
from bench.physics.layers import reflection
from bench.physics.optics import physical_optics
from bench.physics.simulated import MetalPlate, Panel, SimulatedSite

PUBLISHED_DB = {30: "10.1 → 2.0", 60: "6.3 → 0.3"}


def main() -> None:
    default = Path(__file__).resolve().parents[2] / "shared" / "sites"
    folder = Path(sys.argv[1]) if len(sys.argv) > 1 else default
    if not folder.is_dir():
        sys.exit(f"{folder} is absent. Give the folder of computed sites.")
    cases = [_load(folder / f"{angle}-quiet") for angle in PUBLISHED_DB]
    print("Ripple of the gated plate, highest less lowest, in dB\n")
    print("| Site | Band, MHz | Gated | After `spiral` | After `gha` | Published |")
    print("|---|---|---|---|---|---|")
    for site, measurement in cases:
        _print_ripple(site, measurement)
    print("\nThe simulated site: rms difference in gated |R| from the computed one, 250-770 MHz\n")
    print("| Site | Physical optics alone | With fringe waves | First sweep | Each further sweep |")
    print("|---|---|---|---|---|")
    for site, measurement in cases:
        _print_simulator(site, measurement)


def _load(folder: Path) -> tuple[Site, Measurement]:
    site = load_site(str(folder / "site.yaml"))
    plate, panel = (read_sweep(folder / name) for name in ("plate.s2p", "panel-granite.s2p"))
    return site, measurement_of(plate, panel, None, None, site, None)


def _judged(frequency_hz: FloatArray) -> BoolArray:
    return (frequency_hz >= 90e6) & (frequency_hz <= 770e6)


def _print_ripple(site: Site, measurement: Measurement) -> None:
    frequency_hz, echo_time_s = measurement.frequency_hz, measurement.echo_time_s
    traces = (frequency_hz, measurement.gated_plate, measurement.gated_panel)
    fit = correct_by_spiral(*traces, site, echo_time_s).fit
    harmonic = correct_by_harmonics(*traces, echo_time_s, site)
    plates = (1 + fit.edge_ratio, 1 + fit.edge_ratio - fit.spiral, harmonic.plate)
    for band in (fit.fitted, _judged(frequency_hz)):
        low_mhz, high_mhz = frequency_hz[band][[0, -1]] / 1e6
        ripples = " | ".join(f"{np.ptp(to_db(plate[band])):.1f}" for plate in plates)
        published = PUBLISHED_DB[round(site.angle_deg)]
        print(f"| {site.angle_deg:g}° | {low_mhz:.0f}–{high_mhz:.0f} | {ripples} | {published} |")


def _print_simulator(site: Site, measurement: Measurement) -> None:
    frequency_hz, stack = measurement.frequency_hz, load_stack(f"granite-{site.angle_deg:g}")
    truth = reflection(stack, frequency_hz, site.angle_deg, site.polarisation)
    simulated, times_s = SimulatedSite(site), [time.process_time()]
    for target in (MetalPlate(), Panel(stack)):
        simulated.s21(target, frequency_hz)
        times_s.append(time.process_time())
    first_ms, further_ms = np.diff(times_s) * 1e3

    def gated(echo: ComplexArray) -> FloatArray:
        return np.abs(apply_gate(frequency_hz, echo * measurement.unit_echo, measurement.gate))

    # Lower down, the direct wave leaks into the gate of the computed sweeps.
    compared = _judged(frequency_hz) & (frequency_hz >= 250e6)
    differences = []
    for echo in (physical_optics(site, frequency_hz), finite_echo(site, frequency_hz)):
        error = gated(echo.of(truth)) / gated(echo.of(-1.0)) - np.abs(measurement.gated_ratio)
        differences.append(f"{np.sqrt(np.mean(error[compared] ** 2)):.3f}")
    print(
        f"| {site.angle_deg:g}° | {' | '.join(differences)} "
        f"| {first_ms:.0f} ms | {further_ms:.0f} ms |"
    )


if __name__ == "__main__":
    main()
