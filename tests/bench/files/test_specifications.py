import pytest
from hypothesis import given
from hypothesis import strategies as st

from bench.files.documents import parse_yaml
from bench.files.specifications import (
    SpecificationFile,
    load_specification,
    specification_to_yaml,
)
from bench.model.errors import InputError
from bench.model.specification import Limit, Specification


def parse_specification(text, source):
    return parse_yaml(text, source, SpecificationFile).to_specification()


@pytest.mark.parametrize(("name", "stop_hz"), [("broadcast", 560e6), ("broadcast-wide", 770e6)])
def test_the_broadcast_specifications_ask_for_14_db_from_90_mhz(name, stop_hz):
    assert load_specification(name) == Specification(name, (Limit(90e6, stop_hz, -14),))


def test_the_factory_specification_limits_each_panel_and_the_mean():
    def spots(*levels_db):
        return tuple(Limit(f, f, db) for f, db in zip((1e8, 2e8, 5e8), levels_db, strict=True))

    assert load_specification("factory") == Specification(
        "factory", spots(-6, -14, -16), spots(-10, -15.4, -17.6), "simple", (32.5,), 8
    )


def test_a_frequency_typed_in_mhz_is_exact_in_hz():
    text = "panel_limits:\n- frequency_mhz: 128,2\n  max_db: −14"
    assert parse_specification(text, "s").panel_limits == (Limit(128_200_000, 128_200_000, -14),)


@pytest.mark.parametrize(
    ("limit", "cause"),
    [
        ("frequency_mhz: 100, max_db: 14", "max_db: must be from -100 to below 0"),
        ("start_mhz: 560, stop_mhz: 90, max_db: -14", "stop_mhz: the band must not end below"),
        ("start_mhz: 90, max_db: -14", "stop_mhz: this key is missing"),
        ("start_mhz: 90, frequency_mhz: 90, max_db: -14", "not both"),
        ("frequency_mhz: 90000000, max_db: -14", "frequency_mhz: must be less than"),
        ("frequency_mhz: 100, max_db: -15,4", "Write decimals with a point"),
    ],
)
def test_an_impossible_limit_is_refused_with_its_line(limit, cause):
    with pytest.raises(InputError, match="line 2") as caught:
        parse_specification(f"panel_limits:\n- {{{limit}}}", "s")
    assert cause in str(caught.value)


@given(st.lists(st.floats(1, 1e12), min_size=2, max_size=2), st.floats(-100, -1e-9), st.text("0n:"))
def test_a_saved_specification_reads_back_exactly(ends_hz, max_db, name):
    limits = (Limit(*sorted(ends_hz), max_db), Limit(ends_hz[0], ends_hz[0], max_db))
    saved = Specification(name, limits, limits[:1], "guarded", (30, 60), 7.5)
    assert parse_specification(specification_to_yaml(saved), "saved") == saved
