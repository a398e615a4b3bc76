"""The widgets for a tool's fields."""

from collections.abc import Callable
from pathlib import Path

from PyQt6.QtWidgets import QComboBox, QLayout, QLineEdit, QWidget

from bench.files.catalogue import names
from bench.gui.common.dialogs import ask_open_path
from bench.gui.common.parts import button, choice, form, row, set_tip
from bench.gui.engineering.tool import FILE_SEPARATOR, Choice, Field, File, Files, Named
from bench.gui.look.language import tr, translate


class ToolForm(QWidget):
    def __init__(
        self, fields: tuple[Field, ...], data: Path | None, submit: Callable[[], None]
    ) -> None:
        super().__init__()
        self._submit = submit
        self._fields = {field.key: field for field in fields}
        self._held: dict[str, tuple[str, object]] = {}
        self.editors = {field.key: self._editor(field, data) for field in fields}
        self.setLayout(form(*((translate(field.label), self._line(field)) for field in fields)))

    def values(self) -> dict[str, object]:
        """Raises InvalidValueError with the key of the first field that cannot be read."""
        values = {}
        for key, field in self._fields.items():
            editor = self.editors[key]
            text = editor.currentData() if isinstance(editor, QComboBox) else editor.text()
            shown, held = self._held.get(key, (None, None))
            values[key] = held if text == shown else field.read(text)
        return values

    def label_of(self, key: str) -> str | None:
        return translate(self._fields[key].label) if key in self._fields else None

    def reset(self) -> None:
        self._held.clear()
        for key, field in self._fields.items():
            self.enter(key, field.default)

    def enter(self, key: str, text: str) -> None:
        editor = self.editors[key]
        if isinstance(editor, QLineEdit):
            editor.setText(text)
            return
        if editor.findData(text) < 0:
            editor.addItem(Path(text).name, text)
        editor.setCurrentIndex(editor.findData(text))

    def hold(self, key: str, text: str, value: object) -> None:
        """Make the field stand for a value that cannot be typed, for as long as it shows `text`."""
        self.enter(key, text)
        self._held[key] = (text, value)

    def _editor(self, field: Field, data: Path | None) -> QLineEdit | QComboBox:
        empty = [(translate(field.if_empty), "")] if field.if_empty else []
        if isinstance(field, Choice):
            return choice(
                empty + [(translate(each), each) for each in field.options], field.default
            )
        if isinstance(field, Named):
            return choice(empty + [(name, name) for name in names(field.kind, data)], field.default)
        editor = QLineEdit(field.default)
        editor.setPlaceholderText(translate(field.if_empty))
        editor.returnPressed.connect(self._submit)
        return editor

    def _line(self, field: Field) -> QWidget | QLayout:
        editor = self.editors[field.key]
        if not isinstance(field, File | Named):
            return editor
        editor.setAccessibleName(translate(field.label))
        browse = button("…", lambda: self._browse(field))
        browse.setStyleSheet("min-width: 18px; padding-left: 8px; padding-right: 8px")
        purpose = tr("Add a file") if isinstance(field, Files) else tr("Choose a file")
        browse.setAccessibleName(purpose)
        set_tip(browse, purpose)
        return row((editor, 1), browse, gap=4)

    def _browse(self, field: Field) -> None:
        def take(path: Path) -> None:
            editor = self.editors[field.key]
            before = editor.text() if isinstance(editor, QLineEdit) else ""
            joined = before + FILE_SEPARATOR if before and isinstance(field, Files) else ""
            self.enter(field.key, f"{joined}{path}")

        is_yaml = isinstance(field, Named)
        ask_open_path(self, "YAML (*.yaml *.yml)" if is_yaml else f"{tr('All files')} (*)", take)
