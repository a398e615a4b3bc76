import warnings

import numpy as np
import pytest
from pypdf import PdfReader

from bench.model.chart import Chart, Finding, Series, Surface
from bench.model.errors import InputError
from bench.model.message import Message
from bench.reports.pictures import chart_figure, figure_png, save_charts, save_finding

X = np.array([1.0, 2.0, 3.0])
PLAIN = Chart(Message("Reflection"), "x", "y", (Series("a", X, X, low=X - 1, high=X + 1),))


def pdf_text(path):
    return PdfReader(path).pages[0].extract_text()


@pytest.mark.parametrize(
    ("suffix", "start"), [("png", b"\x89PNG"), ("SVG", b"<?xml"), ("pdf", b"%PDF")]
)
def test_file_ending_chooses_the_format(tmp_path, suffix, start):
    save_charts([PLAIN], tmp_path / f"a.{suffix}")
    assert (tmp_path / f"a.{suffix}").read_bytes().startswith(start)


@pytest.mark.parametrize(
    ("name", "words"), [("a.doc", ".png, .svg or .pdf"), ("no/a.png", "folder")]
)
def test_picture_that_cannot_be_written_gets_a_clear_error(tmp_path, name, words):
    with pytest.raises(InputError, match=words):
        save_charts([PLAIN], tmp_path / name)


def test_users_text_is_drawn_as_typed_and_only_messages_are_translated(tmp_path):
    chart = Chart(Message("Reflection"), r"$\nonsense{$", "y", (Series("_lot 7", X, X),))
    save_charts([chart], tmp_path / "a.pdf", translate=str.upper)
    text = pdf_text(tmp_path / "a.pdf")
    assert "REFLECTION" in text
    assert r"$\nonsense{$" in text
    assert "_lot 7" in text


def test_simulated_finding_is_marked_in_its_picture(tmp_path):
    save_finding(Finding("Cause", charts=(PLAIN,), simulated=True), tmp_path / "a.pdf")
    assert "SIMULATED" in pdf_text(tmp_path / "a.pdf")


def test_japanese_has_a_glyph_for_every_letter():
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        assert figure_png(chart_figure(Chart("反射量の測定", "周波数", "y")), dpi=40)


def test_axes_follow_the_chart():
    logarithmic = chart_figure(Chart("", "", "", PLAIN.series, axes="log-x", y_range=(-5, 5)))
    assert logarithmic.axes[0].get_xscale() == "log"
    assert logarithmic.axes[0].get_ylim() == (-5, 5)
    smith = chart_figure(Chart("", "", "", axes="smith")).axes[0]
    assert max(np.hypot(*line.get_data()).max() for line in smith.lines) == pytest.approx(1)


@pytest.mark.parametrize("values", [np.arange(6.0).reshape(2, 3), np.full((2, 3), np.nan)])
def test_surface_gets_a_named_colour_bar_even_if_it_is_blank(values):
    figure = chart_figure(Chart("", "", "", surface=Surface("dB", X, X[:2], values, (2.5, 99))))
    assert figure.axes[1].get_ylabel() == "dB"
    assert figure_png(figure, dpi=40)


def test_limit_at_single_frequencies_is_drawn_as_marks():
    spots = Series("", np.array([1, 1, np.nan, 2]), np.array([3, 3, np.nan, 4]), "limit")
    assert chart_figure(Chart("", "", "", (spots,))).axes[0].lines[0].get_marker() == "v"
