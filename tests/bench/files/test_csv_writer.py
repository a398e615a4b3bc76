import csv
import io

import numpy as np
import pytest

from bench.files.csv_writer import write_csv


def cells(*row):
    stream = io.StringIO()
    write_csv(stream, ["name"] * len(row), [row])
    return list(csv.reader(io.StringIO(stream.getvalue())))[1]


@pytest.mark.parametrize("text", ["=1+1", "+A1", "-A1", "@SUM(A1)", "\t=1", "＝1", "-1+2"])
def test_a_spreadsheet_will_not_run_text_as_a_formula(text):
    assert cells(text) == [f"'{text}"]


def test_numbers_stay_numbers_and_what_is_none_stays_empty():
    row = (-14.2, np.float64(0.1), np.int64(-3), "-14.20", None, np.nan, 'a,"b"\nc')
    assert cells(*row) == ["-14.2", "0.1", "-3", "-14.20", "", "", 'a,"b"\nc']


@pytest.mark.parametrize(("panel", "start"), [("東1", b"\xef\xbb\xbfid"), ("P1", b"id")])
def test_a_file_has_the_mark_that_excel_needs_only_if_it_is_not_ascii(tmp_path, panel, start):
    path = tmp_path / "out.csv"
    with path.open("w", encoding="utf-8", newline="") as stream:
        write_csv(stream, ["id"], [[panel]])
    assert path.read_bytes().startswith(start)
