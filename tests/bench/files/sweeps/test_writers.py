import io

import numpy as np
import pytest
import skrf
from hypothesis import given
from hypothesis import strategies as st

from bench.files.sweeps import touchstone_suffix, write_sweep_csv, write_touchstone
from bench.model.sweep import Sweep
from tests.bench.files.sweeps.helpers import doubts, read


@st.composite
def sweeps(draw):
    grid = sorted(draw(st.sets(st.floats(1, 1e12), min_size=1, max_size=8)))
    parts = st.floats(-1e6, 1e6)
    values = [complex(draw(parts), draw(parts.filter(bool))) for _ in grid]
    parameter = draw(st.sampled_from(["S11", "S21", "S12", "S22", "S31"]))
    return Sweep(np.array(grid), np.array(values), parameter, simulated=draw(st.booleans()))


def written(writer, sweep, **options):
    stream = io.StringIO()
    writer(sweep, stream, **options)
    return stream.getvalue()


def assert_same_numbers(sweep, frequency_hz, values):
    np.testing.assert_array_equal(frequency_hz, sweep.frequency_hz)
    np.testing.assert_array_equal(values, sweep.values)


@given(
    sweeps(),
    st.lists(st.text('ab !#[%\n\r\x85\u2028\x00\ud800金"'), max_size=2),
    st.sampled_from([None, ".s1p"]),
)
def test_touchstone_reads_back_exactly_whatever_the_comments(sweep, comments, suffix):
    back = read(written(write_touchstone, sweep, comments=comments, suffix=suffix))
    assert_same_numbers(sweep, back.frequency_hz, back.values)
    assert (back.parameter, back.simulated) == (sweep.parameter, sweep.simulated)


@given(sweeps())
def test_scikit_rf_reads_our_touchstone_back_equal(sweep):
    file = io.StringIO(written(write_touchstone, sweep, comments=["Port 1", "gamma 金属板"]))
    file.name = "sweep" + touchstone_suffix(sweep)
    network = skrf.Network(file)
    out, into = {"S21": (1, 0), "S12": (0, 1)}.get(sweep.parameter, (0, 0))
    assert_same_numbers(sweep, network.f, network.s[:, out, into])


@given(sweeps())
def test_csv_reads_back_exactly(sweep):
    back = read(written(write_sweep_csv, sweep))
    assert_same_numbers(sweep, back.frequency_hz, back.values)


@pytest.mark.parametrize("comment", ["Simulated, not measured.", "a\n# GHz S DB\n9 9 9"])
def test_a_comment_stays_a_comment(comment):
    back = read(written(write_touchstone, Sweep([1e6], [0.5j]), comments=[comment]))
    assert (back.simulated, back.values.tolist()) == (False, [0.5j])


def test_converting_a_doubtful_sweep_does_not_clear_it():
    copied = read("# Hz S RI\n1 0.1 0.2 0.1 0.2 0 0 0 0\n")
    back = read(written(write_touchstone, copied))
    assert doubts(back) == {"saved-warning": True}
    assert "copy of S11" in str(back.notices[0])
