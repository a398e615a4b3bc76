"""Panels as a factory would make them: a little off the drawing, and now and then faulty."""

import zlib

import numpy as np

from bench.model.stack import Dimension, Stack

_FAULT_WORDS = ("FAULT", "BAD")
# Each dimension lies evenly within this share of the drawing's.
_SCATTER = {
    Dimension.PITCH: 0.02,
    Dimension.FIN_DEPTH: 0.01,
    Dimension.FACE: 0.03,
    Dimension.CORE: 0.03,
}
# A dimension, and the least and most multiple of the drawing's.
_FIN_FAULTS = (
    (Dimension.PITCH, 0.45, 0.55),  # fins for another design, set twice as close
    (Dimension.PITCH, 2.4, 2.8),  # too few fins
    (Dimension.FIN_DEPTH, 0.3, 0.36),  # ferrite tiles of the wrong size
)
_FAULTS_WITHOUT_FINS = ((Dimension.FACE, 3.0, 4.0),)


def simulated_panel(nominal: Stack, panel_id: str, seed: int = 0) -> Stack:
    """The same panel for the same ID and seed. FAULT or BAD in the ID gives it one gross fault."""
    random = np.random.default_rng([abs(seed), zlib.crc32(panel_id.encode(errors="replace"))])
    factors = {key: 1 + random.uniform(-share, share) for key, share in _SCATTER.items()}
    if any(word in panel_id.upper() for word in _FAULT_WORDS):
        faults = _FIN_FAULTS if Dimension.PITCH in nominal.dimensions else _FAULTS_WITHOUT_FINS
        faulty, least, most = faults[random.integers(len(faults))]
        factors[faulty] = random.uniform(least, most)
    panel = nominal
    for dimension, factor in factors.items():
        if dimension in nominal.dimensions:
            value = nominal.value(dimension) * factor
            if dimension is Dimension.PITCH:
                value = max(value, nominal.value(Dimension.FIN_WIDTH))
            panel = panel.varied(dimension, value)
    return panel
