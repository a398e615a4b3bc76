import pytest
import skrf


@pytest.fixture
def file(tmp_path):
    path = tmp_path / "plate.txt"
    path.write_text("# MHz S MA R 50\n80 0.1 0 0.5 -90 0.25 180 0.2 90\n")
    return path


def test_csv_holds_s21_in_hz_and_linear_parts(cli, file):
    outcome = cli("convert", file, "--csv", "-")
    assert (outcome.status, outcome.err) == (0, "")
    assert outcome.out == "frequency_hz,real,imag\n80000000.0,0.0,-0.5\n"


@pytest.mark.parametrize(("name", "place"), [("out.s2p", (0, 1, 1)), ("out.S1P", (0, 0, 0))])
def test_touchstone_has_the_ports_that_its_name_promises(cli, file, tmp_path, name, place):
    outcome = cli("convert", file, "--parameter", "s22", "--touchstone", tmp_path / name, "--json")
    assert (outcome.json["parameter"], outcome.json["points"]) == ("S22", 1)
    assert skrf.Network(str(tmp_path / name)).s[place] == 0.2j


def test_what_was_assumed_goes_to_standard_error(cli, file):
    file.write_text("80000000 -0.5 0.25\n")
    outcome = cli("convert", file, "--csv", "-")
    assert "Hz was assumed" in outcome.err
    assert outcome.out.splitlines()[1:] == ["80000000.0,-0.5,0.25"]


def test_the_source_is_never_overwritten(cli, file):
    before = file.read_bytes()
    outcome = cli("convert", file, "--touchstone", file)
    assert (outcome.status, file.read_bytes()) == (2, before)


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ((), "Say what to write"),
        (("--csv", "-", "--json"), "same place"),
        (("--csv", "-", "--parameter", "S31"), "S11, S21, S12, S22"),
    ],
)
def test_bad_options_exit_with_2_and_print_no_data(cli, file, options, cause):
    outcome = cli("convert", file, *options)
    assert (outcome.status, outcome.out) == (2, "")
    assert cause in outcome.err
