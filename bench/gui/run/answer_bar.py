"""The row under the instruction: what can be answered now, or how far the work has come."""

import math

from PyQt6.QtCore import Qt
from PyQt6.QtGui import QKeyEvent
from PyQt6.QtWidgets import QLineEdit, QProgressBar, QWidget

from bench.gui.common.parts import button, holder, label, row, set_role
from bench.gui.logic.numbers import FormError
from bench.gui.logic.prompting import confirmation, controls_for
from bench.gui.logic.run_state import RunState
from bench.gui.look.language import tr, words
from bench.gui.run.session import RunSession
from bench.sequencer.prompts import Answer, Choice, Prompt, PromptKind

_HEIGHT_PX = 56


class AnswerBar(QWidget):
    def __init__(self, session: RunSession, *other_buttons: QWidget) -> None:
        super().__init__()
        self._session = session
        self._prompt: Prompt | None = None
        self._stray = ""  # typed while there was no field
        self.field = QLineEdit()
        self.field.setProperty("large", True)
        self.hint = label(wrap=True)
        self.progress = QProgressBar()
        self.progress.setTextVisible(False)
        self.progress_text = label(role="heading")
        self._working = holder(row(self.progress_text, (self.progress, 1)))
        self.repeat_button = button(tr("Repeat sweep  [F5]"), self.repeat)
        self.skip_button = button("", self.skip)
        self.confirm_button = button("", self.confirm, "primary", large=True)
        self.confirm_button.setMinimumWidth(200)
        buttons = (*other_buttons, self.repeat_button, self.skip_button, self.confirm_button)
        self.setLayout(row((self.field, 2), (self.hint, 1), (self._working, 2), *buttons))
        self.setFixedHeight(_HEIGHT_PX)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self._show_prompt(None)

    def show_state(self, state: RunState) -> None:
        if self._session.prompt is not self._prompt:
            self._show_prompt(self._session.prompt)
            if self._prompt and self._prompt.kind is PromptKind.REVIEW and state.entry:
                self.hint.setText(words(self._prompt.text))  # the verdict has its usual place
            if self._prompt and self._session.automatic:
                self.hint.setText(tr("The demonstration goes on by itself."))
        if state.sweep is not None:
            seconds = math.ceil(state.sweep.seconds_left)
            self._show_progress(state.sweep.share_done, tr("{seconds} s left", seconds=seconds))
        elif state.model_share is not None and self._prompt is None:
            self._show_progress(state.model_share, tr("Working out the site's model"))
        else:
            self._working.hide()
        self.hint.setVisible(self._working.isHidden())

    def take_focus(self) -> None:
        (self if self.field.isHidden() else self.field).setFocus()

    def confirm(self) -> None:
        if self._prompt is None:
            return
        typed, self._stray = self.field.text() or self._stray, ""
        try:
            self._session.answer(confirmation(self._prompt, typed))
        except FormError as error:
            self.hint.setText(words(error.message))
            set_role(self.hint, "error")

    def repeat(self) -> None:
        self._choose(Choice.REPEAT)

    def skip(self) -> None:
        self._choose(Choice.SKIP)

    def keyPressEvent(self, event: QKeyEvent | None) -> None:
        if event is not None and event.text().isprintable():
            self._stray += event.text()

    def _choose(self, choice: Choice) -> None:
        if self._prompt is not None and choice in self._prompt.choices:
            self._session.answer(Answer(choice))

    def _show_prompt(self, prompt: Prompt | None) -> None:
        self._prompt = prompt
        self._stray = ""
        controls = controls_for(prompt) if prompt else None
        choices = prompt.choices if prompt else ()
        self.hint.clear()
        set_role(self.hint, "")
        self.field.clear()
        self.field.setVisible(bool(controls and controls.field))
        self.confirm_button.setVisible(prompt is not None)
        self.repeat_button.setVisible(Choice.REPEAT in choices)
        self.skip_button.setVisible(Choice.SKIP in choices)
        if controls is not None:
            self.field.setPlaceholderText(words(controls.field or ""))
            self.confirm_button.setText(words(controls.confirm))
            self.skip_button.setText(words(controls.skip))
        if self.isVisible():
            self.take_focus()

    def _show_progress(self, share_done: float, text: str) -> None:
        self.progress.setValue(round(100 * share_done))
        self.progress_text.setText(text)
        self._working.show()
