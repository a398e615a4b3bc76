"""Reads a procedure file, and checks all of it before an analyser is touched."""

import os
from collections.abc import Callable, Iterator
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
from bench.sequencer.sections import Sections
from bench.sequencer.steps.base import Step
from bench.sequencer.steps.loop import EachPanel
from bench.sequencer.steps.panel import MeasurePanel
from bench.sequencer.steps.references import MeasurePlate, MeasureThrough
from bench.sequencer.steps.registry import steps_field
from bench.sequencer.steps.setup import ChangeSettings, ChangeSite
from bench.sequencer.steps.standard import MeasureStandard

T = TypeVar("T")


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
            elif isinstance(step, EachPanel) and "panel" not in {one.step for one in step.steps}:
                raise InvalidValueError(f"{key}.steps", "a loop needs a `panel` step")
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


def beside(folder: Path, name_or_path: str) -> str:
    """A file name in a procedure is read from the procedure's own folder."""
    path = folder / name_or_path
    is_there = path.suffix and os.path.isfile(path)  # noqa: PTH113 (never raises on a long name)
    return str(path) if is_there else name_or_path


def _check_names(procedure: Procedure, folder: Path, data: Path | None) -> None:
    def check(key: str, load: Callable[[str, Path | None], object], name: str | None) -> None:
        if name is not None:
            _at(key, lambda: load(beside(folder, name), data))

    check("site", load_site, procedure.site)
    check("specification", load_specification, procedure.specification)
    check("design", load_stack, procedure.design)
    for key, step in procedure.walk():
        _at(f"{key}.step", partial(step.check, folder, data))
        if isinstance(step, ChangeSite):
            check(f"{key}.site", load_site, step.site)
            check(f"{key}.design", load_stack, step.design)


def _at(key: str, check: Callable[[], object]) -> None:
    try:
        check()
    except InputError as error:
        raise InvalidValueError(key, str(error)) from error
