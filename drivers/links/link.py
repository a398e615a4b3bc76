"""The seam between a driver and the wire: real, recorded or replayed."""

from typing import Protocol


class Link(Protocol):
    """Each call ends in bounded time, and fails only with LinkError."""

    def reset(self) -> None:
        """Connect afresh and clear the device, so that nothing of the past is left to read."""

    def write(self, command: str) -> None: ...

    def read_line(self, timeout_s: float) -> bytes:
        """Up to a line feed or the end of the message. After NoReplyError it may be asked again."""

    def read_bytes(self, count: int, timeout_s: float) -> bytes:
        """Exactly `count` bytes, line feeds or not."""

    def pause(self, seconds: float) -> None: ...

    def close(self) -> None:
        """Hand the front panel back, where the link can, and disconnect. Never raises."""
