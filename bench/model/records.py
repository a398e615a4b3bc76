"""What is kept of runs, sweeps and results.

The field names are the stored format: a change to one needs a migration.
"""

import secrets
from dataclasses import dataclass, field
from datetime import UTC, datetime
from enum import StrEnum

from bench.model.chart import Finding, Text
from bench.model.message import Notice, Value
from bench.model.result import Result
from bench.model.site import Site
from bench.model.specification import Specification
from bench.model.sweep import Curve, Sweep
from bench.model.verdict import Judgement


def now() -> datetime:
    return datetime.now(UTC)


def new_id() -> str:
    """Random, so that stations that never meet can merge their records later."""
    return secrets.token_hex(12)


class Origin(StrEnum):
    """Where sweeps came from. A lot holds one kind only."""

    MEASURED = "measured"
    SIMULATOR = "simulator"
    COMPUTED = "computed"  # files that say of themselves that they were not measured

    @property
    def simulated(self) -> bool:
        return self is not Origin.MEASURED


class RunStatus(StrEnum):
    OPEN = "open"  # under way, or cut off by a crash
    DONE = "done"
    ABORTED = "aborted"
    FAULT = "fault"


@dataclass(frozen=True)
class Plan:
    """A procedure with all that it names, so that later edits to files cannot change a run."""

    name: str
    title: str
    procedure_yaml: str = ""
    outline: tuple[Text, ...] = ()  # a line for each top-level step
    specification: Specification | None = None
    sites: dict[str, Site] = field(default_factory=dict)
    angles_deg: tuple[float, ...] = ()  # at which it measures panels
    method: str = "auto"
    folder: str = ""  # of the procedure file, against which its relative paths are read
    laboratory_curve: Curve | None = None  # of the standard panel


@dataclass(frozen=True)
class Run:
    plan: Plan
    origin: Origin
    analyser: str = ""  # as the user named it: "sim", a name or a VISA resource
    equipment: str = ""  # as it identified itself
    lot_id: str | None = None
    panel_ids: tuple[str, ...] = ()
    scan_panels: bool = False  # each panel's identifier is asked for at the stand
    operator: str = ""
    weather: str = ""
    retest_reason: str = ""
    moisture_percent: float | None = None  # given for all its panels
    status: RunStatus = RunStatus.OPEN
    problem: str = ""  # why it stopped early
    passed: tuple[str, ...] = ()  # keys of the steps that ended without a sweep
    started_at: datetime = field(default_factory=now)
    updated_at: datetime = field(default_factory=now)
    id: str = field(
        default_factory=lambda: f"{datetime.now():%Y%m%d-%H%M%S}-{secrets.token_hex(3)}"
    )


@dataclass(frozen=True, eq=False)
class Capture:
    """One raw sweep, just as the analyser gave it."""

    run_id: str
    sequence: int  # order within the run; a laptop's clock may jump, this cannot
    key: str  # its place in the procedure; a repeated sweep has the same key
    role: str  # "through", "empty", "plate", "panel", or a step's own word
    sweep: Sweep
    panel_id: str | None = None
    site: Site | None = None
    setup: int = 0  # counts the changes of site and settings, each of which ends the references
    step_index: int = 0
    instruction: Text = ""
    settings: dict[str, Value] = field(default_factory=dict)  # read back from the analyser
    corrected: bool = False  # by the analyser's own calibration
    equipment: str = ""
    repeat_reason: Text = ""
    taken_at: datetime = field(default_factory=now)
    id: str = field(default_factory=new_id)


@dataclass(frozen=True)
class Sources:
    """The identifiers of the captures that a result was made from."""

    panel: str
    plate: str
    empty: str | None = None
    through: str | None = None


@dataclass(frozen=True)
class Spot:
    """Reflection and its 95 % interval at one frequency."""

    frequency_hz: float
    level_db: float
    low_db: float
    high_db: float


@dataclass(frozen=True)
class Entry:
    """One judged result without its curves: all that a lot's table needs."""

    run_id: str
    lot_id: str
    panel_id: str
    angle_deg: float | None
    sources: Sources
    method: str
    specification_name: str
    judgement: Judgement
    notices: tuple[Notice, ...] = ()  # of the result, the judging and the run together
    spots: tuple[Spot, ...] = ()
    attempt: int = 1  # 1 is the first test at this angle; the highest decides
    retest_reason: Text = ""
    replay_of: str | None = None  # a second look at that entry's sweeps; it decides nothing
    made_at: datetime = field(default_factory=now)
    id: str = field(default_factory=new_id)

    @property
    def trusted(self) -> bool:
        """Whether its numbers may enter a mean or a trend."""
        return not any(notice.blocks_pass for notice in self.notices)


@dataclass(frozen=True, eq=False)
class Detail:
    """An entry's curves, and what was asked of the analysis."""

    result: Result
    specification: Specification
    site: Site | None
    requested_method: str
    design: str = ""  # the name of the nominal stack, if the procedure gave one


@dataclass(frozen=True, eq=False)
class RunFinding:
    run_id: str
    key: str
    topic: str  # findings of one topic form a history: "standard-panel"
    finding: Finding
    sequence: int  # of the last capture before it
    figure: float | None = None  # the one number that the history follows
    made_at: datetime = field(default_factory=now)
    id: str = field(default_factory=new_id)


@dataclass(frozen=True)
class IssuedReport:
    """Never overwritten: a later issue names this one in `amends`."""

    id: str
    lot_id: str | None
    run_id: str | None  # None: the report is on the whole lot
    panel_id: str | None  # set if it is on one panel only
    language: str
    authorised_by: str
    content_digest: str  # of what it states, to tell a reprint from an amendment
    amends: str | None = None
    reason: str = ""
    issued_at: datetime = field(default_factory=now)
