"""Drives the real window through a simulated day, and saves a picture of each screen.

    python -m scripts.screenshots             the manual's pictures, into docs/images
    python -m scripts.screenshots --all DIR   every screen, in each language and theme

It needs a display; on a server, put `xvfb-run -s "-screen 0 1366x768x24"` before it.
"""

import argparse
import tempfile
import time
from collections.abc import Callable, Iterator
from dataclasses import replace
from pathlib import Path

from PyQt6.QtCore import QEventLoop, QTimer
from PyQt6.QtGui import QColor, QImage, QPainter
from PyQt6.QtWidgets import QApplication, QDialog

from bench.files.sweeps import write_touchstone
from bench.gui.common.tasks import tasks_running
from bench.gui.logic.settings import Settings, save_settings
from bench.gui.logic.starting import Order
from bench.gui.window import MainWindow
from bench.records.store import open_store
from bench.sequencer.prompts import PromptKind

IMAGES = Path(__file__).resolve().parents[1] / "docs" / "images"
# What a maximised window has of a 1366 × 768 screen, less its title and the task bar.
SIZE = (1366, 700)
LOT = "L-2041"
PANELS = ("A-01", "A-02", "A-03", "A-04-FAULTY", "A-05")
MANUAL = ("start", "instruction", "fail", "aiming", "records", "site")
_PATIENCE_S = 300


def pause(milliseconds: int) -> None:
    """QTest.qWait would keep the interpreter's lock from the workers."""
    loop = QEventLoop()
    QTimer.singleShot(milliseconds, loop.quit)
    loop.exec()


def wait_for(condition: Callable[[], object]) -> None:
    deadline = time.monotonic() + _PATIENCE_S
    while not condition():
        if time.monotonic() > deadline:
            raise TimeoutError("The window did not get there.")
        pause(20)
    pause(80)


def settle() -> None:
    wait_for(lambda: not tasks_running())


def dialog(name: str) -> Iterator[str]:
    wait_for(QApplication.activeModalWidget)
    yield name
    shown = QApplication.activeModalWidget()
    assert isinstance(shown, QDialog)
    shown.reject()


def set_up(window: MainWindow) -> Iterator[str]:
    start = window.screens.start
    settle()
    start.set_order(replace(start.order(), lot=LOT, panels=PANELS, product="granite-30"))
    yield "start"
    for name, edit in (
        ("connection", start.equipment.edit_analyser),
        ("site", start.equipment.edit_site),
        ("specification", start.equipment.edit_specification),
    ):
        edit()
        yield from dialog(name)


def inspect(window: MainWindow) -> Iterator[str]:
    session, screen = window.desk.session, window.screens.run
    names = {
        (PromptKind.ACT, "through", None): "through",
        (PromptKind.REVIEW, "plate", None): "sweep",
        (PromptKind.ACT, "panel", PANELS[1]): "instruction",
        (PromptKind.REVIEW, "panel", PANELS[2]): "pass",
        (PromptKind.REVIEW, "panel", PANELS[3]): "fail",
    }
    window.screens.start.start()
    while True:
        wait_for(lambda: session.prompt or not session.running)
        if (prompt := session.prompt) is None:
            break
        if name := names.pop((prompt.kind, prompt.picture, prompt.panel_id), None):
            yield name
        if name == "pass":
            yield from look_closer(window)
        screen.answers.confirm()
    yield "finished"
    session.dismiss()


def look_closer(window: MainWindow) -> Iterator[str]:
    plots = window.screens.run.view.plots
    for number, name in ((2, "plane"), (3, "correction")):
        plots.tabs.setCurrentIndex(number)
        yield name
    start_ns, stop_ns = plots.time.region.getRegion()
    plots.time.region.setRegion((start_ns, stop_ns + 12))
    yield "gate"
    window.close()
    yield from dialog("closing")


def browse(window: MainWindow) -> Iterator[str]:
    window.go_to("records")
    settle()
    lot = window.screens.records.lot_view
    yield "records"
    lot.panels.table.selectAll()
    settle()
    yield "overlay"
    lot.report_button.click()
    yield from dialog("report")
    for number, name in ((1, "trend"), (2, "runs")):
        lot.tabs.setCurrentIndex(number)
        settle()
        yield name
    lot.runs.replay_button.click()
    settle()
    window.desk.playback.seek(11)
    yield "replay"
    window.desk.playback.close()


def aim(window: MainWindow) -> Iterator[str]:
    window.go_to("aiming")
    screen = window.screens.aiming
    screen.start_button.click()
    screen.through_button.click()
    wait_for(lambda: "ns" in screen.expected.text())
    yield "aiming"


def analyse_files(window: MainWindow, folder: Path) -> Iterator[str]:
    window.go_to("files")
    yield "no-files"
    with open_store(folder) as store:
        sweeps = {capture.role: capture.sweep for capture in store.captures(store.runs()[0].id)}
    for role, sweep in sweeps.items():
        with (folder / f"{role}.s2p").open("w", encoding="utf-8") as stream:
            write_touchstone(sweep, stream)
    window.desk.files.specification = "broadcast"
    window.screens.files.add_files(sorted(folder.glob("*.s2p")))
    settle()
    yield "files"
    window.go_to("engineering")
    settle()
    yield "engineering"


def stumble(window: MainWindow) -> Iterator[str]:
    session, start, screen = window.desk.session, window.screens.start, window.screens.run
    faulty = "sim:hp8753et:overload:always"
    for name, analyser in (("sweeping", "sim"), ("fault", faulty)):
        session.start(
            Order("inspect-30", analyser, "L-2042", ("B-01",), real_time=analyser == "sim")
        )
        wait_for(lambda: session.prompt)
        screen.answers.confirm()
        wait_for(lambda: session.prompt or screen.answers.progress.isVisible())
        if analyser == faulty:
            wait_for(lambda: session.prompt)
        yield name
        session.abort()
        wait_for(lambda: not session.running)
    yield "stopped"
    session.dismiss()
    wait_for(start.resume_card.isVisible)
    yield "resume"


def picture(window: MainWindow) -> QImage:
    pause(150)
    image = window.grab().toImage()
    if (front := QApplication.activeModalWidget()) is not None:
        with QPainter(image) as painter:
            painter.fillRect(window.rect(), QColor(0, 0, 0, 110))
            painter.drawPixmap(window.rect().center() - front.rect().center(), front.grab())
    return image


def day(language: str, theme: str) -> Iterator[tuple[str, QImage]]:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        save_settings(folder, Settings(language=language, theme=theme, sound=False))
        window = MainWindow(folder)
        window.resize(*SIZE)
        window.show()
        parts = (
            set_up,
            inspect,
            browse,
            aim,
            lambda window: analyse_files(window, folder),
            stumble,
        )
        for part in parts:
            for screen in part(window):
                yield screen, picture(window)
        window.close()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--all", type=Path, metavar="DIR")
    folder = parser.parse_args().all
    application = QApplication(["screenshots"])
    for language in ("en", "ja"):
        for theme in ("light", "dark") if folder else ("light",):
            for screen, image in day(language, theme):
                if folder:
                    folder.mkdir(parents=True, exist_ok=True)
                    image.save(str(folder / f"{screen}.{language}.{theme}.png"))
                elif screen in MANUAL:
                    suffix = "" if language == "en" else f".{language}"
                    image.save(str(IMAGES / f"{screen}{suffix}.png"))
    application.quit()


if __name__ == "__main__":
    main()
