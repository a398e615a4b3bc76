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
# As multiples of the drawing's: too few fins, or the wrong slab on the face.
_FAULTS = {Dimension.PITCH: (2.6, 3.0), Dimension.FACE: (2.6, 3.0)}


def simulated_panel(nominal: Stack, panel_id: str, seed: int = 0) -> Stack:
    """The same panel for the same ID and seed. FAULT or BAD in the ID gives it one gross fault."""
    random = np.random.default_rng([abs(seed), zlib.crc32(panel_id.encode(errors="replace"))])
    factors = {key: 1 + random.uniform(-share, share) for key, share in _SCATTER.items()}
    faults = [key for key in _FAULTS if key in nominal.dimensions]
    if faults and any(word in panel_id.upper() for word in _FAULT_WORDS):
        fault = faults[random.integers(len(faults))]
        factors[fault] = random.uniform(*_FAULTS[fault])
    panel = nominal
    for dimension, factor in factors.items():
        if dimension in nominal.dimensions:
            value = nominal.value(dimension) * factor
            if dimension is Dimension.PITCH:
                value = max(value, nominal.value(Dimension.FIN_WIDTH))
            panel = panel.varied(dimension, value)
    return panel
