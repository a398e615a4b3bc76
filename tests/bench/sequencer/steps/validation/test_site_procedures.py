"""The shipped procedures, through the real driver and the simulated analyser."""

from types import SimpleNamespace

import numpy as np
import pytest
from pypdf import PdfReader

from bench.files.catalogue import find
from bench.model.errors import AbortedError, InputError
from bench.physics.validation.scenes import plywood_reflection
from bench.records.store import open_store
from bench.sequencer.procedure import load_procedure, parse_procedure
from bench.sequencer.prompts import Answer, PromptKind
from bench.sequencer.runner import RunRequest, resume_run, start_run

ONE_POLARISATION = ("[horizontal, vertical]", "[vertical]")


@pytest.fixture
def edited(tmp_path):
    """A copy of a shipped procedure, with pairs of old and new text."""

    def copy(name, *changes):
        text = find("procedures", name).read_text(encoding="utf-8")
        for old, new in changes:
            assert old in text
            text = text.replace(old, new)
        (tmp_path / "own.yaml").write_text(text, encoding="utf-8")
        return str(tmp_path / "own.yaml")

    return copy


def facts(finding):
    return {str(name): value for name, value in finding.facts}


def test_a_site_without_a_fence_measures_as_theory_in_both_polarisations(edited):
    ended = start_run(RunRequest(edited("site-nsa", ("tolerance_db: 4", "simulated_fence: 0"))))

    (finding,) = ended.findings
    assert (ended.verdict, finding.simulated, finding.notices) == ("pass", True, ())
    # Only the 10 cm steps are left, which can miss a peak by a few tenths of a dB.
    for polarisation in ("Horizontal", "Vertical"):
        assert 0 <= facts(finding)[polarisation].values["deviation"] < 0.5


def test_a_metal_fence_fails_a_ten_metre_site(cli, edited):
    changes = [("tolerance_db: 4", "simulated_fence: 1\n    free_space: true")]
    procedure = edited("site-nsa", ONE_POLARISATION, ("range_m: 3", "range_m: 10"), *changes)

    outcome = cli("run", procedure, "--analyser", "sim", "--yes", "--json")

    assert (outcome.status, outcome.json["verdict"]) == (1, "fail")


def test_example_antenna_factors_are_refused_for_a_real_analyser():
    (step,) = load_procedure("site-nsa").steps

    with pytest.raises(InputError, match="certificates"):
        step.run(SimpleNamespace(simulated=False))


def test_a_table_that_is_too_short_stops_the_run_before_the_scan(edited):
    ended = start_run(RunRequest(edited("site-nsa", ("stop_mhz: 1000", "stop_mhz: 2000"))))

    assert ended.verdict is None
    assert "covers 30 to 1000 MHz" in ended.run.problem
    with open_store(None) as store:
        assert len(list(store.captures(ended.run.id))) == 1


class StopsAfter:
    def __init__(self, sweeps):
        self.left = sweeps

    def ask(self, prompt):
        self.left -= prompt.kind is PromptKind.ACT
        if self.left < 0:
            raise AbortedError("Rain.")
        return Answer()


def test_a_stopped_height_scan_goes_on_without_measuring_anything_twice():
    stopped = start_run(RunRequest("site-height-scan"), operator=StopsAfter(25))
    assert (stopped.verdict, stopped.findings) == (None, ())

    ended = resume_run()

    assert ended.verdict == "pass"
    with open_store(None) as store:
        assert len(list(store.captures(ended.run.id))) == 2 * 21


def test_more_floor_absorber_steadies_the_level_until_the_site_passes():
    ended = start_run(RunRequest("site-floor-layouts"))

    found = facts(ended.findings[0])
    names = ["Bare floor", "2 × 2 blocks", "4 × 4 blocks", "6 × 6 blocks"]
    changes_db = [abs(found[name].values["change"]) for name in names]
    first_within_1_db = next(name for name, db in zip(names, changes_db, strict=True) if db <= 1)
    assert changes_db == sorted(changes_db, reverse=True)
    assert changes_db[0] > 2
    assert found["Least absorber that passes"].startswith(first_within_1_db)


def test_a_board_reads_as_it_reflects_and_can_be_worked_out_again_from_the_record():
    ended = start_run(RunRequest("board-45"))

    (finding,) = ended.findings
    assert (ended.run.status, ended.verdict, finding.notices) == ("done", None, ())
    middle_hz = np.linspace(18.85e9, 25.65e9, 200)
    for polarisation, rotation_deg in [("TE", 0), ("TE", 90), ("TM", 0), ("TM", 90)]:
        power = np.abs(plywood_reflection(middle_hz, 45, polarisation, rotation_deg)) ** 2
        read_db = facts(finding)[f"{polarisation}, {rotation_deg}°"].values["mean"]
        assert read_db == pytest.approx(10 * np.log10(power.mean()), abs=0.3)

    with open_store(None) as store:
        saved = {capture.key: capture for capture in store.captures(ended.run.id)}
    again = []
    from_record = SimpleNamespace(
        capture=lambda label, **_: saved[f"0/{label}"],
        record=lambda finding, topic: again.append(finding),
    )
    parse_procedure(ended.run.plan.procedure_yaml, "record").steps[0].run(from_record)
    assert again[0].facts == finding.facts


@pytest.mark.parametrize(
    ("name", "old", "new", "named"),
    [
        ("site-nsa", "range_m: 3", "range_m: -3", "range_m"),
        ("site-nsa", "step_m: 0.1", "step_m: 0.005", "more than 401 heights"),
        ("site-nsa", "[50, 10.5", "[5, 10.5", "higher than the one before"),
        ("site-nsa", "[horizontal, vertical]", "[vertical, vertical]", "only once"),
        ("site-height-scan", "travel_m: 0.5", "travel_m: 2", "down to the floor"),
        ("site-floor-layouts", "Bare floor", "2 × 2 blocks", "name of its own"),
        ("board-45", "[0, 30, 60, 90]", "[0, 30, 30]", "only once"),
    ],
)
def test_an_impossible_procedure_is_refused_by_its_line(edited, name, old, new, named):
    with pytest.raises(InputError, match=named) as refusal:
        load_procedure(edited(name, (old, new)))

    assert "line" in str(refusal.value)


def test_a_run_without_a_lot_is_replayed_and_gives_a_report(cli, edited, tmp_path):
    procedure = edited("site-nsa", ("tolerance_db: 4", "free_space: true"))
    run = cli("run", procedure, "--analyser", "sim", "--yes", "--json").json["run"]

    replayed = cli("replay", run, "--json")
    reported = cli("report", run, "--pdf", tmp_path / "site.pdf")

    assert (replayed.json["verdict"], reported.status) == ("pass", 0)
    text = " ".join(page.extract_text() for page in PdfReader(tmp_path / "site.pdf").pages)
    assert "Measured normalised site attenuation" in text
    assert "SIMULATED" in text
