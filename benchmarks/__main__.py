"""Reruns every figure in the manual: `python -m benchmarks [NAME ...]`."""

import platform
import subprocess
import sys
from pathlib import Path

import psutil

FOLDER = Path(__file__).parent


def main(wanted: list[str]) -> int:
    scripts = sorted(FOLDER.glob("[a-z]*.py"))
    names = [path.stem for path in scripts if "\ndef main(" in path.read_text(encoding="utf-8")]
    if unknown := set(wanted) - set(names):
        sys.exit(f"There is no benchmark {min(unknown)}. Choose from: {', '.join(names)}.")
    machine = f"{platform.system()} {platform.machine()}, {psutil.cpu_count()} cores"
    print(f"{machine}, Python {platform.python_version()}")
    failed = []
    for name in wanted or names:
        print(f"\n## {name}\n", flush=True)
        # A process each, so that none inherits another's imports, caches or memory.
        if subprocess.call([sys.executable, "-m", f"benchmarks.{name}"], cwd=FOLDER.parent):
            failed.append(name)
    if failed:
        print(f"\nDid not finish: {', '.join(failed)}", file=sys.stderr)
    return bool(failed)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
