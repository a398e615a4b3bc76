"""Runs panelbench from a checkout on a machine that has only Python.

    python bootstrap.py demo    any panelbench command; with none, the window
    python bootstrap.py test    the tests; further words go to pytest

The first call makes `.venv` beside this file and installs the locked libraries in it.
"""

import hashlib
import os
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent
ENVIRONMENT = ROOT / ".venv"
PYTHON = ENVIRONMENT / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
OLDEST_PYTHON = (3, 11)


def install(lock_name: str) -> None:
    """Does nothing, and needs no network, once this very lock is installed."""
    lock = ROOT / "requirements" / lock_name
    wanted = lock.read_bytes() + (ROOT / "pyproject.toml").read_bytes() + bytes(ROOT)
    digest, stamp = hashlib.sha256(wanted).hexdigest(), ENVIRONMENT / f"installed-{lock_name}"
    if PYTHON.exists() and stamp.exists() and stamp.read_text() == digest:
        return
    print(f"Installing the libraries into {ENVIRONMENT}. This is done once.", file=sys.stderr)
    pip = [PYTHON, "-m", "pip", "install", "--quiet", "--no-deps", "--disable-pip-version-check"]
    for command in (
        [sys.executable, "-m", "venv", ENVIRONMENT],
        [*pip, "--requirement", lock],
        [*pip, "--no-build-isolation", "--editable", ROOT],
    ):
        if subprocess.call(command, stdout=sys.stderr):
            sys.exit("The installation failed. docs/installation.md lists the usual causes.")
    stamp.write_text(digest)


def test(arguments: list[str]) -> int:
    install("dev.txt")
    command = [PYTHON, "-m", "pytest", "--numprocesses=auto", "--maxprocesses=4", *arguments]
    qt = subprocess.run([PYTHON, "-c", "import PyQt6.QtWidgets"], capture_output=True, check=False)
    if qt.returncode:
        if os.environ.get("CI"):
            sys.exit(qt.stderr.decode())
        print(
            "Qt's system libraries are missing, so the window's tests are left out. "
            "docs/installation.md lists the libraries.",
            file=sys.stderr,
        )
        command += ["-p", "no:pytest-qt", "--ignore=tests/bench/gui"]
    return subprocess.call(command, cwd=ROOT)


def main(arguments: list[str]) -> int:
    if sys.version_info < OLDEST_PYTHON:
        sys.exit("panelbench needs Python 3.11 or later.")
    if arguments[:1] == ["test"]:
        return test(arguments[1:])
    install("run.txt")
    with subprocess.Popen([PYTHON, "-m", "panelbench", *arguments]) as program:
        while True:
            try:
                return program.wait()
            except KeyboardInterrupt:
                continue  # panelbench got it too, and needs a moment to leave the analyser safe


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
