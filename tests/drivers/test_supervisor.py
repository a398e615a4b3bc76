"""Faults: the driver recovers with a fresh sweep, or stops and says what to do."""

import threading
from dataclasses import replace

import numpy as np
import pytest

from benchmarks.soak import soak
from drivers.connect import open_analyser
from drivers.errors import AnalyserError, SettingsError, SweepCancelledError
from drivers.simulated.server import serve
from tests.drivers.helpers import HURRIED, PATIENT, SETTINGS, Counting, cables, connected

FAMILIES = [("hp8753et", "vxi11"), ("hp8753c", "prologix"), ("ena", "socket"), ("librevna", None)]
SPOILING = {
    "short-trace": "trace",
    "power-cycle": "settings changed|Trigger ignored",
    "front-panel": "settings changed",
    "overload": "Lower the source power",
    "phase-lock": "reference input",
}
SLOW = {"late-reply": "No answer|Cannot read", "endless-sweep": "had not ended"}


@pytest.mark.parametrize(("model", "transport"), FAMILIES)
@pytest.mark.parametrize("fault", [*SPOILING, *SLOW])
def test_passing_fault_is_overcome_with_a_fresh_sweep_and_noted(model, transport, fault):
    scene = Counting()
    options = {"model": model, "transport": transport, "faults": [f"{fault}:2"]}
    with connected(scene, HURRIED if fault in SLOW else PATIENT, **options) as (_, analyser):
        agreed = analyser.configure(replace(SETTINGS, points=26))
        analyser.measure()
        trace = analyser.measure()

    assert scene.count >= 2
    np.testing.assert_array_equal(trace.values, np.full(26, scene.count))
    assert trace.settings == agreed
    assert trace.notes


@pytest.mark.parametrize(("model", "transport"), FAMILIES)
@pytest.mark.parametrize(("fault", "words"), SPOILING.items())
def test_lasting_fault_stops_with_its_cause_and_work_goes_on_once_it_is_cured(
    model, transport, fault, words
):
    with connected(model=model, transport=transport) as (server, analyser):
        analyser.configure(SETTINGS)
        server.faults.stage(f"{fault}:always")
        with pytest.raises(AnalyserError, match=words):
            analyser.measure()
        assert server.faults.sweeps_triggered <= PATIENT.attempts

        server.faults.withdraw()
        trace = analyser.measure()

    np.testing.assert_allclose(trace.values, cables(trace.frequency_hz), rtol=1e-6)


@pytest.mark.parametrize(("model", "transport"), FAMILIES)
def test_stale_reply_is_never_taken_for_the_sweep(model, transport):
    scene = Counting()
    with connected(scene, HURRIED, model=model, transport=transport) as (server, analyser):
        analyser.configure(SETTINGS)
        for _ in range(5):  # by chance it is an old 1 or a whole old trace
            before = scene.count
            server.faults.stage("stale-reply")

            assert analyser.measure().values[0] == scene.count > before


@pytest.mark.parametrize("transport", ["vxi11", "socket", "prologix"])
@pytest.mark.parametrize("model", ["hp8753et", "ena"])
@pytest.mark.parametrize("quirk", ["line-feed-in-data", "block-ending", "fragments"])
def test_quirks_of_binary_blocks_need_no_retry(model, transport, quirk):
    with connected(model=model, transport=transport, faults=[f"{quirk}:always"]) as (_, analyser):
        analyser.configure(SETTINGS)
        traces = [analyser.measure() for _ in range(2)]

    for trace in traces:
        assert not trace.notes
        np.testing.assert_allclose(trace.values, cables(trace.frequency_hz), rtol=1e-4)


@pytest.mark.parametrize("quirk", ["early-finish:2", "blank-lines"])
def test_quirks_of_librevna_versions_still_give_the_fresh_sweep(quirk):
    with connected(Counting(), model="librevna", faults=[quirk]) as (_, analyser):
        analyser.configure(SETTINGS)

        assert [analyser.measure().values[0] for _ in range(2)] == [1, 2]


@pytest.mark.parametrize(
    ("fault", "advice"), [("in-use", "may be in use"), ("wrong-device", "gpib0,16")]
)
def test_refused_link_is_tried_again_and_then_explained(fault, advice):
    with connected(faults=[fault]) as (server, analyser):
        assert analyser.identity.model == "8753ET"

        server.faults.stage(f"{fault}:always")
        with pytest.raises(AnalyserError, match=advice):
            open_analyser(server.resource, patience=PATIENT)


def test_another_analyser_at_the_same_address_is_not_taken_for_the_first():
    with connected(model="hp8753et", transport="socket") as (server, analyser):
        analyser.configure(SETTINGS)
        server.close()
        with (
            serve(cables, model="hp8753es", transport="socket", port=server.port),
            pytest.raises(AnalyserError, match="Another analyser now answers"),
        ):
            analyser.measure()


def test_after_a_stopped_sweep_the_next_is_fresh():
    scene, cancel = Counting(), threading.Event()
    with connected(scene, real_time=True) as (_, analyser):
        analyser.configure(replace(SETTINGS, points=26, sweep_time_s=0.6))
        with pytest.raises(SweepCancelledError):
            analyser.measure(cancel=cancel, progress=lambda *_: cancel.set())

        assert analyser.measure().values[0] == 2


def test_own_calibration_divides_the_through_out_and_is_recorded():
    gain = [1.0]
    with connected(lambda f: gain[0] * cables(f)) as (server, analyser):
        analyser.configure(SETTINGS)
        analyser.calibrate_response()
        gain[0] = 0.25j
        server.faults.stage("short-trace")  # a retry must not wipe the calibration
        trace = analyser.measure()
        analyser.configure(SETTINGS)

        assert not analyser.measure().corrected
    assert trace.corrected
    np.testing.assert_allclose(trace.values, 0.25j, rtol=1e-6)


@pytest.mark.parametrize("fault", ["correction-off", "power-cycle", "front-panel"])
def test_lost_calibration_stops_the_work_until_it_is_made_again(fault):
    with connected() as (server, analyser):
        analyser.configure(SETTINGS)
        analyser.calibrate_response()
        server.faults.stage(fault)
        for _ in range(2):
            with pytest.raises(AnalyserError, match="calibrate with the through again"):
                analyser.measure()

        analyser.calibrate_response()
        np.testing.assert_allclose(analyser.measure().values, 1, rtol=1e-6)


def test_analyser_without_its_own_calibration_points_to_the_through_on_the_pc():
    with connected(model="znb") as (_, analyser):
        analyser.configure(SETTINGS)
        with pytest.raises(SettingsError, match="divided out on the PC"):
            analyser.calibrate_response()

        assert not analyser.measure().corrected


@pytest.mark.parametrize(("model", "transport"), [("hp8753es", "prologix"), ("pna", "hislip")])
def test_short_soak_with_random_faults_has_no_wrong_sweep(model, transport):
    outcomes = soak(model, transport, sweeps=15, seed=5).outcomes

    assert outcomes["wrong"] == 0
    assert outcomes["recovered"] >= 2
