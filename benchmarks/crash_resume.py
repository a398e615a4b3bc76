"""Kills simulated runs at random moments, resumes them, and counts the sweeps lost or doubled."""

import random
import re
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory

from bench.records.integrity import find_damage
from bench.records.store import open_store

PANELS = ["P1", "P2", "BAD-3", "P4"]
EXPECTED = ["through", "empty", "plate", *PANELS, "plate"]
RUN = ["run", "inspect-30", "--analyser", "sim", "--method", "gate", "--lot", "L1"]
RUN += [word for panel in PANELS for word in ("--panel", panel)]
# Longer than a simulated step, so that the kill lands anywhere within one.
LONGEST_DELAY_S = 0.08


@dataclass
class Trial:
    announced_before_kill: int
    problems: list[str]


def _start(arguments: list[str], data: Path) -> subprocess.Popen[str]:
    command = [sys.executable, "-m", "panelbench", *arguments, "--yes", "--data", str(data)]
    return subprocess.Popen(
        command, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True, encoding="utf-8"
    )


def _announced(text: str) -> list[int]:
    return [int(number) for number in re.findall(r"saved sweep (\d+)", text)]


def killed_run(data: Path, seed: int) -> Trial:
    chance = random.Random(seed)
    wanted = chance.randrange(len(EXPECTED))
    with _start(RUN, data) as process:
        said = process.stderr.readline()
        while len(_announced(said)) < wanted and (line := process.stderr.readline()):
            said += line
        time.sleep(chance.uniform(0, LONGEST_DELAY_S))
        process.kill()
        said += process.stderr.read()

    with open_store(data) as store:
        run = store.runs()[0]
        kept = {capture.sequence: capture.id for capture in store.captures(run.id)}
    problems = [f"sweep {number} was lost" for number in _announced(said) if number not in kept]
    with _start(["resume"], data) as process:
        said_later = process.stderr.read()

    announced = _announced(said + said_later)
    with open_store(data) as store:
        captures = list(store.captures(run.id))
        problems += find_damage(store)
        checks = {
            "a sweep was announced twice": len(announced) == len(set(announced)),
            "a sweep was replaced": set(kept.values()) <= {capture.id for capture in captures},
            "the sweeps are wrong": [one.panel_id or one.role for one in captures] == EXPECTED,
            "the results are wrong": [entry.panel_id for entry in store.entries()] == PANELS,
            "the run did not finish": store.run(run.id).status == "done",
        }
    problems += [problem for problem, holds in checks.items() if not holds]
    return Trial(len(_announced(said)), problems)


def _trial(seed: int) -> Trial:
    with TemporaryDirectory() as folder:
        return killed_run(Path(folder), seed)


def main(count: int = 200) -> None:
    with ThreadPoolExecutor(2) as pool:
        trials = list(pool.map(_trial, range(count)))
    print(
        "| Sweeps announced before the kill | Runs | Runs with a sweep lost or doubled, or damage |"
    )
    print("|---|---|---|")
    for announced in sorted({trial.announced_before_kill for trial in trials}):
        group = [trial for trial in trials if trial.announced_before_kill == announced]
        print(f"| {announced} | {len(group)} | {sum(bool(trial.problems) for trial in group)} |")
    for seed, trial in enumerate(trials):
        for problem in trial.problems:
            print(f"Seed {seed}: {problem}")


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
