import io

import numpy as np
import pytest

from drivers.simulated.server import serve
from tests.drivers.helpers import cables

BAND = ("--start-mhz", 100, "--stop-mhz", 200, "--points", 11)
GRID_HZ = np.linspace(100e6, 200e6, 11)


@pytest.fixture
def resource():
    with serve(cables) as server:
        yield server.resource


def test_sweep_prints_what_the_analyser_measured(cli, resource):
    outcome = cli("sweep", "--analyser", resource, *BAND, "--csv", "-")

    table = np.genfromtxt(io.StringIO(outcome.out), delimiter=",", names=True)
    assert (outcome.status, table.dtype.names) == (0, ("frequency_hz", "real", "imag"))
    np.testing.assert_allclose(table["frequency_hz"], GRID_HZ)
    np.testing.assert_allclose(table["real"] + 1j * table["imag"], cables(GRID_HZ), rtol=1e-6)
    assert "simulated" in outcome.err


def test_named_analyser_and_a_snapped_power_that_is_reported(cli, resource, data_dir, tmp_path):
    (data_dir / "analysers").mkdir()
    (data_dir / "analysers" / "yard.yaml").write_text(f"resource: {resource}\n")
    target = tmp_path / "out.csv"

    outcome = cli(
        "sweep", "--analyser", "yard", *BAND, "--power-dbm", 10, "--csv", target, "--json"
    )

    assert outcome.json["settings"]["power_dbm"] == 5
    assert outcome.json["warnings"] == ["The analyser took source power 5 dBm in place of 10 dBm."]
    assert len(target.read_text().splitlines()) == 1 + len(outcome.json["real"]) == 12


def test_sim_needs_no_server(cli):
    outcome = cli("sweep", "--analyser", "sim:ena", *BAND, "--json")

    assert outcome.json["simulated"]
    assert "E5071C" in outcome.json["analyser"]


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["--points", 500], "Give --points 801"),
        (["--stop-mhz", 9000], "cannot sweep that band"),
        (["--start-mhz", "nan"], "start frequency must be"),
        (["--parameter", "S22"], "only S11 and S21"),
        (["--csv", "no/such/folder/out.csv"], "folder that exists"),
        (["--csv", "-", "--json"], "both need standard output"),
    ],
)
def test_request_that_cannot_be_met_is_refused_before_any_sweep(cli, arguments, words):
    with serve(cables) as server:
        outcome = cli("sweep", "--analyser", server.resource, *arguments)

    assert (outcome.status, outcome.out, server.faults.sweeps_triggered) == (2, "", 0)
    assert words in outcome.err


def test_lasting_fault_is_status_3_and_leaves_an_earlier_file_alone(cli, tmp_path):
    target = tmp_path / "out.csv"
    target.write_text("earlier")
    with serve(cables, faults=["overload:always"]) as server:
        outcome = cli("sweep", "--analyser", server.resource, *BAND, "--csv", target)

    assert (outcome.status, target.read_text()) == (3, "earlier")
    assert "OVERLOAD" in outcome.err
