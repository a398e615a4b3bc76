"""Which dimension explains a panel's measured curve."""

import itertools
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from bench.model.errors import InputError
from bench.model.progress import Progress, no_progress
from bench.model.site import Polarisation
from bench.model.stack import Dimension, Stack
from bench.planning.panel import facts
from bench.planning.panel.causes import CAUSES, Hypothesis, weigh
from bench.planning.panel.diagnosis import Cause, Diagnosis
from bench.planning.panel.measured import Measured
from bench.planning.panel.observation import Observation, observe
from bench.planning.panel.tolerances import deviations

FEWEST_POINTS = 6


def diagnose(
    measured: Measured,
    nominal: Stack,
    *,
    angle_deg: float | None = None,
    polarisation: Polarisation | None = None,
    start_hz: float | None = None,
    stop_hz: float | None = None,
    tolerances: Mapping[Dimension, float] | None = None,
    progress: Progress = no_progress,
) -> Diagnosis:
    """An angle that is not given is the measurement's, else the stack's."""
    angle_deg = facts.incidence_deg(nominal, measured.angle_deg if angle_deg is None else angle_deg)
    polarisation = polarisation or measured.polarisation or "TM"
    measured = _within(measured, start_hz, stop_hz)
    observation = observe(measured, angle_deg, polarisation)
    scatter = deviations(nominal, tolerances or {})
    singles = [(each,) for each in CAUSES if each in nominal.dimensions]
    hypotheses = _weigh_all(observation, nominal, [(), *singles], scatter, progress)
    causes = _rank(hypotheses)
    pair = None
    if not causes[0].hypothesis.is_adequate:
        pairs = [(*first, *second) for first, second in itertools.combinations(singles, 2)]
        found = _weigh_all(observation, nominal, pairs, scatter, progress)
        adequate = (each for each in found if each.is_adequate)
        pair = max(adequate, key=lambda each: each.log_evidence, default=None)
    return Diagnosis(measured, nominal, angle_deg, polarisation, causes, pair)


def _weigh_all(
    observation: Observation,
    nominal: Stack,
    choices: Sequence[tuple[Dimension, ...]],
    scatter: Mapping[Dimension, float],
    progress: Progress,
) -> list[Hypothesis]:
    hypotheses = []
    for index, causes in enumerate(choices):
        progress(index / len(choices))
        hypotheses.append(weigh(observation, nominal, causes, scatter))
    return hypotheses


def _rank(hypotheses: list[Hypothesis]) -> tuple[Cause, ...]:
    misfit = min(each.misfit for each in hypotheses)
    # Where even the best fit is poor the errors are larger than stated, and the odds are shorter.
    evidence = np.array([each.log_evidence for each in hypotheses]) / max(misfit, 1) ** 2
    weights = np.exp(evidence - evidence.max())
    return tuple(
        Cause(
            next(iter(hypotheses[index].causes), None),
            float(weights[index] / weights.sum()),
            hypotheses[index],
        )
        for index in np.argsort(-evidence).tolist()
    )


def _within(measured: Measured, start_hz: float | None, stop_hz: float | None) -> Measured:
    frequency_hz = measured.frequency_hz
    keep = frequency_hz > 0
    if start_hz is not None:
        keep &= frequency_hz >= start_hz
    if stop_hz is not None:
        keep &= frequency_hz <= stop_hz
    name = measured.name or "The curve"
    if np.unique(frequency_hz[keep]).size < FEWEST_POINTS:
        raise InputError(f"{name} needs at least {FEWEST_POINTS} frequencies in the band to fit.")
    arrays: dict[str, Any] = {
        key: value[keep] for key, value in vars(measured).items() if isinstance(value, np.ndarray)
    }
    if not all(np.all(value < 200) for key, value in arrays.items() if key.endswith("_db")):
        raise InputError(f"{name} holds values that are no reflection in dB. Check its columns.")
    return replace(measured, **arrays)
