import time
from contextlib import closing, contextmanager

import numpy as np

from drivers.analyser import SweepSettings
from drivers.bus import Patience
from drivers.connect import open_analyser
from drivers.errors import NoReplyError
from drivers.simulated.server import serve

SETTINGS = SweepSettings(80e6, 1000e6, 201)
# For tests that meet no timeout, so that a busy machine cannot cause one.
PATIENT = Patience(reply_s=20, poll_s=0.05, preset_s=60, sweep_margin_s=60, retry_pause_s=0)
# For tests that must sit through timeouts. The spare attempts absorb a busy machine's own delays.
HURRIED = Patience(
    reply_s=0.5,
    poll_s=0.05,
    preset_s=0.5,
    sweep_factor=0,
    sweep_margin_s=1.2,
    untold_margin_s=0,
    retry_pause_s=0,
    attempts=5,
)


def cables(frequency_hz):
    """400 ns of cable that passes a tenth of the field."""
    return 0.1 * np.exp(-2j * np.pi * frequency_hz * 400e-9)


class Counting:
    """Serves 1 at every frequency, then 2, and so on, so that a stale sweep gives itself away."""

    def __init__(self):
        self.count = 0

    def __call__(self, frequency_hz):
        self.count += 1
        return np.full(frequency_hz.size, self.count, complex)


@contextmanager
def connected(response=cables, patience=PATIENT, **options):
    with (
        serve(response, **options) as server,
        closing(open_analyser(server.resource, patience=patience)) as analyser,
    ):
        yield server, analyser


def eventually(is_true):
    """For what a server thread does after the client has already moved on."""
    deadline_s = time.monotonic() + 20
    while not is_true() and time.monotonic() < deadline_s:
        time.sleep(0.005)
    return is_true()


class TableLink:
    """An analyser that shares no code with the simulator: it looks each message up in a table.

    A list gives its replies in turn and then repeats the last; a function is called.
    """

    def __init__(self, replies):
        self.replies = dict(replies)
        self.sent = []
        self.unread = b""
        self.empty_reads = 0
        self.is_closed = False

    def reset(self):
        self.sent.append("(clear)")
        self.unread = b""

    def write(self, command):
        self.sent.append(command)
        reply = self.replies.get(command, b"")
        if isinstance(reply, list):
            reply = reply.pop(0) if len(reply) > 1 else reply[0]
        self.unread += reply() if callable(reply) else reply

    def read_line(self, timeout_s):
        return self.read_bytes(self.unread.find(b"\n") + 1 or len(self.unread) or 1, timeout_s)

    def read_bytes(self, count, timeout_s):
        if len(self.unread) < count:
            self.empty_reads += 1
            raise NoReplyError("No answer.")
        data, self.unread = self.unread[:count], self.unread[count:]
        return data

    def pause(self, seconds):
        pass

    def close(self):
        self.is_closed = True
