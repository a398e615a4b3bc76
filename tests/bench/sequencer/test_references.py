from dataclasses import replace
from datetime import timedelta

import pytest

from bench.files.specifications import load_specification
from bench.model import records
from bench.model.errors import AbortedError
from bench.records.lots import save_lot
from bench.records.status import lot_status
from bench.records.store import open_store
from bench.sequencer import references
from bench.sequencer.events import Advised
from bench.sequencer.prompts import PromptKind
from bench.sequencer.runner import resume_run
from bench.sequencer.station import Station
from tests.bench.sequencer.helpers import (
    STEPS,
    Scripted,
    inspect,
    of_kind,
    saved_sweeps,
    verdicts,
    write_procedure,
)

CLOSING_PLATE = STEPS + "  - step: plate\n"


def scale_scenes_after_the_panels(monkeypatch, factor):
    def change(stage=Station.stage):
        def scaled(self, scene):
            stage(self, lambda frequency_hz: factor * scene(frequency_hz))

        monkeypatch.setattr(Station, "stage", scaled)

    return Scripted({(PromptKind.ACT, "plate"): [None, change]})


@pytest.mark.parametrize("hours", [3, -3])
def test_a_plate_past_its_time_is_measured_again(quick, monkeypatch, hours):
    def jump():
        monkeypatch.setattr(references, "now", lambda: records.now() + timedelta(hours=hours))

    operator = Scripted({(PromptKind.REVIEW, "panel"): [jump]})
    events = inspect(quick, "P1", "P2", operator=operator)

    assert saved_sweeps(events[-1].run.id) == ["through", "plate", "P1", "plate", "P2"]
    assert "reference-expired" in [event.notice.code for event in of_kind(events, Advised)]
    with open_store() as store:
        plates = [store.capture(entry.sources.plate).sequence for entry in store.entries()]
    assert plates == [2, 4]


def test_another_analyser_after_a_resume_ends_the_references(quick):
    operator = Scripted({(PromptKind.ACT, "panel"): [None, AbortedError("lunch")]})
    inspect(quick, "P1", "P2", operator=operator)

    ended = resume_run(analyser="sim:hp8753es")

    assert saved_sweeps(ended.run.id) == ["through", "plate", "P1", "through", "plate", "P2"]
    assert verdicts(ended) == {"P1": "pass", "P2": "pass"}


@pytest.mark.parametrize(
    ("drift_db", "flags", "verdict"),
    [(0, [], "pass"), (-1, ["plate-drift"], "pass"), (-6, ["plate-drift"], "undecided")],
)
def test_drift_flags_the_panels_before_it_and_voids_a_smaller_margin(
    tmp_path, monkeypatch, drift_db, flags, verdict
):
    operator = scale_scenes_after_the_panels(monkeypatch, 10 ** (drift_db / 20))
    ended = inspect(write_procedure(tmp_path, CLOSING_PLATE), "P1", operator=operator)[-1]

    with open_store() as store:
        panel = lot_status(store, "L1").panels[0]
    assert [flag.code for flag in panel.flags] == flags
    assert panel.verdict == ended.verdict == verdict


def test_drift_that_was_seen_is_flagged_even_if_the_run_stops_there(tmp_path, monkeypatch):
    operator = scale_scenes_after_the_panels(monkeypatch, 0.5)
    operator.script[PromptKind.REVIEW, "plate"] = [None, AbortedError("enough")]
    inspect(write_procedure(tmp_path, CLOSING_PLATE), "P1", operator=operator)

    with open_store() as store:
        lot = lot_status(store, "L1")
    assert lot.verdict == "undecided"
    assert [notice.code for notice in lot.notices] == ["run-unfinished"]


def test_a_failed_check_of_the_site_withholds_the_passes_of_its_run(tmp_path):
    steps = STEPS + "  - {step: standard_panel, tolerance_db: 0.0001}"
    inspect(write_procedure(tmp_path, steps), "P1")

    with open_store() as store:
        assert lot_status(store, "L1").verdict == "undecided"


def test_a_lot_stopped_after_the_first_of_two_angles_is_incomplete():
    operator = Scripted({(PromptKind.ACT, "through"): [None, AbortedError("dusk")]})
    with open_store() as store:
        save_lot(store, "L1", specification=load_specification("broadcast"))
    inspect("inspect-both", "P1", method="gate", operator=operator)
    with open_store() as store:
        assert lot_status(store, "L1").verdict == "incomplete"

    panel = resume_run().panels[0]

    assert [entry.angle_deg for entry in panel.entries] == [30, 60]
    assert panel.entries[0].sources.plate != panel.entries[1].sources.plate


def test_a_dead_through_is_reported_while_the_antennas_still_face_each_other(quick):
    run = inspect(quick, "P1")[-1].run
    with open_store() as store:
        through = next(store.captures(run.id))
    dead = replace(through, sweep=replace(through.sweep, values=through.sweep.values * 1e-4))

    assert list(references.through_notices(through)) == []
    assert [notice.code for notice in references.through_notices(dead)] == ["weak-through"]
