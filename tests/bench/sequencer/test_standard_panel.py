from datetime import timedelta

import numpy as np
import pytest

from bench.files.stacks import load_stack
from bench.model.arrays import to_db
from bench.model.records import now
from bench.physics.layers import reflection
from bench.records.standard import standard_due
from bench.records.store import open_store
from tests.bench.sequencer.helpers import inspect


def check(tmp_path, offset_db):
    frequency_mhz = np.array([100, 200, 500, 600, 700])
    levels_db = to_db(reflection(load_stack("granite-30"), frequency_mhz * 1e6, 32.5, "TM"))
    curve = tmp_path / "laboratory.csv"
    rows = (f"{mhz},{-db - offset_db}" for mhz, db in zip(frequency_mhz, levels_db, strict=True))
    curve.write_text("frequency_mhz,absorption_db\n" + "\n".join(rows))
    return inspect("check-standard", lot_id=None, laboratory_curve=curve)[-1]


@pytest.mark.parametrize(("offset_db", "verdict"), [(0, "pass"), (3, "fail")])
def test_the_standard_panel_must_match_its_laboratory_curve(tmp_path, cli, offset_db, verdict):
    assert check(tmp_path, offset_db).verdict == verdict

    history = cli("standard", "--simulated", "--json").json
    assert history["checks"][0]["difference_db"] == pytest.approx(offset_db, abs=1)
    assert history["due"] == (verdict == "fail")


def test_a_check_lasts_two_months_and_a_simulated_one_vouches_for_no_real_site(tmp_path):
    check(tmp_path, 0)

    with open_store() as store:
        assert standard_due(store, True, now() + timedelta(days=59)) is None
        assert standard_due(store, True, now() + timedelta(days=63)).code == "standard-due"
        assert standard_due(store, simulated=False).code == "standard-never"
