"""How often `design fit` names the true cause first, for failed panels with one fault.

The baseline fits each cause alone by plain least squares on |R|, and takes the smallest residual.
"""

import time
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from bench.analysis.reflection import analyse
from bench.files.sites import load_site
from bench.files.stacks import load_stack
from bench.model.arrays import from_db, to_db
from bench.model.stack import Dimension, Stack
from bench.physics.layers import reflection
from bench.physics.simulated import MetalPlate, Panel, SimulatedSite
from bench.planning.panel.causes import fault_range
from bench.planning.panel.fit import diagnose
from bench.planning.panel.measured import Measured, measured_from_result
from bench.planning.panel.tolerances import as_built, deviations

SWEEP_HZ = np.linspace(80e6, 1000e6, 801)
BROADCAST_HZ = np.linspace(90e6, 560e6, 95)
BROADCAST_DB = -14
# Those that pass as drawn.
DESIGNS = (
    ("granite-30", 30),
    ("granite-60", 60),
    ("granite-both", 30),
    ("ecp-60", 60),
    ("vfrc-60", 60),
    ("ecp-60", 30),
)
FAULTS = {
    Dimension.PITCH: (0.012, 0.090),
    Dimension.FACE: (0.0, 0.040),
    Dimension.CORE: (0.0, 0.050),
    Dimension.AIR_GAP: (0.0, 0.120),
    Dimension.MOISTURE: (0.0, 15.0),
    Dimension.FIN_DEPTH: (0.005, 0.030),
}
PANELS_PER_FAULT = 4


@dataclass(frozen=True)
class Case:
    nominal: Stack
    built: Stack
    angle_deg: float
    cause: Dimension


def failed_panels(seed: int) -> Iterator[Case]:
    """One fault, drawn evenly from its range until the panel fails; the rest within tolerance."""
    random = np.random.default_rng(seed)
    for name, angle_deg in DESIGNS:
        nominal = load_stack(name)
        scatter = deviations(nominal, {})
        for cause, ends in FAULTS.items():
            faults = [
                value
                for value in random.uniform(*ends, 60)
                if _fails(as_built(nominal, {cause: value}), angle_deg)
            ]
            for value in faults[:PANELS_PER_FAULT]:
                values = {key: random.normal(nominal.value(key), scatter[key]) for key in scatter}
                yield Case(nominal, as_built(nominal, values | {cause: value}), angle_deg, cause)


def _fails(stack: Stack, angle_deg: float) -> bool:
    return bool(to_db(reflection(stack, BROADCAST_HZ, angle_deg, "TM")).max() > BROADCAST_DB)


def laboratory_curve(case: Case, seed: int) -> Measured:
    """No interval; stray echoes of 0.01 in all, and 0.2 dB of noise."""
    random = np.random.default_rng(seed)
    delays_s, phases = random.uniform(1e-9, 6e-9, (4, 1)), random.uniform(0, 1, (4, 1))
    echoes = 0.005 * np.exp(-2j * np.pi * (delays_s * SWEEP_HZ + phases)).sum(axis=0)
    level_db = to_db(reflection(case.built, SWEEP_HZ, case.angle_deg, "TM") + echoes)
    return Measured("", SWEEP_HZ, level_db + random.normal(0, 0.2, SWEEP_HZ.size))


def site_result(case: Case, seed: int) -> Measured:
    """Swept on the simulated open site, and analysed as any panel is."""
    site = replace(load_site(f"open-{case.angle_deg}"), panel_thickness_m=0, backing_depth_m=None)
    simulated = SimulatedSite(site, seed=seed)
    plate = simulated.sweep(MetalPlate(), SWEEP_HZ, elapsed_s=120)
    panel = simulated.sweep(Panel(case.built), SWEEP_HZ, elapsed_s=300)
    return measured_from_result(analyse(plate, panel, site=site), site)


def least_squares_cause(case: Case, measured: Measured) -> Dimension:
    frequency_hz, magnitude = measured.frequency_hz[::10], from_db(measured.level_db[::10])

    def residual(cause: Dimension, value: float) -> float:
        model = reflection(
            as_built(case.nominal, {cause: value}), frequency_hz, case.angle_deg, "TM"
        )
        return float(np.sum((np.abs(model) - magnitude) ** 2))

    def best(cause: Dimension) -> float:
        values = np.linspace(*fault_range(case.nominal, cause), 80)
        return min(residual(cause, value) for value in values)

    return min(FAULTS, key=best)


def score(case: Case, measured: Measured) -> Counter[str]:
    started_s = time.process_time()
    diagnosis = diagnose(measured, case.nominal, angle_deg=case.angle_deg)
    spent_s = time.process_time() - started_s
    true = next(cause for cause in diagnosis.causes if cause.dimension is case.cause)
    is_first = true is diagnosis.causes[0]
    low, high = true.hypothesis.intervals[case.cause]
    outcomes = {
        "all": True,
        "first all": is_first,
        "five": case.cause is not Dimension.FIN_DEPTH,
        "first five": is_first and case.cause is not Dimension.FIN_DEPTH,
        f"{case.cause}": True,
        f"first {case.cause}": is_first,
        "named": is_first or true in diagnosis.rivals,
        "ambiguous": bool(diagnosis.rivals),
        "covered": low <= case.built.value(case.cause) <= high,
    }
    return Counter([key for key, holds in outcomes.items() if holds]) + Counter(
        ms=round(1e3 * spent_s)
    )


def main() -> None:
    tallies: list[Counter[str]] = [Counter(), Counter(), Counter()]
    for number, case in enumerate(failed_panels(seed=1)):
        stored, laboratory = site_result(case, number), laboratory_curve(case, number)
        curves = (stored, replace(stored, phase_rad=None), laboratory)
        for tally, measured in zip(tallies, curves, strict=True):
            tally.update(score(case, measured))
            tally["baseline"] += least_squares_cause(case, measured) is case.cause
    rows = {
        "True cause first, all but fin depth": ("first five", "five"),
        **{f"… {cause}": (f"first {cause}", cause) for cause in FAULTS},
        "True cause first, all six": ("first all", "all"),
        "Baseline, all six": ("baseline", "all"),
        "True cause first or named as a rival": ("named", "all"),
        "Called ambiguous": ("ambiguous", "all"),
        "True value within the 95 % interval": ("covered", "all"),
    }
    print("| | Site, stored | Site, CSV | Laboratory curve |\n|---|---|---|---|")
    for name, (part, whole) in rows.items():
        cells = (f"{t[part]}/{t[whole]} ({t[part] / max(t[whole], 1):.0%})" for t in tallies)
        print(f"| {name} | {' | '.join(cells)} |")
    times = (f"{tally['ms'] // tally['all']} ms" for tally in tallies)
    print(f"| CPU time of a fit | {' | '.join(times)} |")


if __name__ == "__main__":
    main()
