"""Starts and resumes runs. Both block, and both leave the analyser safe however they end.

What goes wrong before a run exists is raised. After that, the run ends with `RunEnded`.
"""

from collections.abc import Iterator
from contextlib import AbstractContextManager, closing, suppress
from dataclasses import replace
from pathlib import Path
from threading import Event

from bench.model.errors import AbortedError, BenchError, InputError, StoreError
from bench.model.message import Message, Notice
from bench.model.records import Origin, Run, RunStatus, now
from bench.records.lock import FolderInUseError, measuring_lock
from bench.records.lots import enlist, require_origin, save_lot
from bench.records.standard import standard_due
from bench.records.store import Store, open_store
from bench.sequencer.bench import Bench
from bench.sequencer.events import Advised, Listener, RunEnded, RunStarted
from bench.sequencer.instrument import Instrument
from bench.sequencer.journal import Journal
from bench.sequencer.outcome import outcome
from bench.sequencer.preparation import Preparation
from bench.sequencer.procedure import FIRST_SITE, Procedure, parse_procedure
from bench.sequencer.prompts import Operator, Unattended
from bench.sequencer.request import RunRequest, plan_run
from bench.sequencer.station import DEFAULT_MODEL, Station, open_station
from bench.sequencer.steps.setup import ChangeSettings
from drivers.errors import AnalyserError

__all__ = ["RunRequest", "interrupted_run", "resume_run", "start_run"]


def _ignore(event: object) -> None:
    """For a caller that wants the outcome only."""


def start_run(
    request: RunRequest,
    *,
    data: Path | None = None,
    operator: Operator | None = None,
    listen: Listener = _ignore,
    stop: Event | None = None,
) -> RunEnded:
    with open_store(data) as store, measuring_lock(store.folder):
        procedure, run = plan_run(request, store)
        with _station(procedure, run, store, request.real_time) as station:
            # Settings beyond this analyser are refused now, before there is a run to abandon.
            later = (step.analyser for step in procedure.steps_of(ChangeSettings))
            for section in (*later, procedure.analyser):
                station.analyser.configure(section.settings())
            run = replace(run, origin=_origin(station), equipment=str(station.analyser.identity))
            _register(store, run, request)
            listen(RunStarted(run))
            journal = Journal(store, run, operator or Unattended(), listen, stop or Event())
            _execute(procedure, journal, station)
        return _end(journal)


def resume_run(
    run_id: str | None = None,
    *,
    data: Path | None = None,
    analyser: str | None = None,
    operator: Operator | None = None,
    listen: Listener = _ignore,
    stop: Event | None = None,
) -> RunEnded:
    """Go on from the last saved step; by default of the latest run that did not finish."""
    with open_store(data) as store, measuring_lock(store.folder):
        run = _resumable(store, run_id)
        run = replace(run, analyser=analyser or run.analyser, status=RunStatus.OPEN, problem="")
        procedure = parse_procedure(run.plan.procedure_yaml, f"the procedure of run {run.id}")
        with _station(procedure, run, store) as station:
            if _origin(station) is not run.origin:
                raise InputError(
                    f"Run {run.id} began on {run.equipment}. Simulated and real sweeps never mix, "
                    f"so it cannot go on with {station.analyser.identity}."
                )
            store.put(run)
            listen(RunStarted(run, resumed=True))
            journal = Journal(store, run, operator or Unattended(), listen, stop or Event())
            _execute(procedure, journal, station)
        return _end(journal)


def interrupted_run(store: Store) -> Run | None:
    """The latest run, if it did not finish and no other program is still at it."""
    with suppress(FolderInUseError), measuring_lock(store.folder):
        latest = (run for run in store.runs(limit=20) if run.plan.procedure_yaml)
        run = next(latest, None)
        return run if run and run.status is not RunStatus.DONE else None
    return None


def _resumable(store: Store, run_id: str | None) -> Run:
    runs = [store.run(run_id)] if run_id else store.runs(limit=1, unfinished=True)
    if not runs:
        raise InputError(f"No run in {store.folder} is waiting to be resumed.")
    if runs[0].status is RunStatus.DONE:
        raise InputError(f"Run {run_id} is finished. `panelbench replay {run_id}` shows it again.")
    return runs[0]


def _station(
    procedure: Procedure, run: Run, store: Store, real_time: bool = False
) -> AbstractContextManager[Station]:
    model = procedure.simulator or DEFAULT_MODEL
    return open_station(run.analyser, data=store.folder, real_time=real_time, model=model)


def _origin(station: Station) -> Origin:
    return Origin.SIMULATOR if station.analyser.identity.simulated else Origin.MEASURED


def _register(store: Store, run: Run, request: RunRequest) -> None:
    with store.transaction():
        if run.lot_id is not None:
            lot = save_lot(
                store,
                run.lot_id,
                specification=run.plan.specification,
                customer=request.customer,
                product=request.product,
            )
            require_origin(lot, run.origin)
            enlist(store, run, run.panel_ids)
        store.put(run)


def _execute(procedure: Procedure, journal: Journal, station: Station) -> None:
    """Leaves the way that the run ended in `journal.run`."""
    status, problem = RunStatus.FAULT, "The program stopped unexpectedly."
    try:
        with closing(Preparation(journal.publish)) as preparation:
            for remark in _remarks(procedure, journal):
                journal.publish(Advised(remark))
            bench = Bench(procedure, journal, Instrument(station, journal), preparation)
            site = FIRST_SITE if FIRST_SITE in journal.run.plan.sites else None
            bench.change_setup(site=site, settings=procedure.analyser.settings())
            bench.run_steps(procedure.steps)
            journal.update(status=RunStatus.DONE)
    except (AbortedError, KeyboardInterrupt) as stopped:
        status, problem = RunStatus.ABORTED, str(stopped) or "The operator stopped the run."
    except (AnalyserError, BenchError) as fault:
        problem = str(fault)
    finally:
        if journal.run.status is not RunStatus.DONE:
            journal.run = replace(journal.run, status=status, problem=problem, updated_at=now())
            # If the disk is the fault, the run stays open, and can be resumed just the same.
            with suppress(StoreError):
                journal.store.put(journal.run)


def _remarks(procedure: Procedure, journal: Journal) -> Iterator[Notice]:
    run = journal.run
    if run.plan.specification is None:
        return
    if due := standard_due(journal.store, run.origin.simulated):
        yield due
    used = run.plan.specification.name
    if procedure.specification and Path(procedure.specification).stem != used:
        message = Message(
            "Panels are judged by the lot's specification, {used}, and not by the procedure's.",
            {"used": used},
        )
        yield Notice("other-specification", message)


def _end(journal: Journal) -> RunEnded:
    ended = outcome(journal.store, journal.run)
    journal.publish(ended)
    return ended
