import numpy as np
import pytest
import skrf

from tests.bench.files.sweeps.helpers import assert_holds, doubts, read, refusal

PLAIN = "! 30° plate\n# MHz S RI R 50\n1 0.5 -0.25\n2 -0.125 0.75\n"
EIGHT = "0.11 0.12 0.21 0.22 0.31 0.32 0.41 0.42"
TWO_PORT = f"# MHz S RI R 50\n1 {EIGHT}\n2 {EIGHT}\n"


def version_2(keywords, rows, ports=2):
    return (
        f"[Version] 2.0\n# MHz S RI R 50\n[Number of Ports] {ports}\n{keywords}\n"
        f"[Network Data]\n{rows}\n[End]\n"
    )


AS_SAVED = {
    **{name: PLAIN.encode(name) for name in ("utf-8-sig", "utf-16", "utf-16-be", "utf-32")},
    "latin-1": PLAIN.encode("latin-1"),
    "shift-jis": PLAIN.replace("plate", "金属板の測定表").encode("cp932"),
    "cr": PLAIN.replace("\n", "\r"),
    "crlf": PLAIN.replace("\n", "\r\n"),
    "tabs": PLAIN.replace(" ", "\t"),
    "blank lines and indents": "\n  " + PLAIN.replace("\n", "\n\n  "),
    "lower case": PLAIN.lower(),
    "upper case": PLAIN.upper(),
    "title": "Plate sweep\n2024 site 3\n" + PLAIN,
    "heading": PLAIN.replace("50\n", "50\nFreq re im\n"),
    "decimal commas": PLAIN.replace(".", ","),
    "typographic minus": PLAIN.replace("-", "−"),
    "comments after rows": PLAIN.replace("5\n", "5 ! marker, 1\n"),
    "no last line end": PLAIN.strip(),
    "padded with ctrl-z": PLAIN + "\x1a\x00\x00",
    "options in another order": PLAIN.replace("MHz S RI R 50", "S R50 RI MHz"),
    "through a spreadsheet": '"! a, b",,\n#,MHz,S,RI,R,50\n1,0.5,-0.25,,,\n2,-0.125,0.75,,,\n,,,\n',
    "semicolons": "# MHz S RI R 50,0;;\n1;0,5;-0,25;\n2;-0,125;0,75;\n",
    "version 2": "  [version] 2.0\n # mhz s ri r 50\n[NUMBER OF PORTS] 1\n[Reference]\n50\n"
    "[Begin Information]\n[End Information]\n[Network Data]\n1 0.5 -0.25\n2 -0.125 0.75\n[End]",
    "information": version_2(
        "[Begin Information]\n3 4 5\n[Any] x\n[End Information]", "1 0.5 -0.25\n2 -0.125 0.75", 1
    ),
}


@pytest.mark.parametrize("way", AS_SAVED)
def test_every_way_of_saving_gives_the_same_sweep(way):
    sweep = read(AS_SAVED[way])
    assert_holds(sweep, [1e6, 2e6], [0.5 - 0.25j, -0.125 + 0.75j])
    assert (sweep.parameter, sweep.notices) == ("S11", ())


def test_decimal_commas_between_spaces_are_not_separators():
    assert_holds(read("# Hz S RI R 50\n1000000 0,5 -0,25\n"), [1e6], [0.5 - 0.25j])


@pytest.mark.parametrize("row", ["RI 0 -0.5", "MA 0.5 -90", "DB -6.020599913 -90", "MA 0.5 270"])
def test_a_half_at_minus_90_degrees_is_the_same_in_every_format(row):
    form, numbers = row.split(" ", 1)
    assert_holds(read(f"# Hz S {form} R 50\n1000 {numbers}\n"), [1e3], [-0.5j])


@pytest.mark.parametrize("unit", ["Hz 128200000", "kHz 128200", "MHz 128.2", "GHz 0.1282"])
def test_a_frequency_is_the_same_number_in_every_unit(unit):
    name, number = unit.split()
    assert read(f"# {name} S RI R 50\n{number} 0.5 0.5\n").frequency_hz[0] == 128_200_000


@pytest.mark.parametrize(
    ("text", "s21", "s12"),
    [
        (TWO_PORT, 0.21 + 0.22j, 0.31 + 0.32j),
        (version_2("[Two-Port Data Order] 21_12", f"1 {EIGHT}"), 0.21 + 0.22j, 0.31 + 0.32j),
        (version_2("[Two-Port Data Order] 12_21", f"1 {EIGHT}"), 0.31 + 0.32j, 0.21 + 0.22j),
        (version_2("[Matrix Format] Upper", f"1 {EIGHT[:29]}"), 0.21 + 0.22j, 0.21 + 0.22j),
        (version_2("", f"1\n{EIGHT[:14]}\n{EIGHT[15:]}"), 0.21 + 0.22j, 0.31 + 0.32j),
        (f"# Hz S RI\n1 {EIGHT[:19]}\n {EIGHT[20:]}\n", 0.21 + 0.22j, 0.31 + 0.32j),
    ],
)
def test_s21_and_s12_are_kept_apart(text, s21, s12):
    assert (read(text).values[0], read(text, "s12").values[0]) == (s21, s12)


@pytest.mark.parametrize("form", ["ri", "ma", "db"])
@pytest.mark.parametrize("ports", [1, 2, 3, 4, 5])
def test_every_parameter_of_a_scikit_rf_file_is_read(ports, form):
    real, imag = np.random.default_rng(ports).uniform(-0.5, 0.5, (2, 6, ports, ports))
    network = skrf.Network(frequency=skrf.Frequency(80, 1000, 6, "MHz"), s=real + 1j * imag)
    text = network.write_touchstone("x", return_string=True, form=form)
    for out, into in np.ndindex(ports, ports):
        sweep = read(text, f"S{out + 1}{into + 1}")
        assert_holds(sweep, network.f.tolist(), network.s[:, out, into].tolist())


@pytest.mark.parametrize(
    "text",
    [
        TWO_PORT + "! noise\n1 0.5 0.2 30 0.1\n2 0.6 0.2 40 0.1\n",
        TWO_PORT + "2 0.6 0.2 40 0.1\n",
        version_2("", f"1 {EIGHT}\n2 {EIGHT}\n[Noise Data]\n4 0.6 0.2 40 0.1"),
    ],
)
def test_noise_rows_are_not_points(text):
    assert read(text).frequency_hz.tolist() == [1e6, 2e6]


@pytest.mark.parametrize("kept", range(1, 9))
def test_a_file_cut_between_the_numbers_of_a_row_is_refused(kept):
    message = refusal(TWO_PORT + " ".join(f"3 {EIGHT}".split()[:kept]))
    assert "line 4" in message
    assert "cut off" in message


@pytest.mark.parametrize("lost", range(1, 9))
def test_a_file_cut_inside_its_last_number_is_refused(lost):
    text = "# Hz S RI R 50" + "".join(f"\n{n} 1.5000e-01 2.{n}500e-03" for n in range(1, 5))
    assert read(text).points == 4
    assert "line 5" in refusal(text[:-lost])


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (version_2("[Mixed-Mode Order] D2,1 C2,1", f"1 {EIGHT}"), "mixed-mode"),
        ("!S2P File: Measurements: Sdd11, Sdd21, Sdd12, Sdd22\n" + TWO_PORT, "mixed-mode"),
        (version_2("[Number of Frequencies] 2", f"1 {EIGHT}"), "states 2 points, but holds 1"),
        (version_2("[Two-Port Data Order] 11_22", f"1 {EIGHT}"), "12_21 or 21_12"),
        (version_2("", f"1 {EIGHT}").replace("2.0", "3.0"), "version 1 or 2"),
        (PLAIN.replace(" S ", " Z "), "Z-parameters"),
        (PLAIN.replace("RI", "IR"), "line 2: the option line"),
        (PLAIN + PLAIN, "line 6: a second option line"),
        (PLAIN.replace("0.75", "nan"), "line 4: 'nan' is NaN or infinity"),
        (PLAIN.replace("1 0.5", "inf 0.5"), "line 3: 'inf' is NaN or infinity"),
        (PLAIN.replace("0.75", "1e999"), "line 4: '1e999' is NaN or infinity"),
        (PLAIN.replace("0.75", "9.91e37"), "line 4: a value is too large"),
        (PLAIN.replace("0.75", "0.7x"), "line 4: '0.7x' is not a number"),
        (PLAIN.replace("2 -", "#REF! -"), "line 4"),
        (PLAIN + "Marker 1\n", "line 5: 'Marker 1' does not belong"),
        (PLAIN.replace("RI", "MA"), "line 4: a linear magnitude is negative"),
        ("# GHz S RI R 50\n80000000 0.5 0.5\n", "Check the unit"),
        ("# Hz S RI R 50\n0 0.5 0.5\n1e-9 0.4 0.5\n", "time-domain"),
        ("# MHz S DB R 50\n1 -3\n2 -4\n", "no phase"),
        ("# MHz S DB R 50\n" + "".join(f"{n} -{n} 0\n" for n in range(1, 9)), "no phase"),
        ("# MHz S DB R 50\n", "no rows"),
        ("\n \n", "empty"),
        (b"PK\x03\x04\x14\x00", "workbook"),
    ],
)
def test_refusals_name_their_cause(text, cause):
    assert cause in refusal(text)


@pytest.mark.parametrize(
    ("rows", "frequency_hz", "value", "assumed"),
    [
        ("1000000000 -0.5 0.25", 1e9, -0.5 + 0.25j, ("Hz", "RI")),
        ("1.5 0.5 -90", 1.5e9, -0.5j, ("GHz", "MA")),
        ("Plate of Monday\n800 -20 90", 8e8, 0.1j, ("MHz", "DB")),
        ("1000000 -0,5 -0,25", 1e6, -0.5 - 0.25j, ("Hz", "RI")),
        ("! Stimulus(Hz), S11\n1000000, -0.5, 0.25", 1e6, -0.5 + 0.25j, ("Hz", "RI")),
    ],
)
def test_without_an_option_line_the_numbers_decide_and_it_is_said(
    rows, frequency_hz, value, assumed
):
    sweep = read(rows)
    assert_holds(sweep, [frequency_hz], [value])
    assert doubts(sweep) == {"assumed-unit": False, "assumed-format": False}
    for word, notice in zip(assumed, sweep.notices, strict=True):
        assert f"so {word} was assumed" in str(notice)


def test_numbers_that_fit_two_formats_cannot_pass_a_panel():
    sweep = read("1000000 0,5 -0,25")
    assert_holds(sweep, [1e6], [0.5 - 0.25j])
    assert doubts(sweep)["assumed-format"]


def test_two_levels_in_db_are_not_trusted_as_a_level_and_a_phase():
    assert doubts(read("1000000 -12 -40\n2000000 -14 -55\n"))["assumed-format"]
    assert "no phase" in refusal("".join(f"{n}000000 -1{n} -4{n}\n" for n in range(1, 7)))


@pytest.mark.parametrize("level", ["-2{n}", "0.{n}"])
def test_a_level_and_degrees_under_a_heading_of_ri_cannot_pass_a_panel(level):
    rows = "".join(f"{n} {level.format(n=n)} {50 * n - 170}\n" for n in range(1, 7))
    assert doubts(read("# MHz S RI R 50\n" + rows)) == {"doubtful-format": True}


def test_a_comment_with_another_order_of_columns_cannot_pass_a_panel():
    assert doubts(read("!freq S11 S12 S21 S22\n" + TWO_PORT)) == {"assumed-order": True}
    assert doubts(read("!freq S11 S21 S12 S22\n" + TWO_PORT)) == {}


def test_the_frequency_may_have_a_line_to_itself():
    assert_holds(read(version_2("", "1000.000\n.5 .25", ports=1)), [1e9], [0.5 + 0.25j])


def test_a_row_of_names_says_which_trace_a_one_port_file_holds():
    assert read(PLAIN.replace("50\n", "50\nFreq S21re S21im\n")).parameter == "S21"


def two_port(s21):
    rows = (f"{n} 0.{n} 0.2 {s21(n)} {s21(n)} 0.4 0.{n}\n" for n in range(1, 10))
    return "# MHz S MA R 50\n" + "".join(rows)


@pytest.mark.parametrize(
    ("s21", "found"),
    [
        (lambda n: f"0.0{n} 0.3", {}),
        (lambda n: f"0.{n} 0.2", {"copied-trace": True}),
        (lambda n: "0 0", {"never-swept": True}),
        (lambda n: "1e-10 45", {"never-swept": True}),
        (lambda n: "1 0", {"never-swept": True}),
        (lambda n: "0.5 3" if n < 4 else "0 0", {"partly-swept": True}),
    ],
)
def test_an_s21_that_was_not_measured_cannot_pass_a_panel(s21, found):
    assert doubts(read(two_port(s21))) == found
    assert doubts(read(two_port(s21), "S11")) == {}


def test_a_missing_parameter_is_refused_with_those_that_are_there():
    assert "S11, S21, S12, S22" in refusal(TWO_PORT, "S31")
    assert "has no 'S21'" in refusal(PLAIN, "S21")


def test_a_one_port_file_holds_the_trace_that_its_heading_names():
    assert read("! freq[Hz] re:S21 im:S21\n" + PLAIN).parameter == "S21"


@pytest.mark.parametrize("grid", [[1, 10, 100], [1, 2, 2, 3], [1, 3, 2, 4], [5, 5, 5]])
def test_log_repeated_and_overlapping_grids_are_read_as_saved(grid):
    sweep = read("# Hz S RI\n" + "".join(f"{frequency} 0.1 0.2\n" for frequency in grid))
    assert sweep.frequency_hz.tolist() == grid


def test_a_computed_sweep_is_marked_as_simulated():
    assert read("! Computed, not measured. S21.\n" + PLAIN).simulated
    assert not read(PLAIN).simulated
