import pytest

from tests.bench.sequencer.helpers import write_procedure


@pytest.fixture
def quick(tmp_path):
    return write_procedure(tmp_path)
