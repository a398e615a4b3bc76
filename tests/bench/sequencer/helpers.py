"""Short simulated runs, and an operator who follows a script."""

from collections import defaultdict

from bench.records.store import open_store
from bench.sequencer.prompts import Unattended
from bench.sequencer.runner import RunRequest, start_run

STEPS = """
  - step: through
  - step: plate
  - step: each_panel
    steps:
      - step: panel
"""


def write_procedure(folder, steps=STEPS, extra=""):
    path = folder / "quick.yaml"
    path.write_text(
        "title: Quick\nsite: open-30\nspecification: broadcast\nanalysis: {method: gate}\n"
        f"{extra}\nsteps:{steps}",
        encoding="utf-8",
    )
    return str(path)


class Scripted(Unattended):
    """Gives the listed answers to prompts of a kind, or of (kind, picture), then confirms.

    An exception is raised, and a function is called first.
    """

    def __init__(self, script):
        self.script = defaultdict(list, {key: list(answers) for key, answers in script.items()})
        self.prompts = []

    def ask(self, prompt):
        self.prompts.append(prompt)
        answers = self.script[prompt.kind, prompt.picture] or self.script[prompt.kind]
        answer = answers.pop(0) if answers else None
        if isinstance(answer, Exception):
            raise answer
        if callable(answer):
            answer = answer()
        return answer or super().ask(prompt)


def inspect(procedure, *panels, operator=None, listen=None, stop=None, **request):
    """Returns the events, of which the last is RunEnded."""
    events = []

    def record(event):
        events.append(event)
        if listen:
            listen(event)

    request = RunRequest(procedure, **{"lot_id": "L1", "panel_ids": panels, **request})
    start_run(request, operator=operator, listen=record, stop=stop)
    return events


def of_kind(events, kind):
    return [event for event in events if isinstance(event, kind)]


def verdicts(ended):
    return {panel.id: panel.verdict for panel in ended.panels}


def saved_sweeps(run_id):
    with open_store() as store:
        return [capture.panel_id or capture.role for capture in store.captures(run_id)]
