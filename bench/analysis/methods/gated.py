"""The methods that start from the fixed gate: `gate`, `spiral` and `gha`.

None has a variance of its own. Each is compared with the statistical gate, which has one, and its
interval reaches over both.
"""

from dataclasses import replace

import numpy as np

from bench.analysis import uncertainty
from bench.analysis.gating import apply_gate, ratio
from bench.analysis.measurement import Measurement
from bench.analysis.methods.outcome import Outcome
from bench.analysis.statistical_gate import StatisticalGate
from bench.model.arrays import FloatArray
from bench.model.message import Message, Notice
from bench.model.site import Site

# The published fits reach about 0.1.
_POOR_SPIRAL_SPREAD = 0.25


def by_gate(measurement: Measurement, *, sealed: bool = False, doubt_site: bool = False) -> Outcome:
    """With `sealed`, the echoes outside the gate are subtracted first, so that none leaks in.

    With `doubt_site`, the interval is at least as wide as if no site were given.
    """
    gate = StatisticalGate(measurement)
    plate, panel = gate.echo(measurement.plate), gate.echo(measurement.panel)
    size = np.abs(ratio(panel.values, plate.values))
    plate_size = np.maximum(np.abs(plate.values), 1e-6 * measurement.echo_level)

    def of_ratio(plate_variance: FloatArray, panel_variance: FloatArray) -> FloatArray:
        return uncertainty.half_width(panel_variance + size**2 * plate_variance) / plate_size

    edges = [
        uncertainty.edge_half_width(measurement.frequency_hz, size, site, measurement.echo_time_s)
        for site in ([measurement.site, None] if doubt_site else [measurement.site])
    ]
    # No gate is sure to remove an echo that lies inside it.
    stray = measurement.strays_in_gate.max() * (1 + size)
    budget = {
        "noise": of_ratio(plate.noise_variance, panel.noise_variance),
        "leakage": np.hypot(of_ratio(plate.leakage_variance, panel.leakage_variance), stray),
        "drift": size * uncertainty.drift_share(measurement.drift),
        "geometry": uncertainty.placement_half_width(size, measurement.site),
        "edges": np.max(edges, axis=0),
    }
    if not sealed:
        return Outcome(measurement.gated_ratio, size, budget)
    gated_panel, gated_plate = (
        apply_gate(
            measurement.frequency_hz,
            values - found.outside * measurement.unit_echo,
            measurement.gate,
        )
        for values, found in ((measurement.panel, panel), (measurement.plate, plate))
    )
    return Outcome(-ratio(gated_panel, gated_plate), size, budget, {"gate": "sealed"})


def by_spiral(measurement: Measurement, site: Site) -> Outcome:
    from bench.analysis.spiral import correct_by_spiral

    correction = correct_by_spiral(
        measurement.frequency_hz,
        measurement.gated_plate,
        measurement.gated_panel,
        site,
        measurement.echo_time_s,
    )
    fit = correction.fit
    poor = Message(
        "The plate's trace is no clean spiral (spread {spread:.2f}; 0.1 is good), so its four "
        "edge waves do not arrive together. The model method does not need them to.",
        {"spread": fit.spread},
    )
    return replace(
        by_gate(measurement),
        reflection=correction.reflection,
        settings={
            "spiral_spread": fit.spread,
            "ripple_before_db": fit.ripple_before_db,
            "ripple_after_db": fit.ripple_after_db,
        },
        notices=(Notice("poor-spiral", poor),) if fit.spread > _POOR_SPIRAL_SPREAD else (),
    )


def by_harmonics(measurement: Measurement) -> Outcome:
    from bench.analysis.harmonic import correct_by_harmonics

    correction = correct_by_harmonics(
        measurement.frequency_hz,
        measurement.gated_plate,
        measurement.gated_panel,
        measurement.echo_time_s,
        measurement.site,
    )
    unsteady = Message(
        "The panel's echo is no stronger than the waves that harmonic analysis dropped, so its "
        "result is unsteady. Use the model method, or the gate."
    )
    gated = by_gate(measurement)
    return replace(
        gated,
        reflection=correction.reflection,
        budget=gated.budget | {"model": correction.doubt},
        settings={"residual_energy": float(correction.residual)},
        waves=correction.waves,
        notices=() if correction.steady else (Notice("unsteady-waves", unsteady),),
    )
