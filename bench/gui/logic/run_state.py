"""All that the run screen shows at one moment."""

from dataclasses import dataclass, field

from bench.gui.logic.plots import Plots
from bench.gui.logic.prompting import prompt_text
from bench.model.chart import Finding, Text
from bench.model.message import Message, Notice
from bench.model.records import Entry, Run, RunStatus
from bench.model.site import Site
from bench.model.verdict import Judgement, Verdict, worst_verdict
from bench.model.wording import megahertz, panel_at_angle, signed
from bench.sequencer.events import RunEnded, SweepProgress
from bench.sequencer.prompts import Prompt, PromptKind


@dataclass(frozen=True, eq=False)
class RunState:
    """Frozen, so that it can cross threads, and so that a replay is simply a list of them."""

    run: Run | None = None
    step_index: int = -1
    panel_id: str | None = None
    site: Site | None = None
    activity: Text = ""  # what the bench is doing while it asks nothing
    picture: str = ""
    prompt: Prompt | None = None
    prompts_so_far: int = 0
    sweep: SweepProgress | None = None
    model_share: float | None = None
    plots: Plots = field(default_factory=Plots)
    entry: Entry | None = None  # of the panel that is on the stand
    flags: tuple[Notice, ...] = ()  # on that panel, such as too much moisture
    restored: bool = False  # the entry is from before a resume
    finding: Finding | None = None
    advice: tuple[Notice, ...] = ()
    verdicts: dict[str, Verdict] = field(default_factory=dict)  # by panel
    passed_angles_deg: dict[str, tuple[float, ...]] = field(default_factory=dict)  # by panel
    ended: RunEnded | None = None

    @property
    def notices(self) -> tuple[Notice, ...]:
        return (*self.entry.notices, *self.flags, *self.advice) if self.entry else self.advice

    @property
    def simulated(self) -> bool:
        return self.run is not None and self.run.origin.simulated


@dataclass(frozen=True)
class Headline:
    """One instruction, or one verdict with up to three lines beside it."""

    text: Text
    verdict: Verdict | None = None
    details: tuple[Text, ...] = ()


def headline(state: RunState) -> Headline:
    if state.ended is not None:
        return _ending(state.ended)
    text = prompt_text(state.prompt) if state.prompt else state.activity
    if state.entry is None or (state.prompt and state.prompt.kind is not PromptKind.REVIEW):
        return Headline(text)
    judgement = state.entry.judgement
    several_angles = state.run is not None and len(state.run.plan.angles_deg) > 1
    name = panel_at_angle(state.entry) if several_angles else state.entry.panel_id
    return Headline(text, flagged(state.entry, state.flags), (name, *judgement_lines(judgement)))


def flagged(entry: Entry, flags: tuple[Notice, ...]) -> Verdict:
    return worst_verdict([entry.judgement.verdict, *(Verdict.UNDECIDED for _ in flags)])


def judgement_lines(judgement: Judgement) -> tuple[Text, ...]:
    if judgement.margin_db is None:
        return (Message("No limit lies within the sweep"),)
    return (
        Message("Margin {margin}", {"margin": signed(judgement.margin_db, "dB")}),
        Message("Worst at {frequency}", {"frequency": megahertz(judgement.worst_frequency_hz)}),
    )


def _ending(ended: RunEnded) -> Headline:
    if ended.run.status is RunStatus.FAULT:
        return Headline(Message("A fault stopped the run. Every finished sweep is saved."))
    if ended.run.status is not RunStatus.DONE:
        return Headline(Message("The run was stopped. Every finished sweep is saved."))
    finished = Message("The run is finished.")
    if not ended.panels:
        return Headline(finished, ended.verdict, (finished,))
    passed = sum(panel.verdict is Verdict.PASS for panel in ended.panels)
    count = Message(
        "{passed} of {total} panels passed", {"passed": passed, "total": len(ended.panels)}
    )
    return Headline(finished, ended.verdict, (finished, count))
