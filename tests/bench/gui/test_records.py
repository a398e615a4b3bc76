import pytest

from bench.files.laboratory import load_laboratory
from bench.gui.run import playback
from bench.model.verdict import Verdict
from bench.records.store import open_store
from tests.bench.gui.helpers import inspect_unattended, stored_lot


@pytest.fixture
def records(user):
    """The records screen on lot L1, whose second panel failed."""
    inspect_unattended()
    user.press("Ctrl+3")
    user.settle()
    return user.screens.records


def type_into_dialog(user, text):
    user.dialog()
    user.type(text)
    user.press("Return")
    user.back_from_dialog()
    user.settle()


def test_a_search_for_a_panel_finds_its_lot_and_chooses_the_panel(user, records):
    inspect_unattended("L2", ("Q1", "Q2"))

    user.type("q2")
    user.settle()

    assert records.lots.count() == 1
    assert records.lot_view.lot_id == "L2"
    assert records.lot_view.panels.chart.legend.keys[0][0] == "Q2, 30°"
    user.type("x")
    user.settle()
    assert not records.lot_view.isVisible()


def test_curves_are_overlaid_and_the_trend_follows_the_margins(user, records):
    lot = records.lot_view
    lot.panels.table.selectAll()
    user.settle()
    assert [key[0] for key in lot.panels.chart.legend.keys] == [
        "P1, 30°",
        "P2-FAULTY, 30°",
        "Limit",
    ]

    lot.tabs.setCurrentIndex(1)
    user.settle()
    margins_db = [panel.closest.judgement.margin_db for panel in stored_lot().panels]
    assert list(lot.trend.view.chart_view.chart.series[0].y) == margins_db


def test_a_cause_lifts_the_hold_and_scrapping_the_failure_lets_the_lot_pass(user, records):
    lot = records.lot_view
    assert [notice.code for notice in lot.notices.notices] == ["on-hold"]

    lot.panels.actions_bar.cause.click()
    dialog = user.dialog()
    user.press("Return")
    user.settle()
    assert "empty" in dialog.status.message.text()
    type_into_dialog(user, "<b>Fins</b> too far apart")
    assert lot.notices.notices == ()
    assert stored_lot().panels[1].notes[0].text == "<b>Fins</b> too far apart"

    lot.panels.actions_bar.remove.click()
    type_into_dialog(user, "Beyond repair")
    assert lot.banner.verdict is Verdict.PASS


def test_a_retest_carries_its_reason_to_that_run_and_to_no_later_one(user, records):
    records.lot_view.panels.actions_bar.test.click()
    type_into_dialog(user, "Dried overnight")

    user.answer("F9")
    user.measure("P2-FAULTY")
    user.finish()

    assert stored_lot().panels[1].history[1].retest_reason == "Dried overnight"
    assert user.screens.start.order().retest_reason == ""


def test_an_exported_lot_is_imported_at_another_station(user, records, tmp_path):
    records.lot_view.export(tmp_path / "L1.zip")
    user.settle()
    user.window.desk.data = tmp_path / "other"
    user.window.top_bar.theme.click()
    user.settle()
    records = user.screens.records
    assert records.lots.count() == 0

    user.drop(tmp_path / "L1.zip")

    assert [row[1] for row in records.lot_view.panels.table.rows] == [Verdict.PASS, Verdict.FAIL]


def test_a_replay_plays_pauses_steps_and_slides_and_changes_no_record(user, records, monkeypatch):
    records.lot_view.runs.replay_button.click()
    user.press("Space")
    user.settle()
    screen = user.screens.replay
    screen.slider.setValue(0)
    assert "Face the antennas" in screen.view.instruction.text

    verdicts = []
    for _ in range(screen.slider.maximum()):
        user.press("Right")
        verdicts.append(screen.view.banner.verdict)
    assert [each for each in verdicts if each] == [Verdict.PASS, Verdict.FAIL, Verdict.FAIL]

    screen.slider.setValue(verdicts.index(Verdict.PASS) + 2)
    user.press("Left")
    assert screen.view.banner.details[0] == "P1"
    assert "FAIL" not in screen.view.outline.panels.item(1).text()

    monkeypatch.setattr(playback, "FRAME_MS", 1)
    user.press("Space")
    user.wait(lambda: screen.play.text().startswith("Play"))
    assert screen.slider.value() == screen.slider.maximum()
    user.press("Esc")
    assert records.isVisible()
    with open_store() as store:
        assert len(store.entries()) == 2


def test_a_report_is_issued_and_the_laboratory_is_remembered(user, records, tmp_path):
    records.lot_view.report_button.click()
    dialog = user.dialog()
    user.settle()
    dialog.fields["authorised_by"].setText("Quality manager")

    dialog.issue(tmp_path / "L1.pdf")
    user.settle()

    with open_store() as store:
        (report,) = store.reports("L1")
        assert (tmp_path / "L1.pdf").read_bytes() == store.report_pdf(report.id)
    assert report.id in dialog.status.message.text()
    assert report.authorised_by == load_laboratory().authorised_by == "Quality manager"
    closed = []
    dialog.rejected.connect(lambda: closed.append(True))
    user.press("Return")
    assert closed
