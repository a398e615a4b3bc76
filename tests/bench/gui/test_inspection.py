"""The real window, the real runner and the real driver, against the simulated analyser."""

from dataclasses import replace

import numpy as np
import pytest
from PyQt6.QtCore import QPointF, Qt
from PyQt6.QtTest import QTest

from bench.files.catalogue import find
from bench.files.specifications import load_specification, specification_to_yaml
from bench.gui.logic.forms import save_own
from bench.gui.run import session
from bench.model.records import RunStatus
from bench.model.verdict import Verdict
from tests.bench.gui.helpers import stored_lot, stored_run


def test_a_whole_lot_is_inspected_by_keyboard_and_scanner_alone(user, heard):
    user.type("L1")
    user.answer("F9")
    assert "Face the antennas" in user.instruction
    assert user.view.strip.isVisible()

    user.go_on_until("Scan or type")
    shown = {}
    for panel in ("P1", "P2-FAULTY"):
        user.answer(text=panel)
        assert f"Lay panel {panel}" in user.instruction
        user.answer()
        shown[user.view.banner.details[0]] = user.verdict
        user.answer()
    user.answer("F6")
    user.finish()

    assert shown == {"P1": Verdict.PASS, "P2-FAULTY": Verdict.FAIL}
    assert {panel.id: panel.verdict for panel in stored_lot().panels} == shown
    assert user.verdict is Verdict.FAIL
    assert "1 of 2 panels passed" in user.view.banner.details
    assert heard == [Verdict.PASS, Verdict.FAIL]
    user.press("Return")
    assert user.screens.start.isVisible()


def test_the_screen_shows_the_stored_margin_and_every_curve(user):
    user.begin(panels=("P1", "P2"))
    user.measure("P1")
    user.measure("P2")

    judgement = stored_lot().panels[1].closest.judgement
    assert user.view.banner.details == (
        "P2",
        f"Margin {judgement.margin_db:+.1f} dB",
        f"Worst at {judgement.worst_frequency_hz / 1e6:.0f} MHz",
    )
    plots = user.view.plots
    assert [key[0] for key in plots.main.legend.keys] == ["P2", "Design", "Earlier panels", "Limit"]
    named = {str(arrival.name): arrival.time_ns for arrival in plots.plots.arrivals}
    # At 30° the direct path is half of the 18.38 m by way of the panel.
    assert named["Echo"] - named["Direct"] == pytest.approx(9.19 / 0.2998, abs=0.1)
    start_ns, stop_ns = plots.time.region.getRegion()
    assert named["Direct"] < start_ns < named["Echo"] < stop_ns < named["Ground"]
    assert user.view.outline.steps.selectedItems()[0].text() == "▶  Panels"


def test_slips_of_scanner_and_glove_answer_nothing(user):
    user.begin(panels=("P1", "P2"))
    user.go_on_until("Lay panel P1")

    user.answer(text="P2")
    assert [notice.code for notice in user.view.notices.notices] == ["wrong-panel"]
    assert "panel" not in stored_run()[1]

    user.type("P1")
    user.press("Return", "Return", "Return")
    user.wait_for_prompt()
    assert user.verdict is Verdict.PASS
    assert "wrong-panel" not in [notice.code for notice in user.view.notices.notices]

    user.answer(text="P2")
    assert user.verdict is Verdict.PASS
    assert "No barcode is asked for" in user.screens.run.answers.hint.text()


def test_a_panel_that_is_too_moist_is_not_shown_as_a_pass(user, heard):
    _own_procedure("      - step: panel", "      - step: moisture\n      - step: panel")
    dry = replace(load_specification("broadcast"), name="dry", max_moisture_percent=5)
    save_own("specifications", "dry", specification_to_yaml(dry), None, opened_as="")
    user.begin(specification="dry")
    user.go_on_until("moisture")

    user.answer(text="7,5")
    user.measure("P1")

    assert user.verdict is stored_lot().verdict is Verdict.UNDECIDED
    assert user.view.notices.notices[0].code == "too-moist"
    user.wait(lambda: heard == [Verdict.UNDECIDED])


def test_a_paused_run_takes_no_answer(user):
    user.begin()
    user.press("F7", "Return")
    assert "Paused" in user.instruction

    user.press("F7")
    assert "Face the antennas" in user.instruction
    assert stored_run()[1] == []


def test_repeating_a_failed_panel_needs_a_reason_and_keeps_both_results(user):
    user.begin(panels=("FAULTY",))
    user.measure("FAULTY")

    user.answer("F5")
    user.answer("F6")
    assert user.verdict is Verdict.FAIL

    user.answer("F5")
    user.answer()
    assert "Why is panel" in user.instruction
    user.answer(text="It lay askew")
    user.answer()
    assert [str(entry.retest_reason) for entry in stored_lot().panels[0].history] == [
        "",
        "It lay askew",
    ]


def test_a_gate_dragged_by_the_mouse_is_previewed_then_recorded_as_hand_set(user):
    user.begin()
    user.measure("P1")
    plots = user.view.plots
    user.wait(plots.time.isVisible)
    plots.grab()
    judged_db = plots.main.chart.series[0].y
    stop_ns = plots.time.region.getRegion()[1]

    _drag(user, plots.time, stop_ns, stop_ns + 20)
    assert "not judged" in plots.main.legend.keys[0][0]
    assert np.abs(plots.main.chart.series[0].y - judged_db).max() > 0.2
    assert len(stored_lot().panels[0].history) == 1

    QTest.mouseClick(plots.use_gate, Qt.MouseButton.LeftButton)
    user.wait_for_prompt()
    assert plots.plots.gate.by_hand
    assert plots.plots.gate.stop_s * 1e9 == pytest.approx(stop_ns + 20, abs=1)
    assert str(stored_lot().panels[0].history[-1].retest_reason) == "Gate set by hand"


def test_one_click_on_the_first_screen_runs_the_demonstration_to_its_end(user, heard, monkeypatch):
    monkeypatch.setattr(session, "DEMO_PAUSES_MS", (0, 0))
    _own_procedure("method: auto", "method: gate")

    QTest.mouseClick(user.screens.start.demo_button, Qt.MouseButton.LeftButton)
    user.wait(lambda: not user.session.running)

    assert stored_run()[0].status is RunStatus.DONE
    assert set(heard) == {Verdict.PASS, Verdict.FAIL}


def test_language_and_theme_change_in_mid_run_without_losing_the_place(user):
    user.begin()
    user.go_on_until("Lay panel P1")

    user.window.top_bar.language.click()
    user.wait(lambda: "パネル P1" in (user.instruction or ""))
    user.window.top_bar.theme.click()
    user.wait_for_prompt()
    user.answer(text="P1")

    assert user.view.banner.accessibleName() == "合格"
    assert user.window.palette().window().color().lightness() < 60


def test_a_failed_panel_is_explained_in_one_click(user):
    user.begin(panels=("FAULTY",))
    user.measure("FAULTY")
    asked = []
    user.screens.engineering.explain = lambda *arguments: asked.append(arguments)

    user.screens.run.explain_button.click()
    user.wait(lambda: asked)

    _, design, site, panel_id = asked[0]
    assert (design, site.angle_deg, panel_id) == ("granite-30", 30, "FAULTY")
    assert user.screens.engineering.isVisible()


def test_a_check_of_the_standard_panel_needs_no_lot_and_shows_its_finding(user):
    user.begin(procedure="check-standard")
    while user.session.running:
        user.answer()

    assert user.view.finding.isVisible()
    assert user.verdict is user.view.finding.finding.verdict
    assert stored_run()[0].lot_id is None


def _own_procedure(old, new):
    text = find("procedures", "inspect-30").read_text(encoding="utf-8")
    save_own("procedures", "inspect-30", text.replace(old, new), None, opened_as="")


def _drag(user, view, from_ns, to_ns):
    box, viewport = view.plot.getViewBox(), view.canvas.viewport()
    level_db = np.mean(box.viewRange()[1])
    path = [
        view.canvas.mapFromScene(box.mapViewToScene(QPointF(time_ns, level_db)))
        for time_ns in np.linspace(from_ns, to_ns, 4)
    ]
    QTest.mouseMove(viewport, path[0])
    QTest.mousePress(viewport, Qt.MouseButton.LeftButton, pos=path[0])
    for point in path[1:]:
        user.qtbot.wait(30)  # pyqtgraph drops moves that come faster than 100 a second
        QTest.mouseMove(viewport, point)
    QTest.mouseRelease(viewport, Qt.MouseButton.LeftButton, pos=path[-1])
