"""Finds out who is at the far end of a link."""

import re

from drivers.analyser import Identity
from drivers.bus import Bus
from drivers.errors import BadReplyError, NoReplyError, TransientError

SIMULATED_SERIAL = "SIMULATED"

# The earliest 8753s may know only their own two ways to ask.
_QUERIES = ("*IDN?", "OUTPIDEN;", "*IDN?", "IDN?;")
_MOST_STALE_REPLIES = 8


def parse_identity(reply: str) -> Identity | None:
    """None if the reply is not an identity, and so is left over from an earlier question."""
    if reply == "LibreVNA-GUI":  # all that its older versions say
        return Identity("LibreVNA", reply, "unknown", "unknown")
    fields = [field.strip() for field in reply.strip('"').split(",", 3)]
    if len(fields) < 3 or len(reply) > 300 or not re.fullmatch(r'"?[A-Za-z][ -~]+', reply):
        return None
    maker, model, serial, firmware = [*fields, "unknown"][:4]
    return Identity(maker, model, serial, firmware, simulated=serial == SIMULATED_SERIAL)


def ask_identity(bus: Bus, query: str, busy_s: float = 0.0) -> Identity:
    """Ask, passing over stale replies. `busy_s` allows for a sweep that may still be running."""
    replies: list[str] = []

    def has_answered() -> bool:
        while len(replies) <= _MOST_STALE_REPLIES and (reply := bus.poll()) is not None:
            replies.append(reply)
            if parse_identity(reply):
                break
        return len(replies) > _MOST_STALE_REPLIES or bool(replies and parse_identity(replies[-1]))

    bus.write(query)
    bus.wait(has_answered, bus.patience.reply_s + busy_s)
    if not replies:
        raise NoReplyError(
            "The analyser does not answer. Check that it is on, its bus cable and its address."
        )
    if (identity := parse_identity(replies[-1])) is None:
        raise BadReplyError("its identity", replies[-1])
    return identity


def discover(bus: Bus) -> Identity:
    """Connect to an analyser of unknown make and identify it."""
    unanswered = failures = 0
    while True:
        try:
            bus.link.reset()
            return ask_identity(bus, _QUERIES[unanswered])
        except (NoReplyError, BadReplyError):  # to a query that it lacks, an 8753 may say 0
            unanswered += 1
            if unanswered == len(_QUERIES):
                raise
        except TransientError:
            failures += 1
            if failures == bus.patience.attempts:
                raise
            bus.link.pause(bus.patience.retry_pause_s)
