"""Time for a verified sweep, against the simulated analyser's own sweep and transfer time.

The simulator runs at true speed but answers queries at once, which a real analyser does not. The
last column gives the time that each message may take before the driver's share passes 5 %.
"""

import io
import re
import time
from contextlib import closing

import numpy as np

from drivers.analyser import SweepSettings
from drivers.connect import attach, make_link
from drivers.links.traffic import RecordingLink
from drivers.simulated.server import serve

SETTINGS = SweepSettings(80e6, 1000e6, 801)
ALLOWED_SHARE = 0.05
CASES = (
    ("hp8753et", "vxi11"),
    ("hp8753et", "prologix"),
    ("ena", "vxi11"),
    ("pna", "hislip"),
    ("znb", "socket"),
    ("cmt", "socket"),
    ("sna", "vxi11"),
    ("librevna", "socket"),
)
REPEATS = 2
# Of a LibreVNA, the looks at a running sweep cost no time, and *IDN? only closes an exchange.
MESSAGE = re.compile(r'"sent": "(?!:VNA:ACQ:FIN|\*IDN)')


def measure(model: str, transport: str) -> tuple[float, float, int]:
    """Seconds taken, the analyser's own seconds, and the messages sent, for one sweep."""
    traffic = io.StringIO()
    with serve(
        lambda f: np.exp(-2j * np.pi * f * 400e-9), model=model, transport=transport, real_time=True
    ) as server:
        link = RecordingLink(make_link(server.resource), traffic, {})
        with closing(attach(link)) as analyser:
            analyser.configure(SETTINGS)
            own_before_s, set_up_bytes = server.instrument.own_time_s, traffic.tell()
            started_s = time.perf_counter()
            for _ in range(REPEATS):
                analyser.measure()
            taken_s = time.perf_counter() - started_s
            messages = len(MESSAGE.findall(traffic.getvalue(), set_up_bytes))
        own_s = server.instrument.own_time_s - own_before_s
    return taken_s / REPEATS, own_s / REPEATS, messages // REPEATS


def main() -> None:
    print("| Model | Link | Analyser's own, s | Taken, s | Ratio | Messages | Spare for each, ms |")
    print("|---|---|---|---|---|---|---|")
    for model, transport in CASES:
        taken_s, own_s, messages = measure(model, transport)
        spare_ms = 1000 * ((1 + ALLOWED_SHARE) * own_s - taken_s) / messages
        print(
            f"| {model} | {transport} | {own_s:.3f} | {taken_s:.3f} | {taken_s / own_s:.4f} "
            f"| {messages} | {spare_ms:.1f} |"
        )


if __name__ == "__main__":
    main()
