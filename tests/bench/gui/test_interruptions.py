"""Aborting, closing, losing the link, and taking the run up again."""

from bench.files.analysers import AnalyserFile, save_analyser
from bench.files.sites import load_site
from bench.model.records import RunStatus
from bench.model.verdict import Verdict
from bench.physics.simulated import SimulatedSite, Through
from drivers.simulated.server import serve
from tests.bench.gui.helpers import stored_lot, stored_run


def served(**options):
    site = SimulatedSite(load_site("open-30"))
    server = serve(lambda frequency_hz: site.s21(Through(), frequency_hz), **options)
    save_analyser("bench", AnalyserFile(resource=server.resource))
    return server


def test_an_abort_in_mid_sweep_keeps_no_half_sweep_and_leaves_the_analyser_safe(user):
    with served(real_time=True) as server:
        user.begin(analyser="bench")
        user.press("Return")
        answers = user.screens.run.answers
        user.wait(answers.progress.isVisible)
        assert answers.progress_text.text().endswith("s left")

        user.abort()

        run, sweeps = stored_run()
        assert (run.status, sweeps) == (RunStatus.ABORTED, [])
        assert not server.instrument.receiver.source_on
    assert user.verdict is None
    assert "was stopped" in user.instruction


def test_a_lost_link_is_explained_and_the_run_goes_on_once_it_is_mended(user):
    with served() as server:
        user.begin(analyser="bench")
    user.answer()
    assert user.view.picture.name == "recover"
    assert str(server.port) in str(user.view.notices.notices[0])
    assert "Try again" in user.screens.run.answers.confirm_button.text()
    assert stored_run()[1] == []

    with served(port=server.port):
        user.answer()
        assert "The sweep is saved" in user.instruction
        assert stored_run()[1] == ["through"]
        user.abort()


def test_an_absent_analyser_is_reported_and_the_form_keeps_what_was_typed(user):
    served().close()

    user.begin(analyser="bench", panels=("P1", "P2"))

    start = user.screens.start
    assert start.isVisible()
    assert "could not start" in start.status.message.text()
    assert start.order().panels == ("P1", "P2")


def test_closing_asks_first_then_really_stops_and_the_next_start_offers_to_resume(
    open_window, heard
):
    user = open_window()
    user.begin(panels=("P1", "P2"))
    user.measure("P1")
    user.go_on_until("Lay panel P2")

    user.window.close()
    user.dialog()
    user.press("Esc")
    user.back_from_dialog()
    assert user.session.running

    user.window.close()
    user.dialog()
    user.press("Return")
    user.wait(user.window.isHidden)
    assert stored_run()[0].status is RunStatus.ABORTED

    user = open_window()
    assert user.screens.start.resume_card.isVisible()
    user.answer("F5")
    user.measure("P2")
    user.finish()

    assert stored_run()[1] == ["through", "empty", "plate", "panel", "panel"]
    assert stored_lot().verdict is Verdict.PASS
    assert heard == [Verdict.PASS, Verdict.PASS]  # the restored result is not announced again


def test_an_aborted_run_is_resumed_from_its_last_screen(user):
    user.begin()
    user.go_on_until("metal plate")
    user.abort()

    user.answer("F5")
    user.measure("P1")

    assert user.verdict is Verdict.PASS
    assert stored_run()[1] == ["through", "empty", "plate", "panel"]
