import pytest

from bench.files.tables import parse_table
from bench.model.errors import InputError


def column(text, name):
    return parse_table(text, "file").column(name).tolist()


def test_a_column_is_found_whatever_its_case_spacing_and_unit():
    table = parse_table("Chamber 2\nPoint;X (m);Level dB;ε′;ε″\nA;0,5;-3;6;1\nB;1;-4;7;2\n", "file")
    assert table.column("x_m").tolist() == table.column("east", "x").tolist() == [0.5, 1]
    assert table.column("level_db").tolist() == [-3, -4]
    assert (table.column("ε'")[0], table.column("ε''")[0]) == (6, 1)
    assert (table.has("y"), table.line(1)) == (False, 4)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("a;b\n1.000;0,5\n900;0,25\n", [1000, 900]),
        ("a;b\n1,125;2\n2,250;3\n", [1.125, 2.25]),
        ("a;b\n1.125;2\n2.250;3\n", [1.125, 2.25]),
        ("a;b\n1 081,125;0,5\n80;1\n", [1081.125, 80]),
        ("a;b\n1.234,5;1\n2;1\n", [1234.5, 2]),
        ('a,b\n"1,000",0.5\n900,0.25\n', [1000, 900]),
        ("a\tb\n1,000,000\t2\n1'500\t3\n", [1e6, 1500]),
    ],
)
def test_thousands_and_decimals_are_told_apart_by_the_rest_of_the_file(text, expected):
    assert column(text, "a") == expected


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("a\tb\n1,125\t2\n2,250\t3\n", "line 2: '1,125' could be 1.125 or 1125"),
        ("a;b\n1.125;0,5\n2.250;0,5\n", "line 2: '1.125' could be"),
        ("a,b\n1,2\nn/a,3\n", "line 3: 'n/a' is not a number"),
        ("a,b\n1,2\n,3\n4,5\n", "line 3: a value is missing"),
        ("a,b\n1,2\n3,4\nsee note\n5,6\n", "line 4: 'see note'"),
        ("a,A\n1,2\n", "more than one column for a"),
        ("x,y\n1,2\n", "no column named a. Its columns are 'x', 'y'"),
        ("1,2\n3,4\n", "no row of column names"),
    ],
)
def test_refusals_name_their_cause(text, cause):
    with pytest.raises(InputError) as caught:
        column(text, "a")
    assert cause in str(caught.value)
