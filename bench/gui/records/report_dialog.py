"""Issues the PDF report on a lot or a run."""

from pathlib import Path

from PyQt6.QtCore import QUrl
from PyQt6.QtGui import QDesktopServices
from PyQt6.QtWidgets import QLineEdit, QWidget

from bench.files.translations import LANGUAGES
from bench.gui.common.dialogs import Dialog, ask_save_path
from bench.gui.common.parts import button, choice, form
from bench.gui.desk import Desk
from bench.gui.look.language import tr


class ReportDialog(Dialog):
    def __init__(
        self, parent: QWidget, desk: Desk, *, lot_id: str | None = None, run_id: str | None = None
    ) -> None:
        super().__init__(parent, tr("Issue a report"), tr("Save PDF…"))
        self._desk, self._lot_id, self._run_id = desk, lot_id, run_id
        self._written = Path()
        languages = [(name, code) for code, name in LANGUAGES.items()]
        self.language = choice(languages, desk.settings.language)
        self.authorised_by = QLineEdit(desk.settings.authorised_by)
        self.reason = QLineEdit()
        self.reason.setPlaceholderText(tr("only if an earlier report has changed"))
        self._open = button(tr("Open the report"), self._show_file)
        self._open.hide()
        body = form(
            (tr("Language"), self.language),
            (tr("Authorised by"), self.authorised_by),
            (tr("Reason for amendment"), self.reason),
        )
        self.setMinimumWidth(680)
        self.present(body, self._open)

    def submit(self) -> None:
        ask_save_path(self, f"{self._lot_id or self._run_id}.pdf", "PDF (*.pdf)", self.issue)

    def issue(self, path: Path) -> None:
        raise NotImplementedError

    def _show_file(self) -> None:
        QDesktopServices.openUrl(QUrl.fromLocalFile(str(self._written)))
