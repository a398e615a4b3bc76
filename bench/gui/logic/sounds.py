"""A tune for each verdict, for an operator who is looking at the crane."""

import io
import shutil
import subprocess
import sys
import wave

import numpy as np

from bench.model.verdict import Verdict

_RATE_HZ = 22_050
_FADE_S = 0.01
_LONGEST_WAIT_S = 3
# Pitch in Hz and length in seconds: a pass rises, a failure is three low notes.
_TUNES = {
    Verdict.PASS: ((880, 0.12), (1320, 0.25)),
    Verdict.FAIL: ((330, 0.22), (0, 0.08), (330, 0.22), (0, 0.08), (330, 0.45)),
}
_DOUBT = ((660, 0.2), (0, 0.08), (660, 0.2))
# Each reads a WAV file from its standard input. Qt Multimedia needs libraries that many lack.
_PLAYERS = (("paplay",), ("aplay", "-q"))


def tune(verdict: Verdict) -> bytes:
    """As a WAV file."""
    notes = []
    for pitch_hz, length_s in _TUNES.get(verdict, _DOUBT):
        time_s = np.arange(round(length_s * _RATE_HZ)) / _RATE_HZ
        fade = np.minimum(1, np.minimum(time_s, length_s - time_s) / _FADE_S)
        notes.append(fade * np.sin(2 * np.pi * pitch_hz * time_s))
    stream = io.BytesIO()
    with wave.open(stream, "wb") as file:
        file.setparams((1, 2, _RATE_HZ, 0, "NONE", ""))
        file.writeframes((24_000 * np.concatenate(notes)).astype("<i2").tobytes())
    return stream.getvalue()


def play(verdict: Verdict) -> bool:
    """Returns when the tune has ended; False if this computer could not play it."""
    try:
        return _play(tune(verdict))
    except (OSError, RuntimeError, subprocess.TimeoutExpired):
        return False


def _play(sound: bytes) -> bool:
    if sys.platform == "win32":
        import winsound

        winsound.PlaySound(sound, winsound.SND_MEMORY)
        return True
    return any(_pipe(player, sound) for player in _PLAYERS if shutil.which(player[0]))


def _pipe(player: tuple[str, ...], sound: bytes) -> bool:
    outcome = subprocess.run(player, input=sound, capture_output=True, timeout=_LONGEST_WAIT_S)
    return outcome.returncode == 0
