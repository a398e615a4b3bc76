"""How often each decision rule is wrong, in simulated inspections of panels near the limit.

Usage: python -m benchmarks.guarded_rule [INSPECTIONS]

The simulator makes the edge waves by physical optics and fringe waves, not by the full-wave model
that `auto` inverts. Each inspection has its own panel, stray echoes, noise and drift.
"""

import sys
from collections import Counter
from dataclasses import replace

import numpy as np

from bench.analysis.judging import judge
from bench.analysis.reflection import analyse
from bench.files.sites import load_site
from bench.files.specifications import load_specification
from bench.files.stacks import load_stack
from bench.model.arrays import to_db
from bench.model.specification import Limit
from bench.model.stack import Dimension, Stack
from bench.model.verdict import Verdict
from bench.physics.simulated import MetalPlate, Panel, SimulatedSite

FREQUENCY_HZ = np.linspace(80e6, 1000e6, 801)
NEAR_DB = 1.5
RULES = ("simple", "guarded")
VERDICTS = (Verdict.PASS, Verdict.UNDECIDED, Verdict.FAIL)


def main() -> None:
    inspections = int(sys.argv[1]) if len(sys.argv) > 1 else 1000
    specification = load_specification("broadcast")
    (limit,) = specification.panel_limits
    # The simulator's panels are sheets.
    lines = [
        (replace(load_site(f"open-{angle}"), panel_thickness_m=0.0), load_stack(f"granite-{angle}"))
        for angle in (30, 60)
    ]
    counts: Counter[tuple[str, bool, Verdict]] = Counter()
    for seed in range(inspections):
        site, nominal = lines[seed % len(lines)]
        simulated, random = SimulatedSite(site, seed=seed), np.random.default_rng(seed)
        panel, margin_db = _panel_near(limit, nominal, simulated, random)
        result = analyse(
            simulated.sweep(MetalPlate(), FREQUENCY_HZ, elapsed_s=120),
            simulated.sweep(panel, FREQUENCY_HZ, elapsed_s=random.uniform(300, 3600)),
            site=site,
        )
        for rule in RULES:
            verdict = judge(result, replace(specification, rule=rule)).verdict
            counts[rule, margin_db >= 0, verdict] += 1

    print(f"{inspections} simulated panels within {NEAR_DB} dB of the limit, at 30° and 60°\n")
    print("| Rule | Panels | Number | Passed | Undecided | Failed |")
    print("|---|---|---|---|---|---|")
    for rule in RULES:
        for is_good in (False, True):
            row = [counts[rule, is_good, verdict] for verdict in VERDICTS]
            shares = " | ".join(f"{each} ({100 * each / max(sum(row), 1):.1f} %)" for each in row)
            print(f"| {rule} | truly {'good' if is_good else 'bad'} | {sum(row)} | {shares} |")


def _panel_near(
    limit: Limit, nominal: Stack, simulated: SimulatedSite, random: np.random.Generator
) -> tuple[Panel, float]:
    """A panel with its fins and face off the drawing, and its true margin."""
    band_hz = np.linspace(limit.start_hz, limit.stop_hz, 95)
    while True:
        stack = nominal
        for dimension in (Dimension.PITCH, Dimension.FIN_DEPTH, Dimension.FACE):
            stack = stack.varied(dimension, nominal.value(dimension) * random.uniform(0.6, 1.6))
        highest_db = to_db(simulated.true_reflection(Panel(stack), band_hz)).max()
        if abs(limit.max_db - highest_db) <= NEAR_DB:
            return Panel(stack), float(limit.max_db - highest_db)


if __name__ == "__main__":
    main()
