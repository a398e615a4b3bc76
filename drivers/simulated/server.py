"""Serves a simulated analyser on loopback, so that the real driver and pyvisa run unchanged."""

import math
import socket
from collections.abc import Callable, Iterable
from contextlib import suppress
from threading import Event, Thread
from typing import Self

import numpy as np

from drivers.errors import SettingsError
from drivers.resources import USUAL_GPIB_ADDRESS, Connection, LinkKind, build_resource
from drivers.simulated.faults import FaultPlan
from drivers.simulated.instrument import Instrument
from drivers.simulated.models import MODELS, Model
from drivers.simulated.receiver import Response
from drivers.simulated.surroundings import Surroundings
from drivers.simulated.transports.hislip import HislipSession
from drivers.simulated.transports.peer import Peer
from drivers.simulated.transports.prologix import PrologixSession
from drivers.simulated.transports.raw import run_socket
from drivers.simulated.transports.vxi11 import Vxi11Session

LOOPBACK = "127.0.0.1"

_SESSIONS: dict[LinkKind, Callable[[Peer], None]] = {
    LinkKind.GATEWAY: lambda peer: Vxi11Session(peer, f"gpib0,{USUAL_GPIB_ADDRESS}").run(),
    LinkKind.VXI11: lambda peer: Vxi11Session(peer, "inst0").run(),
    LinkKind.SOCKET: run_socket,
    LinkKind.HISLIP: lambda peer: HislipSession(peer).run(),
    LinkKind.PROLOGIX_LAN: lambda peer: PrologixSession(peer).run(),
}
_ONE_CLIENT_AT_A_TIME = (LinkKind.SOCKET, LinkKind.PROLOGIX_LAN)
_JOIN_S = 5.0


class Server:
    def __init__(
        self, instrument: Instrument, around: Surroundings, kind: LinkKind, port: int
    ) -> None:
        self.instrument = instrument
        self.faults = around.faults
        self._around = around
        self._kind = kind
        try:
            self._listener = socket.create_server((LOOPBACK, port))
        except (OSError, OverflowError) as error:
            raise SettingsError(
                f"Cannot listen on port {port}: it is in use or not allowed. "
                "Choose another, or 0 for any free one."
            ) from error
        self.port: int = self._listener.getsockname()[1]
        self.resource = build_resource(Connection(kind, LOOPBACK, self.port))
        self._closing = Event()
        self._clients: list[tuple[Peer, Thread]] = []
        self._acceptor = Thread(target=self._accept, name="simulated analyser", daemon=True)
        self._acceptor.start()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        if self._closing.is_set():
            return
        self._closing.set()
        # Only a connection wakes `accept` on every system.
        with suppress(OSError), socket.create_connection((LOOPBACK, self.port), _JOIN_S):
            self._acceptor.join(_JOIN_S)
        self._listener.close()
        self._dismiss_clients()
        self._around.close()

    def _accept(self) -> None:
        while not self._closing.is_set():
            with suppress(ConnectionError):
                connection, _ = self._listener.accept()
                if self._closing.is_set():
                    connection.close()
                else:
                    self._welcome(connection)

    def _welcome(self, connection: socket.socket) -> None:
        if self._kind in _ONE_CLIENT_AT_A_TIME:
            self._dismiss_clients()
        peer = Peer(connection, self.instrument)

        def converse() -> None:
            with connection, suppress(OSError):
                _SESSIONS[self._kind](peer)

        thread = Thread(target=converse, name="simulated analyser client", daemon=True)
        self._clients = [client for client in self._clients if client[1].is_alive()]
        self._clients.append((peer, thread))
        thread.start()

    def _dismiss_clients(self) -> None:
        for peer, thread in self._clients:
            peer.hang_up()
            thread.join(_JOIN_S)


def serve(
    response: Response,
    *,
    model: str = "hp8753et",
    transport: str | None = None,
    port: int = 0,
    real_time: bool = False,
    faults: Iterable[str] = (),
    cable_delay_s: float = 400e-9,
    seed: int = 0,
) -> Server:
    """Start serving. The transport defaults to VXI-11 for every model that has it.

    `response` gives the true trace at the frequencies it is handed. It is called once for each
    sweep, on a server thread, when the sweep is triggered. `cable_delay_s` only sets how much a
    ramp sweep droops; the cables' phase belongs in `response`.
    """
    if model not in MODELS:
        raise SettingsError(f"There is no model {model!r}. Choose from: {', '.join(MODELS)}.")
    if not (math.isfinite(cable_delay_s) and cable_delay_s >= 0):
        raise SettingsError("The cable delay must be 0 or more.")
    chosen = MODELS[model]
    kind = _link_kind(chosen, transport or chosen.transports[0])
    plan = FaultPlan(faults)
    around = Surroundings(response, plan, real_time, cable_delay_s, np.random.default_rng(seed))
    return Server(chosen.build(chosen.hardware, around), around, kind, port)


def _link_kind(model: Model, transport: str) -> LinkKind:
    if transport not in model.transports:
        raise SettingsError(
            f"The {model.hardware.model} is not served over {transport!r}. "
            f"Choose from: {', '.join(model.transports)}."
        )
    if transport == "vxi11" and not model.has_lan:
        return LinkKind.GATEWAY
    return LinkKind.PROLOGIX_LAN if transport == "prologix" else LinkKind(transport)
