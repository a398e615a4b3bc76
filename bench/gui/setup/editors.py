"""Opens each form on a file that is first read in the background.

The forms are imported late, because they bring the YAML schemas and the window should not wait.
"""

from collections.abc import Callable
from pathlib import Path

from bench.files.catalogue import names
from bench.gui.common.task_bar import TaskBar

Saved = Callable[[str], None]
Editor = Callable[[TaskBar, Path | None, str, Saved], None]


def edit_analyser(status: TaskBar, data: Path | None, name: str, saved: Saved) -> None:
    from bench.files.analysers import find_analyser
    from bench.gui.setup.connection_dialog import ConnectionDialog

    status.start(
        lambda _: find_analyser(name, data) if name in names("analysers", data) else None,
        lambda known: ConnectionDialog(status, data, name, known, saved),
    )


def edit_site(status: TaskBar, data: Path | None, name: str, saved: Saved) -> None:
    from bench.files.sites import load_site
    from bench.gui.setup.site_dialog import SiteDialog

    name = name or names("sites", data)[0]
    status.start(
        lambda _: load_site(name, data), lambda site: SiteDialog(status, data, name, site, saved)
    )


def edit_specification(status: TaskBar, data: Path | None, name: str, saved: Saved) -> None:
    from bench.files.specifications import load_specification
    from bench.gui.setup.specification_dialog import SpecificationDialog

    name = name or names("specifications", data)[0]
    status.start(
        lambda _: load_specification(name, data),
        lambda specification: SpecificationDialog(status, data, name, specification, saved),
    )
