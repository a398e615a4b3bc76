"""The connection dialog, the forms, aiming and the remembered choices."""

import numpy as np
import pytest

from bench.files.analysers import find_analyser
from bench.files.sites import load_site
from bench.files.specifications import load_specification
from bench.gui.logic.forms import LimitRow
from bench.model.specification import Limit
from drivers.resources import LinkKind
from drivers.simulated.server import serve


def test_the_connection_dialog_builds_tests_explains_and_saves_a_link(user):
    equipment = user.screens.start.equipment
    equipment.edit_analyser()
    dialog = user.dialog()
    dialog.kind.setCurrentIndex(dialog.kind.findData(LinkKind.GATEWAY))
    dialog.test_button.click()
    assert "host" in dialog.status.message.text()

    with serve(np.ones_like) as server:
        dialog.fields["host"].setText("127.0.0.1")
        dialog.fields["port"].setText(str(server.port))
        assert dialog.resource.text() == server.resource
        dialog.test_button.click()
        user.settle()
        assert "8753" in dialog.status.message.text()
    dialog.test_button.click()
    user.settle()
    assert dialog.status.message.property("role") == "error"
    assert "Check that" in dialog.status.message.text()

    user.press("Return")
    assert find_analyser(user.screens.start.order().analyser).resource == server.resource
    assert not equipment.simulated


def test_the_site_drawing_follows_the_numbers_and_the_saved_site_is_chosen(user):
    user.screens.start.equipment.edit_site()
    dialog = user.dialog()
    before = dialog.drawing.grab().toImage()

    dialog.fields["angle_deg"].setText("95")
    user.press("Return")
    assert dialog.status.message.text().startswith("Angle (°): ")

    dialog.fields["angle_deg"].setText("４５,５")
    assert dialog.drawing.grab().toImage() != before
    dialog.name.setText("yard")
    user.press("Return")
    site = load_site(user.screens.start.order().site)
    assert (site.name, site.angle_deg, site.antenna_distance_m) == ("yard", 45.5, 9.19)


def test_a_specification_is_written_without_a_text_editor(user):
    user.screens.start.equipment.edit_specification()
    dialog = user.dialog()
    dialog.name.setText("tower")
    dialog.limits.add(LimitRow("128.2", "", "20", of_mean=True))
    user.press("Return")
    assert "At most (dB)" in dialog.status.message.text()

    dialog.limits.lines[-1].fields[2].setText("−20")
    user.press("Return")

    saved = load_specification("tower")
    assert saved.panel_limits == load_specification("broadcast").panel_limits
    assert saved.mean_limits == (Limit(128_200_000, 128_200_000, -20),)


def test_the_last_choices_are_there_at_the_next_start(open_window):
    user = open_window()
    start = user.screens.start
    start.equipment.procedure.setCurrentIndex(start.equipment.procedure.findData("inspect-60"))
    start.lot_form.operator.setText("日勤")
    user.window.top_bar.language.click()
    user.window.close()

    user = open_window()

    order = user.screens.start.order()
    assert (order.procedure, order.operator) == ("inspect-60", "日勤")
    assert user.window.top_bar.tabs["records"].text() == "記録"


def test_a_broken_procedure_is_named_and_the_others_still_work(open_window, data_dir):
    (data_dir / "procedures").mkdir()
    (data_dir / "procedures" / "mine.yaml").write_text("steps:\n  - step: plaet\n")
    user = open_window()

    user.begin(procedure="mine")
    assert "plaet" in user.screens.start.status.message.text()

    user.begin(procedure="inspect-60")
    assert user.session.running


def test_aiming_reads_the_echo_at_its_geometric_delay_and_lets_go_when_left(user):
    user.press("Ctrl+2", "Return", "F5")
    screen = user.screens.aiming
    user.wait(lambda: "drawing" in screen.expected.text())

    # Twice 9.19 m, less the through's 3.5 m; the antennas' phase centres add a little.
    assert float(screen.delay.text().split()[0]) == pytest.approx(14.88 / 0.2998, abs=1.5)
    assert screen.level.text().endswith("dB")

    user.press("Ctrl+1")
    user.wait(lambda: not screen.sweeping)
    user.begin()
    assert user.session.running
