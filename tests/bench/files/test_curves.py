import pytest

from bench.files.curves import read_curve
from bench.model.errors import InputError


@pytest.fixture
def read(tmp_path):
    def call(text):
        path = tmp_path / "curve.csv"
        path.write_bytes(text if isinstance(text, bytes) else text.encode())
        return read_curve(path)

    return call


@pytest.mark.parametrize(
    "text",
    [
        "frequency_mhz,reflection_db\n80,-11.3\n1000,-7.5\n",
        "frequency_mhz,reflection_db,low_db,high_db\n80,-11.3,-12,-10\n1000,-7.5,-8,-7\n",
        "Standard panel 3\n\nFrequency (MHz);Absorption (dB);\n80;11,3;\n1.000;7,5;\n",
        "f/GHz\tReflection loss [dB]\n1\t−7.5\n0.08\t−11.3\n",
        'Freq,Level dB,Note\n8e7,-11.3,"two\nlines"\n1e9,-7.5,\n',
        "周波数(MHz),電波吸収量(dB)\n80,11.3\n1000,7.5\n".encode("cp932"),
    ],
)
def test_a_laboratory_curve_reads_as_reflection_however_it_was_typed(read, text):
    curve = read(text)
    assert (curve.frequency_hz.tolist(), curve.level_db.tolist()) == ([8e7, 1e9], [-11.3, -7.5])


@pytest.mark.parametrize(
    ("text", "level_db"),
    [("MHz,Gain (dBi),AF (dB/m)\n100,6,4.2\n", 4.2), ("MHz,Level (dBm)\n100,0\n", 0)],
)
def test_other_levels_keep_their_sign(read, text, level_db):
    assert read(text).level_db.tolist() == [level_db]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("frequency,reflection_db\n80,-11\n", "has no unit"),
        ("MHz,Site (dB),Laboratory (dB)\n80,11.6,11.3\n", "exactly one column"),
        ("MHz,reflection\n80,0.27\n", "not seem to be in dB"),
        ("MHz,absorption (%)\n80,93\n", "not seem to be in dB"),
        ("MHz,dB\n80,-11\n90,-12\n80,-13\n", "line 4: this frequency has another level on line 2"),
        ("MHz,dB\n80,n/a\n90,-12\n", "line 2"),
        ("MHz,dB\n80,-11\n90,-1130\n", "line 3: -1130 cannot be"),
    ],
)
def test_refusals_name_their_cause(read, text, cause):
    with pytest.raises(InputError) as caught:
        read(text)
    assert cause in str(caught.value)
