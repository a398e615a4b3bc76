from contextlib import ExitStack

import pytest
import pyvisa

from drivers.simulated.server import serve
from tests.drivers.helpers import cables


@pytest.fixture
def visa():
    """Opens a simulator with bare pyvisa, so that our own driver plays no part."""
    with ExitStack() as stack:

        def open_device(response=cables, **options):
            server = stack.enter_context(serve(response, **options))
            manager = pyvisa.ResourceManager("@py")
            device = manager.open_resource(server.resource, timeout=20_000)
            if "SOCKET" in server.resource:
                device.read_termination = "\n"
            return stack.enter_context(device)

        yield open_device
