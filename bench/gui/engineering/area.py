"""The Engineering area: a tab for each tool."""

from pathlib import Path

from PyQt6.QtWidgets import QStackedWidget, QTabBar, QWidget

from bench.gui.common.parts import column
from bench.gui.engineering.page import ToolPage
from bench.gui.engineering.panel_tools import FIT, PANEL_TOOLS
from bench.gui.engineering.site_tools import SITE_TOOLS
from bench.gui.engineering.tool import Tool
from bench.gui.look.language import tr, translate
from bench.model.result import Result
from bench.model.site import Site
from bench.model.stack import Stack
from bench.planning.panel.measured import measured_from_result

TOOLS = PANEL_TOOLS + SITE_TOOLS


class EngineeringArea(QWidget):
    def __init__(self, data: Path | None = None) -> None:
        super().__init__()
        self._data = data
        self._pages: dict[str, ToolPage] = {}
        self._shown = QStackedWidget()
        self.tabs = QTabBar()
        self.tabs.setAccessibleName(tr("Tools"))
        self.tabs.setExpanding(False)
        self.tabs.setDrawBase(False)
        self.tabs.setStyleSheet("QTabBar::tab { font-weight: normal; padding: 8px 9px; }")
        for tool in TOOLS:
            self.tabs.addTab(translate(tool.name))
        self.tabs.currentChanged.connect(lambda index: self.open_tool(TOOLS[index]))
        self.setLayout(column(self.tabs, (self._shown, 1), margin=10, gap=6))
        self.open_tool(TOOLS[0])

    def open_tool(self, tool: Tool) -> ToolPage:
        """A page is built when it is first wanted, and then keeps what was typed in it."""
        if tool.key not in self._pages:
            self._pages[tool.key] = ToolPage(tool, self._data)
            self._shown.addWidget(self._pages[tool.key])
        self._shown.setCurrentWidget(self._pages[tool.key])
        self.tabs.setCurrentIndex(TOOLS.index(tool))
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
