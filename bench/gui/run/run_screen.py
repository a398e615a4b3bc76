"""The live run, with its keys."""

from PyQt6.QtCore import pyqtSlot
from PyQt6.QtGui import QShowEvent
from PyQt6.QtWidgets import QWidget

from bench.gui.common.dialogs import confirm
from bench.gui.common.keys import ENTER, bind
from bench.gui.common.parts import button, column
from bench.gui.desk import Desk
from bench.gui.logic.run_state import Headline, RunState
from bench.gui.logic.starting import Resumption
from bench.gui.look.language import tr
from bench.gui.run.answer_bar import AnswerBar
from bench.gui.run.run_view import RunView
from bench.model.records import RunStatus
from bench.model.result import Gate
from bench.model.verdict import Verdict
from bench.sequencer.prompts import Answer, Choice


class RunScreen(QWidget):
    def __init__(self, desk: Desk) -> None:
        super().__init__()
        self._desk = desk
        self._session = session = desk.session
        self.explain_button = button(tr("Why did it fail?"), self._explain)
        self.resume_button = button(tr("Resume  [F5]"), self._resume)
        self.lot_button = button(tr("Open the lot"), self._open_lot)
        self.close_button = button(tr("Close  [Enter]"), session.dismiss, "primary", large=True)
        self.answers = AnswerBar(
            session, self.explain_button, self.resume_button, self.lot_button, self.close_button
        )
        self.pause_button = button("", session.toggle_pause)
        self.abort_button = button(tr("Abort  [Esc]"), self._ask_abort, "danger")
        self.view = RunView(self.answers, column(self.pause_button, self.abort_button, gap=6))
        self.view.plots.gate_chosen.connect(self._regate)
        self.setLayout(column(self.view))
        bind(self, self._enter, *ENTER)
        bind(self, self._again, "F5")
        bind(self, self.answers.skip, "F6")
        bind(self, session.toggle_pause, "F7", "Pause")
        bind(self, self._ask_abort, "Esc")
        session.changed.connect(self._refresh)
        self._refresh()

    @property
    def _state(self) -> RunState:
        return self._session.state or RunState()

    def showEvent(self, event: QShowEvent | None) -> None:
        self.answers.take_focus()

    @pyqtSlot()
    def _refresh(self) -> None:
        session, state = self._session, self._state
        self.view.show_state(state, self._interruption())
        self.answers.show_state(state)
        prompt, over = session.prompt, not session.running
        self.view.plots.allow_regate(prompt is not None and Choice.REGATE in prompt.choices)
        failed = state.entry is not None and state.entry.judgement.verdict is Verdict.FAIL
        self.explain_button.setVisible(failed and not over)
        self.resume_button.setVisible(self._can_resume())
        self.lot_button.setVisible(over and bool(state.run and state.run.lot_id))
        self.close_button.setVisible(over)
        self.pause_button.setText(tr("Carry on  [F7]") if session.paused else tr("Pause  [F7]"))
        for each in (self.pause_button, self.abort_button):
            each.setEnabled(not over and not session.stopping)

    def _interruption(self) -> Headline | None:
        if self._session.stopping and self._state.ended is None:
            return Headline(tr("Stopping…"))
        return Headline(tr("Paused. Press F7 to carry on.")) if self._session.paused else None

    def _enter(self) -> None:
        if self._session.running:
            self.answers.confirm()
        else:
            self._session.dismiss()

    def _again(self) -> None:
        if self._session.running:
            self.answers.repeat()
        else:
            self._resume()

    def _can_resume(self) -> bool:
        run = self._state.run
        return not self._session.running and run is not None and run.status is not RunStatus.DONE

    def _resume(self) -> None:
        if self._can_resume() and self._state.run is not None:
            self._session.start(Resumption(self._state.run.id))

    def _ask_abort(self) -> None:
        if self._session.running and not self._session.stopping:
            text = tr("Every finished sweep is saved, and the run can be resumed later.")
            confirm(self, tr("Abort the run?"), text, tr("Abort"), self._session.abort)

    def _regate(self, gate: Gate) -> None:
        self._session.answer(Answer(Choice.REGATE, gate=gate))

    def _explain(self) -> None:
        if self._state.entry is not None:
            self._desk.explanation_wanted.emit(self._state.entry)

    def _open_lot(self) -> None:
        if self._state.run is not None and self._state.run.lot_id:
            self._desk.lot_wanted.emit(self._state.run.lot_id)
