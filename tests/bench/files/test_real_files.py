"""Published files from real analysers, against values that other programs read from them."""

import csv
import io
import json

import numpy as np

from bench.files.sweeps import read_sweep


def expectations(shared):
    folder = shared / "real-files"
    listed = json.loads((folder / "expected.json").read_text(encoding="utf-8"))
    return [(folder / name, expected) for name, expected in listed.items()]


def test_convert_gives_the_published_values_of_every_complex_sweep(cli, shared):
    for path, expected in expectations(shared):
        if "refuse" in expected:
            continue
        outcome = cli("convert", path, "--csv", "-")
        assert outcome.status == 0, outcome.err
        rows = np.array(list(csv.reader(io.StringIO(outcome.out)))[1:], dtype=float)
        ends = [
            [expected["f_first_hz"], *expected["first"]],
            [expected["f_last_hz"], *expected["last"]],
        ]
        assert len(rows) == expected["points"], path
        np.testing.assert_allclose(rows[[0, -1]], ends, rtol=1e-8, err_msg=str(path))
        assert read_sweep(path).parameter == expected["parameter"], path
        assert bool(outcome.err) == (path.name == "no_option_line.s1p"), outcome.err


def test_files_without_a_complex_sweep_are_refused_with_their_cause(cli, shared):
    refused = [(path, entry["refuse"]) for path, entry in expectations(shared) if "refuse" in entry]
    assert refused
    for path, cause in refused:
        outcome = cli("convert", path, "--csv", "-")
        assert (outcome.status, outcome.out) == (2, ""), path
        assert ("no phase" if cause.startswith("no phase") else "time-domain") in outcome.err
