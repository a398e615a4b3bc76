"""Runs every check on a measurement."""

from bench.analysis.measurement import Measurement
from bench.analysis.quality import disturbances, geometry
from bench.analysis.quality.mistakes import find_mistake
from bench.model.message import Notice


def review(measurement: Measurement) -> tuple[Notice, ...]:
    """What the sweeps themselves show, whichever method is used."""
    frequency_hz, echo_time_s = measurement.frequency_hz, measurement.echo_time_s
    site = measurement.site
    mistake = geometry.gate_misses_echo(measurement) or find_mistake(measurement)
    notices = [mistake]
    if site is not None and mistake is None:
        notices.append(geometry.echo_misplaced(frequency_hz, echo_time_s, site))
        notices.append(geometry.weak_plate(frequency_hz, measurement.echo_level, site))
    if mistake is None or mistake.code == "no-panel":
        notices += [geometry.panel_echo_outside_gate(measurement), disturbances.drift(measurement)]
    if mistake is None:
        notices += [disturbances.stray_echo(measurement), disturbances.interference(measurement)]
    notices.append(geometry.folding(frequency_hz, echo_time_s, site))
    return tuple(filter(None, notices))
