import pytest

from tests.bench.files.sweeps.helpers import assert_holds, read, refusal

SEGMENT = "SEG_LIST_BEGIN\nSEG 1000000 3000000 3\nSEG_LIST_END"
GRIDS = {
    SEGMENT: [1e6, 2e6, 3e6],
    "SEG_LIST_BEGIN\nSEG 1e6 2e6 2\nSEG 9e6 9e6 1\nSEG_LIST_END": [1e6, 2e6, 9e6],
    "VAR_LIST_BEGIN\n1000000\n1.5E6\n 4000000\nVAR_LIST_END": [1e6, 1.5e6, 4e6],
}


def citifile(grid=SEGMENT, names=("S[1,1]", "S[2,1]", "S[1,2]", "S[2,2]"), form="RI"):
    declared = "".join(f"DATA {name} {form}\n" for name in names)
    arrays = "".join(
        f"BEGIN\n0.{n},0.1\n0.{n},0.2\n 0.{n}, -9E1\nEND\n" for n in range(1, len(names) + 1)
    )
    return (
        "CITIFILE A.01.00\n#NA VERSION HP8753E.07.10\nNAME DATA\nVAR FREQ MAG 3\n"
        f"{declared}COMMENT YEAR MONTH\nCONSTANT TIME 2024 1 2\n{grid}\n{arrays}"
    )


@pytest.mark.parametrize("grid", GRIDS)
def test_four_arrays_are_told_apart_on_any_grid(grid):
    assert_holds(read(citifile(grid)), GRIDS[grid], [0.2 + 0.1j, 0.2 + 0.2j, 0.2 - 90j])
    assert read(citifile(grid).lower(), "S12").values[0] == 0.3 + 0.1j


@pytest.mark.parametrize(("form", "size"), [("MAGANGLE", 0.2), ("DBANGLE", 10**0.01)])
def test_polar_arrays_are_read(form, size):
    assert read(citifile(form=form)).values[-1] == pytest.approx(-1j * size)


def test_the_last_end_may_be_absent_if_every_point_is_there():
    assert read(citifile(names=["S"]).removesuffix("END\n")).points == 3


def test_data_and_memory_are_listed_and_can_be_chosen():
    memory = citifile(names=["E[1]", "S[2,1]"]).replace("NAME DATA", "NAME MEMORY")
    both = citifile(names=["S[2,1]"]) + memory
    assert "DATA_S21, MEMORY_S21" in refusal(both)
    assert read(both, "memory").values[0] == 0.2 + 0.1j


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (citifile().removesuffix(" 0.4, -9E1\nEND\n"), "states 3 points, but holds 2"),
        (citifile().removesuffix(" -9E1\nEND\n"), "cut off"),
        (citifile().rpartition("BEGIN")[0], "declares 4 arrays, but holds 3"),
        (citifile(grid=""), "lists no frequencies"),
        (citifile().replace("VAR FREQ", "VAR TIME"), "time-domain"),
        (citifile().replace("NAME DATA", "VAR POWER MAG 2"), "only variable"),
        (citifile(form="MAG"), "no phase"),
        (citifile(names=["E[1]"]), "without an S-parameter"),
        (citifile(names=["Z[1,1]"]), "without an S-parameter"),
        (citifile(names=["SDD[2,1]"]), "mixed-mode"),
        (citifile().removesuffix("E1\nEND\n"), "cut off after"),
        (citifile().replace("0.2,0.2", "NaN,0.2"), "line 21"),
        (citifile().replace("MAG 3", "MAG 999999999"), "limit of 500,001 points"),
    ],
)
def test_refusals_name_their_cause(text, cause):
    assert cause in refusal(text)
