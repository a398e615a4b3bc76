import zlib
from dataclasses import replace

import numpy as np

from bench.files.specifications import load_specification
from bench.records.codec import encode
from bench.records.status import lot_status
from bench.records.store import open_store
from bench.sequencer.events import Advised, Analysed, Captured
from bench.sequencer.replay import replay_run
from tests.bench.sequencer.helpers import inspect, of_kind, verdicts


def test_a_replay_gives_the_same_sweeps_and_numbers_and_adds_nothing(quick):
    live = inspect(quick, "P1", "BAD-2")
    with open_store() as store:
        again = list(replay_run(store, live[-1].run.id))
        assert len(store.entries()) == 2

    for first, second in zip(of_kind(live, Captured), of_kind(again, Captured), strict=True):
        np.testing.assert_array_equal(first.calibrated.values, second.calibrated.values)
    assert [one.entry for one in of_kind(again, Analysed)] == [
        one.entry for one in of_kind(live, Analysed)
    ]
    assert verdicts(again[-1]) == {"P1": "pass", "BAD-2": "fail"}


def test_another_specification_adds_one_result_that_decides_nothing(quick):
    run = inspect(quick, "P1")[-1].run
    wide = load_specification("broadcast-wide")
    with open_store() as store:
        for _ in range(2):
            ended = list(replay_run(store, run.id, specification=wide))[-1]
        status = lot_status(store, "L1")

    assert verdicts(ended) == {"P1": "fail"}
    assert [one.specification_name for one in status.panels[0].history] == [
        "broadcast",
        "broadcast-wide",
    ]
    assert (status.verdict, status.on_hold) == ("pass", False)


def test_another_method_is_kept_beside_the_first(quick):
    run = inspect(quick, "P1")[-1].run
    with open_store() as store:
        list(replay_run(store, run.id, method="gha"))

        assert [entry.method for entry in store.entries()] == ["gate", "gha"]


def test_a_stored_result_that_the_sweeps_no_longer_give_is_pointed_out(quick):
    run = inspect(quick, "P1")[-1].run
    with open_store() as store:
        detail = store.detail(store.entries()[0].id)
        older = replace(detail.result, reflection=detail.result.reflection * 0.9)
        document = encode(replace(detail, result=older))
        sql = "UPDATE details SET document = ?, checksum = ?"
        store.database.execute(sql, [document, zlib.crc32(document.encode())])
        events = list(replay_run(store, run.id))

    assert [event.notice.code for event in of_kind(events, Advised)] == ["replay-differs"]
