"""Keeps solved models on disk. A cache that is damaged or cannot be written only costs time."""

import contextlib
import hashlib
import os
import uuid
from pathlib import Path

import numpy as np
import platformdirs

from bench.model.arrays import ComplexArray

CACHE_VARIABLE = "PANELBENCH_CACHE"
_STORED_TYPE = np.dtype("<c16")
_DIGEST_BYTES = hashlib.sha256().digest_size


def load_terms(key: str) -> ComplexArray | None:
    """Flat, or None unless the file is whole and was written for this key."""
    try:
        stored = _path(key).read_bytes()
    except OSError:
        return None
    digest, numbers = stored[:_DIGEST_BYTES], stored[_DIGEST_BYTES:]
    return np.frombuffer(numbers, _STORED_TYPE) if digest == _digest(key, numbers) else None


def save_terms(key: str, terms: ComplexArray) -> None:
    path, numbers = _path(key), terms.astype(_STORED_TYPE).tobytes()
    draft = path.with_suffix(f".{uuid.uuid4().hex}.part")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        draft.write_bytes(_digest(key, numbers) + numbers)
        draft.replace(path)
    except OSError:
        with contextlib.suppress(OSError):
            draft.unlink()


def _digest(key: str, numbers: bytes) -> bytes:
    return hashlib.sha256(key.encode() + numbers).digest()


def _path(key: str) -> Path:
    named = os.environ.get(CACHE_VARIABLE)
    folder = Path(named) if named else platformdirs.user_cache_path("panelbench", appauthor=False)
    return folder / "site-models" / f"{hashlib.sha256(key.encode()).hexdigest()[:32]}.bin"
