"""A continuous sweep with the echo's level and delay in figures that can be read from the mast."""

from PyQt6.QtGui import QHideEvent, QShowEvent
from PyQt6.QtWidgets import QProgressBar, QWidget

from bench.gui.common.keys import ENTER, bind
from bench.gui.common.parts import button, card, column, label, row
from bench.gui.common.simulated_strip import simulated_strip
from bench.gui.common.task_bar import TaskBar
from bench.gui.common.tasks import Task
from bench.gui.desk import Desk
from bench.gui.logic.aiming import Aim, Aiming
from bench.gui.logic.settings import is_simulated
from bench.gui.look.language import tr
from bench.gui.plots.time_view import TimeView
from bench.model.wording import NO_VALUE, signed

# The bar is full at the best level so far, and empty this far below it.
_BAR_RANGE_DB = 6.0


class AimingScreen(QWidget):
    def __init__(self, desk: Desk) -> None:
        super().__init__()
        self._desk = desk
        self._aiming = Aiming(desk.order, desk.data)
        self._task: Task | None = None
        self._strip = simulated_strip()
        self.level, self.delay = label(role="readout"), label(role="readout")
        self.best, self.expected = label(role="heading"), label(role="heading")
        self._bar = QProgressBar()
        self._bar.setTextVisible(False)
        self._advice = label(wrap=True)
        self.status = TaskBar()
        self._time = TimeView()
        self.start_button = button("", self._toggle, "primary", large=True)
        self.start_button.setMinimumWidth(200)
        self.through_button = button(tr("Take the through  [F5]"), self._take_through)
        self._reset_button = button(tr("Reset the best  [F6]"), self._reset)
        level = column(
            label(tr("Echo level"), "muted"), self.level, row(self.best, (self._bar, 1)), gap=0
        )
        delay = column(label(tr("Echo delay"), "muted"), self.delay, self.expected, gap=0)
        controls = row(
            (self._advice, 1), self.through_button, self._reset_button, self.start_button
        )
        body = column(
            row((card(level), 1), (card(delay), 1), gap=8),
            card(column(controls, self.status), 8),
            (card(column(self._time), 6), 1),
            margin=8,
            gap=8,
        )
        self.setLayout(column(self._strip, (body, 1), gap=0))
        bind(self, self._toggle, *ENTER)
        bind(self, self._take_through, "F5")
        bind(self, self._reset, "F6")
        self._ended()

    @property
    def sweeping(self) -> bool:
        return self._task is not None

    def showEvent(self, event: QShowEvent | None) -> None:
        self._strip.setVisible(is_simulated(self._desk.order.analyser))

    def hideEvent(self, event: QHideEvent | None) -> None:
        """The analyser is given back as soon as nobody looks."""
        if self._task is not None:
            self._task.job.stop.set()

    def _toggle(self) -> None:
        if self._task is not None:
            self._task.job.stop.set()
        elif self._desk.session.running:
            self.status.say(tr("A run is using the analyser. Finish or abort it first."))
        else:
            self.status.say("")
            self._aiming = Aiming(self._desk.order, self._desk.data)
            self._task = Task(
                self, self._aiming.sweep, lambda _: self._ended(), self._ended, self._show
            )
            self._advice.setText(tr("Connecting to the analyser…"))
            self._show_buttons()

    def _take_through(self) -> None:
        self._aiming.want_through.set()

    def _reset(self) -> None:
        self._aiming.forget_best.set()

    def _show(self, aim: Aim) -> None:
        self._strip.setVisible(aim.plots.simulated)
        self.level.setText(signed(aim.echo.level_db, "dB"))
        self.delay.setText(f"{aim.echo.delay_s * 1e9:.2f} ns")
        self.best.setText(tr("Best so far {level}", level=signed(aim.best_db, "dB")))
        self._bar.setValue(
            max(0, round(100 * (1 + (aim.echo.level_db - aim.best_db) / _BAR_RANGE_DB)))
        )
        if aim.expected_s is not None:
            self.expected.setText(
                tr("The site's drawing gives {delay:.2f} ns", delay=aim.expected_s * 1e9)
            )
        self._time.set_plots(aim.plots)
        if aim.has_through:
            self._advice.setText(tr("Turn one antenna at a time until the level is highest."))
        else:
            self.expected.setText(tr("Highest peak, with the cables' delay in it"))
            self._advice.setText(
                tr(
                    "To tell the echo from the direct wave, "
                    "face the antennas to each other and take the through."
                )
            )

    def _ended(self, problem: str = "") -> None:
        """Old figures are wiped, so that nobody aims by them."""
        self._task = None
        self.status.say(problem)
        for figure in (self.level, self.delay, self.best, self.expected):
            figure.setText(NO_VALUE)
        self._bar.setValue(0)
        self._advice.setText(
            tr(
                "Lay the plate on the stand, then start. "
                "Analyser and site are those chosen under Inspect."
            )
        )
        self._show_buttons()

    def _show_buttons(self) -> None:
        self.start_button.setText(tr("Stop  [Enter]") if self.sweeping else tr("Start  [Enter]"))
        self.through_button.setEnabled(self.sweeping)
        self._reset_button.setEnabled(self.sweeping)
