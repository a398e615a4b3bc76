"""Questions in front of the window. None blocks: each calls back with its answer."""

from collections.abc import Callable
from pathlib import Path

from PyQt6.QtCore import Qt
from PyQt6.QtWidgets import QDialog, QFileDialog, QLayout, QLineEdit, QWidget

from bench.gui.common.parts import STRETCH, button, column, label, row
from bench.gui.common.task_bar import TaskBar
from bench.gui.logic.jobs import describe_error
from bench.gui.look.language import tr, words
from bench.model.errors import BenchError
from drivers.errors import AnalyserError


class Dialog(QDialog):
    """A title, a body, a line for problems, and two buttons. Enter presses the main one."""

    def __init__(self, parent: QWidget, title: str, action: str, width_px: int = 560) -> None:
        super().__init__(parent)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle(title)
        screen = self.screen()
        self.setMinimumWidth(min(width_px, screen.availableSize().width()) if screen else width_px)
        self.status = TaskBar()
        self.main_button = button(action, self._try_submit, "primary")
        self.cancel_button = button(tr("Cancel"), self.reject)
        self.main_button.setDefault(True)

    def present(self, body: QLayout, *extra_buttons: QWidget) -> None:
        buttons = row(*extra_buttons, STRETCH, self.cancel_button, self.main_button)
        title = label(self.windowTitle(), "title", wrap=True)
        self.setLayout(column(title, (body, 1), self.status, buttons, margin=18, gap=12))
        self.open()

    def submit(self) -> None:
        """Do the work and accept. An InputError is shown, and what was typed stays."""
        self.accept()

    def _try_submit(self) -> None:
        try:
            self.submit()
        except (BenchError, AnalyserError) as error:
            self.status.say(describe_error(error, words))


def confirm(parent: QWidget, title: str, text: str, action: str, yes: Callable[[], object]) -> None:
    dialog = Dialog(parent, title, action)
    dialog.accepted.connect(yes)
    dialog.present(column(label(text, wrap=True)))
    dialog.main_button.setFocus()


def tell(parent: QWidget, title: str, text: str) -> None:
    dialog = Dialog(parent, title, tr("Close"))
    dialog.cancel_button.hide()
    dialog.present(column(label(text, wrap=True)))


class TextDialog(Dialog):
    """Asks for one line, and stays open until `use` has taken it without an error."""

    def __init__(
        self, parent: QWidget, title: str, question: str, action: str, use: Callable[[str], object]
    ) -> None:
        super().__init__(parent, title, action)
        self._use = use
        self.field = QLineEdit()
        self.present(column(label(question, wrap=True), self.field))
        self.field.setFocus()

    def submit(self) -> None:
        text = self.field.text()
        if not self.status.busy:
            self.status.start(lambda _: self._use(text), lambda _: self.accept())


def ask_save_path(
    parent: QWidget, name: str, patterns: str, chosen: Callable[[Path], object]
) -> None:
    """`patterns` is as "PNG (*.png);;CSV (*.csv)". A name with no ending gets the chosen one."""
    dialog = _file_dialog(parent, tr("Save as"), patterns)
    dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    dialog.setDefaultSuffix(_suffix(patterns))
    dialog.filterSelected.connect(lambda pattern: dialog.setDefaultSuffix(_suffix(pattern)))
    dialog.selectFile("".join("_" if letter in '<>:"/\\|?*' else letter for letter in name))
    dialog.fileSelected.connect(lambda path: chosen(Path(path)))
    dialog.open()


def ask_open_path(parent: QWidget, patterns: str, chosen: Callable[[Path], object]) -> None:
    dialog = _file_dialog(parent, tr("Choose a file"), patterns)
    dialog.setFileMode(QFileDialog.FileMode.ExistingFile)
    dialog.fileSelected.connect(lambda path: chosen(Path(path)))
    dialog.open()


def ask_open_paths(parent: QWidget, chosen: Callable[[list[Path]], object]) -> None:
    dialog = _file_dialog(parent, tr("Choose files"), "")
    dialog.setFileMode(QFileDialog.FileMode.ExistingFiles)
    dialog.filesSelected.connect(lambda paths: chosen([Path(path) for path in paths]))
    dialog.open()


def _file_dialog(parent: QWidget, title: str, patterns: str) -> QFileDialog:
    dialog = QFileDialog(parent, title, "", patterns)
    dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    return dialog


def _suffix(patterns: str) -> str:
    return patterns.partition("*.")[2].partition(")")[0].partition(" ")[0]
