import threading

import numpy as np
import pytest
from PyQt6.QtCore import Qt

from bench.files.sites import load_site
from bench.files.stacks import load_stack
from bench.gui.engineering import panel_tools, site_tools
from bench.gui.engineering.area import EngineeringArea
from bench.gui.engineering.page import ToolPage
from bench.gui.engineering.tool import Files, Number, Numbers, Tool
from bench.model.errors import InputError
from bench.model.result import Gate, Result
from bench.model.stack import Dimension
from bench.model.verdict import Verdict
from bench.physics.layers import reflection

WAIT_MS = 60_000


@pytest.fixture
def area(qtbot):
    widget = EngineeringArea()
    qtbot.addWidget(widget)
    return widget


@pytest.fixture
def settled(qtbot):
    def wait(page):
        qtbot.waitUntil(lambda: not page.status.busy, timeout=WAIT_MS)
        return page

    return wait


@pytest.fixture
def calculate(area, settled):
    def run(tool, **texts):
        page = area.open_tool(tool)
        for key, text in texts.items():
            page.form.enter(key, str(text))
        page.calculate_button.click()
        return settled(page)

    return run


@pytest.fixture
def failed_result():
    frequency_hz = np.linspace(80e6, 1000e6, 101)
    values = reflection(
        load_stack("granite-30").varied(Dimension.PITCH, 0.06), frequency_hz, 60, "TM"
    )
    size = np.abs(values)
    return Result(
        frequency_hz, values, size - 0.01, size + 0.01, values, "gate", 1, Gate(0, 1e-9), 0,
        np.full(101, 40.0), simulated=True,
    )  # fmt: skip


@pytest.mark.parametrize(
    ("tool", "command"),
    [
        (panel_tools.REFLECT, "design reflect granite-30"),
        (panel_tools.OPTIMISE, "design optimise granite-30"),
        (panel_tools.GHOST, "design ghost --height-m 250"),
        (
            panel_tools.LEAK,
            "design leak --gap-mm 30 --thickness-mm 150 --length-m 1.5 --resistivity-ohm-m 0.8 "
            "--distances-m 1.5 1.5",
        ),
        (site_tools.PLAN, "site plan --site open-30"),
        (site_tools.NSA_THEORY, "site nsa --range-m 3 --polarisation horizontal"),
    ],
    ids=lambda value: getattr(value, "key", ""),
)
def test_form_as_it_opens_saves_what_its_command_prints(
    calculate, settled, cli, tmp_path, tool, command
):
    page = calculate(tool)
    assert page.status.message.text() == ""
    page.save_csv(tmp_path / "a.csv")
    settled(page)
    saved = (tmp_path / "a.csv").read_text(encoding="utf-8-sig")
    assert saved == cli(*command.split(), "--csv", "-").out


def test_chamber_form_passes_on_what_is_typed(calculate):
    page = calculate(site_tools.CHAMBER, transmitter_m="99 1 1")
    assert "room" in page.status.message.text()


def test_measured_site_is_judged_and_gives_back_its_antenna_factor(calculate, tmp_path):
    def curve(name, *levels_db):
        rows = (f"{mhz},{db}" for mhz, db in zip((30, 100, 1000), levels_db, strict=True))
        (tmp_path / name).write_text("\n".join(["frequency_mhz,level_db", *rows]))
        return tmp_path / name

    # An ideal 3 m site, horizontal, between antennas of 20 dB/m.
    site = curve("site.csv", -55.83, -37.96, -16.47)
    direct, factors = curve("direct.csv", 0, 0, 0), curve("factors.csv", 20, 20, 20)
    page = calculate(site_tools.MEASURED_NSA, direct=direct, readings=site, factors=factors)
    assert page.view.finding.verdict is Verdict.PASS
    page = calculate(site_tools.ANTENNA_FACTOR, attenuation=site)
    np.testing.assert_allclose(page.answer.factor_db, 20, atol=0.1)


def test_failed_panel_is_explained_in_one_call_at_its_sites_angle(area, settled, failed_result):
    area.explain(failed_result, load_stack("granite-30"), load_site("open-60"), "P7")
    page = settled(area.open_tool(panel_tools.FIT))
    assert page.answer.summary()["cause"] == "pitch"
    assert page.answer.angle_deg == 60
    assert page.view.finding.simulated


def test_failed_panel_with_no_stack_asks_for_one(area, settled, calculate, failed_result):
    area.explain(failed_result, "", load_site("open-60"))
    assert "stack" in settled(area.open_tool(panel_tools.FIT)).status.message.text()
    assert calculate(panel_tools.FIT, stack="granite-30").answer.summary()["cause"] == "pitch"


@pytest.mark.parametrize("text", ["-5", "thirty", "", "nan"])
def test_bad_entry_is_named_by_its_label_and_clears_the_old_answer(calculate, text):
    calculate(panel_tools.LEAK)
    page = calculate(panel_tools.LEAK, gap_mm=text)
    assert page.status.message.text().startswith("Gap (mm): ")
    assert page.view.finding is None
    assert not page.csv_button.isEnabled()


def test_enter_calculates_and_the_picture_can_be_saved(qtbot, area, settled, tmp_path):
    page = area.open_tool(panel_tools.REFLECT)
    qtbot.keyClick(page.form.editors["limit_db"], Qt.Key.Key_Return)
    settled(page).save_picture(tmp_path / "a.svg")
    assert "a.svg" in settled(page).status.message.text()
    assert "Smith chart" in (tmp_path / "a.svg").read_text(encoding="utf-8")


def test_slow_work_leaves_the_window_free_and_can_be_cancelled(qtbot):
    started, ended = threading.Event(), threading.Event()

    def endless(request):
        started.set()
        try:
            while not ended.wait(0.01):
                request.progress(0.5)
        finally:
            ended.set()

    page = ToolPage(Tool("slow", "Slow", "", (), endless), None)
    qtbot.addWidget(page)
    page.calculate()
    qtbot.waitUntil(started.is_set, timeout=WAIT_MS)
    page.status.cancel()
    qtbot.waitUntil(ended.is_set, timeout=WAIT_MS)
    assert page.answer is None


def test_every_tool_fits_a_laptops_screen(area):
    for tool in panel_tools.PANEL_TOOLS + site_tools.SITE_TOOLS:
        area.open_tool(tool)
    assert area.minimumSizeHint().width() <= 1366
    assert area.minimumSizeHint().height() <= 600


def test_fields_read_numbers_and_paths_as_people_type_them():
    assert [Number("a", "A").read(text) for text in ("１２．５", "−14", " 1,5 ")] == [
        12.5,
        -14,
        1.5,
    ]
    assert Numbers("a", "A").read("30, 60") == (30, 60)
    assert [path.name for path in Files("a", "A").read('"a b.csv" | c.csv')] == ["a b.csv", "c.csv"]
    with pytest.raises(InputError, match="comma"):
        Number("a", "A").read("1,000")
