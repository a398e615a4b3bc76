"""Reading Touchstone files against scikit-rf, and refusing files that are past the limits."""

import tempfile
import time
import tracemalloc
from collections.abc import Callable
from functools import partial
from pathlib import Path

import numpy as np
import skrf

from bench.files.sweeps import read_sweep
from bench.model.errors import InputError

READINGS = ((801, "ri", 30), (801, "db", 30), (100_001, "ri", 3), (100_001, "db", 3))
OVERSIZED = {
    "130 MB": (b"", b"0123456789", 13_000_000),
    "100 MB on one line": (b"", b"0.5 ", 25_000_000),
    "20 million lines": (b"# Hz S RI R 50\n", b"1 2 3\n", 20_000_000),
    "600,000 points, Touchstone": (b"# Hz S RI R 50\n", b"1000000 0.5 -0.25\n", 600_000),
    "600,000 points, CSV": (b"frequency_hz,real,imag\n", b"1000000,0.5,-0.25\n", 600_000),
}


def cpu_s(call: Callable[[], object], repeats: int) -> float:
    times_s = []
    for _ in range(repeats):
        start_s = time.process_time()
        call()
        times_s.append(time.process_time() - start_s)
    return min(times_s)


def peak_mb(call: Callable[[], object]) -> float:
    tracemalloc.start()
    call()
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    return peak / 1e6


def reading_row(folder: Path, points: int, form: str, repeats: int) -> str:
    real, imag = np.random.default_rng(1).uniform(-0.5, 0.5, (2, points, 2, 2))
    network = skrf.Network(frequency=skrf.Frequency(80, 1000, points, "MHz"), s=real + 1j * imag)
    path = folder / "sweep.s2p"
    network.write_touchstone(str(path), form=form)
    ours = partial(read_sweep, path)
    # The parser alone, without the cost of making a Network.
    theirs = partial(skrf.io.Touchstone, str(path))
    np.testing.assert_allclose(ours().values, theirs().s[:, 1, 0], atol=1e-12)
    ours_s, theirs_s = cpu_s(ours, repeats), cpu_s(theirs, repeats)
    return (
        f"| {points:,}, {form.upper()} | {1e3 * ours_s:.1f} | {1e3 * theirs_s:.1f} "
        f"| {ours_s / theirs_s:.2f} | {peak_mb(ours) / peak_mb(theirs):.2f} |"
    )


def refuse(path: Path) -> None:
    try:
        read_sweep(path)
    except InputError:
        return
    raise AssertionError(f"{path} was not refused")


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        print(f"| Points | panelbench, ms | scikit-rf {skrf.__version__}, ms | Time | Memory |")
        print("|---|---|---|---|---|")
        for points, form, repeats in READINGS:
            print(reading_row(folder, points, form, repeats))
        print("\n| Refused | CPU, s | Peak, MB |\n|---|---|---|")
        path = folder / "oversized"
        for case, (start, piece, count) in OVERSIZED.items():
            path.write_bytes(start + piece * count)
            call = partial(refuse, path)
            print(f"| {case} | {cpu_s(call, 1):.2f} | {peak_mb(call):.0f} |")


if __name__ == "__main__":
    main()
