"""The demonstration: a small simulated lot with one faulty panel."""

import secrets
from datetime import datetime

from bench.sequencer.request import RunRequest


def demo_request(real_time: bool = False) -> RunRequest:
    """Each has a lot of its own, since measuring a lot again would be a retest."""
    return RunRequest(
        procedure="inspect-30",
        lot_id=f"DEMO-{datetime.now():%m%d-%H%M}-{secrets.token_hex(2)}",
        panel_ids=("P1", "P2", "P3-FAULTY", "P4"),
        product="Simulated granite panel",
        real_time=real_time,
    )
