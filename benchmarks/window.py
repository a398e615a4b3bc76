"""How quickly the window opens and redraws, whether it stalls, and whether its memory grows.

Run it on a display, or under `xvfb-run -s "-screen 0 1366x768x24"`. With neither, Qt draws
off screen, which leaves out the copy to the screen.
"""

import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

import numpy as np
import psutil
import pyqtgraph as pg
from PyQt6.QtCore import QEventLoop, Qt, QTimer
from PyQt6.QtWidgets import QApplication

from bench.files.catalogue import find
from bench.gui.common.tasks import tasks_running
from bench.gui.launch import show_window
from bench.gui.logic.settings import Settings, save_settings
from bench.gui.logic.starting import Order
from bench.gui.window import MainWindow
from bench.model.arrays import FloatArray

PANELS = 500
DRAG_STEPS = 150
LAUNCHES = 3
_BEATS_TO_PAINT = 2

# Each ends when its window is painted and takes input.
_OURS = """
import os
from PyQt6.QtWidgets import QApplication
import bench.cli.app, bench.cli.window
from bench.gui.launch import show_window
bench.cli.app.build_app()
bench.cli.window.why_no_window()
application = QApplication([])
window = show_window(None)
application.processEvents()
os._exit(0)
"""
_BARE = """
import os
import pyqtgraph as pg
application = pg.mkQApp()
plot = pg.plot([0, 1])
application.processEvents()
os._exit(0)
"""


def launch_s(program: str) -> float:
    def once() -> float:
        began = time.perf_counter()
        subprocess.run([sys.executable, "-c", program], check=True, capture_output=True)
        return time.perf_counter() - began

    return statistics.median(once() for _ in range(LAUNCHES))


def clocks_s() -> FloatArray:
    return np.array([time.perf_counter(), time.thread_time()])


def spin_until(condition: Callable[[], object]) -> str:
    """Runs the event loop. Returns its longest stall, and the most that it spent working.

    The second leaves out the waits for the processor, so it means something on a busy machine too.
    """
    loop, beat = QEventLoop(), QTimer()
    beat.setTimerType(Qt.TimerType.PreciseTimer)
    last, longest_s = clocks_s(), np.zeros(2)

    def tick() -> None:
        nonlocal last, longest_s
        longest_s, last = np.maximum(longest_s, clocks_s() - last), clocks_s()
        if condition():
            loop.quit()

    beat.timeout.connect(tick)
    beat.start(5)
    loop.exec()
    beat.stop()
    return "{:.0f} ms ({:.0f} ms of work)".format(*1e3 * longest_s)


def inspect(window: MainWindow, order: Order, until: Callable[[], object]) -> str:
    """Presses Enter at every prompt, once it has been painted. Returns the longest stall."""
    session, answers = window.desk.session, window.screens.run.answers

    beats_waited = 0

    def step() -> object:
        nonlocal beats_waited
        if until() or not session.running:
            return True
        beats_waited = beats_waited + 1 if answers.confirm_button.isVisible() else 0
        if beats_waited > _BEATS_TO_PAINT:
            answers.confirm()
        return False

    session.start(order)
    return spin_until(step)


def rate_hz(redraw: Callable[[int], object]) -> float:
    began = time.perf_counter()
    for number in range(DRAG_STEPS):
        redraw(number)
        # One pass lets the scene notice the change, and the next paints it.
        QApplication.processEvents()
        QApplication.processEvents()
    return DRAG_STEPS / (time.perf_counter() - began)


def drag_rates_hz(window: MainWindow, folder: Path) -> tuple[float, float]:
    """Ours, and that of a bare pyqtgraph plot of the same size with one thin curve."""
    dense = folder / "dense.yaml"
    text = find("procedures", "inspect-30").read_text(encoding="utf-8")
    dense.write_text(text.replace("points: 801", "points: 1601"), encoding="utf-8")
    view, session = window.screens.run.view, window.desk.session
    order = Order(str(dense), "sim", "DRAG", ("P1",), method="gate")
    inspect(window, order, lambda: session.prompt and view.banner.verdict)
    assert view.plots.main.chart.series[0].x.size == 1601
    start_ns, stop_ns = view.plots.time.region.getRegion()
    ours = rate_hz(lambda n: view.plots.time.region.setRegion((start_ns, stop_ns + 0.1 * n)))
    level_db = view.plots.main.chart.series[0].y
    session.abort()
    spin_until(lambda: not session.running)
    bare = pg.PlotWidget()
    bare.resize(view.plots.size())
    bare.show()
    curve = bare.plot()
    theirs = rate_hz(lambda n: curve.setData(np.roll(level_db, n)))
    bare.close()
    return ours, theirs


def memory_mb(window: MainWindow) -> tuple[dict[int, float], str]:
    """Resident memory after each hundredth panel, and the longest stall."""
    used: dict[int, float] = {}

    def note() -> bool:
        state = window.desk.session.state
        if state and state.entry and (count := int(state.entry.panel_id)) % 100 == 0:
            used[count] = psutil.Process().memory_info().rss / 1e6
        return False

    panels = tuple(str(number) for number in range(1, PANELS + 1))
    return used, inspect(window, Order("inspect-30", "sim", "LONG", panels, method="gate"), note)


def main() -> None:
    if sys.platform == "linux" and not {"DISPLAY", "WAYLAND_DISPLAY"} & set(os.environ):
        os.environ["QT_QPA_PLATFORM"] = "offscreen"
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        os.environ.update(PANELBENCH_DATA=name, PANELBENCH_CACHE=str(folder / "cache"))
        save_settings(folder, Settings(sound=False))
        ready_s, bare_s = launch_s(_OURS), launch_s(_BARE)
        application = QApplication(["benchmark"])
        window = show_window(folder)
        spin_until(lambda: not tasks_running())
        first = Order("inspect-30", "sim", "FIRST", ("P1", "P2", "P3"))
        first_stall = inspect(window, first, lambda: False)
        ours_hz, bare_hz = drag_rates_hz(window, folder)
        used_mb, long_stall = memory_mb(window)
        window.close()
    rows = (
        ("Launch to a usable window", f"{ready_s:.2f} s", "2 s", f"{bare_s:.2f} s"),
        ("Redraws a second, gate dragged, 1601 points", f"{ours_hz:.0f}", "30", f"{bare_hz:.0f}"),
        ("Longest stall, solving the site's model", first_stall, "100 ms", ""),
        (f"Longest stall over {PANELS} panels", long_stall, "100 ms", ""),
        (
            f"Memory after 100 and {PANELS} panels",
            f"{used_mb[100]:.0f}, {used_mb[PANELS]:.0f} MB",
            "flat",
            "",
        ),
    )
    print(f"Qt platform: {application.platformName()}; load {psutil.getloadavg()[0]:.1f}\n")
    print("| Measure | panelbench | Target | Bare pyqtgraph plot |\n|---|---|---|---|")
    for cells in rows:
        print(f"| {' | '.join(cells)} |")


if __name__ == "__main__":
    main()
