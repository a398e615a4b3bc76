"""The 95 % interval of |R|, by cause."""

from bench.model.message import translatable

CAUSES = {
    "noise": translatable("Noise and interference"),
    "leakage": translatable("Other echoes"),
    "drift": translatable("Drift"),
    "geometry": translatable("Geometry"),
    "antennas": translatable("Antennas"),
    "edges": translatable("Edge waves"),
    "thickness": translatable("Panel thickness"),
    "model": translatable("Model"),
}
