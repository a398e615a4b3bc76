"""Signs that a trace, though well formed, is not a measurement."""

import numpy as np

from bench.files.sweeps.assumptions import PASSIVE
from bench.files.sweeps.trace import TELLING_POINTS, Trace, no_phase_error
from bench.model.arrays import FLOOR_DB, ComplexArray, to_db
from bench.model.message import Message, Notice


def refuse_without_phase(trace: Trace) -> None:
    """A magnitude format fills the second column with zeros, which only looks like a phase."""
    is_assumed = any(notice.code == "assumed-format" for notice in trace.notices)
    is_in_db = trace.form == "RI" and trace.first.min() < -PASSIVE
    varies = (trace.as_displayed or trace.first.size >= TELLING_POINTS) and np.ptp(trace.first) > 0
    is_telling = is_assumed or is_in_db or varies
    if is_telling and trace.first.any() and not trace.second.any():
        raise no_phase_error(trace.rows.source, "its second column is zero throughout")


def find_doubts(trace: Trace, values: ComplexArray, others: list[Trace]) -> list[Notice]:
    names = {"source": trace.rows.source, "parameter": trace.parameter}
    is_blank = to_db(values) <= FLOOR_DB
    is_flat = values.size >= TELLING_POINTS and bool(np.all(values == values[0]))
    is_zeros = not (trace.first.any() or trace.second.any())
    if is_blank.all() or is_flat or is_zeros:
        message = Message(
            "{parameter} in {source} is zero or the same at every frequency, so it was never "
            "swept. Choose the parameter that was measured, or measure it again.",
            {**names},
        )
        return [Notice("never-swept", message, blocks_pass=True)]
    if is_blank[-TELLING_POINTS:].all():
        message = Message(
            "{parameter} in {source} ends in zeros, so it was saved before the sweep had "
            "finished. Measure it again.",
            {**names},
        )
        return [Notice("partly-swept", message, blocks_pass=True)]
    if original := _copied_from(trace, others):
        message = Message(
            "{parameter} in {source} is an exact copy of {original}, so only one of them was "
            "measured. Choose that parameter, or measure it again.",
            {**names, "original": original},
        )
        return [Notice("copied-trace", message, blocks_pass=True)]
    if _is_mislabelled(trace):
        message = Message(
            "{parameter} in {source} is stated to be real and imaginary parts, but looks like a "
            "magnitude and degrees. Correct the file's heading, or save it again.",
            {**names},
        )
        return [Notice("doubtful-format", message, blocks_pass=True)]
    return []


def _is_mislabelled(trace: Trace) -> bool:
    """The parts of an amplifier's S21 are large too, but each swings to both signs."""
    is_level = trace.first.max() <= (PASSIVE if trace.first.min() >= 0 else 0)
    is_angle = np.abs(trace.second).max() > 2 * np.pi
    return trace.form == "RI" and trace.first.size >= TELLING_POINTS and is_level and is_angle


def _copied_from(trace: Trace, others: list[Trace]) -> str | None:
    """S21 may well equal S12, but a transmission never equals a reflection."""
    if is_reflection(trace.parameter):
        return None
    for other in others:
        is_same = np.array_equal([trace.first, trace.second], [other.first, other.second])
        if is_same and is_reflection(other.parameter):
            return other.parameter
    return None


def is_reflection(parameter: str) -> bool:
    return len(parameter) == 3 and parameter[1] == parameter[2]
