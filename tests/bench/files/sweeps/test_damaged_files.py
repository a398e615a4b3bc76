"""Whatever is done to a file, it gives a sweep or our own error; past the limits, the error."""

import random
import subprocess
import sys
from contextlib import suppress

import numpy as np
import pytest

from bench.files.sweeps import read_sweep
from bench.model.errors import InputError
from tests.bench.files.helpers import mutate
from tests.bench.files.sweeps.helpers import read, refusal
from tests.bench.files.sweeps.test_citifile import GRIDS, citifile
from tests.bench.files.sweeps.test_exports import LAYOUTS
from tests.bench.files.sweeps.test_touchstone import AS_SAVED, TWO_PORT

SAMPLES = [*AS_SAVED.values(), *LAYOUTS.values(), TWO_PORT, *map(citifile, GRIDS)]


@pytest.mark.filterwarnings("error")
def test_a_mutated_file_gives_a_finite_sweep_or_an_input_error():
    chance = random.Random(1)
    readable = 0
    for sample in SAMPLES * 40:
        with suppress(InputError):
            assert np.isfinite(read(mutate(sample, chance)).values).all()
            readable += 1
    assert 0 < readable < 40 * len(SAMPLES)


def test_a_cut_file_is_refused_or_holds_only_true_points():
    rows = "".join(f"{n}.000 -0.{n}2345 0.{n}4321\n" for n in range(1, 8))
    text = "# MHz S RI R 50\n" + rows
    whole = read(text).values.tolist()
    for end in range(text.index("3.000"), len(text)):
        with suppress(InputError):
            values = read(text[:end]).values.tolist()
            assert values == whole[: len(values)], text[:end]


@pytest.mark.parametrize("ending", ["{:.2f}", "{:.3E};", "{:.4g} "])
def test_a_long_file_shows_by_its_style_that_the_last_number_is_cut(ending):
    rows = [f"{n}; 0.5;" + ending.format(1 + 1 / n) for n in range(1, 38)]
    text = "f_mhz;re;im\n" + "\n".join(rows)
    assert read(text).points == read(text.rstrip("; ")).points == 37
    assert "line 38: the file is cut off" in refusal(text.rstrip("; ")[:-1])


def test_200001_points_are_read():
    sweep = read("# Hz S RI R 50\n" + "".join(f"{n} 0.5 {n}\n" for n in range(200_001)))
    assert (sweep.points, sweep.values[-1]) == (200_001, 0.5 + 200_000j)


@pytest.mark.parametrize(
    ("start", "piece", "repeats", "limit"),
    [
        ("# Hz S RI R 50\n", "1 2 3\n", 500_002, "500,001 points"),
        ("f,re,im\n", "1,2,3\n", 500_002, "500,001 points"),
        ("", "\n", 1_200_001, "1,200,000 lines"),
        ("", "text\n", 10_001, "10,000 lines"),
        ("", "1 ", 40_000, "65,536 characters"),
        ("", "1 ", 1_001, "1,000 columns"),
    ],
)
def test_a_file_past_a_limit_is_refused_with_the_limit(start, piece, repeats, limit):
    assert limit in refusal(start + piece * repeats)


def test_an_oversized_file_is_refused(tmp_path):
    path = tmp_path / "huge.s2p"
    with path.open("wb") as stream:
        stream.truncate(128_000_001)
    with pytest.raises(InputError, match="128 MB"):
        read_sweep(path)


def test_reading_sweeps_does_not_load_the_slow_libraries():
    code = "import sys, bench.files.sweeps; print({'pydantic', 'scipy', 'yaml'} & set(sys.modules))"
    done = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True)
    assert done.stdout.strip() == "set()"
