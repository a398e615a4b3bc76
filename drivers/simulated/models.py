"""The analysers that can be simulated."""

from collections.abc import Callable
from dataclasses import dataclass, replace

from drivers.simulated.hp8753 import Hp8753
from drivers.simulated.instrument import Instrument, Surroundings
from drivers.simulated.receiver import Hardware


@dataclass(frozen=True)
class Model:
    hardware: Hardware
    build: Callable[[Hardware, Surroundings], Instrument]
    transports: tuple[str, ...]  # the first is the usual one
    has_lan: bool = True  # False: it is served as a GPIB device behind a gateway


_8753D = Hardware(
    "HEWLETT PACKARD",
    "8753D",
    "6.14",
    frequency_hz=(30e3, 3e9),
    power_dbm=(-85, 10),
    points=(3, 11, 21, 26, 51, 101, 201, 401, 801, 1601),
    bandwidths_hz=(10, 30, 100, 300, 1000, 3000),
    preset_bandwidth_hz=3000,
    bytes_per_s=50e3,
)
_8753C = replace(
    _8753D, model="8753C", firmware="4.13", frequency_hz=(3e5, 3e9), power_dbm=(-5, 20)
)
_8753E = replace(
    _8753D,
    model="8753E",
    firmware="7.48",
    bandwidths_hz=(*_8753D.bandwidths_hz, 3700, 6000),
    preset_bandwidth_hz=3700,
)
_8753ES = replace(_8753E, model="8753ES", firmware="7.74", frequency_hz=(30e3, 6e9))  # option 006
_8753ET = replace(
    _8753ES, model="8753ET", frequency_hz=(3e5, 3e9), power_dbm=(-20, 5), parameters=("S11", "S21")
)

MODELS = {
    f"hp{hardware.model.lower()}": Model(hardware, Hp8753, ("vxi11", "prologix", "socket"), False)
    for hardware in (_8753C, _8753D, _8753E, _8753ES, _8753ET)
}
