"""Sets any text in the embedded fonts, as text and never as markup."""

from collections.abc import Iterator
from functools import cache
from itertools import groupby
from xml.sax.saxutils import escape

from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont
from reportlab.pdfgen.canvas import Canvas

from bench.reports.fonts import japanese_font_path, latin_font_path

REGULAR, BOLD, JAPANESE = "Sans", "Sans-Bold", "Gothic"


@cache
def register_fonts() -> dict[str, frozenset[int]]:
    """The characters of each font."""
    fonts = (
        TTFont(REGULAR, latin_font_path()),
        TTFont(BOLD, latin_font_path(bold=True)),
        TTFont(JAPANESE, japanese_font_path()),
    )
    for font in fonts:
        pdfmetrics.registerFont(font)
    return {font.fontName: frozenset(font.face.charToGlyph) for font in fonts}


def markup(text: str, font: str) -> str:
    """For a Paragraph."""
    return "<br/>".join(
        "".join(f'<font name="{name}">{escape(part)}</font>' for name, part in _runs(line, font))
        for line in text.splitlines()
    )


def width(text: str, size: float, font: str = REGULAR) -> float:
    return sum(pdfmetrics.stringWidth(part, name, size) for name, part in _runs(text, font))


def draw(
    canvas: Canvas,
    x: float,
    y: float,
    text: str,
    size: float,
    align: float = 0,
    font: str = REGULAR,
) -> None:
    """One line. `align` is 0 for left, 0.5 for centre and 1 for right."""
    x -= align * width(text, size, font)
    for name, part in _runs(text, font):
        canvas.setFont(name, size)
        canvas.drawString(x, y, part)
        x += pdfmetrics.stringWidth(part, name, size)


def _runs(text: str, font: str) -> Iterator[tuple[str, str]]:
    characters = register_fonts()

    def font_of(letter: str) -> str | None:
        fonts = (font, REGULAR, JAPANESE)
        return next((name for name in fonts if ord(letter) in characters[name]), None)

    for name, letters in groupby(text.expandtabs(1), font_of):
        part = "".join(letters)
        # A letter that no font has is spelt out, so that two names never print alike.
        yield (name, part) if name else (font, "".join(f"[U+{ord(one):04X}]" for one in part))
