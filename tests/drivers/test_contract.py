"""What holds for every family of analyser on every link."""

import sys
import threading
from contextlib import closing
from dataclasses import replace

import numpy as np
import pytest

from drivers.analyser import SweepSettings
from drivers.connect import open_analyser
from drivers.errors import AnalyserError, SettingsError, SweepCancelledError
from drivers.simulated.models import MODELS
from drivers.simulated.server import serve
from tests.drivers.helpers import SETTINGS, Counting, cables, connected, eventually

PAIRS = [(name, transport) for name, model in MODELS.items() for transport in model.transports]
every_pair = pytest.mark.parametrize(("model", "transport"), PAIRS)
SIBLINGS = ("hp8753d", "hp8753e", "hp8753es", "znl")  # they differ only in their limits
every_family = pytest.mark.parametrize(
    ("model", "transport"), [pair for pair in PAIRS if pair[0] not in SIBLINGS]
)
every_model = pytest.mark.parametrize("model", MODELS)


@every_pair
def test_sweep_over_long_cables_arrives_as_served_with_its_settings(model, transport):
    asked = SweepSettings(80e6, 1000e6, 801, if_bandwidth_hz=1000, power_dbm=-3)
    with connected(model=model, transport=transport) as (_, analyser):
        read = analyser.configure(asked)
        trace = analyser.measure()

    assert analyser.identity.simulated
    assert replace(read, sweep_time_s=None) == asked
    assert trace.settings == read
    assert (trace.corrected, trace.notes) == (False, ())
    np.testing.assert_allclose(trace.frequency_hz, 80e6 + 1.15e6 * np.arange(801))
    np.testing.assert_allclose(trace.values, cables(trace.frequency_hz), rtol=1e-6)


@every_family
def test_each_measurement_averages_fresh_sweeps_only(model, transport):
    with connected(Counting(), model=model, transport=transport) as (_, analyser):
        analyser.configure(replace(SETTINGS, averages=3, parameter="S11"))
        means = [analyser.measure().values[0] for _ in range(2)]
        analyser.configure(SETTINGS)
        single = analyser.measure().values[0]

    assert (*means, single) == (2, 5, 7)  # of sweeps 1 to 3, of 4 to 6, and sweep 7 alone


@every_family
def test_long_sweep_shows_progress_stops_at_the_next_look_and_leaves_the_source_off(
    model, transport
):
    cancel, reports = threading.Event(), []

    def progress(share, left_s):
        reports.append((share, left_s))
        if len(reports) == 2:
            cancel.set()

    options = {"model": model, "transport": transport, "real_time": True}
    with connected(**options) as (server, analyser):
        analyser.configure(SweepSettings(80e6, 1000e6, 801, if_bandwidth_hz=10))  # 80 s
        with pytest.raises(SweepCancelledError):
            analyser.measure(cancel=cancel, progress=progress)
        analyser.close()

        if model != "hp8753c":  # it has no switch for its source
            assert eventually(lambda: not server.instrument.receiver.source_on)
        assert eventually(lambda: not server.instrument.is_sweeping)
    (first_share, first_left_s), (second_share, second_left_s) = reports
    assert 0 <= first_share < second_share < 0.5
    assert 40 < second_left_s < first_left_s < 100


@pytest.mark.parametrize(
    ("model", "transport"),
    [pair for pair in PAIRS if pair[0] in ("hp8753et", "pna", "cmt", "librevna")],
)
def test_link_dropped_in_mid_trace_costs_one_fresh_sweep(model, transport):
    scene = Counting()
    options = {"model": model, "transport": transport, "faults": ["dropped-link"]}
    with connected(scene, **options) as (_, analyser):
        analyser.configure(SETTINGS)
        trace = analyser.measure()

    assert scene.count >= 2
    np.testing.assert_array_equal(trace.values, np.full(201, scene.count))
    assert "Measured again" in trace.notes[0]
    assert "No answer" not in trace.notes[0]  # it is seen to close, and is not waited out


@every_model
def test_band_beyond_the_model_is_refused_and_nothing_can_then_be_measured(model):
    with connected(model=model) as (_, analyser):
        with pytest.raises(SettingsError, match=r"cannot sweep that band.*in place of 40000 MHz"):
            analyser.configure(replace(SETTINGS, stop_hz=40e9))
        with pytest.raises(SettingsError, match="cannot sweep that band"):
            analyser.configure(replace(SETTINGS, start_hz=30e9, stop_hz=40e9))
        with pytest.raises(SettingsError, match="Set the analyser up"):
            analyser.measure()


@every_model
def test_text_transfer_agrees_with_binary(model):
    with connected(model=model) as (_, analyser):
        analyser.configure(replace(SETTINGS, points=1601))
        binary, text = analyser.measure().values, analyser.read_again_as_text()

    if model in ("cmt", "sna", "librevna"):
        assert text is None
    else:
        np.testing.assert_allclose(text, binary, rtol=1e-6)


@pytest.mark.parametrize(
    ("model", "transport"), [("hp8753et", "vxi11"), ("hp8753et", "prologix"), ("pna", "hislip")]
)
def test_closing_gives_the_front_panel_back(model, transport):
    with connected(model=model, transport=transport) as (server, analyser):
        assert server.instrument.is_remote
        analyser.close()

        assert eventually(lambda: not server.instrument.is_remote)


@pytest.mark.parametrize("transport", MODELS["pna"].transports)
def test_sweep_at_true_speed_is_waited_for(transport):
    with connected(Counting(), model="pna", transport=transport, real_time=True) as (_, analyser):
        analyser.configure(replace(SETTINGS, points=51, sweep_time_s=0.3))

        assert analyser.measure().values[0] == 1  # too early, it would hold zeros


@pytest.mark.parametrize("transport", MODELS["pna"].transports)
def test_analyser_switched_off_is_an_error_with_advice_and_closing_still_works(transport):
    with connected(model="pna", transport=transport) as (server, analyser):
        analyser.configure(SETTINGS)
        server.close()

        with pytest.raises(AnalyserError, match=r"Gave up .* Check that"):
            analyser.measure()


def test_board_band_up_to_26_5_ghz_is_within_reach_of_the_pna():
    with connected(model="pna") as (_, analyser):
        analyser.configure(SweepSettings(18e9, 26.5e9, 20_001))
        trace = analyser.measure()
        text = analyser.read_again_as_text()

    np.testing.assert_allclose(trace.values, cables(np.linspace(18e9, 26.5e9, 20_001)))
    np.testing.assert_allclose(text, trace.values)


@pytest.mark.skipif(sys.platform == "win32", reason="pyvisa-py puts COM before the address")
def test_prologix_adapter_on_a_serial_port():
    with serve(cables, transport="prologix") as server:
        # Pyserial opens this address as it would a port.
        resource = f"PRLGX-ASRL0::socket://127.0.0.1:{server.port}::INTFC+GPIB0::16::INSTR"
        with closing(open_analyser(resource)) as analyser:
            analyser.configure(SETTINGS)
            trace = analyser.measure()

    np.testing.assert_allclose(trace.values, cables(trace.frequency_hz), rtol=1e-6)
