"""The report's paragraphs, tables and charts, in one language."""

import io
from collections.abc import Iterable, Sequence
from typing import Any

from reportlab.lib.colors import HexColor, black
from reportlab.lib.pagesizes import A4
from reportlab.lib.styles import ParagraphStyle
from reportlab.lib.units import inch, mm
from reportlab.platypus import CondPageBreak, Flowable, Image, Paragraph, Table

from bench.files.translations import translator
from bench.model.chart import Chart, Text
from bench.model.verdict import Verdict
from bench.model.wording import VERDICT_WORDS, render
from bench.reports.pdf import lettering
from bench.reports.pdf.plot import Plot

MARGIN_PT = 18 * mm
TEXT_WIDTH_PT = A4[0] - 2 * MARGIN_PT
RULE = HexColor("#b8bec6")
ALERT = HexColor("#b00020")
_SHADE = HexColor("#eef1f5")
_DOUBT = HexColor("#8a5a00")
_VERDICT_COLOURS = {Verdict.PASS: HexColor("#146c2e"), Verdict.FAIL: ALERT}

Cell = Text | Verdict | Sequence[Text]  # a sequence is one line for each


class Typesetter:
    def __init__(self, language: str) -> None:
        lettering.register_fonts()
        self.translate = translator(language)
        # Japanese has no spaces to break a line at.
        wrap = "CJK" if language == "ja" else None
        self._base = ParagraphStyle("base", fontName=lettering.REGULAR, wordWrap=wrap)

    def words(self, text: Text) -> str:
        return render(text, self.translate)

    def text(self, text: Cell, size: float = 8.5, *, bold: bool = False, **style: Any) -> Paragraph:
        if isinstance(text, Verdict):
            style["textColor"] = _VERDICT_COLOURS.get(text, _DOUBT)
            text, bold = VERDICT_WORDS[text], True
        lines = [text] if isinstance(text, Text) else text
        font = lettering.BOLD if bold else lettering.REGULAR
        own = ParagraphStyle("own", self._base, fontSize=size, leading=1.35 * size, **style)
        return Paragraph(lettering.markup("\n".join(map(self.words, lines)), font), own)

    def paragraph(self, text: Text) -> Paragraph:
        return self.text(text, spaceBefore=3, spaceAfter=3)

    def heading(self, text: Text, room_pt: float = 25 * mm) -> list[Flowable]:
        """`room_pt` is what must be left on the page, so that it does not stand alone."""
        title = self.text(text, 11, bold=True, spaceBefore=12, spaceAfter=4)
        return [CondPageBreak(room_pt), title]

    def box(self, *content: Flowable, alert: bool = False) -> Table:
        style = [("BOX", (0, 0), (-1, -1), 1.2, ALERT if alert else black), *_padding(7)]
        return Table([[list(content)]], [TEXT_WIDTH_PT], style=style, spaceBefore=7, splitInRow=1)

    def facts(self, rows: Iterable[tuple[Text, Cell]]) -> Table:
        cells = [[self.text(name), self.text(value)] for name, value in rows]
        return _table(cells, (0.28, 0.72), [("BACKGROUND", (0, 0), (0, -1), _SHADE)], 0)

    def table(
        self, header: Sequence[Text], rows: Iterable[Sequence[Cell]], shares: Sequence[float]
    ) -> Table:
        cells = [[self.text(cell, 7.5) for cell in row] for row in (header, *rows)]
        return _table(cells, shares, [("BACKGROUND", (0, 0), (-1, 0), _SHADE)], 1)

    def chart(self, chart: Chart) -> Flowable:
        size_pt = (TEXT_WIDTH_PT, 80 * mm)
        if chart.surface is None and chart.axes in ("linear", "log-x"):
            return Plot(chart, self.words, *size_pt)
        # Maps are few, so they can wait for matplotlib.
        from bench.reports.pictures import chart_figure, figure_png

        size_in = (size_pt[0] / inch, size_pt[1] / inch)
        figure = chart_figure(chart, size_in=size_in, translate=self.translate)
        return Image(io.BytesIO(figure_png(figure)), *size_pt)

    def chart_pair(self, charts: Sequence[Chart]) -> Table:
        plots = [Plot(chart, self.words, TEXT_WIDTH_PT / 2, 58 * mm) for chart in charts]
        return Table([plots], style=_padding(0), hAlign="LEFT", spaceAfter=2)


def _table(
    cells: list[list[Paragraph]], shares: Sequence[float], style: list[Any], header_rows: int
) -> Table:
    lines: list[Any] = [("GRID", (0, 0), (-1, -1), 0.4, RULE), ("VALIGN", (0, 0), (-1, -1), "TOP")]
    return Table(
        cells,
        [TEXT_WIDTH_PT * share / sum(shares) for share in shares],
        style=[*style, *lines, *_padding(3)],
        repeatRows=header_rows,
        splitInRow=1,  # a very long cause must not be too tall for any page
        spaceBefore=4,
        spaceAfter=4,
    )


def _padding(size_pt: float) -> list[Any]:
    sides = ("LEFT", "RIGHT", "TOP", "BOTTOM")
    return [(f"{side}PADDING", (0, 0), (-1, -1), size_pt) for side in sides]
