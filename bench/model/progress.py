"""How slow work tells of its progress, and learns that it is no longer wanted."""

from collections.abc import Callable

# Told the share done, from 0 to 1. It may raise, to cancel the work.
Progress = Callable[[float], None]
Cancel = Callable[[], bool]


def no_progress(share_done: float) -> None:
    """For callers that show none."""
