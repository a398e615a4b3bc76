import io
import wave

import numpy as np

from bench.gui.logic.sounds import tune
from bench.model.verdict import Verdict


def pitch_hz(verdict):
    with wave.open(io.BytesIO(tune(verdict))) as file:
        samples = np.frombuffer(file.readframes(file.getnframes()), "<i2")
        return np.abs(np.fft.rfft(samples)).argmax() * file.getframerate() / samples.size


def test_failure_doubt_and_pass_sound_about_an_octave_apart():
    low, middle, high = map(pitch_hz, (Verdict.FAIL, Verdict.UNDECIDED, Verdict.PASS))

    assert middle > 1.9 * low
    assert high > 1.9 * middle
