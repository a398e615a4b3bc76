"""A raw socket: lines go in, and replies come out unasked, with no end-of-message signal."""

from drivers.simulated.faults import Fault
from drivers.simulated.transports.peer import LONGEST_MESSAGE_BYTES, Peer


def run_socket(peer: Peer) -> None:
    if peer.instrument.strikes(Fault.IN_USE):
        return
    peer.instrument.clear()  # a new connection inherits nothing from the last
    unfinished = b""
    while len(unfinished) <= LONGEST_MESSAGE_BYTES:
        peer.relay_until_input()
        *lines, unfinished = (unfinished + peer.receive_some()).split(b"\n")
        for line in lines:
            peer.instrument.write(line + b"\n")
            peer.relay()
