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
            self._show_panels(state, before)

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
        self.steps.scrollToItem(self.steps.currentItem(), QListWidget.ScrollHint.PositionAtCenter)

    def _show_panels(self, state: RunState, before: RunState) -> None:
        """Only the rows that changed are touched, since a lot may have hundreds."""
        names = list(state.verdicts)
        if names[: len(before.verdicts)] != list(before.verdicts):
            self.panels.clear()
            before = RunState()
        for number, (name, verdict) in enumerate(state.verdicts.items()):
            if name not in before.verdicts:
                self.panels.addItem("")
            passed_deg = state.passed_angles_deg.get(name, ())
            shown = before.verdicts.get(name), before.passed_angles_deg.get(name, ())
            if shown != (verdict, passed_deg) and (item := self.panels.item(number)):
                item.setText(f"{name}   {_standing(verdict, passed_deg)}")
                item.setIcon(self._icons[verdict])
        self.panels.setCurrentRow(names.index(state.panel_id) if state.panel_id in names else -1)


def _standing(verdict: Verdict, passed_deg: tuple[float, ...]) -> str:
    if verdict is not Verdict.INCOMPLETE:
        return words(VERDICT_WORDS[verdict])
    return " ".join(f"✓ {angle_deg:g}°" for angle_deg in passed_deg)


def _place(state: RunState) -> tuple[object, ...]:
    return state.run and state.run.id, state.step_index, state.ended is None


def _list() -> QListWidget:
    view = _Marked()
    view.setFocusPolicy(Qt.FocusPolicy.NoFocus)
    view.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
    view.setProperty("role", "outline")
    return view
