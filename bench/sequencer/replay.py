"""Plays a stored run again through the same events, working each result out from its raw sweeps."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from bench.model.errors import InputError
from bench.model.message import Message, Notice
from bench.model.records import Detail, Entry, Run, RunFinding
from bench.model.specification import Specification
from bench.records.store import Store
from bench.sequencer.assess import analyse_sweeps, calibrated_view, judged_entry, load_sweeps
from bench.sequencer.events import (
    Advised,
    Analysed,
    Captured,
    Event,
    Found,
    Prompted,
    RunStarted,
    StepStarted,
)
from bench.sequencer.outcome import outcome
from bench.sequencer.prompts import Prompt, PromptKind

# Another processor may round differently. This is 0.004 dB at a reflection of -14 dB.
_SAME_REFLECTION = 1e-4


def replay_run(
    store: Store,
    run_id: str,
    *,
    method: str | None = None,
    specification: Specification | None = None,
) -> Iterator[Event]:
    """Nothing waits: the caller sets the pace. A result that differs is stored beside the first."""
    run = store.run(run_id)
    entries: dict[str, list[Entry]] = defaultdict(list)
    findings: dict[int, list[RunFinding]] = defaultdict(list)
    for entry in store.entries(run_id=run.id):
        if entry.replay_of is None:
            entries[entry.sources.panel].append(entry)
    for record in store.findings(run.id):
        findings[record.sequence].append(record)

    yield RunStarted(run)
    yield from (Found(record.finding) for record in findings[0])
    replayed = []
    for capture in store.captures(run.id):
        yield StepStarted(capture.step_index, capture.panel_id)
        text, panel_id = capture.instruction, capture.panel_id
        yield Prompted(Prompt(PromptKind.ACT, text, picture=capture.role, panel_id=panel_id))
        yield Captured(capture, calibrated_view(store, capture))
        for entry in entries[capture.id]:
            for event in _look_again(store, run, entry, method, specification):
                if isinstance(event, Analysed):
                    replayed.append(event.entry)
                yield event
        yield from (Found(record.finding) for record in findings[capture.sequence])
    yield outcome(store, run, replayed, specification)


def _look_again(
    store: Store, run: Run, first: Entry, method: str | None, specification: Specification | None
) -> Iterator[Event]:
    stored = store.detail(first.id)
    sweeps = load_sweeps(store, first)
    gate = stored.result.gate if stored.result.gate.by_hand else None
    requested = method or stored.requested_method
    try:
        result = analyse_sweeps(sweeps, stored.site, requested, gate)
    except InputError as error:
        raise InputError(f"Panel {first.panel_id} of run {run.id}: {error}") from error
    specification = specification or stored.specification
    detail = replace(stored, result=result, specification=specification, requested_method=requested)
    if _agree(detail, stored):
        yield Analysed(first, stored, sweeps)
        return
    if (requested, specification) == (stored.requested_method, stored.specification):
        message = Message(
            "This version of panelbench reads panel {panel} differently from the one that "
            "measured it. Both results are kept, and the first still decides.",
            {"panel": first.panel_id},
        )
        yield Advised(Notice("replay-differs", message))
    yield Analysed(_beside(store, run, first, detail), detail, sweeps)


def _beside(store: Store, run: Run, first: Entry, detail: Detail) -> Entry:
    with store.transaction():
        for other in store.entries(run_id=run.id, panel_id=first.panel_id):
            if other.replay_of == first.id and _agree(detail, store.detail(other.id)):
                return other
        entry = judged_entry(run, first.panel_id, first.sources, detail)
        entry = replace(entry, attempt=first.attempt, replay_of=first.id)
        store.add_entry(entry, detail)
    return entry


def _agree(one: Detail, other: Detail) -> bool:
    curves = [np.array([d.result.reflection, d.result.low, d.result.high]) for d in (one, other)]
    doubts = [{n.code for n in d.result.notices if n.blocks_pass} for d in (one, other)]
    return (
        (one.result.method, one.specification) == (other.result.method, other.specification)
        and doubts[0] == doubts[1]
        and curves[0].shape == curves[1].shape
        and np.allclose(curves[0], curves[1], rtol=0, atol=_SAME_REFLECTION)
    )
