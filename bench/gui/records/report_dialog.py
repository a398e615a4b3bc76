"""Issues the report on a lot or a run."""

from pathlib import Path

from PyQt6.QtCore import QUrl
from PyQt6.QtGui import QDesktopServices
from PyQt6.QtWidgets import QLineEdit, QWidget

from bench.files.laboratory import load_laboratory
from bench.files.translations import LANGUAGES
from bench.gui.common.dialogs import Dialog, ask_save_path
from bench.gui.common.parts import button, choice, form
from bench.gui.desk import Desk
from bench.gui.logic.jobs import Job
from bench.gui.look.language import tr, words
from bench.model.laboratory import Laboratory
from bench.model.message import Message


class ReportDialog(Dialog):
    def __init__(
        self, parent: QWidget, desk: Desk, *, lot_id: str | None = None, run_id: str | None = None
    ) -> None:
        super().__init__(parent, tr("Issue a report"), tr("Save…"), width_px=720)
        self._data, self._lot_id, self._run_id = desk.data, lot_id, run_id
        self._written = Path()
        languages = [(name, code) for code, name in LANGUAGES.items()]
        self.language = choice(languages, desk.settings.language)
        captions = {
            "name": tr("Laboratory"),
            "address": tr("Address"),
            "place": tr("Place of test"),
            "authorised_by": tr("Authorised by"),
        }
        self.fields = {key: QLineEdit() for key in captions}
        self._condition, self._reason = QLineEdit(), QLineEdit()
        self._reason.setPlaceholderText(tr("only if an earlier report has changed"))
        self._open = button(tr("Open the report"), self._show_file)
        self._open.hide()
        body = form(
            (tr("Language"), self.language),
            *((captions[key], field) for key, field in self.fields.items()),
            (tr("Condition of the panels"), self._condition),
            (tr("Reason for amendment"), self._reason),
        )
        self.present(body, self._open)
        self.status.start(lambda _: load_laboratory(self._data), self._fill)

    def submit(self) -> None:
        if not self.status.busy:
            name = f"{self._lot_id or self._run_id}.pdf"
            ask_save_path(self, name, "PDF (*.pdf);;CSV (*.csv)", self.issue)

    def issue(self, path: Path) -> None:
        laboratory = Laboratory(**{key: field.text().strip() for key, field in self.fields.items()})
        typed = self.language.currentData(), laboratory, self._condition.text(), self._reason.text()

        def write(job: Job) -> Message:
            # Imported here, so that the window does not wait for the PDF library.
            from bench.gui.logic.reporting import Particulars, write_report

            return write_report(self._data, path, self._lot_id, self._run_id, Particulars(*typed))

        def done(outcome: Message) -> None:
            self._written = path
            self.status.say(words(outcome), "good")
            self.cancel_button.setText(tr("Close"))
            self.cancel_button.setDefault(True)
            self.cancel_button.setFocus()
            self._open.show()

        self.status.start(write, done, tr("Writing the report…"))

    def _fill(self, laboratory: Laboratory) -> None:
        for key, field in self.fields.items():
            field.setText(getattr(laboratory, key))

    def _show_file(self) -> None:
        QDesktopServices.openUrl(QUrl.fromLocalFile(str(self._written)))
