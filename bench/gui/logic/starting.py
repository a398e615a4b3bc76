"""What the start screen offers, and the ways in which a run can begin."""

import re
from dataclasses import dataclass
from pathlib import Path

from bench.files.catalogue import names
from bench.model.chart import Text
from bench.model.errors import BenchError
from bench.model.message import Notice
from bench.model.records import Run


@dataclass(frozen=True)
class Order:
    """The start form as it was filled in. Empty text means: as the procedure or the lot has it."""

    procedure: str
    analyser: str
    lot: str = ""
    panels: tuple[str, ...] = ()
    scan_panels: bool = False
    site: str = ""
    specification: str = ""
    method: str = ""
    customer: str = ""
    product: str = ""
    operator: str = ""
    weather: str = ""
    retest_reason: str = ""
    laboratory_curve: Path | None = None
    real_time: bool = False


@dataclass(frozen=True)
class Resumption:
    run_id: str


@dataclass(frozen=True)
class Demonstration:
    """A simulated lot that runs by itself."""


Start = Order | Resumption | Demonstration


@dataclass(frozen=True)
class ProcedureCard:
    name: str
    title: str
    outline: tuple[Text, ...] = ()
    site: str = ""
    specification: str = ""
    measures_panels: bool = False
    measures_standard: bool = False
    problem: str = ""  # why the file cannot be used


@dataclass(frozen=True)
class Situation:
    """What the records say about the day's start."""

    interrupted: Run | None
    notices: tuple[Notice, ...]


def panel_names(typed: str) -> tuple[str, ...]:
    """One on each line, or with commas between them."""
    return tuple(filter(None, (name.strip() for name in re.split(r"[\n\t,、，]", typed))))


def procedure_cards(data: Path | None) -> list[ProcedureCard]:
    """Inspections first."""
    cards = [_card(name, data) for name in names("procedures", data)]
    return sorted(cards, key=lambda card: (not card.name.startswith("inspect"), card.name))


def situation(data: Path | None) -> Situation:
    from bench.records.standard import standard_due
    from bench.records.store import open_store
    from bench.sequencer.runner import interrupted_run

    with open_store(data) as store:
        due = standard_due(store)
        return Situation(interrupted_run(store), (due,) if due else ())


def _card(name: str, data: Path | None) -> ProcedureCard:
    from bench.sequencer.procedure import load_procedure
    from bench.sequencer.steps.standard import MeasureStandard

    try:
        procedure = load_procedure(name, data)
    except BenchError as error:
        return ProcedureCard(name, name, problem=str(error))
    return ProcedureCard(
        name=name,
        title=procedure.title or name,
        outline=tuple(step.describe() for step in procedure.steps),
        site=procedure.site or "",
        specification=procedure.specification or "",
        measures_panels=procedure.measures_panels,
        measures_standard=bool(procedure.steps_of(MeasureStandard)),
    )
