"""Turns Ctrl-C, a closed terminal and a request to terminate into a tidy end."""

import signal
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

# Each system has only some of these.
_NAMES = ("SIGINT", "SIGTERM", "SIGHUP", "SIGBREAK")


@contextmanager
def stop_requests() -> Iterator[threading.Event]:
    stop = threading.Event()
    with on_stop(lambda *_: stop.set()):
        yield stop


@contextmanager
def on_stop(handler: Callable[[int, Any], object]) -> Iterator[None]:
    is_main = threading.current_thread() is threading.main_thread()  # no other gets signals
    numbers = [getattr(signal, name) for name in _NAMES if is_main and hasattr(signal, name)]
    # Under nohup a hang-up is ignored, and must stay so.
    numbers = [
        one for one in numbers if one.name != "SIGHUP" or signal.getsignal(one) != signal.SIG_IGN
    ]
    earlier = {number: signal.signal(number, handler) for number in numbers}
    try:
        yield
    finally:
        for number, earlier_handler in earlier.items():
            signal.signal(number, earlier_handler)
