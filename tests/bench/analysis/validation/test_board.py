import numpy as np
import pytest

from bench.analysis.validation.board import board_finding, read_board
from bench.model.sweep import Sweep

FREQUENCY_HZ = np.linspace(18e9, 26.5e9, 401)


def sweep(reflection, seed):
    """The echo, a direct wave 2 ns before it that is as strong, and a little noise."""
    echo, direct = (np.exp(-2j * np.pi * FREQUENCY_HZ * time_s) for time_s in (52e-9, 50e-9))
    noise = np.random.default_rng(seed).normal(size=(401, 2)) @ [1e-4, 1e-4j]
    return Sweep(FREQUENCY_HZ, 0.01 * (reflection * echo + direct + noise))


def test_a_board_that_returns_a_third_as_much_when_turned_changes_by_ten_db():
    plate = sweep(-1, 0)
    readings = [
        read_board(plate, sweep(reflection, 1), "TE", rotation_deg)
        for rotation_deg, reflection in ((0, -0.316), (90, -0.1))
    ]

    finding = board_finding("ply", 45, readings)

    assert [reading.mean_db for reading in readings] == pytest.approx([-10, -20], abs=0.1)
    assert finding.facts[-1][1].values["spread"] == pytest.approx(10, abs=0.15)
    assert finding.verdict is None


def test_a_plate_left_on_makes_the_finding_undecided_and_names_the_sweep():
    plate = sweep(-1, 0)
    readings = [
        read_board(plate, sweep(-0.3, 1), "TM", 0),
        read_board(plate, sweep(-1, 2), "TM", 90),
    ]

    finding = board_finding("ply", 45, readings)

    assert finding.verdict == "undecided"
    assert "is for: TM, 90°." in " ".join(map(str, finding.notices))
