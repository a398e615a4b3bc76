"""Stores made-up flat results, so that the rules of a lot can be tested against plain numbers."""

import numpy as np

from bench.files.specifications import load_specification
from bench.model.arrays import from_db
from bench.model.records import Detail
from bench.model.result import Gate, Result
from bench.model.site import Site
from bench.model.sweep import Sweep
from bench.records.status import lot_status
from bench.records.store import open_store
from bench.sequencer.events import Sweeps
from bench.sequencer.outside import store_analysed

FREQUENCY_HZ = np.linspace(80e6, 1000e6, 47)


def flat_result(level_db, doubt_db=0.2, **more):
    def flat(value_db):
        return np.full(FREQUENCY_HZ.size, from_db(value_db))

    reflection = flat(level_db).astype(complex)
    low, high = flat(level_db - doubt_db), flat(level_db + doubt_db)
    gate = Gate(47e-9, 53e-9)
    return Result(
        FREQUENCY_HZ, reflection, low, high, reflection, "gate", 1, gate, 5e-8, flat(30), **more
    )


def add(panel_id, level_db, *, spec="broadcast", angle_deg=None, lot_id="L1", data=None, **more):
    specification = load_specification(spec) if isinstance(spec, str) else spec
    site = None if angle_deg is None else Site(angle_deg, "TM", 9.0, 3.5, 4.0, 3.5)
    of_result = {key: more.pop(key) for key in ("notices", "simulated", "doubt_db") if key in more}
    result = flat_result(level_db, **of_result)
    echo = np.exp(-2j * np.pi * FREQUENCY_HZ * 5e-8)
    sweeps = Sweeps(Sweep(FREQUENCY_HZ, -echo), Sweep(FREQUENCY_HZ, result.reflection * echo))
    detail = Detail(result, specification, site, "gate")
    return store_analysed(
        data, lot_id=lot_id, panel_id=panel_id, sweeps=sweeps, detail=detail, **more
    )


def status(lot_id="L1", data=None):
    with open_store(data) as store:
        return lot_status(store, lot_id)


def change(action, *arguments, **keywords):
    with open_store() as store:
        return action(store, "L1", *arguments, **keywords)
