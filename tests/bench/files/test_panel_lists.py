import pytest

from bench.files.panel_lists import read_panel_list
from bench.model.errors import InputError


@pytest.fixture
def read(tmp_path):
    def call(text, encoding="utf-8"):
        path = tmp_path / "panels.csv"
        path.write_bytes(text.encode(encoding))
        return read_panel_list(path)

    return call


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp932"])
@pytest.mark.parametrize(
    "text",
    [
        "007\r\n\r\n 東 2 \r\n",
        "007, 東 2",
        "# lot 5\nNo.\n007\n東 2",
        "Lot 5;;\nNo;Panel ID;Weight\n1;007;1,5\n2;東 2;1,25\n;;\nTotal;;2,75\n",
        'sep=,\nパネル番号,備考\n"=""007""","a, b"\n東 2,\n合計,2\n',
    ],
)
def test_ids_keep_their_zeros_and_their_japanese(read, text, encoding):
    assert read(text, encoding) == ("007", "東 2")


def test_a_letter_and_its_separate_mark_are_one_letter(read):
    assert read("ハ\u309a1") == ("パ1",)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("P1\nP2\nＰ１\n", "line 3: 'Ｐ１' is already on line 1"),
        ("No,Name\n1,P1\n2,P2\n", "several columns"),
        ("ID,Serial\n1,P1\n", "'ID' and 'Serial' could both"),
        ("North wall\nP1\nP2\n", "could be a title or a panel"),
        ("panel,weight\nP1,3\n,4\n", "line 3: this row has no panel ID"),
        ("panel\n2.02401E+11\n", "a spreadsheet has rounded"),
        ("panel\n???-1\n", "garbled"),
        ('panel\n"P1\nP2\n', "quotes are closed"),
        ("panel\nP\x1b1\n", "control character"),
        ("panel_id\n", "must list from 1"),
    ],
)
def test_refusals_name_their_cause(read, text, cause):
    with pytest.raises(InputError) as caught:
        read(text)
    assert cause in str(caught.value)
