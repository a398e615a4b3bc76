"""A sweep seen against time of arrival."""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from bench.analysis.sweeps import step_hz
from bench.model.arrays import ComplexArray, FloatArray
from bench.model.sweep import Sweep

# The "normal" window of a network analyser: side lobes at −44 dB.
KAISER_BETA = 6.0
# Half the width of that window's main lobe, in cells. A cell is 1 / bandwidth.
LOBE_CELLS = float(np.hypot(1, KAISER_BETA / np.pi))
SAMPLES_PER_CELL = 4


@lru_cache(maxsize=8)
def kaiser_window(points: int, beta: float = KAISER_BETA) -> FloatArray:
    """Scaled to a sum of one, so that an echo keeps its amplitude in time."""
    window = np.kaiser(points, beta)
    window /= window.sum()
    window.setflags(write=False)
    return window


def delay(frequency_hz: FloatArray, time_s: float) -> ComplexArray:
    """The spectrum of a unit echo that arrives at `time_s`."""
    return np.exp(-2j * np.pi * frequency_hz * time_s)


def cell_s(frequency_hz: FloatArray) -> float:
    """The resolution in time."""
    return 1 / float(frequency_hz[-1] - frequency_hz[0])


def period_s(frequency_hz: FloatArray) -> float:
    """Echoes this far apart cannot be told from one another."""
    return 1 / step_hz(frequency_hz)


def fft_size(least: int) -> int:
    return 1 << (least - 1).bit_length()


def convolve(signal: ComplexArray, kernel: ComplexArray, first: int, count: int) -> ComplexArray:
    """`count` terms of the linear convolution, from term `first`."""
    size = fft_size(max(first + count, signal.size + kernel.size - 1 - first))
    return np.fft.ifft(np.fft.fft(signal, size) * np.fft.fft(kernel, size))[first : first + count]


def time_response(sweep: Sweep, time_s: FloatArray) -> ComplexArray:
    """The response at evenly spaced times. An echo of amplitude A peaks at |A|."""
    frequency_hz, points = sweep.frequency_hz, sweep.points
    turns = step_hz(frequency_hz) * (time_s[-1] - time_s[0]) / max(time_s.size - 1, 1)
    # Bluestein's chirp-Z transform. SciPy has one, but importing it takes longer than an analysis.
    chirp = np.exp(-1j * np.pi * turns * np.arange(1 - points, time_s.size) ** 2)
    weighted = sweep.values * kaiser_window(points) / delay(frequency_hz, time_s[0])
    summed = convolve(weighted / chirp[points - 1 :: -1], chirp, points - 1, time_s.size)
    carrier = np.exp(2j * np.pi * frequency_hz[0] * (time_s - time_s[0]))
    return summed / chirp[points - 1 :] * carrier


def time_axis(sweep: Sweep, echo_time_s: float | None = None) -> FloatArray:
    """Times that show the echo among its neighbours; all times, if the echo is not known."""
    cell, period = cell_s(sweep.frequency_hz), period_s(sweep.frequency_hz)
    if echo_time_s is None:
        centre_s, reach_s = 0.45 * period, period / 2
    else:
        centre_s = echo_time_s
        reach_s = min(max(abs(echo_time_s) + 5 * cell, 20 * cell), period / 2)
    samples = int(np.clip(2 * SAMPLES_PER_CELL * reach_s / cell, 801, 8001))
    return np.linspace(centre_s - reach_s, centre_s + reach_s, samples)


@dataclass(frozen=True, eq=False)
class Timeline:
    """One whole period of time, on which the sweeps of one grid are compared."""

    frequency_hz: FloatArray
    centre_s: float
    offset_s: FloatArray  # from the centre, which is the middle sample

    @classmethod
    def around(cls, frequency_hz: FloatArray, centre_s: float) -> "Timeline":
        size = fft_size(SAMPLES_PER_CELL * frequency_hz.size)
        offset_s = (np.arange(size) - size // 2) * period_s(frequency_hz) / size
        return cls(frequency_hz, centre_s, offset_s)

    @property
    def time_s(self) -> FloatArray:
        return self.centre_s + self.offset_s

    @property
    def sample_s(self) -> float:
        return float(self.offset_s[1] - self.offset_s[0])

    def profile(self, values: ComplexArray, beta: float = KAISER_BETA) -> FloatArray:
        """The amplitude that arrives at each time."""
        window = kaiser_window(values.size, beta)
        centred = values * window / delay(self.frequency_hz, self.centre_s)
        return np.fft.fftshift(np.abs(np.fft.ifft(centred, self.offset_s.size, norm="forward")))

    def envelope(self, profile: FloatArray, cells: float) -> FloatArray:
        """The highest value within so many cells, which bridges the nulls between lobes."""
        reach = round(cells * cell_s(self.frequency_hz) / self.sample_s)
        covered = 0
        while covered < reach:  # each pass triples the stretch that is covered
            shift = min(2 * covered + 1, reach - covered)
            profile = np.max([np.roll(profile, -shift), profile, np.roll(profile, shift)], axis=0)
            covered += shift
        return profile

    def peak_s(self, profile: FloatArray, index: int) -> float:
        """The time of the summit that sample `index` leads up to, between samples."""
        for direction in (1, -1):
            while profile[(index + direction) % profile.size] > profile[index % profile.size]:
                index += direction
        before, top, after = profile.take([index - 1, index, index + 1], mode="wrap")
        curvature = before - 2 * top + after
        shift = (before - after) / (2 * curvature) if curvature < 0 else 0.0
        return float(self.time_s[0] + (index + shift) * self.sample_s)
