"""The work behind `run`, `resume`, `replay` and `demo`."""

import os
import sys
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory

from bench.cli.findings import print_finding
from bench.cli.keyboard import KeyboardOperator, wait_for_enter
from bench.cli.narrator import Narrator
from bench.cli.stopping import stop_requests
from bench.cli.terminal import ExitStatus, print_json, say
from bench.cli.wording import entry_json, finding_json, margin_text, mark, print_table
from bench.model.errors import InputError
from bench.model.lot import LotStatus, PanelOutcome
from bench.model.records import Run, RunStatus
from bench.model.specification import Specification
from bench.model.verdict import Verdict
from bench.records.archive import import_archive
from bench.records.status import lot_status
from bench.records.store import Store, open_store
from bench.sequencer.events import Captured, RunEnded
from bench.sequencer.outcome import joint_outcome
from bench.sequencer.prompts import Unattended
from bench.sequencer.replay import replay_run

# A night between two sweeps is not played out.
_LONGEST_PAUSE_S = 60.0


def conduct(go: Callable[..., RunEnded], data: Path | None, *, yes: bool, json: bool) -> ExitStatus:
    """Start or resume a run, with this terminal as its operator and its listener."""
    with stop_requests() as stop:
        ended = go(
            data=data,
            operator=Unattended() if yes else KeyboardOperator(),
            listen=Narrator(attended=not yes),
            stop=stop,
        )
    lot = None
    if ended.run.status is not RunStatus.DONE:
        say(f"panelbench: {ended.run.problem}")
        say(f"Every sweep shown as saved is kept. To go on: panelbench resume {ended.run.id}")
    elif ended.run.lot_id is not None:
        with open_store(data) as store:
            lot = lot_status(store, ended.run.lot_id)
    return _conclude(ended, lot, [ended], json)


def replay(
    source: str,
    data: Path | None,
    *,
    method: str | None,
    specification: Specification | None,
    speed: float | None,
    stepwise: bool,
    json: bool,
) -> ExitStatus:
    if speed is not None and not speed > 0:
        raise InputError(
            "--speed must be above 0: 1 is the pace of the run, 60 is a minute a second."
        )
    narrate, endings = Narrator(attended=False), []
    with _runs_in(source, data) as (store, run_ids, is_whole_lot):
        for run_id in run_ids:
            previous = None
            for event in replay_run(store, run_id, method=method, specification=specification):
                if isinstance(event, Captured):
                    taken_s = event.capture.taken_at.timestamp()
                    if stepwise:
                        wait_for_enter()
                    elif speed and previous:
                        time.sleep(min(max(taken_s - previous, 0) / speed, _LONGEST_PAUSE_S))
                    previous = taken_s
                narrate(event)
                if isinstance(event, RunEnded):
                    endings.append(event)
        ended, lot = endings[0], None
        if is_whole_lot:
            ended, lot = joint_outcome(store, endings, specification)
    return _conclude(ended, lot, endings, json)


@contextmanager
def _runs_in(source: str, data: Path | None) -> Iterator[tuple[Store, Sequence[str], bool]]:
    """An archive is played from a folder of its own, so that looking at one changes no record."""
    with ExitStack() as stack:
        path = Path(source)
        if not (os.path.isfile(path) or path.suffix or path.name != source):  # noqa: PTH113
            yield stack.enter_context(open_store(data)), [source], False
            return
        store = stack.enter_context(open_store(Path(stack.enter_context(TemporaryDirectory()))))
        imported = import_archive(store, path)
        if not imported.run_ids:
            raise InputError(f"{source} holds no run to replay.")
        yield store, imported.run_ids, imported.is_whole_lot


def _conclude(
    ended: RunEnded, lot: LotStatus | None, each_run: Sequence[RunEnded], json: bool
) -> ExitStatus:
    run, verdict, panels, findings = ended.run, ended.verdict, ended.panels, ended.findings
    is_stopped = verdict is None and run.status is not RunStatus.DONE
    for finding in findings:
        print_finding(finding, sys.stderr if json else sys.stdout)
    for panel in panels:
        for flag in panel.flags:
            say(f"Warning, panel {panel.id}: {flag}")
    for notice in lot.notices if lot else ():
        say(f"Warning: {notice}")
    if json:
        print_json(
            _run_json(run, verdict, lot)
            | {"panels": [_panel_json(panel, is_stopped) for panel in panels]}
            | {"findings": [finding_json(finding) for finding in findings]}
        )
    else:
        _print_summary(panels, each_run, lot)
    if is_stopped:
        return ExitStatus.FAULT
    # Panels that each pass may together have failed the lot.
    checks = lot.mean_checks if lot and lot.verdict is Verdict.FAIL else ()
    has_passed = verdict in (None, Verdict.PASS) and Verdict.FAIL not in (c.verdict for c in checks)
    return ExitStatus.DONE if has_passed else ExitStatus.NOT_PASSED


def _run_json(run: Run, verdict: Verdict | None, lot: LotStatus | None) -> dict[str, object]:
    return {
        "run": run.id,
        "procedure": run.plan.name,
        "status": run.status,
        "problem": run.problem or None,
        "simulated": run.origin.simulated,
        "verdict": verdict,
        "lot": run.lot_id,
        "lot_verdict": lot and lot.verdict,
    }


def _panel_json(panel: PanelOutcome, is_stopped: bool) -> dict[str, object]:
    is_unreached = is_stopped and panel.verdict is Verdict.INCOMPLETE
    return {
        "id": panel.id,
        "verdict": None if is_unreached else panel.verdict,
        "results": [entry_json(entry) for entry in panel.entries],
        "warnings": [str(notice) for notice in panel.notices],
    }


def _print_summary(
    panels: Sequence[PanelOutcome], each_run: Sequence[RunEnded], lot: LotStatus | None
) -> None:
    print_table(
        (panel.id, panel.verdict.upper(), "; ".join(map(margin_text, panel.entries)))
        for panel in panels
    )
    for ended in each_run:
        run = ended.run
        print(f"Run {run.id}: {ended.verdict or run.status}{mark(run.origin.simulated)}")
    if lot is not None:
        hold = ", on hold" if lot.on_hold else ""
        print(f"Lot {lot.lot.id}: {lot.verdict}{hold}{mark(lot.lot.simulated)}")
