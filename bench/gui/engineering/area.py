"""The Engineering area: a list of tools, and the page of the chosen one."""

from pathlib import Path

from PyQt6.QtCore import Qt
from PyQt6.QtWidgets import QListWidget, QListWidgetItem, QStackedWidget, QWidget

from bench.gui.common.parts import row
from bench.gui.engineering.page import ToolPage
from bench.gui.engineering.panel_tools import FIT, PANEL_TOOLS
from bench.gui.engineering.site_tools import SITE_TOOLS
from bench.gui.engineering.tool import Tool
from bench.gui.look.language import tr, translate
from bench.model.result import Result
from bench.model.site import Site
from bench.model.stack import Stack
from bench.planning.panel.measured import measured_from_result

_LIST_WIDTH_PX = 200


class EngineeringArea(QWidget):
    def __init__(self, data: Path | None = None) -> None:
        super().__init__()
        self._data = data
        self._rows: list[Tool | None] = []  # None for a heading
        self._pages: dict[str, ToolPage] = {}
        self._shown = QStackedWidget()
        self.tool_list = QListWidget()
        self.tool_list.setAccessibleName(tr("Tools"))
        self.tool_list.setFixedWidth(_LIST_WIDTH_PX)
        self.tool_list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self._add_group(tr("Panels"), PANEL_TOOLS)
        self._add_group(tr("Sites"), SITE_TOOLS)
        self.tool_list.currentRowChanged.connect(self._show_row)
        self.setLayout(row(self.tool_list, (self._shown, 1), margin=10))
        self.open_tool(PANEL_TOOLS[0])

    def open_tool(self, tool: Tool) -> ToolPage:
        self.tool_list.setCurrentRow(self._rows.index(tool))
        return self._pages[tool.key]

    def explain(
        self, result: Result, stack: Stack | str | None, site: Site | None, panel_id: str = ""
    ) -> None:
        """Start the search for a failed panel's cause. With no stack, the user is asked for one."""
        page = self.open_tool(FIT)
        page.form.reset()
        shown = tr("Panel {panel}", panel=panel_id) if panel_id else tr("This panel")
        page.form.hold("curve", shown, measured_from_result(result, site, panel_id))
        if isinstance(stack, Stack):
            page.form.hold("stack", stack.name, stack)
        else:
            page.form.enter("stack", stack or "")
        page.calculate()

    def _add_group(self, heading: str, tools: tuple[Tool, ...]) -> None:
        item = QListWidgetItem(heading)
        item.setFlags(Qt.ItemFlag.NoItemFlags)
        font = self.font()
        font.setBold(True)
        item.setFont(font)
        self.tool_list.addItem(item)
        self.tool_list.addItems(translate(tool.name) for tool in tools)
        self._rows += [None, *tools]

    def _show_row(self, index: int) -> None:
        """A page is built when it is first wanted, and then keeps what was typed in it."""
        tool = self._rows[index] if index >= 0 else None
        if tool is None:
            return
        if tool.key not in self._pages:
            self._pages[tool.key] = ToolPage(tool, self._data)
            self._shown.addWidget(self._pages[tool.key])
        self._shown.setCurrentWidget(self._pages[tool.key])
