"""The main window: leads between the screens, and guards a run against being closed."""

from functools import partial
from pathlib import Path

from PyQt6.QtCore import QLocale
from PyQt6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent
from PyQt6.QtWidgets import QApplication, QMainWindow

from bench.files.translations import LANGUAGES, SOURCE_LANGUAGE
from bench.gui.common.dialogs import confirm, tell
from bench.gui.common.keys import bind
from bench.gui.common.parts import column, holder
from bench.gui.common.tasks import Task, stop_tasks
from bench.gui.desk import Desk
from bench.gui.logic import sounds
from bench.gui.logic.file_choice import ARCHIVE_SUFFIX
from bench.gui.logic.starting import Order
from bench.gui.look.language import set_language, tr
from bench.gui.look.style import apply_theme
from bench.gui.look.theme import THEMES
from bench.gui.screens import Screens
from bench.gui.top_bar import TopBar
from bench.model.records import Detail, Entry
from bench.model.verdict import Verdict

USUAL_SIZE = (1366, 768)
_LEAST_SIZE = (1000, 560)


class MainWindow(QMainWindow):
    def __init__(self, data: Path | None) -> None:
        super().__init__()
        self.desk = desk = Desk(self, data)
        self.tab = "inspect"
        self._was_running = False
        self._settle_look()
        self.setWindowTitle("panelbench")
        self.setAcceptDrops(True)
        self.setMinimumSize(*_LEAST_SIZE)
        self.resize(*USUAL_SIZE)
        self._build()
        desk.session.changed.connect(self._follow_run)
        desk.session.judged.connect(self._sound)
        desk.playback.changed.connect(self._show_screen)
        desk.lot_wanted.connect(self._open_lot)
        desk.order_wanted.connect(self._open_order)
        desk.explanation_wanted.connect(self._explain)

    def go_to(self, tab: str) -> None:
        self.desk.order = self.screens.start.order()
        self.tab = tab
        self._show_screen()

    def closeEvent(self, event: QCloseEvent | None) -> None:
        if event is not None and self.desk.session.running:
            event.ignore()
            text = tr("Every finished sweep is saved, and the run can be resumed later.")
            confirm(self, tr("Stop the run and close?"), text, tr("Stop and close"), self._quit)
            return
        self.desk.order = self.screens.start.order()
        self.desk.remember()
        self.desk.playback.close()
        stop_tasks()

    def dragEnterEvent(self, event: QDragEnterEvent | None) -> None:
        if event is not None and _dropped_paths(event):
            event.acceptProposedAction()

    def dropEvent(self, event: QDropEvent | None) -> None:
        if event is not None and (paths := _dropped_paths(event)):
            self._open_files(paths)

    def _open_files(self, paths: list[Path]) -> None:
        if len(paths) == 1 and paths[0].suffix.lower() == ARCHIVE_SUFFIX:
            self.go_to("records")
            self.screens.records.import_archive(paths[0])
        else:
            self.go_to("files")
            self.screens.files.add_files(paths)

    def _settle_look(self) -> None:
        settings = self.desk.settings
        if settings.language not in LANGUAGES:
            system: str = QLocale.system().name().partition("_")[0]
            settings.language = system if system in LANGUAGES else SOURCE_LANGUAGE
        if settings.theme not in THEMES:
            settings.theme = "light"

    def _build(self) -> None:
        set_language(self.desk.settings.language)
        apply_theme(self.desk.settings.theme)
        titles = {
            "inspect": tr("Inspect"),
            "aiming": tr("Aim antennas"),
            "records": tr("Records"),
            "files": tr("Analyse files"),
            "engineering": tr("Engineering"),
        }
        self.top_bar = TopBar(titles, self.desk.settings)
        self.top_bar.screen_chosen.connect(self.go_to)
        self.top_bar.look_changed.connect(self._rebuild)
        self.screens = Screens(self.desk)
        content = holder(column(self.top_bar, (self.screens, 1), gap=0))
        for number, tab in enumerate(titles, start=1):
            bind(content, partial(self.go_to, tab), f"Ctrl+{number}")
        self._show_screen()
        self.setCentralWidget(content)

    def _rebuild(self) -> None:
        """A run, a replay and the forms' contents are on the desk, and so carry on."""
        self.desk.order = self.screens.start.order()
        self.desk.remember()
        self._build()

    def _show_screen(self) -> None:
        self.screens.setCurrentWidget(self.screens.under(self.tab))
        self.top_bar.mark(self.tab)

    def _follow_run(self) -> None:
        running = self.desk.session.running
        if running and not self._was_running:
            self.tab = "inspect"
        self._was_running = running
        self._show_screen()

    def _quit(self) -> None:
        """Closes only when the runner has left the analyser safe."""
        if self.desk.session.running:
            self.desk.session.stopped.connect(self.close)
            self.desk.session.abort()
        else:
            self.close()

    def _sound(self, verdict: Verdict) -> None:
        def beep_unless(played: object) -> None:
            if played is not True:
                QApplication.beep()

        if self.desk.settings.sound:
            Task(self, lambda _: sounds.play(verdict), beep_unless, beep_unless)

    def _open_lot(self, lot_id: str) -> None:
        self.desk.playback.close()
        self.go_to("records")
        self.screens.records.open_lot(lot_id)

    def _open_order(self, order: Order) -> None:
        if self.desk.session.running:
            tell(self, tr("A run is under way"), tr("Finish or abort it first."))
            return
        self.desk.session.dismiss()
        self.screens.start.set_order(order)
        self.go_to("inspect")

    def _explain(self, entry: Entry) -> None:
        def read() -> Detail:
            from bench.records.store import open_store

            with open_store(self.desk.data) as store:
                return store.detail(entry.id)

        def show(detail: Detail) -> None:
            self.go_to("engineering")
            self.screens.engineering.explain(
                detail.result, detail.design, detail.site, entry.panel_id
            )

        Task(self, lambda _: read(), show, partial(tell, self, tr("Records")))


def _dropped_paths(event: QDropEvent) -> list[Path]:
    dropped = event.mimeData()
    urls = dropped.urls() if dropped else []
    return [Path(url.toLocalFile()) for url in urls if url.isLocalFile()]
