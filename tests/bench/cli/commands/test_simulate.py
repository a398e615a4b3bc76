import subprocess
import sys

import numpy as np
import pytest

from bench.cli.resampling import resampled
from bench.model.sweep import Sweep
from drivers.simulated.models import MODELS
from tests.drivers.helpers import cables

GRID_HZ = np.linspace(80e6, 1000e6, 801)


def test_served_file_comes_back_through_the_wire_and_the_server_ends_cleanly(cli, tmp_path):
    real, imag = np.random.default_rng(0).normal(size=(2, 801))
    path = tmp_path / "trace.csv"
    table = np.column_stack([GRID_HZ, real, imag])
    np.savetxt(path, table, delimiter=",", header="frequency_hz,real,imag", comments="")
    command = [sys.executable, "-m", "panelbench", "simulate", "--sweep", str(path)]

    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            swept = cli("sweep", "--analyser", server.stdout.readline().strip(), "--json").json
        finally:
            server.terminate()

    np.testing.assert_allclose([swept["real"], swept["imag"]], [real, imag], rtol=1e-6)
    assert server.returncode == 0 or sys.platform == "win32"  # there it is killed outright


def test_between_a_files_points_the_cables_phase_is_followed():
    between_hz = np.linspace(100e6, 900e6, 1601)

    values = resampled(Sweep(GRID_HZ, cables(GRID_HZ)), between_hz)

    np.testing.assert_allclose(values, cables(between_hz), rtol=5e-3)


def test_help_names_every_model(cli):
    text = cli("simulate", "--help").out

    assert [model for model in MODELS if model not in text] == []


@pytest.mark.parametrize(
    "arguments",
    [
        ("--model", "x"),
        ("--fault", "x"),
        ("--port", -1),
        ("--cable-delay-ns", "nan"),
        ("--sweep", "x"),
    ],
)
def test_bad_option_is_refused_before_a_resource_is_printed(cli, arguments):
    outcome = cli("simulate", *arguments)

    assert (outcome.status, outcome.out) == (2, "")
