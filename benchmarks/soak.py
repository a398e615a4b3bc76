"""A seeded soak: sweeps on every simulated family and link, with random faults.

Every sweep served is different, so a stale, padded or differently set one cannot pass for the
fresh one. The driver's waits are shortened, or the timeouts alone would take an hour.
"""

import time
from collections import Counter
from concurrent.futures import ProcessPoolExecutor
from contextlib import closing
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import NDArray

from drivers.analyser import Analyser, SweepSettings
from drivers.bus import Patience
from drivers.connect import open_analyser
from drivers.errors import AnalyserError
from drivers.settings import differences
from drivers.simulated.faults import Fault
from drivers.simulated.models import MODELS
from drivers.simulated.server import serve

SWEEPS = 1000
WORKERS = 3  # they mostly wait
SETTINGS = SweepSettings(80e6, 1000e6, 201, if_bandwidth_hz=3000, power_dbm=-2)
HURRIED = Patience(
    reply_s=0.15,
    poll_s=0.03,
    preset_s=0.3,
    sweep_factor=0,
    sweep_margin_s=0.6,
    untold_margin_s=0,
    retry_pause_s=0,
)
FAULTS_PER_SWEEP = (0.4, 0.45, 0.15)  # the chances of none, one and two
LASTING_SHARE = 0.1  # of faults: they strike at every retry too
TOLERANCE = 1e-4  # of a trace whose values are about 1


class Scene:
    """Serves a new random trace each time, and remembers the last."""

    def __init__(self, seed: int) -> None:
        self._random = np.random.default_rng(seed)
        self.last: NDArray[np.complex128] | None = None

    def __call__(self, frequency_hz: NDArray[np.float64]) -> NDArray[np.complex128]:
        self.last = np.exp(2j * np.pi * self._random.random(frequency_hz.size))
        return self.last


@dataclass
class Tally:
    outcomes: Counter[str] = field(default_factory=Counter)
    longest_s: float = 0.0


def soak(model: str, transport: str, sweeps: int, seed: int) -> Tally:
    random, scene, tally = np.random.default_rng(seed), Scene(seed), Tally()
    with (
        serve(scene, model=model, transport=transport, seed=seed) as server,
        closing(open_analyser(server.resource, patience=HURRIED)) as analyser,
    ):
        analyser.configure(SETTINGS)
        for _ in range(sweeps):
            server.faults.withdraw()
            count = random.choice(len(FAULTS_PER_SWEEP), p=FAULTS_PER_SWEEP)
            for fault in random.choice(list(Fault), count, replace=False):
                server.faults.stage(f"{fault}:always" if random.random() < LASTING_SHARE else fault)
            started_s = time.monotonic()
            tally.outcomes[_outcome(analyser, scene)] += 1
            tally.longest_s = max(tally.longest_s, time.monotonic() - started_s)
    return tally


def _outcome(analyser: Analyser, scene: Scene) -> str:
    scene.last = None
    try:
        trace = analyser.measure()
    except AnalyserError:
        return "reported"
    served = scene.last
    is_right = (
        served is not None
        and served.shape == trace.values.shape
        and np.abs(trace.values - served).max() < TOLERANCE
        and not differences(SETTINGS, trace.settings)
    )
    return "wrong" if not is_right else "recovered" if trace.notes else "right"


def main() -> None:
    pairs = [(name, transport) for name, model in MODELS.items() for transport in model.transports]
    models, transports = zip(*pairs, strict=True)
    counts = [share.size for share in np.array_split(np.arange(SWEEPS), len(pairs))]
    with ProcessPoolExecutor(WORKERS) as pool:
        parts = list(pool.map(soak, models, transports, counts, range(len(pairs))))
    tallies: dict[str, Tally] = {}
    for transport, part in zip(transports, parts, strict=True):
        for name in (transport, "all"):
            tally = tallies.setdefault(name, Tally())
            tally.outcomes += part.outcomes
            tally.longest_s = max(tally.longest_s, part.longest_s)
    print("| Link | Sweeps | Right at once | After a retry | Error reported | Wrong | Longest, s |")
    print("|---|---|---|---|---|---|---|")
    for name, tally in sorted(tallies.items(), key=lambda item: item[0] == "all"):
        counts = [tally.outcomes[key] for key in ("right", "recovered", "reported", "wrong")]
        cells = [name, sum(counts), *counts, f"{tally.longest_s:.1f}"]
        print(f"| {' | '.join(map(str, cells))} |")


if __name__ == "__main__":
    main()
