"""Checks on sweep settings that hold for any analyser."""

import math

import numpy as np
from numpy.typing import NDArray

from drivers.analyser import SweepSettings
from drivers.errors import SettingIgnoredError, SettingsChangedError, SettingsError

PARAMETERS = ("S11", "S21", "S12", "S22")
MAX_POINTS = 100_001

# Every supported analyser offers this much, so less cannot be put down to its limits.
_POINTS_OFFERED = 1601
_NARROWEST_BANDWIDTH_HZ = 10.0
_BANDWIDTH_STEP = 10 / 3  # the widest between two that are offered

# Name, lowest, highest, unit. Wider than any supported analyser: its own limits are read back.
_RANGES = {
    "start_hz": ("start frequency", 1.0, 1e12, " Hz"),
    "stop_hz": ("stop frequency", 1.0, 1e12, " Hz"),
    "points": ("number of points", 2, MAX_POINTS, ""),
    "if_bandwidth_hz": ("IF bandwidth", 1.0, 1e8, " Hz"),
    "power_dbm": ("source power", -150.0, 30.0, " dBm"),
    "averages": ("number of averages", 1, 999, ""),
    "sweep_time_s": ("sweep time", 1e-6, 86_400.0, " s"),
}
# Relative and absolute: what an analyser's own resolution may move a value by.
_TOLERANCES = {
    "start_hz": (1e-9, 1.0),
    "stop_hz": (1e-9, 1.0),
    "power_dbm": (0.0, 0.051),
    "sweep_time_s": (0.01, 1e-3),
}


def require_valid(settings: SweepSettings) -> None:
    """Refuse what no analyser can do, before any of it is sent."""
    if settings.parameter not in PARAMETERS:
        raise SettingsError(
            f"The parameter must be one of {', '.join(PARAMETERS)}, not {settings.parameter!r}."
        )
    for field, (name, lowest, highest, unit) in _RANGES.items():
        value = getattr(settings, field)
        if value is not None and not lowest <= value <= highest:
            raise SettingsError(
                f"The {name} must be from {lowest:g} to {highest:g}{unit}, not {value}."
            )
    if settings.stop_hz <= settings.start_hz:
        raise SettingsError("The stop frequency must be above the start frequency.")


def require_taken(asked: SweepSettings, read: SweepSettings, model: str) -> None:
    """A value may snap to one that the analyser offers. The band may not, and none may be lost."""
    moved = differences(asked, read)
    # A limit narrows the band, to nothing if all of it lies beyond.
    has_span = read.stop_hz != read.start_hz
    widest_hz = _BANDWIDTH_STEP * max(asked.if_bandwidth_hz, _NARROWEST_BANDWIDTH_HZ)
    is_ignored = {
        "start_hz": has_span and read.start_hz < asked.start_hz,
        "stop_hz": has_span and read.stop_hz > asked.stop_hz,
        "points": read.points < min(asked.points, _POINTS_OFFERED),
        "if_bandwidth_hz": read.if_bandwidth_hz > widest_hz,
        "averages": read.averages == 1,
    }
    if ignored := [change for field, change in moved.items() if is_ignored.get(field)]:
        raise SettingIgnoredError(" and ".join(ignored))
    if beyond := [moved[field] for field in ("start_hz", "stop_hz") if field in moved]:
        raise SettingsError(
            f"The {model} cannot sweep that band: it took {' and '.join(beyond)}. "
            "Narrow the band or use another analyser."
        )
    try:
        require_valid(read)
    except SettingsError as nonsense:
        raise SettingsChangedError("they no longer describe a frequency sweep") from nonsense


def differences(asked: SweepSettings, read: SweepSettings) -> dict[str, str]:
    """The fields in which `read` departs from `asked`, each with a phrase that says how."""
    found = {}
    if read.parameter != asked.parameter:
        found["parameter"] = f"parameter {read.parameter} in place of {asked.parameter}"
    for field, (name, _, _, unit) in _RANGES.items():
        wanted, actual = getattr(asked, field), getattr(read, field)
        if wanted is None or actual is None:
            continue
        relative, absolute = _TOLERANCES.get(field, (1e-6, 0.0))
        if not math.isclose(wanted, actual, rel_tol=relative, abs_tol=absolute):
            found[field] = f"{name} {_shown(actual, unit)} in place of {_shown(wanted, unit)}"
    return found


def _shown(value: float, unit: str) -> str:
    return f"{value / 1e6:.12g} MHz" if unit == " Hz" and value >= 1e5 else f"{value:g}{unit}"


def frequency_axis_hz(settings: SweepSettings) -> NDArray[np.float64]:
    return np.linspace(settings.start_hz, settings.stop_hz, settings.points)


def sweep_duration_s(settings: SweepSettings) -> float:
    """How long one measurement takes, averages included; estimated if the analyser does not say."""
    estimate_s = settings.points * (1.2 / settings.if_bandwidth_hz + 2e-4)
    return settings.averages * (settings.sweep_time_s or estimate_s)
