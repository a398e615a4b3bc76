from dataclasses import replace

import numpy as np
import pytest

from bench.analysis.gating import gated_ratio
from bench.files.sites import load_site
from bench.files.sweeps import read_sweep
from bench.model.antenna import Antenna
from bench.model.arrays import to_db
from bench.model.result import Gate
from bench.model.site import Site
from bench.physics.simulated import (
    FIELD,
    IDEAL,
    QUIET,
    EmptyStand,
    FlatAbsorber,
    MetalPlate,
    Panel,
    SimulatedSite,
    Through,
)
from tests.bench.physics.simulated.helpers import BAND_HZ, GRANITE_30, GRANITE_60, SITE_30, SITE_60


def peak_ns(values, start_ns, stop_ns):
    time_ns = np.arange(start_ns, stop_ns, 0.1)
    turns = np.exp(2j * np.pi * np.outer(time_ns * 1e-9, BAND_HZ))
    return time_ns[np.abs(turns @ (values * np.hanning(BAND_HZ.size))).argmax()]


@pytest.mark.parametrize(("site", "echo_ns"), [(SITE_30, 49.6), (SITE_60, 67.0)])
def test_plate_echo_arrives_when_it_does_at_the_published_sites(site, echo_ns):
    simulated = SimulatedSite(site, conditions=QUIET)
    through, empty, plate = (
        simulated.s21(target, BAND_HZ) for target in (Through(), EmptyStand(), MetalPlate())
    )
    assert peak_ns((plate - empty) / through, 0, 150) == pytest.approx(echo_ns, abs=0.5)


def test_empty_stand_shows_the_direct_wave_and_the_ground_bounce():
    empty = SimulatedSite(SITE_30, conditions=QUIET).sweep(EmptyStand(), BAND_HZ).values
    assert peak_ns(empty, 0, 35) == pytest.approx((9.19 - 3.5) / 0.2998, abs=0.5)
    assert peak_ns(empty, 65, 70) == pytest.approx((23.77 - 3.5) / 0.2998, abs=0.5)


def test_raw_through_carries_80_m_of_cable_and_is_passive():
    through = SimulatedSite(SITE_30).s21(Through(), BAND_HZ)
    assert peak_ns(through, 350, 450) == pytest.approx((80 / 0.66 + 3.5) / 0.2998, abs=1)
    assert -10 > to_db(through[0]) > to_db(through[-1]) > -60


def test_panel_returning_a_fifth_of_the_field_reads_near_minus_14_db():
    simulated = SimulatedSite(SITE_30, conditions=QUIET)
    plate, panel = (simulated.sweep(each, BAND_HZ) for each in (MetalPlate(), FlatAbsorber(0.2)))
    reading_db = to_db(gated_ratio(plate, panel, Gate(46.6e-9, 52.6e-9)))
    np.testing.assert_allclose(reading_db[BAND_HZ > 200e6], -14, atol=1.5)
    assert plate.simulated


def test_seed_fixes_the_site_whatever_was_swept_before():
    still = replace(QUIET, noise=0)
    first, resumed, other = (SimulatedSite(SITE_30, seed=s, conditions=still) for s in (1, 1, 2))
    first.s21(MetalPlate(), BAND_HZ)
    expected = first.s21(EmptyStand(), BAND_HZ)
    np.testing.assert_array_equal(resumed.s21(EmptyStand(), BAND_HZ), expected)
    assert not np.allclose(other.s21(EmptyStand(), BAND_HZ), expected, rtol=0.01)


def test_noise_is_new_in_each_sweep_and_worse_in_the_television_band():
    simulated = SimulatedSite(SITE_30, conditions=replace(FIELD, sway_s=0))
    first, second = (simulated.sweep(MetalPlate(), BAND_HZ).values for _ in range(2))
    noise = np.abs(first - second) / np.sqrt(2)
    clear, television = (BAND_HZ > 250e6) & (BAND_HZ < 500e6), abs(BAND_HZ - 536e6) < 20e6
    assert np.sqrt(np.mean(noise[clear] ** 2)) == pytest.approx(FIELD.noise, rel=0.2)
    assert noise[television].mean() > 3 * noise[clear].mean()


def test_drift_grows_with_time_to_tens_of_picoseconds():
    simulated = SimulatedSite(SITE_30, conditions=replace(IDEAL, drift_s=FIELD.drift_s))
    delays_ps = [
        -np.angle(simulated.sweep(Through(), [1e9], elapsed_s=s).values[0]) / (2 * np.pi) * 1e3
        for s in (0, 600, 3600, 1e6)
    ]
    assert delays_ps[0] == 0
    assert 10 < delays_ps[1] < delays_ps[2] < delays_ps[3] <= 100.01


def test_plate_lying_3_mm_above_the_face_answers_17_ps_early():
    simulated = SimulatedSite(SITE_30, conditions=replace(IDEAL, plate_lift_m=0.003))
    empty, plate, flush = (
        simulated.s21(each, [1e9]) for each in (EmptyStand(), MetalPlate(), FlatAbsorber(-1))
    )
    early_ps = np.angle((plate - empty) / (flush - empty))[0] / (2 * np.pi) * 1e3
    assert early_ps == pytest.approx(17.3, abs=0.1)


def test_truth_is_the_reflection_of_the_endless_panel():
    truth = SimulatedSite(SITE_30).true_reflection(Panel(GRANITE_30), [100e6, 500e6])
    np.testing.assert_allclose(to_db(truth), [-30.17, -18.00], atol=0.02)


@pytest.mark.parametrize(
    ("site", "start_hz", "stop_hz"),
    [
        (SITE_30, 0, 30e6),
        (SITE_30, 30e9, 40e9),
        (SITE_30, 500e6, 500e6),
        (Site(0, "TE", 2, 0, 0.6, 0.6, antenna=Antenna("dipole")), 300e3, 3e9),
        (Site(45, "TM", 2, 1, 0.3, 0.3, antenna=Antenna("horn")), 18e9, 18.5e9),
        (Site(85, "TM", 200, 3.5, 0.01, 1, 0), 80e6, 1e9),
    ],
)
def test_any_band_at_any_site_gives_a_passive_sweep(site, start_hz, stop_hz):
    frequency_hz = np.linspace(start_hz, stop_hz, 51)
    for target in (Through(), MetalPlate(), Panel(GRANITE_30)):
        assert np.abs(SimulatedSite(site).s21(target, frequency_hz)).max() < 1.1


@pytest.mark.parametrize(("folder", "half_gate_s"), [("30-quiet", 3e-9), ("60-quiet", 2e-9)])
def test_gated_reading_matches_an_independent_full_wave_solution(shared, folder, half_gate_s):
    path = shared / "sites" / folder
    site = load_site(str(path / "site.yaml"))
    gate = Gate(site.echo_time_s - half_gate_s, site.echo_time_s + half_gate_s)
    plate, panel = (read_sweep(path / name) for name in ("plate.s2p", "panel-granite.s2p"))
    simulated = SimulatedSite(site, conditions=QUIET)
    targets = (MetalPlate(), Panel(GRANITE_30 if site.angle_deg == 30 else GRANITE_60))

    ours = gated_ratio(*(simulated.sweep(each, BAND_HZ) for each in targets), gate)

    difference = np.abs(ours) - np.abs(gated_ratio(plate, panel, gate))
    assert np.sqrt(np.mean(difference[(BAND_HZ > 200e6) & (BAND_HZ < 770e6)] ** 2)) < 0.012


@pytest.mark.parametrize("target", [MetalPlate(), FlatAbsorber(0.2j)])
def test_quick_edge_physics_agrees_with_the_full_wave_model(target):
    site = replace(SITE_60, panel_length_m=2.0, panel_width_m=1.2, antenna_distance_m=4)
    frequency_hz = np.linspace(200e6, 400e6, 41)
    quick, full = (SimulatedSite(site, conditions=IDEAL, full_wave=each) for each in (False, True))
    empty, plate = (full.s21(each, frequency_hz) for each in (EmptyStand(), MetalPlate()))

    difference = quick.s21(target, frequency_hz) - full.s21(target, frequency_hz)

    assert 0 < np.linalg.norm(difference) / np.linalg.norm(plate - empty) < 0.025
