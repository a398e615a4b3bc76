import pytest

from bench.files.sweeps import parse_sweep
from bench.model.errors import InputError


def read(text, parameter=None):
    return parse_sweep(text.encode() if isinstance(text, str) else text, "file", parameter)


def refusal(text, parameter=None):
    with pytest.raises(InputError) as caught:
        read(text, parameter)
    return str(caught.value)


def assert_holds(sweep, frequency_hz, values):
    assert sweep.frequency_hz.tolist() == frequency_hz
    assert sweep.values.tolist() == pytest.approx(values, abs=1e-6)


def doubts(sweep):
    return {notice.code: notice.blocks_pass for notice in sweep.notices}
