"""A 200-panel lot, opened and reported in a store of its own and among 100,000 panels.

The other lots are copies with their curves cut to 5 points, which keeps the store small enough
to build. They are never read, and the tables and indexes have their full number of rows.
"""

import subprocess
import sys
import time
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np
import psutil

from bench.model.records import Sources, new_id
from bench.model.sweep import Sweep
from bench.records.status import lot_status
from bench.records.store import Store, open_store
from bench.sequencer.runner import RunRequest, start_run

LOT_PANELS = 200
STORE_PANELS = 100_000


def fill(store: Store) -> None:
    lot, run = store.lot("L1"), store.runs()[0]
    entries = store.entries(lot_id=lot.id)
    capture, detail = store.capture(entries[0].sources.panel), store.detail(entries[0].id)
    capture = replace(
        capture, sweep=Sweep(capture.sweep.frequency_hz[:5], capture.sweep.values[:5])
    )
    arrays = {k: v[:5] for k, v in vars(detail.result).items() if isinstance(v, np.ndarray)}
    detail = replace(detail, result=replace(detail.result, budget={}, **arrays))
    with store.transaction():
        for number in range(2, STORE_PANELS // LOT_PANELS + 1):
            lot_id, run_id = f"L{number}", new_id()
            store.put(replace(lot, id=lot_id))
            store.put(replace(run, id=run_id, lot_id=lot_id))
            store.add_panels(lot_id, run.panel_ids)
            for entry in entries:
                sweep_id = new_id()
                store.add(replace(capture, id=sweep_id, run_id=run_id))
                own = {"id": new_id(), "run_id": run_id, "lot_id": lot_id}
                store.add_entry(replace(entry, sources=Sources(sweep_id, sweep_id), **own), detail)


def opening_s(data: Path) -> float:
    times_s = []
    for _ in range(5):
        started_s = time.perf_counter()
        with open_store(data) as store:
            lot_status(store, "L1")
        times_s.append(time.perf_counter() - started_s)
    return float(np.median(times_s))


def command_cost(data: Path, *arguments: str) -> tuple[float, float]:
    """Seconds and peak megabytes of a whole process."""
    started_s, peak_bytes = time.perf_counter(), 0
    command = [sys.executable, "-m", "panelbench", *arguments, "--data", str(data)]
    with psutil.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as process:
        while process.poll() is None:
            peak_bytes = max(peak_bytes, process.memory_info().rss)
            time.sleep(0.01)
    if process.returncode > 1:
        raise RuntimeError(f"{arguments[0]} failed")
    return time.perf_counter() - started_s, peak_bytes / 1e6


def figures(data: Path, name: str) -> list[float]:
    report = ("report", "--lot", "L1", "--condition", name, "--pdf", str(data / f"{name}.pdf"))
    return [opening_s(data), command_cost(data, "lot", "L1")[0], *command_cost(data, *report)]


def main() -> None:
    with TemporaryDirectory() as folder:
        data, panel_ids = Path(folder), tuple(f"P{number}" for number in range(LOT_PANELS))
        start_run(RunRequest("inspect-factory", "sim", "L1", panel_ids, method="gate"), data=data)
        alone = figures(data, "alone")
        with open_store(data) as store:
            fill(store)
        among = figures(data, "among")
    print(f"| A lot of {LOT_PANELS} panels | Alone | Among {STORE_PANELS:,} panels | Ratio |")
    print("|---|---|---|---|")
    names = (
        "Open the store and the lot, s",
        "`panelbench lot`, s",
        "PDF report, s",
        "Its peak, MB",
    )
    for name, small, large in zip(names, alone, among, strict=True):
        print(f"| {name} | {small:.3g} | {large:.3g} | {large / small:.2f} |")


if __name__ == "__main__":
    main()
