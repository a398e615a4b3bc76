"""Thin fronts on the private packages, so that those stay free to change."""

from bench.model.errors import InputError, StoreError
from bench.model.result import Result
from bench.model.sweep import Sweep
from bench.model.verdict import Judgement, Verdict
from drivers.errors import AnalyserError
from panelbench._api.analysing import analyse, judge
from panelbench._api.measuring import Connection, Outcome, open_analyser, run_procedure
from panelbench._api.sweeps import from_network, read_sweep, to_network, write_touchstone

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
