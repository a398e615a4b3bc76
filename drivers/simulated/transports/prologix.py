"""A Prologix GPIB-ETHERNET adapter in controller mode, with the analyser on its bus."""

import re

from drivers.resources import USUAL_GPIB_ADDRESS
from drivers.simulated.faults import Fault
from drivers.simulated.transports.peer import LONGEST_MESSAGE_BYTES, Peer

_LINE = re.compile(rb"((?:\x1b.|[^\x1b\r\n])*+)[\r\n]", re.DOTALL)
_LONGEST_WAIT_MS = 3000


class PrologixSession:
    def __init__(self, peer: Peer) -> None:
        self._peer = peer
        self._instrument = peer.instrument
        self._settings = {"mode": 1, "addr": 0, "auto": 0, "eoi": 1, "eos": 0}
        self._settings |= {"eot_enable": 0, "eot_char": 0, "read_tmo_ms": 500, "savecfg": 0}

    def run(self) -> None:
        if self._instrument.strikes(Fault.IN_USE):
            return
        unfinished = b""
        while len(unfinished) <= LONGEST_MESSAGE_BYTES:
            unfinished += self._peer.receive_some()
            while match := _LINE.match(unfinished):
                unfinished = unfinished[match.end() :]
                if match[1].startswith(b"++"):
                    self._obey(*match[1][2:].decode("latin-1").lower().partition(" ")[::2])
                elif match[1]:
                    self._pass_on(match[1])

    @property
    def _is_addressed(self) -> bool:
        return self._settings["addr"] == USUAL_GPIB_ADDRESS

    def _pass_on(self, line: bytes) -> None:
        if self._is_addressed:
            # An escaped byte is passed on; a bare + is swallowed.
            self._instrument.write(re.sub(rb"(?s)\x1b(.)|\+", rb"\1", line))
        if self._settings["auto"]:
            self._read()

    def _obey(self, name: str, argument: str) -> None:
        if name in self._settings and re.fullmatch(r"[0-9]{1,5}", argument.strip()):
            self._settings[name] = int(argument)
        elif name in self._settings:
            self._peer.send(f"{self._settings[name]}\r\n".encode())
        elif name == "ver":
            self._peer.send(b"Prologix GPIB-ETHERNET Controller version SIMULATED\r\n")
        elif name not in ("read", "clr", "loc", "spoll", "trg", "ifc", "llo"):
            self._peer.send(b"Unrecognized command\r\n")
        elif self._is_addressed:
            self._command_the_bus(name)

    def _command_the_bus(self, name: str) -> None:
        if name == "read":
            self._read()
        elif name == "clr":
            self._instrument.clear()
        elif name == "loc":
            self._instrument.is_remote = False
        elif name == "spoll":
            self._peer.send(f"{self._instrument.serial_poll()}\r\n".encode())

    def _read(self) -> None:
        timeout_s = min(self._settings["read_tmo_ms"], _LONGEST_WAIT_MS) / 1000
        while self._is_addressed and (chunk := self._peer.await_chunk(timeout_s)):
            self._peer.forward(chunk)
            if chunk.is_end:
                if self._settings["eot_enable"]:
                    self._peer.send(bytes([self._settings["eot_char"] & 0xFF]))
                return
