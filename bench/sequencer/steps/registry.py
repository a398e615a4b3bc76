"""The steps that ship and those that a lab has installed, as the type of a `steps` list."""

from collections.abc import Iterable
from functools import cache, reduce
from importlib.metadata import entry_points
from operator import or_
from typing import Annotated, Any

from pydantic import Field, create_model

from bench.model.errors import InputError
from bench.sequencer.steps.base import Step
from bench.sequencer.steps.loop import AskMoisture, EachPanel
from bench.sequencer.steps.panel import MeasurePanel
from bench.sequencer.steps.references import MeasureEmpty, MeasurePlate, MeasureThrough
from bench.sequencer.steps.setup import ChangeSettings, ChangeSite, Instruct
from bench.sequencer.steps.standard import MeasureStandard
from bench.sequencer.steps.validation import STEPS as VALIDATION_STEPS

ENTRY_POINT_GROUP = "panelbench.steps"

_OUTSIDE_LOOP = (MeasureThrough, MeasureEmpty, ChangeSite, ChangeSettings, MeasureStandard)
_INSIDE_LOOP = (MeasurePanel, AskMoisture)
_ANYWHERE = (Instruct, MeasurePlate)


@cache
def steps_field() -> tuple[Any, Any]:
    """A loop has a list of its own, so `panel` outside one, or a loop in one, is refused."""
    anywhere: tuple[type[Step], ...] = (*_ANYWHERE, *_installed())
    loop = create_model("EachPanel", __base__=EachPanel, steps=_list_of((*_INSIDE_LOOP, *anywhere)))
    return _list_of((*_OUTSIDE_LOOP, loop, *anywhere, *VALIDATION_STEPS))


def _list_of(kinds: Iterable[type[Step]]) -> tuple[Any, Any]:
    one_step: Any = Annotated[reduce(or_, kinds), Field(discriminator="step")]
    return tuple[one_step, ...], Field()


def _installed() -> list[type[Step]]:
    kinds = []
    for entry_point in entry_points(group=ENTRY_POINT_GROUP):
        try:
            kinds.append(entry_point.load())
        except Exception as error:  # another author's code may raise anything
            raise InputError(
                f"The installed step {entry_point.name} ({entry_point.value}) cannot be loaded: "
                f"{error}. Mend or uninstall its package."
            ) from error
    return kinds
