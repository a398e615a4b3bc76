"""What the numbers suggest where a file does not state its units. Each comes with a notice."""

import numpy as np

from bench.files.sweeps.trace import TELLING_POINTS, Form, no_phase_error, time_domain_error
from bench.files.tables.headings import SURELY_HZ, to_hz
from bench.model.arrays import FloatArray
from bench.model.message import Message, Notice

_HIGHEST_GHZ = 110  # where coaxial analysers end
_LOWEST_GHZ = 1e-4  # no sweep ends below it, so smaller numbers are seconds
_LOWEST_DB = -150  # below any analyser's noise
PASSIVE = 1.5  # no part of a passive S-parameter is larger, even uncalibrated


def frequency_in_hz(
    frequency: FloatArray, unit: str | None, source: str
) -> tuple[FloatArray, tuple[Notice, ...]]:
    if unit is not None:
        return to_hz(frequency, unit), ()
    highest = frequency.max()
    if 0 < highest < _LOWEST_GHZ:
        raise time_domain_error(source)
    assumed = "Hz" if highest >= SURELY_HZ else "MHz" if highest > _HIGHEST_GHZ else "GHz"
    message = Message(
        "{source} does not state its frequency unit, so {unit} was assumed from the size of the "
        "numbers. If that is wrong, state the unit in the file.",
        {"source": source, "unit": assumed},
    )
    # A wrong unit moves the sweep out of any specification's band, which already bars a pass.
    return to_hz(frequency, assumed.lower()), (Notice("assumed-unit", message),)


def _likely_form(first: FloatArray, second: FloatArray, fallback: Form) -> tuple[Form, bool]:
    """And whether it is the only one that fits. `fallback` is for what fits both RI and MA."""
    is_angle = np.abs(second).max() > max(np.pi, 2 * np.abs(first).max())
    if np.abs([first, second]).max() <= PASSIVE:
        return ("RI", True) if first.min() < 0 else (fallback, False)
    if first.min() >= 0:
        return "MA", bool(is_angle and first.max() <= PASSIVE)
    if is_angle or first.max() <= 0:
        # A second column that never rises above zero may be a second level in dB.
        return "DB", bool(second.max() > 2 * np.pi or second.min() < _LOWEST_DB)
    return "RI", False


def assume_form(
    first: FloatArray, second: FloatArray, source: str, fallback: Form
) -> tuple[Form, Notice]:
    are_levels = max(first.max(), second.max()) < -PASSIVE and second.min() > _LOWEST_DB
    if are_levels and first.size >= TELLING_POINTS:
        raise no_phase_error(source, "its columns have no names, and all look like levels in dB")
    form, is_sure = _likely_form(first, second, fallback)
    message = Message(
        "{source} does not state the format of its values, so {form} was assumed from the numbers "
        "(RI: real and imaginary; MA: magnitude and degrees; DB: dB and degrees). To be sure, "
        "save it as Touchstone with an option line such as '# Hz S RI R 50'.",
        {"source": source, "form": form},
    )
    return form, Notice("assumed-format", message, blocks_pass=not is_sure)


def assume_magnitude(magnitude: FloatArray, source: str) -> tuple[Form, tuple[Notice, ...]]:
    if magnitude.min() < 0:
        return "DB", ()
    if magnitude.max() <= PASSIVE:
        return "MA", ()
    message = Message(
        "{source} does not say whether its magnitudes are linear or in dB, and linear was assumed. "
        "Add (dB) or (linear) to the column's name.",
        {"source": source},
    )
    return "MA", (Notice("assumed-format", message, blocks_pass=True),)


def assume_degrees(phase: FloatArray, source: str) -> tuple[FloatArray, tuple[Notice, ...]]:
    """Degrees, unless the phase stays within ±π and wraps there."""
    if np.abs(phase).max() > 2 * np.pi + 0.01:
        return phase, ()
    wraps = phase.size > 1 and np.abs(np.diff(phase)).max() > np.pi
    message = Message(
        "{source} does not state the unit of its phase, and {unit} was assumed. "
        "Add (deg) or (rad) to the column's name.",
        {"source": source, "unit": "rad" if wraps else "deg"},
    )
    notice = Notice("assumed-format", message, blocks_pass=not wraps)
    return (np.degrees(phase) if wraps else phase), (notice,)
