"""Reads a procedure file, and checks all of it before an analyser is touched."""

from collections.abc import Callable, Iterator, Mapping
from functools import partial
from pathlib import Path
from typing import Self, TypeVar

from pydantic import create_model, model_validator

from bench.files import catalogue
from bench.files.documents import Document, parse_yaml
from bench.files.sites import load_site
from bench.files.specifications import load_specification
from bench.files.stacks import load_stack
from bench.files.text import read_text
from bench.model.errors import InputError, InvalidValueError
from bench.model.site import Site
from bench.records.panel_status import may_share_angle
from bench.sequencer.sections import Sections, beside
from bench.sequencer.steps.base import Step
from bench.sequencer.steps.loop import EachPanel
from bench.sequencer.steps.panel import MeasurePanel
from bench.sequencer.steps.references import MeasurePlate, MeasureThrough
from bench.sequencer.steps.registry import steps_field
from bench.sequencer.steps.setup import ChangeSettings, ChangeSite
from bench.sequencer.steps.standard import MeasureStandard

T = TypeVar("T")

# The key, among a plan's sites, of the one at which the run starts.
FIRST_SITE = ""


class Procedure(Sections, Document):
    steps: tuple[Step, ...]

    def walk(self) -> Iterator[tuple[str, Step]]:
        """Every step in order, those within loops too, each with its dotted key in the file."""
        for index, step in enumerate(self.steps):
            yield f"steps.{index}", step
            for inner_index, inner in enumerate(step.steps if isinstance(step, EachPanel) else ()):
                yield f"steps.{index}.steps.{inner_index}", inner

    def steps_of(self, kind: type[T]) -> list[T]:
        return [step for _, step in self.walk() if isinstance(step, kind)]

    @property
    def measures_panels(self) -> bool:
        return bool(self.steps_of(EachPanel))

    def loop_angles_deg(self, sites: Mapping[str, Site]) -> tuple[float, ...]:
        """A panel has one result for each angle, so no two loops may share one."""
        site = sites.get(FIRST_SITE)
        seen_deg: list[float | None] = []
        for key, step in self.walk():
            if isinstance(step, ChangeSite):
                site = sites[step.site]
            elif isinstance(step, EachPanel):
                angle_deg = site.angle_deg if site else None
                if any(may_share_angle(angle_deg, other_deg) for other_deg in seen_deg):
                    raise InvalidValueError(
                        f"{key}.step",
                        "an earlier loop measures the panels at this angle. Give this loop a site "
                        "at another angle, or measure it into a lot of its own",
                    )
                seen_deg.append(angle_deg)
        return tuple(angle_deg for angle_deg in seen_deg if angle_deg is not None)

    @model_validator(mode="after")
    def _has_its_references(self) -> Self:
        if not self.steps:
            raise InvalidValueError("steps", "list at least one step")
        needed = {"plate", *(["through"] if self.steps_of(MeasureThrough) else [])}
        taken: set[str] = set()
        for key, step in self.walk():
            if isinstance(step, ChangeSite | ChangeSettings):
                taken = set()
            elif isinstance(step, MeasureThrough):
                taken = {"through"}  # the antennas were turned away, so an earlier plate is void
            elif isinstance(step, MeasurePlate) and not step.optional:
                taken.add("plate")
            elif isinstance(step, MeasurePanel | MeasureStandard) and needed - taken:
                raise InvalidValueError(
                    f"{key}.step",
                    f"needs a `{max(needed - taken)}` step before it, not optional. The order is "
                    "through, plate, panels, and again after each change of site or settings",
                )
            elif (
                isinstance(step, EachPanel) and [one.step for one in step.steps].count("panel") != 1
            ):
                raise InvalidValueError(f"{key}.steps", "a loop needs exactly one `panel` step")
        return self


def load_procedure(name_or_path: str | Path, data: Path | None = None) -> Procedure:
    return read_procedure(catalogue.find("procedures", name_or_path, data), data)[0]


def read_procedure(path: Path, data: Path | None) -> tuple[Procedure, str]:
    """The procedure, with every file that it names checked too, and its text."""

    def check_names(procedure: Procedure) -> Procedure:
        _check_names(procedure, path.parent, data)
        return procedure

    schema = create_model(
        "Procedure",
        __base__=Procedure,
        __validators__={"check_names": model_validator(mode="after")(check_names)},  # type: ignore[dict-item]
        steps=steps_field(),
    )
    text = read_text(path)
    return parse_yaml(text, str(path), schema), text


def parse_procedure(text: str, source: str) -> Procedure:
    """A run's own copy. The sites that it names are in the run's plan, so no file is needed."""
    schema = create_model("Procedure", __base__=Procedure, steps=steps_field())
    return parse_yaml(text, source, schema)


def _check_names(procedure: Procedure, folder: Path, data: Path | None) -> None:
    def load(key: str, loader: Callable[[str, Path | None], T], name: str) -> T:
        return _at(key, partial(loader, beside(folder, name), data))

    sites = {FIRST_SITE: load("site", load_site, procedure.site)} if procedure.site else {}
    if procedure.specification:
        load("specification", load_specification, procedure.specification)
    if procedure.design:
        load("design", load_stack, procedure.design)
    for key, step in procedure.walk():
        _at(f"{key}.step", partial(step.check, folder, data))
        if isinstance(step, ChangeSite):
            sites[step.site] = load(f"{key}.site", load_site, step.site)
            if step.design:
                load(f"{key}.design", load_stack, step.design)
    procedure.loop_angles_deg(sites)


def _at(key: str, work: Callable[[], T]) -> T:
    try:
        return work()
    except InputError as error:
        raise InvalidValueError(key, str(error)) from error
