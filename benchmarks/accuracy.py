"""Every method's error on sweeps with a known answer, beside scikit-rf's gate.

Usage: python -m benchmarks.accuracy [FOLDER]

FOLDER, ../shared/sites unless given, holds a folder for each site: `site.yaml`, `plate.s2p`,
`panel-NAME.s2p`, `truth-NAME.csv` and perhaps `empty.s2p`. No model of ours made them.
"""

import sys
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
import skrf

from bench.analysis.reflection import analyse
from bench.files.curves import read_curve
from bench.files.sites import load_site
from bench.files.sweeps import read_sweep
from bench.model.arrays import BoolArray, ComplexArray, FloatArray, from_db, to_db
from bench.model.errors import InputError
from bench.model.result import Result
from bench.model.site import Site
from bench.model.sweep import Sweep

METHODS = ("gate", "spiral", "gha", "auto")
JUDGED_HZ = (90e6, 770e6)
JUDGED_ABOVE_DB = -20


@dataclass(frozen=True, eq=False)
class Case:
    name: str
    site: Site
    plate: Sweep
    panel: Sweep
    empty: Sweep | None
    truth: FloatArray

    @property
    def judged(self) -> BoolArray:
        frequency_hz = self.plate.frequency_hz
        return (frequency_hz >= JUDGED_HZ[0]) & (frequency_hz <= JUDGED_HZ[1])

    def result(self, method: str) -> Result:
        return analyse(self.plate, self.panel, empty=self.empty, site=self.site, method=method)

    def rms_error(self, reflection: ComplexArray) -> float:
        return float(np.sqrt(np.mean((np.abs(reflection) - self.truth)[self.judged] ** 2)))

    def worst_error_db(self, reflection: ComplexArray) -> float:
        strong = self.judged & (to_db(self.truth) > JUDGED_ABOVE_DB)
        return float(np.abs(to_db(reflection) - to_db(self.truth))[strong].max(initial=0))

    def half_width(self, result: Result) -> float:
        return float(np.median((result.high - result.low)[self.judged]) / 2)

    def coverage(self, result: Result) -> float:
        return float(
            np.mean(((result.low <= self.truth) & (self.truth <= result.high))[self.judged])
        )


def load_cases(folder: Path) -> Iterator[Case]:
    """The panels of one site."""
    site, plate = load_site(str(folder / "site.yaml")), read_sweep(folder / "plate.s2p")
    empty = read_sweep(folder / "empty.s2p") if (folder / "empty.s2p").exists() else None
    for path in sorted(folder.glob("panel-*.s2p")):
        name = path.stem.removeprefix("panel-")
        truth = from_db(read_curve(folder / f"truth-{name}.csv").level_db)
        yield Case(f"{folder.name}, {name}", site, plate, read_sweep(path), empty, truth)


def main() -> None:
    default = Path(__file__).resolve().parents[2] / "shared" / "sites"
    folder = Path(sys.argv[1]) if len(sys.argv) > 1 else default
    cases = [
        case for path in sorted(folder.glob("*/site.yaml")) for case in load_cases(path.parent)
    ]
    if not cases:
        sys.exit(f"{folder} holds no computed sites. Give their folder.")
    results = [{method: _attempt(case, method) for method in METHODS} for case in cases]

    print("Rms error of |R|, and (worst error in dB where the truth is above -20 dB)\n")
    _print_heading("scikit-rf", *METHODS, "auto / gate")
    for case, by_method in zip(cases, results, strict=True):
        gate, auto = case.result("gate"), case.result("auto")
        curves = [
            _by_scikit_rf(case, gate),
            *(each and each.reflection for each in by_method.values()),
        ]
        share = case.rms_error(auto.reflection) / case.rms_error(gate.reflection)
        _print_row(case.name, *(_errors(case, curve) for curve in curves), f"{share:.2f}")

    print(
        "\nMedian half-width of the 95 % interval, and (share of points where it holds the truth)\n"
    )
    _print_heading(*METHODS, "auto, thickness not given")
    for case, by_method in zip(cases, results, strict=True):
        vague = replace(case.site, panel_thickness_m=None, backing_depth_m=None)
        row = [*by_method.values(), replace(case, site=vague).result("auto")]
        _print_row(case.name, *(_interval(case, result) for result in row))


def _attempt(case: Case, method: str) -> Result | None:
    try:
        return case.result(method)
    except InputError:
        return None


def _by_scikit_rf(case: Case, ours: Result) -> ComplexArray:
    """Its default gate, placed where ours is."""
    plate, panel = (
        skrf.Network(
            f=sweep.frequency_hz,
            s=sweep.values - (0 if case.empty is None else case.empty.values),
            f_unit="Hz",
        ).time_gate(start=ours.gate.start_s, stop=ours.gate.stop_s, t_unit="s")
        for sweep in (case.plate, case.panel)
    )
    return (panel.s / plate.s)[:, 0, 0]


def _errors(case: Case, reflection: ComplexArray | None) -> str:
    if reflection is None:
        return "refuses"
    return f"{case.rms_error(reflection):.4f} ({case.worst_error_db(reflection):.1f})"


def _interval(case: Case, result: Result | None) -> str:
    if result is None:
        return "refuses"
    return f"{case.half_width(result):.3f} ({100 * case.coverage(result):.0f} %)"


def _print_heading(*names: str) -> None:
    _print_row("Site and panel", *names)
    print("|---" * (len(names) + 1) + "|")


def _print_row(*cells: str) -> None:
    print(f"| {' | '.join(cells)} |", flush=True)


if __name__ == "__main__":
    main()
