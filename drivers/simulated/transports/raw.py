"""A raw socket: lines go in, and replies come out unasked, with no end-of-message signal."""

from drivers.simulated.faults import Fault
from drivers.simulated.transports.peer import LONGEST_MESSAGE_BYTES, Peer

_LOOK_S = 0.002  # how soon the end of a sweep is passed on


def run_socket(peer: Peer) -> None:
    instrument = peer.instrument
    if instrument.strikes(Fault.IN_USE):
        return
    instrument.clear()  # a new connection inherits nothing from the last
    unfinished = b""
    while len(unfinished) <= LONGEST_MESSAGE_BYTES:
        if not instrument.is_sweeping or peer.has_input(_LOOK_S):
            _pass_replies_on(peer)
            *lines, unfinished = (unfinished + peer.receive_some()).split(b"\n")
            for line in lines:
                instrument.write(line + b"\n")
                _pass_replies_on(peer)
        _pass_replies_on(peer)


def _pass_replies_on(peer: Peer) -> None:
    peer.pause(0)
    while chunk := peer.instrument.read(0):
        peer.forward(chunk)
