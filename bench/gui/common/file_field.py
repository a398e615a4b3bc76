"""A path that can be typed or chosen."""

from pathlib import Path

from PyQt6.QtWidgets import QLineEdit, QWidget

from bench.gui.common.dialogs import ask_open_path
from bench.gui.common.parts import button, row
from bench.gui.look.language import tr


class FileField(QWidget):
    def __init__(self, patterns: str = "") -> None:
        super().__init__()
        self.field = QLineEdit()
        browse = button(tr("Choose…"), lambda: ask_open_path(self, patterns, self.set_path))
        self.setLayout(row((self.field, 1), browse))

    def path(self) -> Path | None:
        # Windows puts quotation marks round a copied path.
        text = self.field.text().strip().strip('"')
        return Path(text) if text else None

    def set_path(self, path: Path | None) -> None:
        self.field.setText(str(path or ""))
