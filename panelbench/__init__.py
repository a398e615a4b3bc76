"""The public interface of panelbench: these names, and those of `panelbench.extend`.

They keep working in every later release. The packages `bench` and `drivers` are private.
"""

import importlib
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from panelbench._api import (
        AnalyserError,
        Connection,
        InputError,
        Judgement,
        Outcome,
        Result,
        StoreError,
        Sweep,
        Verdict,
        analyse,
        from_network,
        judge,
        open_analyser,
        read_sweep,
        run_procedure,
        to_network,
        write_touchstone,
    )

__all__ = [
    "AnalyserError",
    "Connection",
    "InputError",
    "Judgement",
    "Outcome",
    "Result",
    "StoreError",
    "Sweep",
    "Verdict",
    "analyse",
    "from_network",
    "judge",
    "open_analyser",
    "read_sweep",
    "run_procedure",
    "to_network",
    "write_touchstone",
]


def __getattr__(name: str) -> object:
    # Loaded on first use, so that `python -m panelbench --help` does not wait for NumPy.
    if name in __all__:
        return getattr(importlib.import_module("panelbench._api"), name)
    raise AttributeError(f"module 'panelbench' has no attribute {name!r}")


def __dir__() -> list[str]:
    return __all__
