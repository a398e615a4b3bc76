"""Where a day begins: resume, try the simulator, or fill in the form and start."""

from dataclasses import replace

from PyQt6.QtCore import pyqtSlot
from PyQt6.QtGui import QHideEvent, QShowEvent
from PyQt6.QtWidgets import QWidget

from bench.gui.common.keys import bind
from bench.gui.common.notice_pane import NoticePane
from bench.gui.common.parts import (
    STRETCH,
    button,
    card,
    column,
    label,
    row,
    scrolled,
    set_role,
)
from bench.gui.common.simulated_strip import simulated_strip
from bench.gui.common.task_bar import TaskBar
from bench.gui.common.tasks import Task
from bench.gui.desk import Desk
from bench.gui.logic import starting
from bench.gui.logic.jobs import Job
from bench.gui.logic.starting import Demonstration, Order, ProcedureCard, Resumption, Situation
from bench.gui.look.language import tr, translate, words
from bench.gui.start.equipment_form import EquipmentForm
from bench.gui.start.lot_form import LotForm
from bench.model.wording import local_time

_SIDE_PX = 330


class StartScreen(QWidget):
    def __init__(self, desk: Desk) -> None:
        super().__init__()
        self._desk = desk
        self._situation = Situation(None, ())
        self._reading: Task | None = None
        self.status = TaskBar()
        self._strip = simulated_strip()
        self.equipment = EquipmentForm(desk, self.status)
        self.lot_form = LotForm(self.status)
        self.lot_form.set_order(desk.order)
        self._notices = NoticePane()
        self._steps = label(wrap=True)
        self._interrupted = label(wrap=True)
        self.start_button = button(tr("Start  [F9]"), self.start, "primary", large=True)
        self.start_button.setMinimumWidth(240)
        self.demo_button = button(tr("Run the simulator  [F8]"), self.demonstrate, large=True)
        self.resume_button = button(tr("Resume  [F5]"), self.resume, "primary", large=True)
        self.resume_card = card(
            column(
                label(tr("A run was interrupted"), "heading"), self._interrupted, self.resume_button
            )
        )
        self.resume_card.hide()
        self._lay_out()
        bind(self, self.resume, "F5")
        bind(self, self.demonstrate, "F8")
        bind(self, self.start, "F9")
        self.equipment.changed.connect(self._follow)
        desk.session.refused.connect(self._show_refusal)
        desk.session.stopped.connect(self._forget_panels)
        self._follow()

    def order(self) -> Order:
        return self.lot_form.filled(self.equipment.filled(self._desk.order))

    def set_order(self, order: Order) -> None:
        self.equipment.set_order(order)
        self.lot_form.set_order(order)

    def start(self) -> None:
        self._desk.order = order = self.order()
        self._desk.remember()
        procedure = self.equipment.card
        if procedure is not None and not procedure.measures_panels:
            order = replace(order, lot="", panels=(), scan_panels=False)
        elif not order.lot:
            self.status.say(tr("Type the lot first."))
            self.lot_form.lot.setFocus()
            return
        self._begin(order)

    def demonstrate(self) -> None:
        self._begin(Demonstration())

    def resume(self) -> None:
        if self._situation.interrupted is not None:
            self._begin(Resumption(self._situation.interrupted.id))

    def showEvent(self, event: QShowEvent | None) -> None:
        """Files and records may have changed while another screen was in front."""
        data = self._desk.data

        def read(job: Job) -> Situation:
            job.send(starting.procedure_cards(data))
            job.check()
            return starting.situation(data)

        self._reading = Task(
            self, read, self._show_situation, self.status.say, self.equipment.set_cards
        )
        self.lot_form.lot.setFocus()

    def hideEvent(self, event: QHideEvent | None) -> None:
        if self._reading is not None:
            self._reading.cancel()

    def _begin(self, start: starting.Start) -> None:
        self.status.say("")
        self._desk.session.start(start)

    def _lay_out(self) -> None:
        how = column(label(tr("How to measure"), "heading"), self.equipment, self._notices, STRETCH)
        what = column(label(tr("What to measure"), "heading"), (self.lot_form, 1))
        forms = scrolled(row((how, 1), (what, 1), gap=28))
        main = card(column((forms, 1), self.status, row(STRETCH, self.start_button)), 16)
        about = tr("Watch a small lot being inspected. It needs no analyser.")
        trial = column(label(tr("New here?"), "heading"), label(about, wrap=True), self.demo_button)
        steps = column(label(tr("Steps"), "heading"), self._steps, STRETCH)
        side = scrolled(column(self.resume_card, card(trial), (card(steps), 1)))
        side.setFixedWidth(_SIDE_PX)
        self.setLayout(column(self._strip, (row((main, 1), side, margin=10), 1), gap=0))

    def _follow(self) -> None:
        procedure = self.equipment.card
        self._strip.setVisible(self.equipment.simulated)
        self.lot_form.fit(procedure)
        self._steps.setText(_steps_text(procedure) if procedure else "")
        set_role(self._steps, "error" if procedure and procedure.problem else "")
        self._notices.set_notices(() if self.equipment.simulated else self._situation.notices)

    def _show_situation(self, situation: Situation) -> None:
        self._situation = situation
        self.resume_card.setVisible(situation.interrupted is not None)
        if run := situation.interrupted:
            lot = tr("Lot {lot}", lot=run.lot_id) if run.lot_id else ""
            kind = tr("SIMULATED") if run.origin.simulated else ""
            lines = (translate(run.plan.title), lot, f"{local_time(run.started_at)}  {kind}")
            self._interrupted.setText("\n".join(filter(None, lines)))
        self._follow()

    @pyqtSlot()
    def _forget_panels(self) -> None:
        """A reason left in the form would let the next run retest panels unasked."""
        state = self._desk.session.state
        if state and state.run and state.run.lot_id == self.order().lot:
            self.lot_form.set_order(replace(self.order(), panels=(), retest_reason=""))

    @pyqtSlot(str)
    def _show_refusal(self, problem: str) -> None:
        self.status.say(tr("The run could not start. {problem}", problem=problem))


def _steps_text(procedure: ProcedureCard) -> str:
    lines = [f"{number}.  {words(step)}" for number, step in enumerate(procedure.outline, start=1)]
    return procedure.problem or "\n".join(lines)
