"""From sweeps to a verdict."""

from dataclasses import replace
from pathlib import Path
from typing import Literal

from bench.analysis import judging, reflection
from bench.files.sites import load_site
from bench.files.specifications import load_specification
from bench.model.errors import InputError
from bench.model.result import Gate, Result
from bench.model.sweep import Sweep
from bench.model.verdict import Judgement


def analyse(
    plate: Sweep,
    panel: Sweep,
    *,
    empty: Sweep | None = None,
    through: Sweep | None = None,
    site: str | Path | None = None,
    method: Literal["auto", "gate", "spiral", "gha", "model"] = "auto",
    gate_s: tuple[float, float] | None = None,
) -> Result:
    """The panel's reflection and its 95 % interval. `site` is a name or a file.

    Sweeps that cannot be analysed raise InputError. Doubts are in the result's `notices`.
    """
    return reflection.analyse(
        plate,
        panel,
        empty=empty,
        through=through,
        site=None if site is None else load_site(site),
        method=method,
        gate=None if gate_s is None else Gate(*gate_s, by_hand=True),
    )


def judge(
    result: Result,
    specification: str | Path,
    *,
    rule: Literal["simple", "guarded"] | None = None,
    angle_deg: float | None = None,
) -> Judgement:
    """The verdict by a specification's name or file; `rule` replaces its own.

    Give `angle_deg` to have it checked against the angles that the specification holds at.
    """
    if rule not in (None, "simple", "guarded"):
        raise InputError(f"There is no rule {rule!r}. Choose simple or guarded.")
    limits = load_specification(specification)
    return judging.judge(result, replace(limits, rule=rule or limits.rule), angle_deg=angle_deg)
