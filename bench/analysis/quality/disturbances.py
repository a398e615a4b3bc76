"""What the site did to the sweeps: drift, broadcasts and stray echoes."""

import numpy as np

from bench.analysis.measurement import Measurement
from bench.model.arrays import BoolArray, FloatArray, from_db, to_db
from bench.model.message import Message, Notice

# Cables in the sun drift by tens of picoseconds and a tenth of a dB.
_DRIFT_WARNING = (0.3, 100e-12)
_DRIFT_LIMIT = (1.0, 500e-12)
# Interference is noise this far above the usual, and strong enough to matter beside the plate.
_INTERFERENCE_RISE_DB = 15.0
_INTERFERENCE_LEVEL_DB = -40.0
_STRAY_LEVEL_DB = -36.0
_ABOVE_TOTAL_DB = 1.0
_LISTED_BANDS = 5


def drift(measurement: Measurement) -> Notice | None:
    moved = measurement.drift
    if moved is None:
        return None
    sizes = np.abs([moved.level_db, moved.delay_s])
    if (sizes <= _DRIFT_WARNING).all():
        return None
    values = {"level_db": moved.level_db, "delay_ps": moved.delay_s * 1e12}
    if (sizes <= _DRIFT_LIMIT).all():
        message = Message(
            "The set-up drifted by {level_db:+.2f} dB and {delay_ps:+.0f} ps between the plate's "
            "sweep and the panel's. Measure the plate again.",
            {**values},
        )
        return Notice("drift", message)
    message = Message(
        "A wave that never touches the panel changed by {level_db:+.1f} dB and {delay_ps:+.0f} ps "
        "between the plate's sweep and the panel's: an antenna has moved, a cable is loose or "
        "a setting was changed. Put it right, then measure plate and panel again.",
        {**values},
    )
    return Notice("set-up-changed", message, blocks_pass=True)


def interference(measurement: Measurement) -> Notice | None:
    noise = np.sqrt(measurement.noise_variance)
    plate = np.abs(measurement.gated_plate)
    loud = noise > from_db(_INTERFERENCE_RISE_DB) * np.median(noise)
    loud &= noise > from_db(_INTERFERENCE_LEVEL_DB) * plate
    if not loud.any():
        return None
    message = Message(
        "Interference at {bands} MHz. The interval allows for it. To lessen it, raise the source "
        "power, narrow the IF bandwidth or average more sweeps.",
        {"bands": list_bands(measurement.frequency_hz, loud)},
    )
    return Notice("interference", message)


def stray_echo(measurement: Measurement) -> Notice | None:
    """An echo within the gate that is the same with the plate and without."""
    timeline, levels = measurement.timeline, measurement.strays_in_gate
    if levels.max() < from_db(_STRAY_LEVEL_DB):
        return None
    message = Message(
        "Another echo lies inside the gate, at {time_ns:.4g} ns and {level_db:.0f} dB beside the "
        "plate's. Clear the stand's surroundings, or subtract a sweep of the empty stand.",
        {
            "time_ns": float(timeline.time_s[np.argmax(levels)]) * 1e9,
            "level_db": float(to_db(levels.max())),
        },
    )
    return Notice("echo-in-gate", message)


def long_ringing(frequency_hz: FloatArray, late: FloatArray) -> Notice:
    message = Message(
        "The panel rings for longer than the gate lasts, so a sharp peak or dip at {bands} MHz "
        "reads too shallow. Set a longer gate, and subtract a sweep of the empty stand.",
        {"bands": list_bands(frequency_hz, late > late.max() / 2)},
    )
    return Notice("long-ringing", message)


def above_total_reflection(
    measurement: Measurement, size: FloatArray, low: FloatArray
) -> Notice | None:
    """No passive panel lifts |R| above 1. `low` is the bottom of its interval."""
    above = low > 1
    # The band's outer tenths, and where the antennas do not work, may read anything.
    inner = slice(size.size // 10, -size.size // 10)
    above[inner] |= (measurement.is_lit & (size > from_db(_ABOVE_TOTAL_DB)))[inner]
    if not above.any():
        return None
    message = Message(
        "The reflection is above 0 dB at {bands} MHz, which no panel can do. Check that the "
        "plate is flat, as large as the panel and laid in the same place.",
        {"bands": list_bands(measurement.frequency_hz, above)},
    )
    return Notice("above-0-db", message)


def list_bands(frequency_hz: FloatArray, flagged: BoolArray) -> str:
    """Such as "82, 512–560". Flagged points within 1 % of the sweep count as one band."""
    indices = np.flatnonzero(flagged)
    runs = np.split(indices, np.flatnonzero(np.diff(indices) > 1 + flagged.size // 100) + 1)
    ends = [dict.fromkeys(f"{hz / 1e6:.0f}" for hz in frequency_hz[run[[0, -1]]]) for run in runs]
    names = ["–".join(pair) for pair in ends]
    return ", ".join(names[:_LISTED_BANDS] + ["…"] * (len(names) > _LISTED_BANDS))
