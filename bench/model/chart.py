"""What a picture shows, apart from who draws it: the window, a PNG file or a report."""

from dataclasses import dataclass
from typing import Literal

from bench.model.arrays import FloatArray
from bench.model.message import Message, Notice
from bench.model.verdict import Verdict

# A plain string is the user's own text, and is never translated.
Text = Message | str


@dataclass(frozen=True, eq=False)
class Series:
    label: Text
    x: FloatArray
    y: FloatArray
    style: Literal["line", "faint", "dashed", "limit", "points"] = "line"
    low: FloatArray | None = None  # with `high`, a shaded band
    high: FloatArray | None = None


@dataclass(frozen=True, eq=False)
class Surface:
    """Values on a grid, drawn as colour behind the series. NaN is left blank."""

    label: Text
    x: FloatArray
    y: FloatArray
    values: FloatArray  # a row for each y
    contours: tuple[float, ...] = ()


@dataclass(frozen=True, eq=False)
class Chart:
    """Numbers are in the units that the labels name."""

    title: Text
    x_label: Text
    y_label: Text
    series: tuple[Series, ...] = ()
    surface: Surface | None = None
    axes: Literal["linear", "log-x", "equal", "smith"] = "linear"
    y_range: tuple[float, float] | None = None


@dataclass(frozen=True, eq=False)
class Finding:
    """The outcome of a calculation or a check that is not a panel's verdict."""

    title: Text
    facts: tuple[tuple[Text, Text], ...] = ()  # name and value, ready to show
    charts: tuple[Chart, ...] = ()
    verdict: Verdict | None = None
    notices: tuple[Notice, ...] = ()
    simulated: bool = False
