import numpy as np
import pytest

from bench.files.sweeps import write_touchstone
from bench.model.sweep import Sweep
from bench.model.verdict import Verdict
from tests.bench.gui.helpers import stored_lot

FREQUENCY_HZ = np.linspace(80e6, 1000e6, 401)


def saved(path, echo):
    """A direct wave at 20 ns, and an echo at 50 ns."""
    waves = [
        size * np.exp(-2j * np.pi * FREQUENCY_HZ * s) for size, s in ((0.05, 20e-9), (echo, 50e-9))
    ]
    with path.open("w") as stream:
        write_touchstone(Sweep(FREQUENCY_HZ, sum(waves)), stream)
    return path


def choose(user, box, text):
    box.setCurrentIndex(box.findText(text))
    user.settle()


@pytest.fixture
def screen(user, tmp_path):
    screen = user.screens.files
    user.drop(saved(tmp_path / "P7.s2p", 0.02), saved(tmp_path / "metal.s2p", -0.2))
    choose(user, screen.form.specification, "broadcast")
    return screen


def test_a_dropped_panel_with_a_tenth_of_the_echo_reads_minus_20_db_and_is_stored(user, screen):
    assert screen.isVisible()
    np.testing.assert_allclose(screen.plots.main.chart.series[0].y[60:-60], -20, atol=0.3)
    assert screen.banner.verdict is Verdict.PASS

    screen.store_button.click()
    user.dialog()
    user.type("L1")
    user.press("Return")
    user.back_from_dialog()
    user.settle()

    assert [(panel.id, panel.verdict) for panel in stored_lot().panels] == [("P7", Verdict.PASS)]
    assert user.screens.records.isVisible()


def test_swapped_files_are_warned_of_and_never_pass(user, screen):
    choose(user, screen.form.roles["plate"], "P7.s2p")
    assert screen.banner.verdict is not Verdict.PASS
    choose(user, screen.form.roles["panel"], "metal.s2p")

    assert screen.banner.verdict is not Verdict.PASS
    warning = screen.notices.widget().findChildren(type(screen.status.message))[-1]
    user.wait(lambda: not warning.visibleRegion().isEmpty())
    assert any(notice.blocks_pass for notice in screen.notices.notices)


def test_a_file_that_is_no_sweep_takes_the_old_verdict_away_and_says_why(user, screen, tmp_path):
    (tmp_path / "notes.txt").write_text("Remember the crane.")

    user.drop(tmp_path / "notes.txt")

    assert not screen.banner.isVisible()
    assert "notes.txt" in screen.status.message.text()
    assert not screen.store_button.isEnabled()
