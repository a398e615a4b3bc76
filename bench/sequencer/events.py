"""The one stream that the window, the terminal and a replay all listen to.

A sweep or a result is announced only after it is on disk.
"""

from collections.abc import Callable
from dataclasses import dataclass

from bench.model.chart import Finding
from bench.model.lot import PanelOutcome
from bench.model.message import Notice
from bench.model.records import Capture, Detail, Entry, Run
from bench.model.sweep import Sweep
from bench.model.verdict import Verdict
from bench.sequencer.prompts import Prompt


@dataclass(frozen=True, eq=False)
class Sweeps:
    """What one analysis reads. All but `through` are still to be divided by it."""

    plate: Sweep
    panel: Sweep
    empty: Sweep | None = None
    through: Sweep | None = None


@dataclass(frozen=True)
class RunStarted:
    run: Run
    resumed: bool = False


@dataclass(frozen=True)
class StepStarted:
    index: int  # in the plan's outline
    panel_id: str | None = None


@dataclass(frozen=True)
class Prompted:
    prompt: Prompt


@dataclass(frozen=True)
class SweepProgress:
    share_done: float
    seconds_left: float


@dataclass(frozen=True)
class ModelProgress:
    """The site's model is being solved. It may come from a background thread."""

    share_done: float


@dataclass(frozen=True, eq=False)
class Captured:
    capture: Capture
    calibrated: Sweep  # divided by the through, where there is one
    restored: bool = False  # saved before the run was resumed, and not measured again


@dataclass(frozen=True, eq=False)
class Analysed:
    entry: Entry
    detail: Detail
    sweeps: Sweeps
    restored: bool = False


@dataclass(frozen=True, eq=False)
class Found:
    finding: Finding


@dataclass(frozen=True)
class Advised:
    """A warning that belongs to no result. A result's own are in `Analysed.entry.notices`."""

    notice: Notice


@dataclass(frozen=True)
class RunEnded:
    run: Run  # its `status` and `problem` say how
    verdict: Verdict | None  # None if it stopped early, or had nothing to judge
    panels: tuple[PanelOutcome, ...]
    findings: tuple[Finding, ...] = ()


Event = (
    RunStarted
    | StepStarted
    | Prompted
    | SweepProgress
    | ModelProgress
    | Captured
    | Analysed
    | Found
    | Advised
    | RunEnded
)
Listener = Callable[[Event], None]
