"""Other people's drivers, unmodified, against our simulators."""

import os
import select
import socket
import sys
import threading
from contextlib import closing, contextmanager

import numpy as np
import pytest
import pyvisa
import skrf
from pymeasure.instruments.agilent import Agilent8722ES, AgilentE5062A
from pymeasure.instruments.hp import HP8753E
from skrf.vi.vna.cmt.cobalt import Cobalt
from skrf.vi.vna.keysight import PNA
from skrf.vi.vna.rohde_schwarz import ZNA

from drivers.simulated.server import serve
from tests.drivers.helpers import cables

GRID_HZ = np.linspace(80e6, 1000e6, 201)

pytestmark = pytest.mark.filterwarnings("ignore::FutureWarning", "ignore:Parameter .* kwargs")


def sloping(frequency_hz):
    return cables(frequency_hz) * frequency_hz / 1e9


@contextmanager
def serial_port_to(port):
    """A pseudo-terminal wired to a loopback port."""
    import tty

    ours, theirs = os.openpty()
    tty.setraw(theirs)
    done = threading.Event()

    def carry(connection):
        while not done.is_set():
            readable, _, _ = select.select([ours, connection], [], [], 0.05)
            if ours in readable:
                connection.sendall(os.read(ours, 4096))
            if connection in readable:
                os.write(ours, connection.recv(1024))

    with socket.create_connection(("127.0.0.1", port)) as connection:
        thread = threading.Thread(target=carry, args=[connection], daemon=True)
        thread.start()
        try:
            yield f"ASRL{os.ttyname(theirs)}::INSTR"
        finally:
            done.set()
            thread.join(5)
            os.close(ours)
            os.close(theirs)


def test_qcodes_hp8753d_measures_an_averaged_trace():
    from qcodes.instrument_drivers.HP import HP8753D  # slow to import

    with (
        serve(sloping, model="hp8753d") as server,
        closing(HP8753D("vna", server.resource, visalib="@py")) as vna,
    ):
        vna.reset()
        vna.start_freq(80e6)
        vna.stop_freq(1000e6)
        vna.trace_points(201)
        vna.s_parameter("S21")
        vna.output_power(-5)
        vna.sweep_time(3.2)
        vna.averaging("ON")
        vna.number_of_averages(2)
        vna.run_N_times(2)
        vna.trace.prepare_trace()

        np.testing.assert_allclose(vna.trace(), 20 * np.log10(GRID_HZ / 1e10), atol=1e-4)
        assert vna.ask("OUTPERRO") == '0,"NO ERRORS"'


@pytest.mark.skipif(sys.platform == "win32", reason="needs a pseudo-terminal")
def test_pymeasure_hp8753e_scans_over_a_serial_port():
    with (
        serve(sloping, model="hp8753e", transport="socket") as server,
        serial_port_to(server.port) as resource,
    ):
        vna = HP8753E(resource, visa_library="@py", read_termination="\n", timeout=20_000)
        with closing(vna.adapter.connection):
            vna.reset()
            vna.start_frequency, vna.stop_frequency, vna.scan_points = 80e6, 1000e6, 201
            vna.IFBW, vna.power, vna.sweep_time, vna.measuring_parameter = 300, -5, 3.2, "S21"
            vna.scan()

            assert (vna.model, vna.IFBW, vna.power) == ("8753E", 300, -5)
            assert vna.measuring_parameter == "S21"
            np.testing.assert_allclose(vna.data_complex, sloping(GRID_HZ))
            assert vna.ask("OUTPERRO") == '0,"NO ERRORS"'


def test_pymeasure_agilent8722es_reads_a_trace_over_vxi11():
    with serve(sloping, model="hp8753es") as server:
        vna = Agilent8722ES(server.resource, visa_library="@py", timeout=20_000)
        with closing(vna.adapter.connection):
            vna.start_frequency, vna.stop_frequency, vna.sweep_time = 80e6, 1000e6, 3.2
            vna.scan()

            np.testing.assert_allclose(vna.data_complex, sloping(GRID_HZ))


def test_pymeasure_e5062a_measures_on_the_ena():
    with serve(sloping, model="ena") as server:
        vna = AgilentE5062A(server.resource, visa_library="@py", timeout=20_000)
        with closing(vna.adapter.connection):
            channel = vna.channels[1]
            channel.start_frequency, channel.stop_frequency = 80e6, 1000e6
            channel.traces[1].parameter, channel.trace_format = "S21", "POL"
            vna.trigger_source = "BUS"
            vna.trigger_single()
            vna.wait_for_complete()
            real, imag = channel.data

            np.testing.assert_allclose(real + 1j * imag, sloping(GRID_HZ))
            np.testing.assert_allclose(channel.frequencies, GRID_HZ)


@pytest.mark.parametrize(("client", "model"), [(PNA, "pna"), (Cobalt, "cmt"), (ZNA, "znb")])
def test_scikit_rf_measures_with_no_command_refused(client, model):
    with serve(sloping, model=model, cable_delay_s=0) as server:
        vna = client(server.resource)
        with closing(vna._resource):
            vna.ch1.frequency = skrf.Frequency(80, 1000, 201, "MHz")
            network = vna.ch1.get_sdata(2, 1)

            np.testing.assert_allclose(network.s.ravel(), sloping(GRID_HZ))
            np.testing.assert_allclose(network.f, GRID_HZ)
            assert "No error" in vna.query("SYST:ERR?")


def test_qcodes_n5222b_measures_on_the_pna():
    from qcodes.instrument_drivers.Keysight import KeysightN5222B

    with serve(sloping, model="pna", cable_delay_s=0) as server:
        server.instrument.write(b"CALC:PAR:SEL 'CH1_S11_1'")  # or the client waits out a timeout
        with closing(KeysightN5222B("pna", server.resource, visalib="@py")) as vna:
            vna.start(80e6)
            vna.stop(1000e6)
            vna.trace("S21")

            np.testing.assert_allclose(vna.linear_magnitude(), GRID_HZ / 1e10, rtol=1e-6)
            assert "No error" in vna.ask("SYST:ERR?")


def test_qcodes_m5180_measures_on_the_copper_mountain():
    from qcodes.instrument_drivers.CopperMountain import CopperMountainM5180

    with (
        serve(sloping, model="cmt") as server,
        closing(CopperMountainM5180("cmt", server.resource, visalib="@py")) as vna,
    ):
        vna.start(80e6)
        vna.stop(1000e6)
        level_db, _ = vna.s21()

    np.testing.assert_allclose(level_db, 20 * np.log10(GRID_HZ / 1e10))


def test_pyvisa_pys_own_prologix_client_reads_a_trace():
    manager = pyvisa.ResourceManager("@py")
    with serve(sloping, transport="prologix") as server:
        adapter_name, device_name = server.resource.split("+")
        with (
            manager.open_resource(adapter_name, timeout=20_000),
            manager.open_resource(device_name) as device,
        ):
            device.write("STAR 8E+7;STOP 1E+9;SWET 3.2;SING;FORM2;OUTPDATA;")
            block = device.read_bytes(4 + 8 * 201)

    np.testing.assert_allclose(np.frombuffer(block[4:], ">c8"), sloping(GRID_HZ), rtol=1e-6)
