import numpy as np

from bench.analysis.measurement import measurement_of
from bench.analysis.statistical_gate import StatisticalGate
from bench.analysis.uncertainty import half_width
from tests.bench.analysis.echoes import BAND_HZ, IN_BAND, Range, wave

TRUTH = 0.08 + wave(0.7, 0.1j)


def estimated(site, panel):
    measurement = measurement_of(site.plate(), panel, None, None, None, None)
    echo = StatisticalGate(measurement).echo(measurement.panel)
    found = echo.values * measurement.unit_echo / wave(site.echo_ns, site.echo)
    spread = half_width(echo.noise_variance + echo.leakage_variance) / site.echo
    return np.abs(found - TRUTH), spread, np.abs(measurement.gated_ratio - TRUTH)


def test_close_direct_wave_leaks_far_less_than_through_the_fixed_gate():
    site = Range(echo_ns=67, fixed=((56.0, 0.12), (78.5, 0.03)))
    error, spread, fixed_error = estimated(site, site.panel(TRUTH))
    assert error[IN_BAND].max() < 0.01
    assert fixed_error[IN_BAND].max() > 0.05
    assert np.mean(error <= spread) > 0.9


def test_strong_carriers_hardly_count():
    carriers = np.where(np.isin(np.arange(BAND_HZ.size), [100, 330, 500]), 0.1, 0)
    site = Range()
    error, _, fixed_error = estimated(site, site.panel(TRUTH, extra=carriers))
    assert error[IN_BAND].max() < 0.003 < fixed_error[IN_BAND].max()


def test_stray_under_the_plates_late_edge_wave_is_removed_once_another_sweep_shows_it():
    site = Range(fixed=((19.0, 0.05), (54.6, 0.005)))
    # The plate has a wave of its own there, so comparing the two sweeps does not show the stray.
    plate, panel = site.plate(extra=wave(54.6, 0.005j)), site.panel(TRUTH)
    measurement = measurement_of(plate, panel, None, None, None, None)
    gate, carrier = StatisticalGate(measurement), wave(site.echo_ns, site.echo)
    alone, witnessed = (
        np.abs(gate.echo(panel.values, carrier, fixed).values - TRUTH)[IN_BAND]
        for fixed in (None, site.empty().values)
    )
    assert witnessed.max() < 0.005
    assert alone.mean() > 0.02
