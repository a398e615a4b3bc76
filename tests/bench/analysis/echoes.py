"""Sweeps made of plain delayed echoes, whose answer is known without any model."""

from dataclasses import dataclass, replace

import numpy as np

from bench.analysis.reflection import analyse
from bench.model.result import Gate, Result
from bench.model.site import Site
from bench.model.specification import Limit, Specification
from bench.model.sweep import Sweep

BAND_HZ = np.linspace(80e6, 1000e6, 801)
IN_BAND = (BAND_HZ >= 90e6) & (BAND_HZ <= 770e6)
MID_BAND = (BAND_HZ >= 250e6) & (BAND_HZ <= 830e6)
BROADCAST = Specification("broadcast", (Limit(90e6, 560e6, -14),))
# Its echo is due at (2 × 9.19 − 3.5) m / c = 49.6 ns, and its direct wave at 19.0 ns.
SITE_30 = Site(30, "TM", 9.19, 3.5, 4.0, 3.5, panel_height_m=3.0, panel_thickness_m=0.0)


def wave(time_ns, amplitude=1.0, frequency_hz=BAND_HZ):
    return amplitude * np.exp(-2j * np.pi * frequency_hz * time_ns * 1e-9)


@dataclass(frozen=True)
class Range:
    """A stand whose echo comes among fixed ones, each given as (time in ns, amplitude)."""

    echo_ns: float = 49.6
    echo: float = 0.2
    fixed: tuple = ((19.0, 0.05), (67.5, 0.03), (110.0, 0.004))
    noise: float = 1e-4
    frequency_hz: object = None

    def sweep(self, reflection, seed, *, extra=0.0, gain=1.0, late_ps=0.0):
        frequency_hz = BAND_HZ if self.frequency_hz is None else self.frequency_hz
        values = reflection * wave(self.echo_ns, self.echo, frequency_hz) + extra
        values = values + sum(wave(*each, frequency_hz) for each in self.fixed)
        noise = np.random.default_rng(seed).normal(size=(2, frequency_hz.size)) * self.noise
        drift = wave(late_ps / 1000, gain, frequency_hz)
        return Sweep(frequency_hz, values * drift + (noise[0] + 1j * noise[1]) / np.sqrt(2))

    def plate(self, seed=1, **changes):
        return self.sweep(-1.0, seed, **changes)

    def panel(self, reflection=0.1, **changes):
        return self.sweep(reflection, 2, **changes)

    def empty(self, seed=3):
        return self.sweep(0.0, seed)

    def result(self, reflection=0.1, **options):
        return gated(self.plate(), self.panel(reflection), **options)

    def but(self, **changes):
        return replace(self, **changes)


def gated(plate, panel, **options):
    return analyse(plate, panel, **{"method": "gate", **options})


def codes(result):
    return [notice.code for notice in result.notices]


def blocking(result):
    return [notice.code for notice in result.notices if notice.blocks_pass]


def flat_result(level_db, *, spread_db=0.5, frequency_hz=BAND_HZ, **fields):
    size = np.broadcast_to(10 ** (np.asarray(level_db) / 20), frequency_hz.shape)
    spread = 10 ** (spread_db / 20)
    usual = {
        "frequency_hz": frequency_hz,
        "reflection": size + 0j,
        "low": size / spread,
        "high": size * spread,
        "uncorrected": size + 0j,
        "method": "gate",
        "method_version": 1,
        "gate": Gate(46e-9, 53e-9),
        "echo_time_s": 49.6e-9,
        "dynamic_range_db": np.full(frequency_hz.shape, 40.0),
    }
    return Result(**(usual | fields))
