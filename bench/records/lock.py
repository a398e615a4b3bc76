"""Only one program at a time measures into a data folder."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import filelock

from bench.model.errors import StoreError


class FolderInUseError(StoreError):
    """Another run holds the folder."""


@contextmanager
def measuring_lock(folder: Path) -> Iterator[None]:
    """The system frees it when a process dies, so a crash leaves no stale lock."""
    lock = filelock.FileLock(folder / "measuring.lock", thread_local=False)
    try:
        # Long enough to outlast another program that is only looking at the lock.
        lock.acquire(timeout=0.2)
    except filelock.Timeout:
        raise FolderInUseError(
            f"Another panelbench is measuring into {folder}. "
            "Let its run finish or stop it, or choose another folder with --data."
        ) from None
    except OSError as error:
        raise StoreError(
            f"Cannot write to {folder}: {error.strerror}. Free some space or choose another folder."
        ) from error
    try:
        yield
    finally:
        lock.release()
