"""Dresses the application in a theme. Sizes are in logical pixels, which Qt scales for high DPI."""

from dataclasses import asdict
from pathlib import Path
from string import Template

from PyQt6.QtGui import QColor, QFont, QFontDatabase, QPalette
from PyQt6.QtWidgets import QApplication

from bench.gui.look.theme import Theme, choose_theme, theme
from bench.reports.fonts import japanese_font_path

_FOLDER = Path(__file__).parent
_TEXT_PX = 15
_JAPANESE_FAMILIES = ("Yu Gothic UI", "Meiryo UI", "Noto Sans CJK JP", "IPAexGothic")
# Latin letters come from the first that is installed.
_FAMILIES = ("Segoe UI", "Noto Sans", "Noto Sans CJK JP", "Liberation Sans", *_JAPANESE_FAMILIES)


def apply_theme(name: str) -> None:
    """Plots take their colours when they are built, so build them again afterwards."""
    choose_theme(name)
    application: object = QApplication.instance()
    assert isinstance(application, QApplication)
    sheet = Template((_FOLDER / "style.qss").read_text(encoding="utf-8")).substitute(
        asdict(theme()), folder=_FOLDER.as_posix()
    )
    if sheet == application.styleSheet():
        return
    application.setStyle("Fusion")
    application.setFont(_font())
    application.setPalette(_palette(theme()))
    application.setStyleSheet(sheet)


def _font() -> QFont:
    if not set(_JAPANESE_FAMILIES) & set(QFontDatabase.families()):
        QFontDatabase.addApplicationFont(str(japanese_font_path()))
    font = QFont()
    # Named, because a system set to another language falls back to Chinese letter forms.
    font.setFamilies([*_FAMILIES, font.defaultFamily()])
    font.setPixelSize(_TEXT_PX)
    return font


def _palette(colours: Theme) -> QPalette:
    role = QPalette.ColorRole
    palette = QPalette(QColor(colours.card), QColor(colours.window))
    for roles, colour in (
        ((role.WindowText, role.Text, role.ButtonText, role.ToolTipText), colours.text),
        ((role.Base, role.Button, role.ToolTipBase), colours.card),
        ((role.AlternateBase,), colours.window),
        ((role.Highlight, role.Link), colours.accent),
        ((role.HighlightedText,), colours.on_colour),
        ((role.PlaceholderText,), colours.control),
    ):
        for each in roles:
            palette.setColor(each, QColor(colour))
    for each in (role.WindowText, role.Text, role.ButtonText):
        palette.setColor(QPalette.ColorGroup.Disabled, each, QColor(colours.control))
    return palette
