"""`auto` and `gate` at other angles, sizes and polarisations, on sweeps from a second solver.

Usage: python -m benchmarks.other_sites

Each panel is swept among ten sets of strays, noise, broadcasts and drift.
"""

from concurrent.futures import ProcessPoolExecutor
from dataclasses import replace

import numpy as np
from scipy.interpolate import CubicSpline

from bench.model.constants import SPEED_OF_LIGHT_M_S as C
from bench.model.site import Site
from bench.model.sweep import Sweep
from benchmarks.accuracy import Case
from benchmarks.references.plain_sheet import Antenna, Sheet

SEEDS, THROUGH_M, HEIGHT_M, PLATE_LIFT_M = 10, 3.5, 3.0, 0.003
SOLVED_HZ = 80e6 + 920e6 * np.linspace(0, 1, 42) ** 1.45
FILLS = {"good": 0.33, "marginal": 0.462, "poor": 0.165, "glass": 0.33}
# Angle, polarisation, distance, length, width; the drawing's error; points; an empty sweep;
# the antennas' shape; the panels.
SITES = [
    ((10, "TM", 6.0, 2.0, 2.0), 0.3, 401, False, (0.27, 0.5, 0.8), ("good", "poor")),
    ((20, "TE", 7.5, 3.0, 3.0), -0.4, 801, False, (0.33, 0.7, 0.9), ("good", "marginal")),
    ((30, "TM", 14.0, 3.0, 2.0), -0.3, 801, False, (0.32, 0.4, 0.9), ("marginal", "glass")),
    ((35, "TE", 6.5, 3.2, 2.2), 0.4, 401, True, (0.34, 0.45, 0.75), ("good", "poor")),
    ((45, "TM", 5.0, 2.0, 1.5), 0.2, 201, True, (0.25, 0.3, 0.85), ("good", "marginal")),
    ((45, "TE", 9.0, 4.5, 3.0), -0.5, 1601, False, (0.35, 0.6, 0.7), ("marginal", "glass")),
    ((52, "TM", 8.5, 4.2, 2.8), -0.35, 801, False, (0.26, 0.65, 0.85), ("good", "marginal")),
    ((60, "TE", 10.0, 5.0, 3.0), 0.45, 801, False, (0.28, 0.8, 0.8), ("good", "poor")),
    ((70, "TM", 13.0, 6.0, 2.5), 0.3, 801, False, (0.3, 0.5, 0.9), ("good", "poor")),
    ((70, "TE", 12.0, 5.0, 2.5), -0.2, 801, False, (0.3, 0.6, 0.8), ("good",)),
]


def face(site, panel, hz):
    """The impedance and reflection of ferrite fins on metal, under cement or glass."""
    is_tm, sine, cosine = site.polarisation == "TM", np.sin(site.angle_rad), np.cos(site.angle_rad)
    air = cosine if is_tm else 1 / cosine
    fill = min(FILLS[panel] * air, 0.97)
    fins = (12.9 / (12.9 * (1 - fill) + fill), 1 + fill * 1025.9 / (1 + 1j * hz / 8.06e6), 0.017)
    glass, cement = [(2.5, 1, 0.0125), (1, 1, 0.1), (7, 1, 0.012)], [(6.3 - 0.5j, 1, 0.008)]
    z = 0
    for eps, mu, depth_m in [fins, *(glass if panel == "glass" else cement)]:
        q = np.sqrt(eps * mu - sine**2 + 0j)
        own, turn = q / eps if is_tm else mu / q, np.tanh(2j * np.pi * hz / C * q * depth_m)
        z = own * (z + own * turn) / (own + z * turn)
    return z, (z - air) / (z + air)


def antennas(site, hz, shape, lift_m=0.0, facing=False):
    angle, r = (np.pi / 2, THROUGH_M / 2) if facing else (site.angle_rad, site.antenna_distance_m)
    for side in (-1, 1):
        out, across = np.array([side * np.sin(angle), 0, np.cos(angle)]), np.array([0, 1.0, 0])
        wire = across if site.polarisation == "TE" else -side * np.cross(across, out)
        yield Antenna(r * out - [0, 0, lift_m], -out, wire, 2 * np.pi * hz / C, shape)


def stand_echo(site, target, shape, band_hz):
    """After the through. Its share of an endless plate's echo is solved and interpolated."""
    lift_m, shares = PLATE_LIFT_M * (target == "plate"), []
    for hz in SOLVED_HZ:
        sheet = Sheet(site.panel_length_m, site.panel_width_m, 2 * np.pi * hz / C, site.angle_rad)
        sender, receiver = antennas(site, hz, shape, lift_m)
        impedance = 0 if target == "plate" else face(site, target, hz)[0]
        shares.append(sheet.echo(sender, receiver, impedance) / receiver.hears(sender, 0.0))
    return CubicSpline(SOLVED_HZ, shares)(band_hz) * ray(site, shape, band_hz, lift_m)


def ray(site, shape, band_hz, metal_at_m):
    def heard(hz):
        (sender, receiver), (a, b) = (antennas(site, hz, shape, facing=x) for x in (False, True))
        return receiver.hears(sender, metal_at_m) / b.hears(a)

    return np.array([heard(hz) for hz in band_hz])


def disturbed(site, hz, echoes, fixed, level, rng):
    """Thirteen strays 28 to 40 dB below an endless plate, three of them 4 to 10 ns from it."""
    far_ns = rng.uniform(10, min(250, 0.8e9 / (hz[1] - hz[0])), 10)
    time_s = site.echo_time_s + 1e-9 * np.r_[rng.uniform(4, 10, 3) * [1, 1, -1], far_ns]
    sizes = 10 ** (-rng.uniform(28, 40, 13) / 20) * (hz[:, None] / 4e8) ** rng.uniform(
        -0.5, 0.3, 13
    )
    strays = (sizes * np.exp(2j * np.pi * (rng.random(13) - hz[:, None] * time_s))).sum(1)
    noise = np.where(abs(hz - rng.uniform(494e6, 674e6)) < 24e6, 0.08, 0.003)
    noise[rng.integers(0, hz.size, 5)] = 0.2
    for echo in echoes:
        drift = np.exp(rng.normal(0, 0.0035) - 2j * np.pi * hz * rng.normal(0, 20e-12))
        hiss = noise * ([1, 1j] @ rng.normal(size=(2, hz.size))) / np.sqrt(2)
        yield Sweep(hz, (fixed + level * strays + echo) * drift + level * hiss)


def row(described):
    geometry, error_m, points, has_empty, shape, panels = described
    angle, polarisation, distance_m, length_m, width_m = geometry
    site = Site(angle, polarisation, distance_m, THROUGH_M, length_m, width_m, HEIGHT_M, 0.0)
    drawn = replace(site, antenna_distance_m=distance_m + error_m)
    hz, rng, scores = np.linspace(80e6, 1000e6, points), np.random.default_rng(angle), []
    fixed = ray(site, shape, hz, None) + 0.2 * ray(site, shape, hz, -HEIGHT_M)
    level, metal = np.abs(ray(site, shape, hz, 0.0)).mean(), stand_echo(site, "plate", shape, hz)
    for panel in panels:
        echoes, truth = (metal, stand_echo(site, panel, shape, hz), 0), face(site, panel, hz)[1]
        for _ in range(SEEDS):
            *pair, empty = disturbed(site, hz, echoes, fixed, level, rng)
            case = Case("", drawn, *pair, empty if has_empty else None, np.abs(truth))
            auto = case.result("auto")
            errors = [case.rms_error(auto.uncorrected), case.rms_error(auto.reflection)]
            interval = [case.half_width(auto), case.coverage(auto)]
            is_plain = auto.method == "model" and {n.code for n in auto.notices} <= {"interference"}
            scores.append([*errors, case.worst_error_db(auto.reflection), *interval, not is_plain])
    usual, most = np.median(scores, 0), np.max(scores, 0)
    return (
        f"| {angle}° {polarisation}, {length_m:g} × {width_m:g} m{', empty sweep' * has_empty} "
        f"| {usual[0]:.3f} | {usual[1]:.4f} ({most[1]:.4f}) | {usual[2]:.1f} ({most[2]:.1f}) "
        f"| {usual[3]:.3f} | {100 * np.min(scores, 0)[4]:.0f} % | {np.sum(scores, 0)[5]:.0f} |"
    )


def main():
    print("Median (and worst) over the panels and their sweeps\n")
    print("| Site | gate, rms | auto, rms | Worst dB | Half-width | Least held | False alarms |")
    print("|---" * 7 + "|")
    with ProcessPoolExecutor(2) as pool:
        for line in pool.map(row, SITES):
            print(line, flush=True)


if __name__ == "__main__":
    main()
