"""Replies on their way out of a simulated analyser, and what can befall them."""

from collections import deque
from dataclasses import dataclass


@dataclass
class Reply:
    data: bytes
    is_stale: bool = False  # held in an adapter's buffer, where a newer reply does not replace it
    is_late: bool = False  # arrives only after the client has given up
    breaks_link: bool = False  # the connection drops where its data end
    fragment_bytes: int | None = None


@dataclass(frozen=True)
class Chunk:
    data: bytes
    is_end: bool
    is_late: bool = False
    breaks_link: bool = False


class OutputQueue:
    def __init__(self) -> None:
        self._replies: deque[Reply] = deque()

    def __bool__(self) -> bool:
        return bool(self._replies)

    def add(self, reply: Reply) -> None:
        self._replies.append(reply)

    def discard_unread(self) -> bool:
        """Drop what the analyser itself still holds; True if there was any."""
        count = len(self._replies)
        self._replies = deque(reply for reply in self._replies if reply.is_stale)
        return len(self._replies) < count

    def clear(self) -> None:
        self._replies.clear()

    def take(self, count: int | None, terminator: bytes) -> Chunk:
        reply = self._replies[0]
        after_terminator = reply.data.find(terminator) + 1 if terminator else 0
        size = min(n for n in (len(reply.data), count, reply.fragment_bytes, after_terminator) if n)
        data, reply.data = reply.data[:size], reply.data[size:]
        is_late, reply.is_late = reply.is_late, False
        if reply.data:
            return Chunk(data, False, is_late)
        self._replies.popleft()
        return Chunk(data, not reply.breaks_link, is_late, reply.breaks_link)
