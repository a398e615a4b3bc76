"""Building, cancelling and caching a site's model."""

import threading
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import numpy as np
import pytest

from bench.model.antenna import Antenna
from bench.model.errors import AbortedError, InputError
from bench.model.site import Site
from bench.physics.fullwave import site_model, supply
from bench.physics.fullwave.supply import forget_models

SITE = Site(30, "TM", 3.0, 2.0, 0.7, 0.6)
BAND_HZ = (400e6, 500e6)


@pytest.fixture(autouse=True)
def cache(tmp_path, monkeypatch):
    monkeypatch.setenv("PANELBENCH_CACHE", str(tmp_path))
    forget_models()
    return tmp_path / "site-models"


@pytest.fixture
def builds(monkeypatch):
    sites, solve_steps = [], supply.solve_steps

    def counted(site, *arguments):
        sites.append(site)
        return solve_steps(site, *arguments)

    monkeypatch.setattr(supply, "solve_steps", counted)
    return sites


def after_restart():
    forget_models()
    return site_model(SITE, *BAND_HZ)


def test_model_is_built_once_and_read_back_unchanged_after_a_restart(builds):
    first = site_model(SITE, *BAND_HZ)
    assert site_model(SITE, *BAND_HZ) is first
    np.testing.assert_array_equal(after_restart().terms, first.terms)
    assert len(builds) == 1


@pytest.mark.parametrize(
    "damage", [lambda b: b"", lambda b: b[:-16], lambda b: b[:99] + bytes([b[99] ^ 1]) + b[100:]]
)
def test_damaged_file_is_built_again_to_the_same_numbers(cache, builds, damage):
    first = site_model(SITE, *BAND_HZ)
    (path,) = cache.iterdir()
    whole = path.read_bytes()
    path.write_bytes(damage(whole))

    np.testing.assert_array_equal(after_restart().terms, first.terms)
    assert len(builds) == 2
    assert path.read_bytes() == whole


def test_cache_that_cannot_be_written_does_no_harm(cache):
    cache.write_text("a file where the folder should be")
    assert np.all(np.isfinite(site_model(SITE, *BAND_HZ).terms))


def test_name_ground_and_through_do_not_cost_a_new_model(builds):
    other = replace(SITE, name="Yard", panel_height_m=3, through_distance_m=1, angle_deg=30.0)
    assert site_model(other, *BAND_HZ) is site_model(SITE, *BAND_HZ)
    assert len(builds) == 1


@pytest.mark.parametrize(
    "changes",
    [
        {"angle_deg": 31},
        {"polarisation": "TE"},
        {"antenna_distance_m": 3.1},
        {"panel_width_m": 0.61},
        {"panel_thickness_m": 0.02},
        {"antenna": Antenna(beamwidth_h_deg=40)},
    ],
)
def test_another_site_never_gets_this_ones_model(changes):
    first = site_model(SITE, *BAND_HZ)
    assert not np.allclose(site_model(replace(SITE, **changes), *BAND_HZ).terms, first.terms)


def test_threads_that_ask_together_share_one_build(builds):
    with ThreadPoolExecutor(3) as pool:
        models = list(pool.map(lambda _: site_model(SITE, *BAND_HZ), range(3)))
    assert models[0] is models[1] is models[2]
    assert len(builds) == 1


def test_progress_rises_to_one_in_the_callers_thread():
    reports = []
    site_model(SITE, *BAND_HZ, progress=lambda done: reports.append((done, threading.get_ident())))
    shares, threads = zip(*reports, strict=True)
    assert list(shares) == sorted(shares)
    assert 0 <= shares[0] < shares[-1] == 1
    assert set(threads) == {threading.get_ident()}


def test_cancelled_build_leaves_no_file_and_no_thread_and_can_be_tried_again(cache):
    reports = []
    with pytest.raises(AbortedError):
        site_model(SITE, *BAND_HZ, progress=reports.append, cancel=lambda: bool(reports))
    assert not cache.exists()
    assert not [thread for thread in threading.enumerate() if thread.name.startswith("site-model")]
    assert site_model(SITE, *BAND_HZ).solved_to_hz >= BAND_HZ[1]


def test_caller_waiting_for_anothers_build_can_cancel():
    building, release = threading.Event(), threading.Event()

    def hold(_):
        building.set()
        release.wait()

    with ThreadPoolExecutor(1) as pool:
        first = pool.submit(site_model, SITE, *BAND_HZ, progress=hold)
        building.wait()
        try:
            with pytest.raises(AbortedError):
                site_model(SITE, *BAND_HZ, cancel=lambda: True)
        finally:
            release.set()
    assert first.result().solved_to_hz >= BAND_HZ[1]


@pytest.mark.parametrize("band_hz", [(5e8, 4e8), (4e8, 4e8), (-1, 4e8), (np.nan, 4e8), (0, np.inf)])
def test_impossible_band_is_refused(band_hz):
    with pytest.raises(InputError):
        site_model(SITE, *band_hz)
