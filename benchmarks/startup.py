"""How long a whole process takes to answer, against Python with only the command-line library."""

import statistics
import subprocess
import sys
import time

COMMANDS = {
    "Python that only imports typer (baseline)": ["-c", "import typer"],
    "`panelbench --help`": ["-m", "panelbench", "--help"],
}


def median_s(arguments: list[str], repeats: int = 15) -> float:
    times_s = []
    for _ in range(repeats):
        started_s = time.perf_counter()
        subprocess.run([sys.executable, *arguments], stdout=subprocess.DEVNULL, check=True)
        times_s.append(time.perf_counter() - started_s)
    return statistics.median(times_s)


def main() -> None:
    times_s = {name: median_s(arguments) for name, arguments in COMMANDS.items()}
    baseline_s = next(iter(times_s.values()))
    print("| Process | Median, s | Ratio |\n|---|---|---|")
    for name, time_s in times_s.items():
        print(f"| {name} | {time_s:.3f} | {time_s / baseline_s:.2f} |")


if __name__ == "__main__":
    main()
