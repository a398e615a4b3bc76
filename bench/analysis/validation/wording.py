"""Labels and values that the findings on a site share."""

import numpy as np

from bench.model.antenna_range import AntennaRange, Orientation
from bench.model.arrays import FloatArray
from bench.model.chart import Series, Text
from bench.model.message import Message

FREQUENCY = Message("Frequency (MHz)")
NSA = Message("Normalised site attenuation (dB)")
ANTENNA_FACTOR = Message("Antenna factor (dB/m)")
ORIENTATIONS: dict[Orientation, Message] = {
    "horizontal": Message("Horizontal"),
    "vertical": Message("Vertical"),
}

Fact = tuple[Text, Text]


def band(frequency_hz: FloatArray) -> Message:
    start_mhz, stop_mhz = float(frequency_hz.min() / 1e6), float(frequency_hz.max() / 1e6)
    return Message("{start:g} to {stop:g} MHz", {"start": start_mhz, "stop": stop_mhz})


def band_fact(frequency_hz: FloatArray) -> Fact:
    return Message("Band"), band(frequency_hz)


def layout_facts(layout: AntennaRange) -> tuple[Fact, ...]:
    ideal = ideal_site_fact(layout.free_space, layout.transmitter_height_m, layout.scan_m)
    return (Message("Range"), f"{layout.range_m:g} m"), ideal


def ideal_site_fact(free_space: bool, sender_m: float, scan_m: tuple[float, float]) -> Fact:
    ground = Message(
        "Metal ground; transmitter at {sender:g} m, receiver from {low:g} to {high:g} m",
        {"sender": sender_m, "low": scan_m[0], "high": scan_m[1]},
    )
    return Message("Ideal site"), Message("Free space") if free_space else ground


def limit_series(x: FloatArray, tolerance_db: float) -> Series:
    """Lines at plus and minus the tolerance; NaN lifts the pen between them."""
    ends = [x.min(), x.max()]
    levels_db = tolerance_db * np.array([1, 1, np.nan, -1, -1])
    return Series(Message("Limit"), np.array([*ends, ends[1], *ends]), levels_db, "limit")


def polarisation_fact(polarisation: Orientation) -> Fact:
    return Message("Polarisation"), ORIENTATIONS[polarisation]
