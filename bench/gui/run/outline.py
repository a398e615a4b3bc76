"""The procedure's steps with the current one marked, and the panels with their verdicts."""

from PyQt6.QtCore import QEvent, QItemSelectionModel, QModelIndex, Qt
from PyQt6.QtWidgets import QListWidget, QListWidgetItem, QWidget

from bench.gui.common.parts import column, label
from bench.gui.common.verdict_sign import verdict_icons
from bench.gui.logic.run_state import RunState
from bench.gui.look.language import tr, translate, words
from bench.model.records import RunStatus
from bench.model.verdict import Verdict
from bench.model.wording import VERDICT_WORDS

_MOST_STEP_ROWS = 7


class _Marked(QListWidget):
    """The mark shows where the run is, so the mouse must not move it."""

    def selectionCommand(
        self, index: QModelIndex, event: QEvent | None = None
    ) -> QItemSelectionModel.SelectionFlag:
        flags = QItemSelectionModel.SelectionFlag
        return flags.NoUpdate if event else flags.ClearAndSelect


class Outline(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self._shown = RunState()
        self._icons = verdict_icons()
        self._title = label(role="strong", wrap=True)
        self._lot = label(role="muted", wrap=True)
        self.steps, self.panels = _list(), _list()
        self.panels.setUniformItemSizes(True)
        # Serial numbers differ at their ends.
        self.panels.setTextElideMode(Qt.TextElideMode.ElideMiddle)
        self.setLayout(column(self._title, self._lot, self.steps, (self.panels, 1), gap=4))

    def show_state(self, state: RunState) -> None:
        before, self._shown = self._shown, state
        if _place(state) != _place(before):
            self._show_steps(state)
        if state.verdicts is not before.verdicts or state.panel_id != before.panel_id:
            self._show_panels(state, before.verdicts)

    def _show_steps(self, state: RunState) -> None:
        run = state.run
        self._title.setText(translate(run.plan.title) if run else "")
        self._lot.setText(tr("Lot {lot}", lot=run.lot_id) if run and run.lot_id else "")
        self._lot.setVisible(bool(self._lot.text()))
        self.steps.clear()
        if run is None:
            return
        current = (
            len(run.plan.outline)
            if state.ended and run.status is RunStatus.DONE
            else state.step_index
        )
        for index, text in enumerate(run.plan.outline):
            mark = "✓" if index < current else "▶" if index == current else f"{index + 1}."
            item = QListWidgetItem(f"{mark}  {words(text)}")
            font = self.font()
            font.setBold(index == current)
            item.setFont(font)
            self.steps.addItem(item)
        shown = range(min(self.steps.count(), _MOST_STEP_ROWS))
        self.steps.setFixedHeight(sum(map(self.steps.sizeHintForRow, shown)) + 2)
        self.steps.setCurrentRow(current)

    def _show_panels(self, state: RunState, before: dict[str, Verdict]) -> None:
        """Only the rows that changed are touched, since a lot may have hundreds."""
        names = list(state.verdicts)
        if names[: len(before)] != list(before):
            self.panels.clear()
            before = {}
        for number, (name, verdict) in enumerate(state.verdicts.items()):
            if name not in before:
                self.panels.addItem("")
            if before.get(name) is not verdict and (item := self.panels.item(number)):
                word = "" if verdict is Verdict.INCOMPLETE else words(VERDICT_WORDS[verdict])
                item.setText(f"{name}   {word}")
                item.setIcon(self._icons[verdict])
        self.panels.setCurrentRow(names.index(state.panel_id) if state.panel_id in names else -1)


def _place(state: RunState) -> tuple[object, ...]:
    return state.run and state.run.id, state.step_index, state.ended is None


def _list() -> QListWidget:
    view = _Marked()
    view.setFocusPolicy(Qt.FocusPolicy.NoFocus)
    view.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
    view.setProperty("role", "outline")
    return view
