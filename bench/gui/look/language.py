"""Translation through Qt, from the catalogue that the reports read too."""

from PyQt6.QtCore import QCoreApplication, QLibraryInfo, QTranslator

from bench.files.translations import CONTEXT, SOURCE_LANGUAGE, translator
from bench.model.chart import Text
from bench.model.message import Message, Value
from bench.model.wording import render

_installed: list[QTranslator] = []


class _CatalogueTranslator(QTranslator):
    """Answers from the .ts file itself, so that no compiled copy can go stale."""

    def __init__(self, language: str) -> None:
        super().__init__()
        self._translate = translator(language)

    def isEmpty(self) -> bool:
        return False

    def translate(  # type: ignore[override]
        self, context: str, sourceText: str, disambiguation: str | None = None, n: int = -1
    ) -> str | None:
        # None makes Qt ask the next translator.
        return self._translate(sourceText) if context == CONTEXT else None


def set_language(language: str) -> None:
    """Widgets take their words when they are built, so build them again afterwards."""
    while _installed:
        QCoreApplication.removeTranslator(_installed.pop())
    if language == SOURCE_LANGUAGE:
        return
    qt_words = QTranslator()
    folder = QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)
    qt_words.load(f"qtbase_{language}", folder)
    _installed.extend((qt_words, _CatalogueTranslator(language)))
    for each in _installed:
        QCoreApplication.installTranslator(each)


def translate(english: str) -> str:
    """Text that was marked for the catalogue elsewhere."""
    # As bytes, because PyQt would otherwise take the text for ASCII.
    return QCoreApplication.translate(CONTEXT, english.encode())  # type: ignore[arg-type]


def tr(literal: str, /, **values: Value) -> str:
    """An English literal in the chosen language, with its `{places}` filled."""
    return Message(literal, values).render(translate)


def words(text: Text) -> str:
    """A message in the chosen language. A plain string is the user's own, and stays."""
    return render(text, translate)
