"""The limits of a specification, a row of fields for each."""

from collections.abc import Iterable

from PyQt6.QtWidgets import QLineEdit, QWidget

from bench.gui.common.parts import STRETCH, button, choice, column, label, row, scrolled
from bench.gui.common.signals import signal
from bench.gui.logic.forms import AT_MOST, FROM, TO, LimitRow
from bench.gui.look.language import tr, words

_REMOVE_PX = 48


class _Line(QWidget):
    def __init__(self, editor: "LimitEditor", limit: LimitRow) -> None:
        super().__init__()
        self.fields = [QLineEdit(text) for text in (limit.start_mhz, limit.stop_mhz, limit.max_db)]
        self.fields[1].setPlaceholderText(tr("one frequency"))
        self.scope = choice([(tr("Each panel"), False), (tr("Lot mean"), True)], limit.of_mean)
        self.scope.currentIndexChanged.connect(editor.changed)
        for field in self.fields:
            field.textChanged.connect(editor.changed)
        remove = button("×", lambda: editor.remove(self))
        remove.setAccessibleName(tr("Remove"))
        remove.setFixedWidth(_REMOVE_PX)
        self.setLayout(row(*((part, 1) for part in (*self.fields, self.scope)), remove, gap=6))

    def limit(self) -> LimitRow:
        start, stop, level = (field.text() for field in self.fields)
        return LimitRow(start, stop, level, self.scope.currentData())


class LimitEditor(QWidget):
    changed = signal()

    def __init__(self, limits: Iterable[LimitRow]) -> None:
        super().__init__()
        self.lines: list[_Line] = []
        self._column = column(gap=6)
        names = (words(FROM), words(TO), words(AT_MOST), tr("Applies to"))
        heading = row(*((label(name, "muted"), 1) for name in names), gap=6)
        heading.addSpacing(_REMOVE_PX + 6)
        more = button(tr("Add a limit"), lambda: self.add(LimitRow()), "quiet")
        body = scrolled(column(self._column, row(more, STRETCH), STRETCH, gap=6))
        body.setMinimumHeight(180)
        self.setLayout(column(heading, body, gap=2))
        for limit in limits:
            self.add(limit)

    def limits(self) -> list[LimitRow]:
        return [line.limit() for line in self.lines]

    def add(self, limit: LimitRow) -> None:
        self.lines.append(_Line(self, limit))
        self._column.addWidget(self.lines[-1])

    def remove(self, line: _Line) -> None:
        self.lines.remove(line)
        line.deleteLater()
        self.changed.emit()
