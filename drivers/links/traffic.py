"""Saves the traffic on a link, and plays it back in place of the analyser.

The file is JSON lines: a header with the format's version, then one object for each call, with the
seconds since the start. Bytes are written as Latin-1 text, so that commands stay legible.
"""

import json
import time
from collections import deque
from collections.abc import Callable, Iterable, Mapping
from typing import Any, TextIO

from drivers.errors import AnalyserError, LinkError, NoReplyError, SettingsError
from drivers.links.link import Link

_FORMAT, _VERSION = "panelbench-traffic", 1
_FAILURES = {"timeout": NoReplyError, "error": LinkError}


class RecordingLink:
    def __init__(self, link: Link, stream: TextIO, about: Mapping[str, object]) -> None:
        self._link = link
        self._stream = stream
        self._started_s = time.monotonic()
        self._save({"format": _FORMAT, "version": _VERSION, **about})

    def reset(self) -> None:
        self._record({"call": "reset"}, self._link.reset)

    def write(self, command: str) -> None:
        self._record({"call": "write", "sent": command}, lambda: self._link.write(command))

    def read_line(self, timeout_s: float) -> bytes:
        return self._record({"call": "read"}, lambda: self._link.read_line(timeout_s))

    def read_bytes(self, count: int, timeout_s: float) -> bytes:
        call = {"call": "read", "count": count}
        return self._record(call, lambda: self._link.read_bytes(count, timeout_s))

    def pause(self, seconds: float) -> None:
        self._link.pause(seconds)

    def close(self) -> None:
        self._link.close()

    def _record(self, call: Mapping[str, object], act: Callable[[], bytes | None]) -> bytes:
        entry = {"s": round(time.monotonic() - self._started_s, 4), **call}
        try:
            received = act()
        except LinkError as error:
            self._save(
                entry | {"timeout" if isinstance(error, NoReplyError) else "error": str(error)}
            )
            raise
        self._save(entry if received is None else entry | {"got": received.decode("latin-1")})
        return received or b""

    def _save(self, entry: Mapping[str, object]) -> None:
        # Flushed at once: the file is wanted most when the program does not end well.
        print(json.dumps(entry), file=self._stream, flush=True)


class ReplayLink:
    """Answers as the recorded analyser did, for as long as the driver asks what it asked then."""

    def __init__(self, lines: Iterable[str]) -> None:
        try:
            header, *entries = (dict(json.loads(line)) for line in lines if line.strip())
            is_ours = header["format"] == _FORMAT
        except (ValueError, TypeError, KeyError, RecursionError):
            is_ours = False
        if not is_ours:
            raise SettingsError("This is not a whole traffic file. Save one with check --traffic.")
        if header.get("version") != _VERSION:
            raise SettingsError("This traffic file is from a newer panelbench. Update this one.")
        self.about: dict[str, Any] = header
        self._entries = deque(enumerate(entries, start=2))

    @property
    def is_finished(self) -> bool:
        return not self._entries

    def reset(self) -> None:
        self._play({"call": "reset"})

    def write(self, command: str) -> None:
        self._play({"call": "write", "sent": command})

    def read_line(self, timeout_s: float) -> bytes:
        return self._play({"call": "read"})

    def read_bytes(self, count: int, timeout_s: float) -> bytes:
        return self._play({"call": "read", "count": count})

    def pause(self, seconds: float) -> None:
        return

    def close(self) -> None:
        return

    def _play(self, call: Mapping[str, object]) -> bytes:
        if not self._entries:
            raise AnalyserError(f"The traffic file ends before the driver's {json.dumps(call)}.")
        line, entry = self._entries.popleft()
        recorded = {key: entry[key] for key in ("call", "sent", "count") if key in entry}
        if recorded != call:
            raise AnalyserError(
                f"The driver departs from line {line} of the traffic file: "
                f"{json.dumps(call)} in place of {json.dumps(recorded)[:200]}."
            )
        for key, failure in _FAILURES.items():
            if key in entry:
                raise failure(entry[key])
        return str(entry.get("got", "")).encode("latin-1", "replace")
