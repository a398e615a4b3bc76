"""The analysers that can be simulated."""

from collections.abc import Callable
from dataclasses import dataclass, replace

from drivers.simulated.hp8753.analyser import Hp8753
from drivers.simulated.instrument import Instrument
from drivers.simulated.receiver import Hardware
from drivers.simulated.scpi.librevna import LibreVna
from drivers.simulated.scpi.named import Pna, RohdeSchwarz
from drivers.simulated.scpi.numbered import CopperMountain, Ena, SiglentSna
from drivers.simulated.surroundings import Surroundings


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


def _modern(
    name: str, band_hz: tuple[float, float], power_dbm: tuple[float, float], most_points: int
) -> Hardware:
    maker, model, firmware = name.split(",")
    bandwidths_hz = tuple(
        step * 10.0**decade for decade in range(6) for step in (1, 1.5, 2, 3, 5, 7)
    )
    points = range(2, most_points + 1)
    return Hardware(maker, model, firmware, band_hz, power_dbm, points, bandwidths_hz, 10e3)


_ENA = _modern("Agilent Technologies,E5071C,B.13.30", (9e3, 8.5e9), (-55, 10), 20_001)
_PNA = _modern("Keysight Technologies,N5222B,A.13.95", (10e6, 26.5e9), (-30, 13), 100_001)
_CMT = _modern("CMT,M5180,22.1.0/2", (300e3, 18e9), (-40, 10), 100_001)
_ZNB = _modern("Rohde-Schwarz,ZNB8-2Port,3.45", (9e3, 8.5e9), (-55, 10), 100_001)
_ZNL = _modern("Rohde-Schwarz,ZNL6-2Port,1.41", (5e3, 6e9), (-10, 0), 100_001)
_SNA = _modern("Siglent Technologies,SNA5012A,V1.0.0.2", (9e3, 8.5e9), (-55, 10), 20_001)
_LIBREVNA = _modern("LibreVNA,LibreVNA-GUI,1.6.0", (100e3, 6e9), (-40, 0), 4501)

_GPIB = ("vxi11", "prologix", "socket")
_ANY = ("vxi11", "socket", "hislip", "prologix")

MODELS = {
    "hp8753c": Model(_8753C, Hp8753, _GPIB, has_lan=False),
    "hp8753d": Model(_8753D, Hp8753, _GPIB, has_lan=False),
    "hp8753e": Model(_8753E, Hp8753, _GPIB, has_lan=False),
    "hp8753es": Model(_8753ES, Hp8753, _GPIB, has_lan=False),
    "hp8753et": Model(_8753ET, Hp8753, _GPIB, has_lan=False),
    "ena": Model(_ENA, Ena, ("vxi11", "socket", "prologix")),
    "pna": Model(_PNA, Pna, _ANY),
    "cmt": Model(_CMT, CopperMountain, ("socket", "hislip")),
    "znb": Model(_ZNB, RohdeSchwarz, _ANY),
    "znl": Model(_ZNL, RohdeSchwarz, _ANY),
    "sna": Model(_SNA, SiglentSna, ("vxi11", "socket")),
    "librevna": Model(_LIBREVNA, LibreVna, ("socket",)),
}
